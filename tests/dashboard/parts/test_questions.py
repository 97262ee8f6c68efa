import pytest

from ccengine import EXERCISE_KINDS, exercise
from ccengine.dashboard.parts.questions import offers, question
from ccengine.dashboard.serve.room import Refused
from ccengine.dashboard.state.links import from_query
from ccengine.dashboard.state.scenario import Scenario
from tests.pages.harness import EXTREMES, open_app, words

TWELVE = Scenario((4, 4, 4), t=1, alpha=4, spread="even")
TABLE_II = Scenario((9, 8, 6, 5, 2), t=1, alpha=8)


@pytest.mark.parametrize(
    ("scenario", "name", "right", "answer"),
    [
        # With even profiles the DoF is Kγ + α, and at most K.
        (TWELVE, "alpha", "It rises by exactly 2", "The DoF rises from 8 to 10."),
        (TWELVE, "cache", "It rises", "The DoF rises from 8 to 12."),
        (Scenario((4, 4, 4), 1, 7), "alpha", "It rises by less than 2", "The DoF rises from 11 to 12."),
        (Scenario((4, 4, 4), 1, 8), "alpha", "It stays the same", "The DoF stays at 12."),
        (Scenario((4, 4, 4), 2, 4), "cache", "It falls", "The DoF falls from 12 to 8."),
        (Scenario((2, 2, 2), 1, 4), "users", "It rises", "The DoF rises from 6 to 8."),
        (TABLE_II, "even", "It rises", "The DoF rises from 80/7 ≈ 11.43 to 14."),
    ],
)
def test_a_prediction_has_one_right_choice(scenario, name, right, answer):
    asked = question(name, scenario)
    assert [choice for choice in asked.choices if asked.mark(choice).right] == [right]
    assert asked.answer == answer


@pytest.mark.parametrize("extreme", EXTREMES)
def test_every_prediction_on_offer_moves_a_slider_within_its_range(extreme):
    scenario, _ = from_query({key: str(value) for key, value in EXTREMES[extreme].items()})
    for name in offers(scenario, "dof", {}):
        if not name.startswith("practise"):
            asked = question(name, scenario)
            after = asked.after.net
            assert after != scenario.net
            assert 1 <= after.users <= 200 and 1 <= after.alpha <= 64
            assert sum(asked.mark(choice).right for choice in asked.choices) == 1


@pytest.mark.parametrize("kind", EXERCISE_KINDS)
def test_one_click_on_the_practise_page_asks_the_question_that_it_shows(kind):
    scenario, view = Scenario((5, 4, 3), 1, 4), {"view": kind, "question": "3"}
    asked = question(next(iter(offers(scenario, "practise", view))), scenario, "practise", view)
    assert asked.text.replace("\u00a0", " ") in words(
        open_app("practise", sizes="5,4,3", t=1, alpha=4, **view)
    )
    assert asked.mark(asked.answer.partition(" is ")[2][:-1]).right


def test_equal_answers_share_a_bar_and_unreadable_ones_are_not_counted():
    mark = question("practise dof", TABLE_II).mark
    assert mark("80/7") == mark(" 11,43") == ("11.43", True, "")
    assert mark("12").label == mark("12.0").label == "12"
    assert not mark("12").right
    for typed in ("", "Ann was here", "<b>"):
        with pytest.raises(Refused, match="Not counted"):
            mark(typed)


def test_a_transmission_that_decodes_but_is_not_full_is_a_vote():
    mark = question("practise build", TWELVE).mark
    assert mark("1: {2}; 5: {1}")[:2] == ("Serves 2 users", False)
    assert mark(exercise(TWELVE.net, TWELVE.design, "build").answer)[:2] == ("Serves 8 users", True)
