"""Which axis of an array holds the users, and which the antennas. All others are draws."""

from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from ccengine.radio.files.contents import Stored, Unreadable

ASK = "say how many users and antennas it holds"
MOST_GUESSED_USERS = 64
"""A table with more rows more likely holds several draws."""
_MOST_GUESSED_ANTENNAS = 32

Axes = tuple[int | None, int | None]
"""The users' axis and the antennas'. ``None`` stands for an axis of length one."""


def arranged(stored: Stored, users: int | None, antennas: int | None, axes: Axes | None) -> NDArray[Any]:
    """(draws, users, antennas)."""
    values = stored.values
    if not values.size:
        raise Unreadable(f"its array has the shape {values.shape}, and is empty")
    if axes is None:
        axes = _settled(stored, users, antennas)
        _refuse_split_parts(values, axes)
    else:
        axes = _within(values.shape, axes)

    places = []
    for axis in axes:
        if axis is None:
            values, axis = values[..., None], values.ndim
        places.append(axis)
    values = np.moveaxis(values, places, (-2, -1))
    return values.reshape(-1, *values.shape[-2:])


def _within(shape: tuple[int, ...], axes: Axes) -> Axes:
    places = {
        axis % len(shape): axis for axis in axes if axis is not None and -len(shape) <= axis < len(shape)
    }
    if len(places) < 2:
        raise Unreadable(
            f"its array has the shape {shape}, and axes={axes} must be two of its axes, counted from 0"
        )
    users, antennas = places
    return users, antennas


def _settled(stored: Stored, users: int | None, antennas: int | None) -> Axes:
    shape = stored.values.shape
    usual = None if stored.gathered else _usual_axes(shape)
    if users is None and antennas is None:
        if usual is None or _looks_otherwise(shape, usual):
            raise Unreadable(f"its array has the shape {shape}, which could be read in several ways; {ASK}")
        return usual

    user_axes = _axes_of_length(shape, users, "users", taken=antennas)
    antenna_axes = _axes_of_length(shape, antennas, "antennas", taken=users)
    fitting = [
        (user, antenna) for user in user_axes for antenna in antenna_axes if user != antenna or user is None
    ]
    if len(fitting) == 1:
        return fitting[0]
    if not fitting:
        raise Unreadable(
            f"its array has the shape {shape}, with no separate axes for users and antennas; {ASK}"
        )

    # The usual order decides only what the numbers cannot: which of its last two axes is which, or the other one.
    given = [axes for axes, count in ((user_axes, users), (antenna_axes, antennas)) if count is not None]
    if usual in fitting and len(shape) <= 3 and all(set(axes) <= set(usual) for axes in given):
        return usual
    if users is None or antennas is None:
        raise Unreadable(f"its array has the shape {shape}, which could be read in several ways; {ASK}")
    raise Unreadable(
        f"its array has the shape {shape}, in which more than one axis could be the {users} users or the "
        f"{antennas} antennas. Which is which? Pass axes=(users' axis, antennas' axis), counted from 0, or "
        "save it as (draws, users, antennas), with a number of draws that differs from both"
    )


def _usual_axes(shape: tuple[int, ...]) -> Axes | None:
    """(draws, users, antennas) or (users, antennas), perhaps among axes of length one."""
    axes = (
        list(range(len(shape)))
        if len(shape) <= 3
        else [axis for axis, length in enumerate(shape) if length > 1]
    )
    if len(axes) not in (2, 3):
        return None
    users, antennas = (axis if shape[axis] > 1 else None for axis in axes[-2:])
    return users, antennas


def _looks_otherwise(shape: tuple[int, ...], usual: Axes) -> bool:
    """Whether an array that could be (draws, users, antennas) is more likely something else."""
    users, antennas = (1 if axis is None else shape[axis] for axis in usual)
    draws = int(np.prod(shape)) // (users * antennas)
    like_deepmimo = len(shape) == 4 and shape[1] == 1 and min(shape[0], *shape[2:]) > 1
    like_quadriga = len(shape) == 5 and shape[2] == shape[4] == 1 and shape[0] > 1 and shape[1] > 1
    draws_come_last = antennas > max(_MOST_GUESSED_ANTENNAS, draws) and draws > 1
    two_of_three = len(shape) > 3 and draws == 1 and shape[-1] == 1
    return like_deepmimo or like_quadriga or draws_come_last or two_of_three


def _axes_of_length(
    shape: tuple[int, ...], count: int | None, noun: str, taken: int | None
) -> list[int | None]:
    if count == 1:
        return [None] if 1 in shape or len(shape) < 3 else _no_axis(shape, count, noun, taken)
    axes: list[int | None] = [
        axis for axis, length in enumerate(shape) if length > 1 and count in (None, length)
    ]
    if count is None:
        return axes
    return axes or _no_axis(shape, count, noun, taken)


def _no_axis(shape: tuple[int, ...], count: int, noun: str, taken: int | None) -> NoReturn:
    others = list(shape)
    if taken in others:
        others.remove(taken)
    fault = f"has no axis of {count} {noun}"
    if any(1 < length < count for length in others) or max(others, default=0) < count:
        fault += f", so it may have too few {noun}"
    raise Unreadable(f"its array has the shape {shape}, which {fault}; {ASK}")


def _refuse_split_parts(values: NDArray[Any], axes: Axes) -> None:
    spare = [axis for axis, length in enumerate(values.shape) if length == 2 and axis not in axes]
    if values.dtype.kind != "c" and spare and (values.ndim > 3 or spare != [0]):
        raise Unreadable(
            f"its array is real and has the shape {values.shape}, whose axis of length 2 could be draws, or "
            "real and imaginary parts; save complex numbers"
        )
