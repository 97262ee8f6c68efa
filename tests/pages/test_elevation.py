from tests.pages.harness import open_app, rerun, run_shown_code, url, words

FIG_9 = {"K": 50, "P": 25, "t": 2, "alpha": 20, "eta_hat": 2, "Q": 12}


def test_the_opening_scenario_says_why_and_what_goes_wrong():
    app = open_app("elevation", code=1)
    text = words(app)
    assert "More users than seats: Strategy B's extra window has 1 seat for up to 5 users" in text
    assert "User 1 gets 2 turns in the extra window, and 2 at each of the 10 stops in other profiles" in text
    assert "profile 2 lacks 1 stop and profile 3 lacks 2 stops: 3 in all" in text
    # Profiles 1 and 2 are seated whole. Each of 3 phantom stops is in 2 of the 3 × 5 × 2 sets.
    assert "for the 9 users beside it.** Skipping such stops would lose 6 of the 30 transmission sets" in text
    assert "**unequal turns**: here 16 to 20." in text
    assert "no number of subpackets fits unequal turns. Phantom users bring everyone up to 22." in text
    assert "22 − 3 × 2 = 16 turns" in text
    assert "users end with 16 to 20, where each needs 22 turns" in words(
        open_app("elevation", without="phantoms")
    )
    assert "✓ Everyone had 22 turns" in text
    assert "✗ Users had 20 to 30 turns" in text
    assert "✗ Users had 16 to 20 turns" in text
    assert "10 seats. That leaves 1 of the 6 antennas spare" in text
    assert f"turns {[22] * 12}" in run_shown_code(app)


def test_those_beside_a_phantom_include_the_rest_of_its_window():
    # Two whole windows of 4, and one user in the extra window of 2.
    assert "for the 9 users beside it" in words(open_app("elevation", sizes="4,4,3", t=1, alpha=6))


def test_where_nothing_slides_the_nearest_scenario_that_does_is_offered():
    app = rerun(open_app("elevation").button(key="above-play-A").click())
    assert "Here nothing slides:** a window has 5 seats, and no profile has more" in words(app)
    assert app.button(key="nearest-A").label == "See Strategy A slide: α = 4"
    rerun(app.button(key="nearest-A").click())
    assert (url(app)["alpha"], url(app)["eta_hat"], url(app)["Q"]) == ("4", "5", "2")
    assert "profile 1 has 4 seats for 5 users" in words(app)
    assert "a profile of 5 users already takes all 4 antennas" in words(app)


def test_a_long_delivery_is_toured_unless_a_link_names_a_set():
    assert "The play skips ahead" in words(open_app("elevation", **FIG_9))
    app = open_app("elevation", step=7, **{"from": 1000}, **FIG_9)
    assert "to 1,047 of 10,400,600 sets" in words(app)
    assert url(app)["step"] == "7"
