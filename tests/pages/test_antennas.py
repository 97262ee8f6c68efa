import pytest

from tests.pages.harness import open_app, post, run_shown_code, url, words


@pytest.mark.parametrize("step", [1, 2, 3, 4])
def test_each_step_asks_a_question_and_has_code_that_runs(step):
    app = open_app("antennas", step=step, code=1)
    assert app.title[0].value.endswith("?")
    assert any(char.isdigit() for char in run_shown_code(app))


@pytest.mark.parametrize(
    ("query", "mended", "notice"),
    [
        ({"step": 2, "antennas": 2, "users": 9}, {"users": "3"}, "users is 3"),
        ({"step": 3, "cached": "1,3,3,99,x"}, {"cached": "3"}, "users from 2 to 8"),
        ({"step": 4, "pos": "1_0_500,oops"}, {"pos": "1_0_85"}, "user 1 was off the floor"),
        ({"step": 4, "snr": 400}, {"snr": "40"}, "snr is 40"),
    ],
)
def test_a_broken_link_is_mended_and_says_so(query, mended, notice):
    app = open_app("antennas", **query)
    assert mended.items() <= url(app).items()
    assert notice in words(app)


def test_the_scenes_changes_reach_the_link_and_the_positions_follow_to_the_rate():
    app = open_app("antennas", step=4)
    moves = {"step": 4, "changes": {"moved": {"3": [-12.5, 400]}, "L": 9, "guess": 2}}
    post(app, "scene-antennas-floor", moves, {"step": 2, "changes": {"moved": {"1": [0, 30]}}})
    assert {"pos": "3_-12.5_87.1", "pos2": "1_0_30", "L": "9", "guess4": "2"}.items() <= url(app).items()

    post(app, "scene-antennas-floor", {"step": 4, "onward": True})
    assert "pos2" not in url(app)
    assert url(app)["pos"] == "3_-12.5_87.1"  # the back wall: 85 m / cos 12.5°
