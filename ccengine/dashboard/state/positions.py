"""Where the users stand on the Antennas page's floor plan, and the URL key that holds it.

The base station is in the middle of one long wall. The key ``pos`` lists only the users who were moved, each as
user_degrees_metres: ``pos=1_-40_55,7_12.5_80``.
"""

import re
from collections.abc import Mapping, Sequence
from math import asin, cos, degrees, hypot, log10, radians, sin, sqrt
from typing import NamedTuple

import streamlit as st

from ccengine.dashboard.state import view
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.text import plain

KEY = "pos"
HALF_WIDTH, DEPTH = 60.0, 85.0
"""How far a user can stand to either side of the base station, and in front of it, in metres."""
NEAREST, WIDEST_ANGLE = 20.0, 85.0
REFERENCE_DISTANCE = 60.0
"""A user this far away has a gain of 0 dB, and so the stated SNR."""

_GOLDEN = (sqrt(5) - 1) / 2
_NUMBER = r"[+-]?\d{1,6}(?:\.\d{0,20})?"
_ENTRY = re.compile(rf"(\d{{1,6}})_({_NUMBER})_({_NUMBER})", re.ASCII)


class Position(NamedTuple):
    """Degrees from straight ahead, positive to the right, and metres from the base station."""

    angle_deg: float
    distance: float

    @property
    def gain_db(self) -> float:
        """In free space, power falls with the square of the distance."""
        return 20 * log10(REFERENCE_DISTANCE / self.distance)


def positions(users: int) -> tuple[Position, ...]:
    """Where users 1 to ``users`` stand for this visitor."""
    return placed(default_positions(users), moved_users(KEY))


def angles_and_gains(users: int) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The ``angles_deg`` and ``gains_db`` of a ``LineOfSight`` channel, for this visitor."""
    found = positions(users)
    return tuple(place.angle_deg for place in found), tuple(place.gain_db for place in found)


def default_positions(users: int) -> tuple[Position, ...]:
    """Evenly spread in sin θ, which is what an array tells apart.

    Users with neighbouring numbers share a profile and must be nulled against each other, so they stand far apart.
    """
    left_to_right = sorted(range(users), key=lambda user: (0.3 + user * _GOLDEN) % 1)
    rows = 2 if users <= 24 else 4
    found = {}
    for slot, user in enumerate(left_to_right):
        angle = asin(0.95 * ((2 * slot + 1) / users - 1))
        back_row = 1 / hypot(sin(angle) / (HALF_WIDTH - 1), cos(angle) / (DEPTH - 7))
        found[user] = on_the_floor(degrees(angle), back_row * (1 - 0.44 * (slot % rows) / rows))
    return tuple(found[user] for user in range(users))


def on_the_floor(angle_deg: float, distance: float) -> Position:
    """The nearest place in that direction where a user can stand, to a tenth of a degree and of a metre."""
    angle_deg = round(min(max(angle_deg, -WIDEST_ANGLE), WIDEST_ANGLE), 1) + 0.0
    angle = radians(angle_deg)
    wall = 1 / max(abs(sin(angle)) / HALF_WIDTH, cos(angle) / DEPTH)
    return Position(angle_deg, round(min(max(distance, NEAREST), wall), 1))


def placed(defaults: Sequence[Position], moved: Mapping[int, Position]) -> tuple[Position, ...]:
    return tuple(moved.get(user, default) for user, default in enumerate(defaults, 1))


def moved_users(key: str) -> dict[int, Position]:
    """The users whom a URL key places. What cannot be read is dropped from the link, and reported."""
    moved, faults = read_positions(view.get(key))
    if faults:
        view.put(key, written(moved) or None)
        st.toast(plain(f"In this link's {key}, {faults[0]}"), duration="long")
    return moved


def read_positions(text: str) -> tuple[dict[int, Position], list[str]]:
    """The positions in a URL value, and what had to be changed, as plain text."""
    moved, faults = {}, []
    for entry in filter(None, re.split(r"[\s,;]+", text.replace("−", "-"))):
        match = _ENTRY.fullmatch(entry)
        if not match or not 1 <= int(match[1]) <= MAX_USERS:
            faults.append(f"“{entry[:24]}” was ignored: write user_degrees_metres, such as 1_-40_55.")
            continue
        user, angle_deg, distance = int(match[1]), float(match[2]), float(match[3])
        place = moved[user] = on_the_floor(angle_deg, distance)
        if max(abs(place.angle_deg - angle_deg), abs(place.distance - distance)) > 0.2:
            faults.append(
                f"user {user} was off the floor, and now stands at {place.angle_deg:g}°, {place.distance:g} m away."
            )
    return moved, faults


def written(moved: Mapping[int, Position]) -> str:
    return ",".join(f"{user}_{at.angle_deg:g}_{at.distance:g}" for user, at in sorted(moved.items()))
