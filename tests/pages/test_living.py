import re

import pytest

from tests.pages.harness import EXTREMES, open_app, rerun, run_shown_code, url, words

VIEWS = ("profiles", "time", "policies", "caches")


def sizes_shown(app):
    return run_shown_code(app).split(")")[0] + ")"


def click(app, label):
    return rerun(next(button for button in app.button if button.label == label).click())


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("extreme", EXTREMES)
def test_every_view_at_the_sliders_extremes(extreme, view):
    app = open_app("living", view=view, crowd="buttons", presses="JJlejL", code=1, **EXTREMES[extreme])
    assert not app.warning
    assert run_shown_code(app)


def test_the_fullest_room_still_fits_the_sliders():
    app = open_app("living", view="time", rush_rate=20, rush_stay=60)
    assert "up to 200 users" in words(app)


@pytest.mark.parametrize("view", VIEWS[1:])
@pytest.mark.parametrize("crowd", ["rush", "emptying", "steady"])
def test_the_code_prints_the_figures_of_the_view(crowd, view):
    app = open_app("living", view=view, crowd=crowd, policy="random", seed=3, code=1)
    printed = {float(figure) for figure in re.findall(r"[\d.]+", run_shown_code(app))}
    said = {float(figure.replace(",", "")) for figure in re.findall(r"\d[\d,]*(?:\.\d+)?", words(app))}
    assert printed and printed <= said


def test_presses_fill_the_smallest_profile_and_are_restored_by_the_link():
    app = open_app("living", crowd="buttons", sizes="5,4,1", code=1)
    app = click(click(app, "1 joins"), "1 joins")
    assert sizes_shown(app) == "(5, 4, 3)"
    app = click(app, "5 leave")
    assert url(app)["presses"] == "jjL"
    assert sizes_shown(open_app("living", **url(app))) == sizes_shown(app)
    assert sizes_shown(click(app, "Undo")) == "(5, 4, 3)"
    assert sizes_shown(click(app, "Start again")) == "(5, 4, 1)"


@pytest.mark.parametrize("view", VIEWS[1:3])
def test_a_network_that_is_always_empty_says_so(view):
    app = open_app("living", view=view, crowd="buttons", start="0,0,0", presses="l", repeat=1)
    assert "Nobody is here" in words(app)


def test_repeats_give_each_policy_an_interval():
    app = open_app("living", view="policies", crowd="buttons", sizes="4,4,4", alpha=2, presses="eJ", repeat=1)
    # Least loaded gives (4, 4, 4), with DoF α(1 + t) = 4, and (2, 2, 1), with DoF 10/3, for any seed.
    assert "<b>3.67 ± 0.00</b> least loaded" in words(app)
    assert re.search(r"± 0\.(?!00)\d\d</b> random", words(app))


def test_a_broken_link_keeps_what_it_can():
    app = open_app("living", crowd="buttons", presses="j?x" + "l" * 500, start="9,nine", policy="fair")
    assert url(app)["presses"] == "j" + "l" * 119
    assert url(app)["start"] == "5,4,3"
    assert "some presses were ignored" in words(app)
    assert app.button(key="press-crowd-j").disabled
