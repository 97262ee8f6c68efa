"""The Schemes page's two array views."""

import pytest

from ccengine import read_array
from ccengine.dashboard.views.schemes.own_text import EXAMPLES
from tests.pages.harness import open_app, post, rerun, run_shown_code, url, words

SMALL = {"view": "array", "sizes": "1,1,1", "t": 1, "alpha": 1}


def paste(app, text):
    return rerun(app.text_area[0].set_value(text))


def press(app, key):
    return rerun(app.button(key=key).click())


def test_a_scheme_is_shown_lit_and_copied():
    app = open_app("schemes", **SMALL, scheme="multi_server", code=1)
    assert "**3 transmissions** serve 2 users" in words(app)
    assert run_shown_code(app).split() == ["*,1,2", "1,*,3", "2,3,*"]
    assert url(post(app, "scene-schemes-number", "3", ["no number"]))["number"] == "3"
    assert "(3, 3, 1, 3)" in words(press(app, "array-edit"))


def test_an_array_too_large_or_absent_says_what_to_do():
    app = open_app("schemes", view="array", K=200, P=30, t=15, alpha=8, scheme="paper")
    assert "more than the 120,000 cells" in words(app)
    assert "cells with the same number are sent together" in words(press(app, "array-small"))
    absent = open_app("schemes", view="array", sizes="5,4,3", t=1, alpha=6, scheme="grouping")
    assert "has no array here, because" in words(absent)


def test_the_examples_are_what_they_are_called():
    figures = [read_array(*example).array.parameters for example in list(EXAMPLES.values())[:-1]]
    assert figures == [(3, 3, 1, 3), (6, 4, 2, 4), (3, 3, 1, 2)]
    app = press(open_app("schemes", view="own"), "array-example-3")
    assert "**Not with 1 antenna:** it needs 2" in words(app)


def test_a_pasted_array_gets_its_figures_rate_and_place():
    app = paste(open_app("schemes", view="own", code=1), "[0 1 0 2; 1 0 2 0]")
    shown = words(app)
    assert "**Yes.**" in shown and "(4, 2, 1, 2)" in shown and "0 is read as a star" in shown
    assert " ± " in shown and "For 4 users, γ = 1/2" in shown
    assert run_shown_code(app).startswith("(4, 2, 1, 2) 2 True")
    assert open_app("schemes", **url(app)).text_area[0].value == "[0 1 0 2; 1 0 2 0]"


@pytest.mark.parametrize("cell", ["<b>x</b>", ":red[x]", "$x$"])
def test_pasted_text_stays_text(cell):
    app = open_app("schemes", view="own", array=f"*,1\n1,{cell}")
    assert "row 2, column 2" in words(app) and cell in words(app)
    assert not any(cell in part.value for part in [*app.markdown, *app.caption])


def test_no_example_or_other_view_loses_the_text():
    text = "* 1\n1 oops\n" + "% a long remark\n" * 200
    app = press(paste(open_app("schemes", view="own"), text), "array-example-2")
    assert "With 2 antennas" in words(app)
    app = press(app, "array-back")
    assert "array" not in url(app) and "too long for the link" in words(app)
    for name in ("compare", "own"):
        app = rerun(app.segmented_control(key="schemes-view").set_value(name))
    assert app.text_area[0].value == text
