"""The time to read and check an array, by its size and shape: ``python -m benchmarks.arrays``."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from math import isqrt

from benchmarks.clock import timed
from ccengine import InvalidArgument, Schedule, check, read_array

SIZES = (25_000, 100_000, 400_000)


def grid(rows: int, columns: int, number: Callable[[int, int], int | None]) -> str:
    return "\n".join(" ".join(str(number(f, k) or "*") for k in range(columns)) for f in range(rows))


def wide(cells: int, rows: int = 2) -> str:
    """Each transmission serves as many users as there are rows."""
    return grid(rows, cells // rows, lambda f, k: k // rows + 1 if k % rows == f else None)


def tall(cells: int) -> str:
    return grid(cells // 2, 2, lambda f, k: f // 2 + 1 if f % 2 == k else None)


def square(cells: int) -> str:
    """The classic scheme with t = 1."""
    side = isqrt(cells)
    return grid(side, side, lambda f, k: None if f == k else min(f, k) * side + max(f, k))


def one_transmission(cells: int) -> str:
    return wide(isqrt(cells) ** 2, isqrt(cells))


def latex(cells: int) -> str:
    body = square(cells).replace(" ", " & ").replace("*", r"\ast").replace("\n", " \\\\\n")
    return rf"\begin{{pmatrix}}{body}\end{{pmatrix}}"


def all_wrong(cells: int) -> str:
    side = isqrt(cells)
    return grid(side, side, lambda f, k: (f + k) % side + 1)


def read(text: str) -> Schedule | None:
    with suppress(InvalidArgument):
        return read_array(text)
    return None


if __name__ == "__main__":
    print("CPU seconds of read_array (and of check on its result) at", SIZES, "cells")
    for shape in (wide, tall, square, one_transmission, latex, all_wrong):
        figures = []
        for cells in SIZES:
            schedule, seconds = timed(partial(read, shape(cells)))
            checking = f"{timed(partial(check, schedule))[1]:.2f}" if schedule else "refused"
            figures.append(f"{seconds:.2f} ({checking})")
        print(f"  {shape.__name__:17}", *figures, sep="  ")
    print(f"Refusing 4,000,000 cells: {timed(partial(read, '* 1 2 3 ' * 1_000_000))[1]:.2f}")
