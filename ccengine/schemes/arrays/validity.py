"""The three rules of a placement delivery array, checked in time that grows in step with its cells."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

import numpy as np

from ccengine.schemes.arrays.faults import MAX_FAULTS, Fault, Place
from ccengine.schemes.arrays.sorting import Grid, Rows, rows_of, sorted_cells
from ccengine.text import counted

_MOST_CLEARED_TOGETHER = 32
_MAX_CELLS_OF_A_FAULT = 200
# One operation on a bit mask of this many columns costs about as much as looking one cell up.
_COLUMNS_PER_LOOKUP = 500


@dataclass
class Findings:
    """The first faults in words, every offending cell, and the least α at which no row is crowded."""

    faults: list[Fault] = field(default_factory=list)
    cells: set[Place] = field(default_factory=set)
    least_alpha: int = 1
    only_crowded: bool = False


def examine(grid: Grid, alpha: int) -> Findings:
    """Find where the columns cache unequal shares, a number repeats in a column, or a row is crowded."""
    places = _places_in_doubt(grid, alpha)
    stars = (grid < 0).sum(axis=0).tolist()
    if not places and min(stars) == max(stars):
        return Findings()

    rows = rows_of(grid)
    found = Findings()
    _find_repeats(places, found)
    repeats = len(found.faults)
    _find_crowds(rows, places, alpha, found)

    blame = Counter(cell for fault in found.faults for cell in fault.cells)
    ranked = [
        Fault(fault.reason, tuple(sorted(fault.cells, key=blame.__getitem__, reverse=True)))
        for fault in found.faults
    ]
    ranked[repeats:] = sorted(ranked[repeats:], key=lambda fault: -blame[fault.cells[0]])

    uneven = _uneven_columns(rows, stars, blame, found.cells)
    found.faults = [*uneven, *ranked][:MAX_FAULTS]
    found.only_crowded = bool(ranked) and not uneven and not repeats
    return found


def _places_in_doubt(grid: Grid, alpha: int) -> dict[int, list[Place]]:
    """The cells of each transmission, less those transmissions that a quick look at all of one size clears."""
    cells, is_numbered = sorted_cells(grid), grid >= 0
    sizes = np.diff(cells.starts)
    owners = np.repeat(np.arange(len(sizes)), sizes)

    in_doubt = sizes > max(alpha, _MOST_CLEARED_TOGETHER)
    is_repeat = (owners[1:] == owners[:-1]) & (cells.columns[1:] == cells.columns[:-1])
    in_doubt[owners[1:][is_repeat]] = True
    for size in np.unique(sizes[(sizes > alpha) & ~in_doubt]):
        alike = np.flatnonzero(sizes == size)
        members = cells.starts[alike, None] + np.arange(size)
        # (transmissions, streams, users)
        hears = is_numbered[cells.rows[members][:, :, None], cells.columns[members][:, None, :]]
        in_doubt[alike] |= (hears.sum(axis=2) > alpha).any(axis=1)

    places = (
        list(zip((cells.rows + 1).tolist(), (cells.columns + 1).tolist(), strict=True))
        if in_doubt.any()
        else []
    )
    numbers, starts = cells.numbers.tolist(), cells.starts.tolist()
    return {numbers[nth]: places[starts[nth] : starts[nth + 1]] for nth in np.flatnonzero(in_doubt).tolist()}


def _find_repeats(places: dict[int, list[Place]], found: Findings) -> None:
    for number, cells in places.items():
        if len(cells) == 1:
            continue
        first_rows: dict[int, int] = {}
        for row, column in cells:
            first = first_rows.setdefault(column, row)
            if first == row:
                continue
            pair = ((row, column), (first, column))
            found.cells.update(pair)
            if len(found.faults) < MAX_FAULTS:
                reason = (
                    f"the number {number} stands twice in column {column}, in row {first} and row {row}, but a user "
                    "takes only one subpacket from a transmission; give one of them another number"
                )
                found.faults.append(Fault(reason, pair))


def _find_crowds(rows: Rows, places: dict[int, list[Place]], alpha: int, found: Findings) -> None:
    """A stream is heard by the users of its transmission who have no star in its row. At most α may hear it."""
    shared = {number: cells for number, cells in places.items() if len(cells) > alpha}
    if not shared:
        return
    numbered = cache(lambda row: _mask(rows[row - 1]))
    crowded: defaultdict[int, int] = defaultdict(int)
    for number, cells in shared.items():
        row_of = {column: row for row, column in cells}
        for row, hearers in _hearers(rows, numbered, cells):
            count = hearers.bit_count() if isinstance(hearers, int) else len(hearers)
            if count <= alpha:
                continue
            found.least_alpha = max(found.least_alpha, count)
            if isinstance(hearers, int):
                crowded[row] |= hearers
            else:
                found.cells.update((row, column) for column in hearers)
            if len(found.faults) < MAX_FAULTS:
                columns = _columns(hearers) if isinstance(hearers, int) else iter(hearers)
                shown = list(islice(columns, _MAX_CELLS_OF_A_FAULT))
                found.faults.append(_crowd_fault(rows, number, row, shown, count, row_of, alpha))
    found.cells.update((row, column) for row, mask in crowded.items() for column in _columns(mask))


def _hearers(
    rows: Rows, numbered: Callable[[int], int], cells: list[Place]
) -> Iterator[tuple[int, int | list[int]]]:
    """For each row of a transmission, its columns with no star there: a list or a bit mask, whichever is cheaper."""
    used_rows = dict.fromkeys(row for row, _ in cells)
    columns = dict.fromkeys(column for _, column in cells)
    if len(used_rows) * _COLUMNS_PER_LOOKUP < len(rows[0]):
        for row in used_rows:
            in_row = rows[row - 1]
            yield row, [column for column in columns if in_row[column - 1] is not None]
    else:
        served = sum(1 << (column - 1) for column in columns)
        for row in used_rows:
            yield row, numbered(row) & served


def _crowd_fault(
    rows: Rows, number: int, row: int, columns: list[int], count: int, row_of: dict[int, int], alpha: int
) -> Fault:
    owner = next((column for column in columns if rows[row - 1][column - 1] == number), columns[0])
    others = [column for column in columns if column != owner]
    other = others[0]
    if alpha == 1 and row_of[other] != row:
        reason = (
            f"transmission {number} stands in row {row}, column {owner} and in row {row_of[other]}, column {other}, "
            f"so row {row}, column {other} must be a star: with α = 1, user {other} can only get rid of "
            f"subpacket {row} by having it cached"
        )
    else:
        named = ", ".join(map(str, sorted(columns)[:6])) + (", …" if count > 6 else "")
        reason = (
            f"transmission {number} sends the subpacket of row {row} while it serves {count} users who have no "
            f"star there (columns {named}), but α = {alpha} can tell only {counted(alpha, 'user')} apart"
        )
    partners = [(row_of[column], column) for column in others if row_of[column] != row]
    return Fault(reason, (*partners, (row, owner), *((row, column) for column in others)))


def _uneven_columns(
    rows: Rows, stars: list[int], blame: Counter[Place], offending: set[Place]
) -> list[Fault]:
    usual = Counter(stars).most_common(1)[0][0]
    odd_columns = [column for column, count in enumerate(stars, 1) if count != usual]
    if not odd_columns:
        return []

    row_stars = [cells.count(None) for cells in rows]
    model = stars.index(usual) + 1
    faults: list[Fault] = []
    for column in odd_columns:
        too_many = stars[column - 1] > usual
        # Any star of the column may be the one too many, and any number the star that is missing.
        suspects = [
            (row, column) for row, cells in enumerate(rows, 1) if (cells[column - 1] is None) == too_many
        ]
        offending.update(suspects)
        if len(faults) < MAX_FAULTS:
            direction = -1 if too_many else 1
            suspects.sort(key=lambda cell: (direction * row_stars[cell[0] - 1], -blame[cell]))
            reason = (
                f"column {column} has {counted(stars[column - 1], 'star')} and column {model} has {usual}, "
                "but every user must cache the same number of subpackets"
            )
            faults.append(Fault(reason, tuple(suspects[:_MAX_CELLS_OF_A_FAULT])))
    return faults


def _mask(cells: Sequence[int | None]) -> int:
    """Bit k − 1 is set if column k holds a number."""
    return int("".join(["0" if cell is None else "1" for cell in reversed(cells)]), 2)


def _columns(mask: int) -> Iterator[int]:
    return (column for column, bit in enumerate(reversed(f"{mask:b}"), 1) if bit == "1")
