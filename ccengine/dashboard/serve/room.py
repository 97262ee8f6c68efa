"""A live class: who is in it, and what they do together. docs/classroom.md describes it.

Pages are drawn on threads and phones are served on the event loop, so every change is made under one lock.
"""

import json
import secrets
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from time import monotonic
from typing import Any, ClassVar, NamedTuple, TypeVar

MAX_PHONES = 120
GRACE_SECONDS = 6.0
"""A phone that is back within this time, as after a reload, has not left."""
FULL = f"This class is full: it takes {MAX_PHONES} phones. You will join as soon as one leaves."
_MAX_REMEMBERED = 5 * MAX_PHONES


class Refused(Exception):
    """An action that was not carried out. The message is for whoever tried it."""


@dataclass(eq=False)
class Member:
    """One browser in the class. It stays the same through reloads, new tabs and sleep."""

    number: int
    """From 1, in order of arrival."""
    present: bool = False
    tabs: int = 0
    following_tabs: int = 0
    last_seen: float = 0.0


class Person(NamedTuple):
    """Whoever a page or a connection belongs to. Only ``rooms.identify`` makes one, from the browser's cookies."""

    room: "Room"
    teaches: bool
    member: Member | None
    """``None`` for the teacher of a real class, and for a phone that found the class full."""

    def own_room(self) -> "Room":
        """The room that this person teaches. Anyone else is ``Refused``."""
        if not self.teaches:
            raise Refused("Only the teacher can do that.")
        return self.room

    @contextmanager
    def teaching(self) -> Iterator["Room"]:
        """Change the room as its teacher."""
        with self.own_room().changing():
            yield self.room


class Activity:
    """Something that a class does together. It keeps its own state, for all and for each member.

    Every method is called under the room's lock, often on the event loop, so it must be quick. What the three
    ``for_`` methods return is sent as JSON, and only to the browsers for which it has changed.
    """

    topic: ClassVar[str]
    """Its name in the browser."""

    def __init__(self, room: "Room") -> None:
        self.room = room

    def for_everyone(self) -> object:
        """Asked once after a change, however many phones there are."""
        return None

    def for_member(self, member: Member) -> object:
        return None

    def for_teacher(self) -> object:
        return None

    def member_acts(self, member: Member, action: str, value: object) -> object:
        """Carry out what a phone sent, and return its reply. ``value`` is unchecked JSON."""
        raise Refused("Only the teacher can do that.")

    def teacher_acts(self, action: str, value: object) -> object:
        raise Refused("There is no such action.")

    def arrived(self, member: Member) -> None:
        """For the first time, or again after leaving."""

    def left(self, member: Member) -> None:
        pass

    def tick(self, now: float) -> bool:
        """Called four times a second. Return whether anything changed."""
        return False


Kind = TypeVar("Kind", bound=Activity)


class Room:
    def __init__(self, *, demo: bool = False, clock: Callable[[], float] = monotonic) -> None:
        self.demo = demo
        """One person's own room, in which they are both the teacher and the only member."""
        self.running = not demo
        """Whether every page shows the class's controls."""
        self.name = secrets.token_hex(4)
        """Not secret. By it a phone notices that the server was restarted."""
        self.join_root = ""
        """The teacher's choice of address, if any."""
        self.lock = threading.RLock()
        self.listeners: set[Callable[[], object]] = set()
        self._clock = clock
        self._members: dict[str, Member] = {}
        self._numbers = count(1)
        self._activities: dict[str, Activity] = {}
        self._for_everyone: dict[str, str] = {}

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Hold the lock, and afterwards push what has changed."""
        with self.lock:
            try:
                yield
            finally:
                self._for_everyone.clear()
                for wake in self.listeners:
                    wake()

    def activity(self, kind: type[Kind]) -> Kind:
        """This room's one activity of a kind. It is started when first asked for, and told who is present."""
        with self.lock:
            if kind.topic not in self._activities:
                with self.changing():
                    started = self._activities[kind.topic] = kind(self)
                    for member in self.present():
                        started.arrived(member)
            found = self._activities[kind.topic]
        assert isinstance(found, kind)
        return found

    def present(self) -> list[Member]:
        """In order of first arrival."""
        with self.lock:
            return [member for member in self._members.values() if member.present]

    def admit(self, token: str) -> Member | None:
        """The member that a browser is, or ``None`` if it is new and the class is full."""
        with self.lock:
            if token not in self._members and len(self.present()) < MAX_PHONES:
                self._forget_the_longest_absent()
                self._members[token] = Member(next(self._numbers))
                self.count_tabs(self._members[token], 0, 0)
            return self._members.get(token)

    def count_tabs(self, member: Member, opened: int, following: int) -> None:
        """Note tabs that have connected or begun to follow; negative numbers for the opposite."""
        with self.changing():
            member.tabs += opened
            member.following_tabs += following
            member.last_seen = self._clock()
            if not member.present:
                member.present = True
                for activity in self._activities.values():
                    activity.arrived(member)

    def tick(self) -> None:
        with self.lock:
            now = self._clock()
            gone = [m for m in self.present() if not m.tabs and now - m.last_seen > GRACE_SECONDS]
            moved_on = [activity.tick(now) for activity in self._activities.values()]
            if gone or any(moved_on):
                with self.changing():
                    for member in gone:
                        member.present = False
                        for activity in self._activities.values():
                            activity.left(member)

    def act(self, person: Person, topic: str, action: str, value: object, *, as_teacher: bool) -> object:
        """Carry out what a browser sent, or raise ``Refused``."""
        with person.teaching() if as_teacher else self.changing():
            if topic not in self._activities:
                raise Refused("That is not going on in this class.")
            if as_teacher:
                return self._activities[topic].teacher_acts(action, value)
            if person.member is None:
                raise Refused("Only a phone in the class can do that.")
            return self._activities[topic].member_acts(person.member, action, value)

    def seen_by(self, person: Person) -> dict[str, str]:
        """All that a person may know, as JSON for each part of each topic."""
        parts = {}
        with self.lock:
            for topic, activity in self._activities.items():
                if topic not in self._for_everyone:
                    self._for_everyone[topic] = as_json(activity.for_everyone())
                parts[f"{topic}.everyone"] = self._for_everyone[topic]
                if person.member:
                    parts[f"{topic}.mine"] = as_json(activity.for_member(person.member))
                if person.teaches:
                    parts[f"{topic}.teacher"] = as_json(activity.for_teacher())
        return parts

    def _forget_the_longest_absent(self) -> None:
        if len(self._members) >= _MAX_REMEMBERED:
            absent = (token for token, member in self._members.items() if not member.present)
            del self._members[min(absent, key=lambda token: self._members[token].last_seen)]


def as_json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))
