"""The Overview page."""

from unittest import mock

from ccengine import Design, Network
from ccengine.dashboard.parts import seat_map
from tests.pages.harness import open_app, post, rerun, run_shown_code, url, words

SEAT_MAP = "scene-overview-seat-map"


def move(source, target):
    return {"move": {"source": source, "target": target}}


def test_the_rule_stands_with_its_numbers():
    app = open_app("overview", K=20, P=4, t=1, alpha=5, code=1)
    assert "serves **10 users at once**" in words(app)
    assert "20 × 1/4 = 5" in words(app)
    assert "This network reaches 10" in words(app)
    assert "Kγ + α = 10" in run_shown_code(app)


def test_the_rule_names_its_limit_with_few_antennas():
    assert "at most 2 windows × 2 = **4**" in words(open_app("overview", K=20, P=4, t=1, alpha=2))


def test_example_2_beside_strategy_a():
    text = words(open_app("overview", sizes="5,4,3", alpha=6, eta_hat=4, Q=3))
    assert "Here it has 10 seats against A's 8" in text
    assert "6 ÷ 4 leaves 2" in text
    assert "θ" not in text
    assert "θ = 2" in words(open_app("overview", sizes="5,4,3", alpha=6, eta_hat=4, Q=3, notation=1))


def test_users_are_moved_added_and_removed():
    app = open_app("overview")
    assert "from profile 1 to profile 3. Why does the DoF rise?" in words(app)
    app = post(app, SEAT_MAP, move(1, 3))
    assert url(app)["sizes"] == "4,4,4"
    assert "serves **10 users at once**" in words(app)
    app = post(app, SEAT_MAP, move(None, 2), move(None, 2), move(1, None))
    assert (url(app)["sizes"], url(app)["K"]) == ("3,6,4", "13")


def test_the_strategy_is_chosen_in_the_picture():
    app = post(open_app("overview"), SEAT_MAP, {"strategy": "A"})
    assert (url(app)["eta_hat"], url(app)["Q"]) == ("5", "2")
    assert "Q" not in url(post(app, SEAT_MAP, {"best": True}))
    app = post(open_app("overview", K=20, P=4, t=1, alpha=5), SEAT_MAP, {"strategy": "B"})
    assert (url(app)["alpha"], url(app)["Q"]) == ("6", "3")


def test_what_the_subpackets_of_a_real_file_come_to():
    # The paper's Fig. 9: C(25, 2) · 2 · C(22, 9) subpackets, so 13.4 bytes each, padded to 14, under 40 of header.
    fig_9 = {"K": 50, "P": 25, "t": 2, "alpha": 20, "eta_hat": 2, "Q": 12}
    text = words(open_app("overview", **fig_9))
    assert "**298,452,000 subpackets**" in text
    assert "subpackets of **14 bytes**, and headers take 74 %" in text
    assert "**cannot be cut so finely**" in words(open_app("overview", file="segment", **fig_9))


def test_the_seat_map_is_drawn_read_only_for_any_network():
    with mock.patch.object(seat_map, "touchable") as drawn:
        seat_map.seat_map(Network((0, 300, 2), 2, 70), Design(9, 3), key="class", labels={1: "AB"})
    data = drawn.call_args.args[1]
    assert (data["editable"], data["labels"], drawn.call_args.kwargs["on_event"]) == (False, {1: "AB"}, None)
    assert [len(window["users"]) for window in data["panels"][0]["seatings"][0]] == [0, 9, 2]
    assert data["aboutUnicast"].startswith("291 users beyond η̂ wait")


def test_uneven_profiles_say_what_even_ones_would_reach_and_can_be_evened():
    app = open_app("overview", sizes="8,6,4,2", t=1, alpha=5)
    assert "or 10 with even profiles" in words(app)  # 20 × 1/4 + 5
    app = rerun(app.button(key="even-out").click())
    assert "**10 users at once**" in words(app)
    assert "with these even profiles" in words(app)
