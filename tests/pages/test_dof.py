"""The Degrees of freedom page."""

from tests.pages.harness import open_app, post, rerun, run_shown_code, url, words

TABLE_II = {"sizes": "9,8,6,5,2", "alpha": 8}


def test_opens_on_seats_minus_losses_and_explains_the_drop():
    app = open_app("dof")
    assert "**11 seats**, less 2.2 empty, less 0 for unicast, serve **8.8 users at once**" in words(app)
    assert "Why 11 seats" in words(app)
    assert "**drops from 8.8 to 5.45**, below no-CC's 6" in words(app)
    assert "20 of the 44 transmissions" in words(app)
    assert not app.latex

    app = post(app, "scene-dof-losses", 4)
    assert url(app)["eta_hat"] == "4"
    assert "10 − 5/11 − 45/11 = 60/11" in words(app)
    assert "**drops from 8.8 to 5.45**" in words(app)


def test_the_case_where_a_smaller_eta_hat_wins_is_one_press_away():
    app = open_app("dof")
    assert "η̂ = 1 serves 4.5 at once and η̂ = 5 only 3.27" in words(app)
    assert (
        "η̂ = 4 is lower still, 2.57, as it has both faults: empty seats, and unicast for just 1 user"
        in words(app)
    )
    app = rerun(app.button(key="above-smaller-wins").click())
    assert (url(app)["sizes"], url(app)["alpha"]) == ("5,1,1,1,1", "4")
    assert "**4.5 users at once**" in words(app)


def test_the_uniform_optimum_is_told_apart_from_the_ceiling():
    uneven, even = (words(open_app("dof", view="compared", sizes=sizes)) for sizes in ("5,4,3", "4,4,4"))
    assert "these users and caches serves 9.39" in uneven
    assert "another network, with 4 users in each profile. So it can stand above the ceiling" in uneven
    assert "even already" in even
    assert "above the ceiling" not in even


def test_table_2_with_its_formula_and_code():
    app = open_app("dof", code=1, notation=1, **TABLE_II)
    assert "80/7 ≈ 11.43" in words(app)
    assert r"\frac{960 + 0}{84 + 0}" in app.latex[0].value
    assert "DoF 80/7 no-CC 8 uniform optimum 14" in run_shown_code(app)


def test_theorem_1_is_shown_in_symbols_and_then_in_numbers():
    app = open_app("dof", notation=1, eta_hat=4, Q=3, **TABLE_II)
    _, symbols, numbers = (formula.value for formula in app.latex)
    assert r"J_U &= K_U \tbinom{P-1}{t} S" in symbols
    # η̂ = 4 leaves 5 + 4 + 2 + 1 = 12 users to unicast. Each lacks 4 mini-files of 4 · C(3, 1) subpackets.
    assert r"J_U &= 12 \cdot \tbinom{4}{1} \cdot 12 = 576" in numbers
    assert r"J_M &= 18 \cdot \tbinom{4}{2} \cdot 4 \cdot 2 = 864" in numbers


def test_a_design_below_no_cc_is_shown_with_the_fallback():
    text = words(open_app("dof", view="compared", K=30, P=5, alpha=8, eta_hat=1, Q=2))
    assert "5.22" in text
    assert "fall back to no-CC" in text


def test_the_example_of_too_large_leads_to_its_best_and_back_to_ones_own_network():
    app = rerun(open_app("dof", sizes="6,2,2", t=1, alpha=3, eta_hat=2).button(key="too-large").click())
    assert url(app)["sizes"] == "5,1,1,1,1"
    assert "Drag η̂ down to 1" in words(app)  # 4.5 there, and 2.57 at η̂ = 4
    rerun(app.button(key="my-network").click())
    assert (url(app)["sizes"], url(app)["alpha"], url(app)["eta_hat"]) == ("6,2,2", "3", "2")
