"""The class as the network, without a browser. A phone is known only by what the room pushes to it."""

import base64
import gc
import io
import json
import threading
import weakref
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from PIL import Image

from ccengine import deliver, schedule
from ccengine.dashboard.parts.pictures.drawn import drawn_picture
from ccengine.dashboard.serve.room import GRACE_SECONDS, MAX_PHONES, Person, Refused, Room
from ccengine.dashboard.views.classroom.network import activity, jobs, words
from ccengine.dashboard.views.classroom.network.activity import ClassNetwork
from ccengine.dashboard.views.classroom.network.cast import Cast, User


@pytest.fixture(autouse=True)
def small_pictures_and_no_worker(monkeypatch):
    monkeypatch.setattr(jobs, "_SHARP_SIDE", 24)
    monkeypatch.setattr(jobs, "_QUICK_SIDE", 24)
    monkeypatch.setattr(activity, "in_worker", lambda function, *arguments: function(*arguments))


class Class:
    def __init__(self, phones, simulated=0):
        self.now = 0.0
        self.room = Room(clock=lambda: self.now)
        self.teacher = Person(self.room, True, None)
        self.network = self.room.activity(ClassNetwork)
        self.phones = []
        for _ in range(phones):
            self.join()
        if simulated is not None:
            self.teach("simulate", simulated - self.network.cast.simulated)

    def join(self):
        self.phones.append(phone := Person(self.room, False, self.room.admit(str(len(self.phones)))))
        self.room.count_tabs(phone.member, 1, 0)
        return phone

    def leave(self, phone):
        self.room.count_tabs(phone.member, -1, 0)
        self.wait(GRACE_SECONDS + 1)

    def wait(self, seconds):
        self.now += seconds
        self.room.tick()

    def teach(self, action, value=None):
        self.room.act(self.teacher, "network", action, value, as_teacher=True)

    def choose(self, phone, picture):
        self.room.act(phone, "network", "choose", picture, as_teacher=False)

    def start(self):
        with self.room.lock:
            self.teach("start")
            preparing = self.network.preparing
        preparing.join()

    def seen(self, person, part="mine"):
        return json.loads(self.room.seen_by(person)[f"network.{part}"])

    @property
    def shared(self):
        return self.seen(self.teacher, "everyone")

    def picture(self, phone):
        tiles = [
            np.array(Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2]))))
            for url in self.seen(phone)["reception"]["subpackets"]
        ]
        columns = len(tiles) // 3
        return np.vstack([np.hstack(tiles[row * columns : (row + 1) * columns]) for row in range(3)])

    def has_its_picture(self, phone):
        return np.array_equal(self.picture(phone), drawn_picture(self.seen(phone)["picture"], 24))


def cast_of(sizes):
    profiles = [profile for profile, size in enumerate(sizes, 1) for _ in range(size)]
    return Cast.of([User(str(label), profile, 1) for label, profile in enumerate(profiles)], 0)


@pytest.mark.parametrize("phones", [1, 2, 3, 4, 5, 7, 10, 31, MAX_PHONES])
def test_every_phone_decodes_the_picture_that_it_chose_in_both_lanes(phones):
    room = Class(phones)
    for number, phone in enumerate(room.phones):
        room.choose(phone, number * 5 % 12 + 1)
    room.start()
    for lane in ("coded", "noCc"):
        room.teach("show", lane)
        room.teach("step", 1000)
        for number, phone in enumerate(room.phones):
            assert np.array_equal(room.picture(phone), drawn_picture(number * 5 % 12 + 1, 24))
            assert room.seen(phone)["reception"]["intact"]

    # Each user lacks two of three rows, of α subpackets each, and no-CC sends α at a time.
    lengths = room.shared["delivery"]["lengths"]
    assert lengths["noCc"] == 2 * phones
    assert Fraction(lengths["noCc"], lengths["coded"]) == room.network.cast.analysis.dof / min(
        max((phones + 1) // 3, 1), 3
    )


def test_a_phone_shows_what_was_decoded_and_not_what_was_asked_for(monkeypatch):
    monkeypatch.setattr(jobs, "deliver", lambda *given, **named: deliver(*given, **named, cancellation=False))
    room = Class(9)
    room.start()
    room.teach("step", 1000)
    for phone in room.phones:
        assert not room.has_its_picture(phone) and room.seen(phone)["reception"]["intact"] is False


@pytest.mark.parametrize("lane", ["coded", "noCc"])
def test_each_step_brings_a_served_phone_one_subpacket_and_tells_it_what_it_heard(lane):
    room = Class(9)
    room.start()
    room.teach("show", lane)
    held = dict.fromkeys(room.phones, 3)
    for sent in range(1, {"coded": 9, "noCc": 18}[lane] + 1):
        room.teach("step", 1)
        served = 0
        for phone in room.phones:
            mine = room.seen(phone)
            turn, own_row = mine["reception"]["turn"], mine["profile"] - 1
            if turn and turn["number"] == sent:
                served += 1
                held[phone] += 1
                for stream in turn["streams"]:
                    other = "cached" if lane == "coded" and stream["subpacket"] // 3 == own_row else "nulled"
                    assert stream["role"] == ("wanted" if stream["label"] == mine["label"] else other)
                assert [stream["role"] for stream in turn["streams"]].count("nulled") == 2
            assert sum(map(bool, mine["reception"]["subpackets"])) == held[phone]
            assert mine["reception"]["cached"] == [place // 3 == own_row for place in range(9)]
        assert served == {"coded": 6, "noCc": 3}[lane]
    assert set(held.values()) == {9}


def test_every_class_gets_a_short_delivery_and_a_clear_gain():
    for phones in range(1, MAX_PHONES + 1):
        result = cast_of([(phones + extra) // 3 for extra in (2, 1, 0)]).analysis
        assert result.subpacketization <= 9
        assert schedule(result.net, result.design).count <= phones + 2
        least = {1: 1, 2: Fraction(4, 3)}.get(phones, Fraction(3, 2))
        assert result.dof / result.no_cc_dof >= least


def test_whoever_has_left_coding_gains_as_long_as_two_caches_differ():
    for sizes in filter(any, product((0, 1, 2, 3, 7), repeat=3)):
        cast = cast_of(sizes)
        gains = sizes.count(0) < 2
        assert (cast.analysis.dof > cast.analysis.no_cc_dof) == gains
        assert ("gains nothing" not in words.gathering(cast)) == gains
        if sizes == tuple(sorted(sizes)):
            sent = jobs.broadcast(cast)
            assert sent.speed_up == cast.analysis.dof / cast.analysis.no_cc_dof
            assert all(got.intact for lane in (sent.coded, sent.no_cc) for got in lane.receptions)


def test_sizes_and_dof_follow_the_door_and_a_cache_stays():
    room = Class(9)
    assert room.network.cast.sizes == (3, 3, 3) and "**6 at once**" in room.shared["sentence"]
    leaver, seatings = room.phones[1], room.shared["seatings"]
    room.choose(leaver, 7)
    room.leave(leaver)
    assert room.network.cast.sizes == (3, 2, 3) and "**5.33 at once**" in room.shared["sentence"]
    assert room.shared["seatings"] > seatings
    assert room.seen(room.join())["profile"] == 2
    room.room.count_tabs(leaver.member, 1, 0)
    assert room.network.cast.sizes == (3, 4, 3)
    assert (room.seen(leaver)["profile"], room.seen(leaver)["picture"]) == (2, 7)


def test_one_who_leaves_harms_nobody_and_one_who_is_late_is_in_the_next_delivery():
    room = Class(9)
    room.start()
    room.teach("step", 2)
    leaver, *stayers = room.phones
    room.leave(leaver)
    late = room.join()
    room.choose(late, 5)
    assert (room.shared["gone"], room.shared["late"]) == (["1"], 1)
    assert room.seen(late)["late"] and room.seen(late)["reception"] is None
    with pytest.raises(Refused, match="has begun"):
        room.choose(stayers[0], 5)
    room.teach("step", 7)
    assert all(map(room.has_its_picture, stayers))

    room.teach("gather")
    room.start()
    room.teach("step", 1000)
    assert np.array_equal(room.picture(late), drawn_picture(5, 24))
    assert (room.shared["gone"], room.shared["late"]) == ([], 0)


def test_only_the_teacher_leads_and_nonsense_is_refused():
    room = Class(3)
    with pytest.raises(Refused, match="Start the delivery first"):
        room.teach("step", 1)
    for picture in (0, 13, True, 1.5, "2", None, [1]):
        with pytest.raises(Refused, match="no such picture"):
            room.choose(room.phones[0], picture)
    room.start()
    before = room.shared
    for (action, value), claim in product(
        [("step", 1), ("play", "coded"), ("gather", None), ("simulate", 1)], (False, True)
    ):
        with pytest.raises(Refused, match="Only the teacher"):
            room.room.act(room.phones[0], "network", action, value, as_teacher=claim)
    for action, value in [("step", "1"), ("play", ["coded"]), ("show", "other"), ("dance", None)]:
        with pytest.raises(Refused, match="no such action"):
            room.teach(action, value)
    assert room.shared == before
    with pytest.raises(Refused, match="Nobody is here"):
        Class(0).teach("start")


@pytest.mark.parametrize("phones", [9, 30, MAX_PHONES])
def test_both_lanes_play_to_one_beat_and_within_a_minute(phones):
    room = Class(phones)
    room.start()
    took = {}
    for lane in ("coded", "noCc"):
        room.teach("play", lane)
        began = room.now
        while room.shared["delivery"]["playing"]:
            room.wait(0.25)
        took[lane] = room.now - began
    assert 15 < took["coded"] <= 30 and took["noCc"] / took["coded"] == pytest.approx(2, abs=0.15)
    assert "**2 times as long**" in room.shared["delivery"]["sentence"]


def test_simulated_users_fill_a_small_room_only():
    room = Class(1, simulated=None)
    assert room.network.cast.sizes == (3, 3, 3)
    assert [user.label.startswith("S") for user in room.network.cast.users].count(True) == 8
    for _ in range(9):
        room.join()
    assert (room.shared["users"], room.shared["simulated"]) == (10, 0)


def test_the_work_is_done_once_outside_the_lock_and_is_not_kept(monkeypatch):
    room, calls, go_on = Class(4), [], threading.Event()

    def slow(function, cast):
        calls.append(cast)
        go_on.wait()
        return function(cast)

    monkeypatch.setattr(activity, "in_worker", slow)
    room.teach("start")
    room.teach("start")
    preparing = room.network.preparing
    assert room.seen(room.join())["late"] and room.shared["preparing"]
    go_on.set()
    preparing.join()
    assert len(calls) == 1
    kept = weakref.ref(room.network.playback.broadcast)
    room.teach("gather")
    gc.collect(1)
    assert kept() is None


def test_a_delivery_that_fails_says_so_and_can_be_started_again(monkeypatch):
    room = Class(3)
    with monkeypatch.context() as broken:
        broken.setattr(activity, "in_worker", None)
        room.start()
    assert room.shared["fault"] == words.FAILED
    room.start()
    assert room.shared["delivery"] and not room.shared["fault"]
