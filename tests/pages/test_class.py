import pytest

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.voting import Voting
from ccengine.dashboard.state.leading import Leading, Place
from ccengine.dashboard.state.scenario import Scenario
from tests.pages.harness import open_app, post, rerun, slide, url, words

TWELVE = Scenario((4, 4, 4), t=1, alpha=4, spread="even")


@pytest.fixture
def room(monkeypatch):
    monkeypatch.setattr(rooms, "_classroom", classroom := rooms.Classroom())
    return classroom.room


def lead(room, page, **view):
    room.activity(Leading).teacher_is_at(Place(page, TWELVE, view, False))


@pytest.mark.parametrize(
    ("page", "view"), [("start", {"step": "3"}), ("dof", {"view": "designs"}), ("elevation", {"step": "1"})]
)
def test_a_latecomer_sees_what_the_teachers_link_shows(room, page, view):
    lead(room, page, **view)
    phone, linked = open_app("class"), open_app(page, K=12, P=3, t=1, alpha=4, **view)
    assert [title.value for title in phone.title] == [title.value for title in linked.title]
    assert [text.value for text in phone.main.markdown] == [text.value for text in linked.main.markdown]
    assert url(phone) == {}


def test_a_phone_moves_only_when_its_browser_asks_and_not_while_the_teacher_pauses(room):
    phone = open_app("class")
    lead(room, "practise", view="dof")
    assert rerun(phone).title[0].value == "You are in the class"
    room.activity(Leading).teacher_acts("pause", True)
    lead(room, "practise", view="cached")
    assert post(phone, "class-follow", None).title[0].value == "How many users at once?"
    room.activity(Leading).teacher_acts("pause", False)
    assert post(phone, "class-follow", None).title[0].value == "What is cached?"


@pytest.mark.parametrize("action", ["ask", "answer", "lead", "end"])
def test_a_student_who_sends_a_teachers_action_is_refused(room, action):
    student = post(open_app("overview"), f"class-{action}", "alpha")
    assert "Only the teacher can do that." in words(student)
    assert (room.activity(Voting).vote, room.activity(Leading).place, room.running) == (None, None, True)


def test_the_phone_after_the_last_is_told_why(room):
    for number in range(120):
        room.admit(str(number))
    assert "This class is full: it takes 120 phones." in words(open_app("class"))


def test_in_a_demo_the_real_slider_gives_the_answer_once_the_results_are_out(monkeypatch):
    monkeypatch.setattr(rooms, "_demo_rooms", {})
    open_app("overview")
    assert rooms.all_rooms() == []
    app = open_app("class", view="join", K=12, P=3, t=1, alpha=4)
    (start,) = (button for button in app.button if button.label == "Try the teacher's controls")
    app = post(rerun(start.click()), "class-ask", "alpha")
    voting = rooms.all_rooms()[0].activity(Voting)
    app = slide(slide(app, alpha=6), alpha=4)
    voting.teacher_acts("reveal", {"number": 1, "round": 1})
    app = slide(app, alpha=5)
    assert voting.for_everyone()["answer"] is None
    slide(app, alpha=6)
    assert voting.for_everyone()["answer"] == "The DoF rises from 8 to 10."
