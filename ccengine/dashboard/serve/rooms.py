"""Which room a browser is in, and as whom. Its cookies say, so that it lasts through reloads and new tabs.

With ``--classroom`` there is one room for everyone. Without it, each browser gets a room of its own to try.
"""

import re
import secrets
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from ccengine.dashboard.serve.room import Person, Room

MEMBER_COOKIE = "ccengine_member"
_MAX_DEMO_ROOMS = 32

new_token = partial(secrets.token_hex, 16)


@dataclass(frozen=True)
class Classroom:
    room: Room = field(default_factory=Room)
    key: str = field(default_factory=new_token, repr=False)
    """In the Teach link, and nowhere else."""
    teachers_cookie: str = field(default_factory=new_token, repr=False)

    def is_opened_by(self, key: str) -> bool:
        """A terminal or a chat program may have added a space, a bracket or a full stop to the link."""
        return _same(re.sub(r"[\W_]", "", key).lower(), self.key)


_classroom: Classroom | None = None
_demo_rooms: dict[str, Room] = {}
_lock = threading.Lock()


def open_classroom() -> Classroom:
    global _classroom
    _classroom = Classroom()
    return _classroom


def classroom() -> Classroom | None:
    return _classroom


def all_rooms() -> list[Room]:
    with _lock:
        return [_classroom.room] if _classroom else list(_demo_rooms.values())


def teacher_cookie_name() -> str:
    """A browser sends a host's cookies to all its ports, and each port may hold a class."""
    return f"ccengine_teacher_{st.get_option('server.port')}"


def member_token(cookies: Mapping[str, str]) -> str | None:
    token = cookies.get(MEMBER_COOKIE)
    return token if isinstance(token, str) and re.fullmatch("[0-9a-f]{32}", token) else None


def identify(cookies: Mapping[str, str]) -> Person | None:
    """Who a browser is, or ``None`` if it keeps no cookies. A new phone joins the class by this."""
    if _classroom and _same(cookies.get(teacher_cookie_name(), ""), _classroom.teachers_cookie):
        return Person(_classroom.room, teaches=True, member=None)
    if not (token := member_token(cookies)):
        return None
    room = _classroom.room if _classroom else _demo_room(token)
    return Person(room, teaches=room.demo, member=room.admit(token))


def has_room(token: str | None) -> bool:
    return _classroom is not None or token in _demo_rooms


def _demo_room(token: str) -> Room:
    with _lock:
        room = _demo_rooms[token] = _demo_rooms.pop(token) if token in _demo_rooms else Room(demo=True)
        if len(_demo_rooms) > _MAX_DEMO_ROOMS:
            # The one that was used longest ago, and an unwatched one before any other.
            del _demo_rooms[min(list(_demo_rooms)[:-1], key=lambda old: bool(_demo_rooms[old].listeners))]
        return room


def _same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())
