"""The room and its votes, without a server."""

import csv
import json
import threading

import pytest

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.room import GRACE_SECONDS, MAX_PHONES, Activity, Person, Refused, Room
from ccengine.dashboard.serve.voting import Ballot, Question, Voting

COLOURS = Question("Which?", "", lambda said: Ballot(said, said == "red"), "It is red.", ("red", "blue"))
TYPED = Question("Which?", "", lambda said: Ballot(said, said == "8/7"), "It is 8/7.")


class Door(Activity):
    topic = "door"

    def __init__(self, room):
        super().__init__(room)
        self.log = []

    def arrived(self, member):
        self.log.append(member.number)

    def left(self, member):
        self.log.append(-member.number)


class Class:
    def __init__(self, phones, question=COLOURS):
        self.now = 0.0
        self.room = Room(clock=lambda: self.now)
        self.teacher = Person(self.room, True, None)
        self.phones = [Person(self.room, False, self.room.admit(str(n))) for n in range(phones)]
        self.voting = self.room.activity(Voting)
        self.voting.ask(question)

    def wait(self, seconds):
        self.now += seconds
        self.room.tick()

    def vote(self, phone, answer, round=1, number=1):
        value = {"number": number, "round": round, "answer": answer}
        self.room.act(self.phones[phone], "voting", "vote", value, as_teacher=False)

    def teach(self, action, round=1):
        return self.room.act(self.teacher, "voting", action, {"number": 1, "round": round}, as_teacher=True)

    def seen(self, person, part="everyone"):
        return json.loads(self.room.seen_by(person)[f"voting.{part}"])


def test_a_reload_is_no_leaving_and_a_sleeper_returns_as_the_same_member():
    it = Class(2)
    door, (first, second) = it.room.activity(Door), it.room.present()
    it.room.count_tabs(first, 1, 0)
    it.wait(GRACE_SECONDS - 1)
    assert door.log == [1, 2]
    it.wait(2)
    assert (door.log, it.room.present()) == ([1, 2, -2], [first])
    it.wait(3600)
    assert it.room.admit("1") is second
    it.room.count_tabs(second, 1, 0)
    assert door.log == [1, 2, -2, 2]


def test_a_full_class_takes_its_own_back_and_a_stranger_when_one_leaves():
    it = Class(120)
    assert MAX_PHONES == 120
    assert it.room.admit("stranger") is None
    assert it.room.admit("7") is it.phones[7].member
    for phone in it.phones[1:]:
        it.room.count_tabs(phone.member, 1, 0)
    it.wait(GRACE_SECONDS + 1)
    assert it.room.admit("stranger").number == 121


def test_those_who_left_long_ago_are_forgotten_first():
    it = Class(0)
    for number in range(700):
        it.room.admit(str(number))
        it.wait(GRACE_SECONDS + 1)
    assert (it.room.admit("699").number, it.room.admit("0").number) == (700, 701)


def test_hidden_results_leave_no_trace_in_what_is_pushed():
    pushed = []
    for answers in (["red", "red", "blue"], ["red", "blue", "blue"]):
        it = Class(3)
        for phone, answer in enumerate(answers):
            it.vote(phone, answer)
        it.teach("close")
        pushed.append([it.room.seen_by(person) for person in (it.teacher, it.phones[0])])
    assert pushed[0] == pushed[1]
    assert "It is red" not in str(pushed)
    assert it.teach("peek") == [("red", [1], []), ("blue", [2], [])]


@pytest.mark.parametrize("action", ["close", "reveal", "again", "answer", "finish", "peek"])
@pytest.mark.parametrize("as_teacher", [True, False])
def test_a_student_cannot_do_what_the_teacher_does(action, as_teacher):
    it = Class(1)
    with pytest.raises(Refused, match="Only the teacher"):
        it.room.act(it.phones[0], "voting", action, {"number": 1, "round": 1}, as_teacher=as_teacher)
    assert it.seen(it.teacher)["open"]


def test_two_rounds_stand_side_by_side_and_are_marked_only_at_the_end():
    it = Class(2)
    it.vote(0, "red")
    it.vote(0, "blue")
    it.teach("reveal")
    it.teach("again")
    with pytest.raises(Refused, match="not counted"):
        it.vote(1, "blue", round=1)
    with pytest.raises(Refused, match="over"):
        it.teach("again")
    it.vote(0, "red", round=2)
    it.vote(1, "red", round=2)
    assert it.seen(it.phones[1])["tally"] == [["red", [0], []], ["blue", [1], []]]
    it.teach("answer", round=2)
    assert it.seen(it.phones[1])["tally"] == [["red", [0, 2], [0, 2]], ["blue", [1, 0], [0, 0]]]
    assert it.seen(it.phones[0], "mine") == {
        "answers": ["blue", "red"],
        "mark": {"right": True, "feedback": ""},
    }


@pytest.mark.parametrize(
    "value", [None, "red", [], {"answer": 1}, {"number": [], "round": {}, "answer": "red"}]
)
def test_what_is_no_vote_is_refused(value):
    it = Class(1)
    with pytest.raises(Refused):
        it.room.act(it.phones[0], "voting", "vote", value, as_teacher=False)
    assert it.seen(it.teacher, "teacher")["voted"] == 0


def test_sixty_phones_that_vote_at_once_count_once_each():
    it = Class(60)

    def dither(phone):
        for answer in ["red", "blue"] * 10 + ["red" if phone < 45 else "blue"]:
            it.vote(phone, answer)
            it.seen(it.teacher, "teacher")

    threads = [threading.Thread(target=dither, args=[phone]) for phone in range(60)]
    for step in (threading.Thread.start, threading.Thread.join):
        list(map(step, threads))
    assert it.teach("peek") == [("red", [45], []), ("blue", [15], [])]


def test_rare_answers_share_a_bar_but_not_a_row_of_the_csv():
    answers = ["8/7", "8/7", "8/7", "2", "2", "1-3", "4", "5", "6", "7"]
    it = Class(len(answers), TYPED)
    for phone, answer in enumerate(answers):
        it.vote(phone, answer)
    assert [(row.label, *row.votes) for row in it.teach("peek")] == [
        *[("8/7", 3), ("2", 2), ("1-3", 1), ("4", 1), ("5", 1), ("Other answers", 2)]
    ]
    rows = [row[4:] for row in csv.reader(it.voting.as_csv().splitlines())]
    assert rows[1:4] == [["“8/7”", "3", "3"], ["2", "2", "0"], ["“1-3”", "1", "0"]]
    assert len(rows) == 1 + 7


def test_cookies_tell_the_teacher_from_a_phone(monkeypatch):
    monkeypatch.setattr(rooms, "_classroom", classroom := rooms.Classroom())
    phone, name = {rooms.MEMBER_COOKIE: rooms.new_token()}, rooms.teacher_cookie_name()
    assert rooms.identify(phone | {name: classroom.teachers_cookie}) == (classroom.room, True, None)
    for wrong in ("", "é", classroom.key):
        assert not rooms.identify(phone | {name: wrong}).teaches
    assert len(classroom.room.present()) == 1
    assert rooms.identify({rooms.MEMBER_COOKIE: "1"}) is None
    assert classroom.is_opened_by(f" {classroom.key.upper()}).")
    assert not any(map(classroom.is_opened_by, ["", classroom.key[:-1], "ü"]))


def test_without_a_classroom_each_browser_teaches_a_room_of_its_own(monkeypatch):
    monkeypatch.setattr(rooms, "_demo_rooms", {})
    browsers = [{rooms.MEMBER_COOKIE: rooms.new_token()} for _ in range(100)]
    watched = rooms.identify(browsers[0])
    watched.room.listeners.add(lambda: None)
    people = [rooms.identify(cookies) for cookies in browsers]
    assert all(someone.teaches and someone.member for someone in people)
    assert len({someone.room for someone in people}) == 100
    assert len(rooms.all_rooms()) == 32
    assert rooms.identify(browsers[0]) == watched
