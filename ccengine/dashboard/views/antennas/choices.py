"""The page's state: read from the link for the scene, and written back when the scene reports a change."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from ccengine.dashboard.state import positions, view
from ccengine.dashboard.state.positions import Position
from ccengine.dashboard.state.scenario import MAX_ALPHA
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.antennas.words import STEPS

RANGES = {"antennas": (2, 8), "antennas3": (1, 8)}
METHODS = {"zf": "Zero forcing", "maxmin": "Max-min"}

# Steps 1 to 3 have users of their own, who stand where each point shows best. Step 4 has the scenario's.
_CASTS = {
    1: ((0, 62), (-30, 66)),
    2: ((6, 66), (-37, 66), (30, 70), (-11, 72), (46, 64), (-60, 58), (68, 56), (-25, 50), (15, 44)),
    3: ((3, 66), (-24, 72), (29, 72), (-49, 66), (55, 62), (-13, 44), (22, 42), (-70, 46)),
}
_STORED_AS_GIVEN = ("phase", "antennas", "users", "antennas3", "stream", "beams")


@dataclass(frozen=True)
class Choices:
    """What the link says about one step. ``state`` has the scene's names for it."""

    usual: tuple[Position, ...]
    moved: Mapping[int, Position]
    state: Mapping[str, Any]

    @property
    def places(self) -> tuple[Position, ...]:
        return positions.placed(self.usual, self.moved)


def read_choices(step: int) -> Choices:
    net = visit().scenario.net
    state: dict[str, Any]
    if step == 1:
        state = {"phase": view.number("phase", 0, 360, 0)}
    elif step == 2:
        antennas = view.number("antennas", *RANGES["antennas"], 3)
        state = {"antennas": antennas, "users": view.number("users", 1, antennas + 1, 3)}
    elif step == 3:
        state = {"antennas3": view.number("antennas3", *RANGES["antennas3"], 3), "cached": _cached_users()}
    else:
        stream, method = view.number("stream", 0, MAX_USERS, 0), view.option("beams", METHODS)
        state = {"stream": stream, "beams": method, "L": net.antennas}

    if step in _CASTS:
        usual = tuple(Position(*place) for place in _CASTS[step])
    else:
        usual = positions.default_positions(net.users)
    moved = positions.moved_users(_positions_key(step))
    guess = view.number(f"guess{step}", 0, len(STEPS[step - 1].prediction.options), 0)
    return Choices(usual, moved, state | {"moved": moved, "guess": guess})


def store_changes(step: int, changes: Mapping[str, Any]) -> None:
    """Put the scene's changes in the link. Like any link's values, they are checked when they are read."""
    for name, value in changes.items():
        if name in _STORED_AS_GIVEN:
            view.put(name, value)
        elif name == "guess":
            view.put(f"guess{step}", value)
        elif name == "cached":
            view.put(name, ",".join(map(str, value)) or None)
        elif name == "moved":
            moved = {int(user): positions.on_the_floor(*place) for user, place in value.items()}
            view.put(_positions_key(step), positions.written(moved) or None)
        elif name == "L":
            scenario, antennas = visit().scenario, min(int(value), MAX_ALPHA)
            load(replace(scenario, antennas=antennas if antennas > scenario.alpha else None))


def _positions_key(step: int) -> str:
    return f"{positions.KEY}{step}" if step in _CASTS else positions.KEY


def _cached_users() -> list[int]:
    """The users who hold step 3's stream. User 1 wants it, and so cannot."""
    given = view.get("cached").replace(",", " ").split()
    others = [str(user) for user in range(2, len(_CASTS[3]) + 1)]
    valid = [user for user in dict.fromkeys(given) if user in others]
    if valid != given:
        view.put("cached", ",".join(valid) or None)
        st.toast(
            f"In this link, some of cached was ignored: it lists users from 2 to {others[-1]}, each once."
        )
    return [int(user) for user in valid]
