import re

import pytest

from ccengine import EXERCISE_KINDS
from tests.pages.harness import EXTREMES, open_app, rerun, run_shown_code, slide, url, words

TABLE_II = {"sizes": "9,8,6,5,2", "t": 1, "alpha": 8}


def press(app, label):
    return rerun(next(button for button in app.button if button.label == label).click())


def answer(app, typed):
    app.text_input(key="practise-typed").set_value(typed)
    return press(app, "Check")


def test_predict_first_and_only_mistakes_count():
    app = open_app("practise", view="dof", **TABLE_II)
    assert app.toggle(key="practise-reveal").disabled and "80/7" not in words(app)
    answer(app, "lots")
    assert "“lots” is not one number" in words(app) and "0 wrong tries" in words(app)
    assert app.toggle(key="practise-reveal").disabled
    answer(answer(app, "8"), "8")
    assert "without coded caching" in words(app) and "0 solved, 1 wrong try" in words(app)
    answer(answer(app, "11,43"), "80/7")
    assert app.success and "1 solved, 1 wrong try" in words(app)
    rerun(app.toggle(key="practise-reveal").set_value(True))
    assert "960 over 84" in words(app)


def test_copying_the_worked_answer_solves_nothing():
    app = answer(open_app("practise", view="dof", reveal=1, **TABLE_II), "80/7")
    assert app.success and "0 solved" in words(app)


def test_a_link_restores_question_answer_and_mark():
    app = answer(press(open_app("practise", view="nulled"), "Another"), "12")
    twin = open_app("practise", **url(app))
    assert twin.text_input(key="practise-typed").value == "12"
    assert [box.value for box in twin.error] == [box.value for box in app.error] != []


@pytest.mark.parametrize(
    "move",
    [
        lambda app: press(app, "Another"),
        lambda app: press(app, "Next"),
        lambda app: slide(app, K=20),
    ],
)
def test_a_new_question_starts_clean(move):
    app = move(open_app("practise", view="dof", answer="8.8", reveal=1))
    assert not {"answer", "reveal"} & set(url(app)) and not app.success and not app.error
    assert app.text_input(key="practise-typed").value == ""


def test_the_sliders_do_not_give_the_best_eta_hat_away():
    assert re.search("come and gone|another network", words(open_app("practise", view="best_eta")))
    app = open_app("practise", view="best_eta", sizes="3,1,1,1", t=1, alpha=2, eta_hat=3, answer="1")
    assert app.success and not re.search("come and gone|another network", words(app))


def test_building_with_a_large_profile():
    app = open_app("practise", view="build", sizes="20,20", t=1, alpha=3, answer="1-3: 2; 21-24: 1")
    assert "user 24 cannot decode" in words(app)
    app.slider(key="practise-count-2").set_value(3)
    assert "All 6 users decode" in words(press(app, "Send"))


def test_typed_markup_stays_text():
    app = open_app("practise", view="dof", answer="<b>[a](b) $x$")
    assert r"\<b\>\[a\]\(b\) \$x\$" in app.warning[0].value


def test_a_lesson_link_offers_no_key():
    assert len(open_app("practise").get("download_button")) == 2
    assert not open_app("practise", hide="all").get("download_button")


@pytest.mark.parametrize("extreme", EXTREMES)
def test_at_the_extremes_every_kind_has_a_question(extreme):
    app = open_app("practise", code=1, present=1, **EXTREMES[extreme])
    for title in EXERCISE_KINDS.values():
        assert app.title[0].value == title
        assert "Answer:" in words(rerun(app.toggle(key="practise-reveal").set_value(True)))
        assert run_shown_code(app).endswith(" is right\n")
        press(app, "Next")


def test_the_tally_outlasts_the_session_and_counts_nothing_twice():
    app = answer(answer(open_app("practise", view="dof", **TABLE_II), "8"), "80/7")
    later = open_app("practise", **url(app))
    assert "1 solved, 1 wrong try" in words(answer(answer(later, "9"), "11.43"))
    assert "1 solved, 2 wrong tries" in words(answer(press(later, "Another"), "999"))
    assert "0 solved" in words(open_app("practise", tally="many"))


def test_the_opening_question_is_never_an_obvious_one():
    even = open_app("practise", view="dof", sizes="4,4,4", t=1, alpha=4, answer="8")
    assert not even.success and re.search("another|come and gone", words(even))
