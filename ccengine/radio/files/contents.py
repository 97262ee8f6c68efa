"""What every reader gives, and how it refuses."""

from math import prod
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

MAX_NUMBERS = 4_000_000
MAX_FILE_BYTES = 80_000_000
"""Also once it is unpacked. It leaves room for the most numbers, at 16 bytes each."""
MAX_TEXT_BYTES = 20_000_000
_MOST_ARRAYS = 20_000


class Unreadable(Exception):
    """Why a file was refused, and the mend."""


class TooLarge(Unreadable):
    pass


class Stored(NamedTuple):
    """An array of numbers. ``gathered`` says that its first axis was a list of arrays, such as one a user."""

    values: NDArray[Any]
    gathered: bool = False


class Allowance:
    """Counts what a file declares, before any of it is unpacked."""

    def __init__(self) -> None:
        self._numbers = self._bytes = self._arrays = 0

    def take(self, shape: tuple[int, ...] = (0,), size: int = 0) -> None:
        self._numbers, self._bytes = self._numbers + prod(shape), self._bytes + size
        self._arrays += 1
        mend = "save only the channels, or fewer draws"
        if self._numbers > MAX_NUMBERS:
            holds = f"an array of shape {shape}" if prod(shape) > MAX_NUMBERS else "too many numbers"
            raise TooLarge(f"it holds {holds}, and the limit is {MAX_NUMBERS:,} numbers; {mend}")
        if self._bytes > MAX_FILE_BYTES:
            raise TooLarge(f"it unpacks to more than the limit of {MAX_FILE_BYTES // 10**6} MB; {mend}")
        if self._arrays > _MOST_ARRAYS:
            raise TooLarge(f"it holds more than the limit of {_MOST_ARRAYS:,} arrays; {mend}")


def numbers_in(values: NDArray[Any]) -> NDArray[Any] | None:
    """An array if it is numeric, with a pair of real and imaginary fields joined."""
    fields = values.dtype.names or ()
    for real, imaginary in (("real", "imag"), ("re", "im"), ("r", "i")):
        if set(fields) == {real, imaginary} and all(values.dtype[name].kind in "iuf" for name in fields):
            return joined(values[real], values[imaginary])
    return values if values.dtype.kind in "iufc" else None


def joined(real: NDArray[Any], imaginary: NDArray[Any]) -> NDArray[np.complex128]:
    values = real.astype(complex)
    values.imag = imaginary
    return values


def gathered(elements: list[dict[str, Stored]]) -> dict[str, Stored]:
    """The arrays that all elements of a list have in one shape, stacked along a new first axis."""
    elements = [element for element in elements if element]
    if len(elements) < 2:
        return elements[0] if elements else {}
    found = {}
    for name, first in elements[0].items():
        shapes = {element[name].values.shape if name in element else None for element in elements}
        if shapes == {first.values.shape}:
            found[name] = Stored(np.stack([element[name].values for element in elements]), gathered=True)
        elif first.values.dtype.kind == "c":
            raise Unreadable(
                "its cells hold arrays of different shapes; give every user the same number of draws"
            )
    return found
