"""Rows of cells as named columns: the header found, titles and comments passed over."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ccengine.radio.channels import Complexes
from ccengine.radio.files.contents import Unreadable
from ccengine.radio.files.text_cells import Row, number

_COMMENTS = ("#", "%", "//")
_GAPS = {"", "na", "n/a", "#n/a", "null", "none", "-", "?"}


@dataclass(frozen=True)
class Column:
    """``name`` is in lower case, and empty without a header. ``lines`` are the cells' lines in the file."""

    name: str
    place: int
    cells: list[str]
    lines: list[int]

    @cached_property
    def _values(self) -> list[complex | None]:
        return [number(cell) for cell in self.cells]

    @cached_property
    def is_text(self) -> bool:
        """Names or notes, not numbers that failed to be read."""
        has_no_number = all(value is None for value in self._values)
        return has_no_number and not any(re.match(r"[(+\-.]*\d", cell) for cell in self.cells)

    @cached_property
    def is_complex(self) -> bool:
        written = (
            cell.lower() for cell, value in zip(self.cells, self._values, strict=True) if value is not None
        )
        return any("j" in cell or ("i" in cell and "inf" not in cell) for cell in written)

    def counts_rows(self) -> bool:
        counts = (list(range(first, first + len(self.cells))) for first in (0, 1))
        return len(self.cells) > 1 and not self.is_complex and any(self._values == each for each in counts)

    def labels(self) -> list[object]:
        if "" in self.cells:
            raise Unreadable(
                f"line {self.lines[self.cells.index('')]} has no {self.name}; fill it in on every row"
            )
        return [
            cell if value is None else value.real
            for cell, value in zip(self.cells, self._values, strict=True)
        ]

    def numbers(self) -> Complexes:
        for cell, value, line in zip(self.cells, self._values, self.lines, strict=True):
            if value is None:
                where = f"line {line}, column {self.place + 1}"
                if cell.lower() in _GAPS:
                    raise Unreadable(f"a value is missing in {where}; fill it in, or leave that draw out")
                raise Unreadable(f"{where} has {cell[:30]!r}, which is no number; write it as in 0.5-1.2i")
        return np.array(self._values, dtype=complex)


def columns_of(rows: list[Row]) -> tuple[list[Column], list[int]]:
    """The columns that hold anything, and the line of each row of numbers."""
    first = next((at for at, row in enumerate(rows) if _holds_numbers(row)), None)
    if first is None:
        raise Unreadable("it holds no numbers that can be read; write them as in 0.5-1.2i")
    # A title may hold numbers too, but it is narrower than the table.
    while first + 1 < len(rows) and _is_title(rows[first], rows[first + 1 : first + 4]):
        first += 1
        while first + 1 < len(rows) and not _holds_numbers(rows[first]):
            first += 1

    header = _header(rows[:first], rows[first])
    if header is None and first + 1 < len(rows) and _numbers_its_columns(rows[first]):
        header, first = [f"h{cell}" if cell else "" for cell in rows[first].cells], first + 1
    body = [row for row in rows[first:] if not _is_comment(row) and _names(row) != header]

    width = max(len(row.cells) for row in body)
    names, lines = (header or []) + [""] * width, [row.line for row in body]
    _refuse_mixed_marks(body)
    cells = zip(*(row.cells + [""] * (width - len(row.cells)) for row in body), strict=True)
    return [
        Column(names[at], at, list(column), lines) for at, column in enumerate(cells) if any(column)
    ], lines


def _refuse_mixed_marks(rows: list[Row]) -> None:
    """Among numbers with decimal points, 1,200 is no decimal."""

    def first_with(mark: str) -> tuple[int, str] | None:
        marked = ((row.line, cell) for row in rows for cell in row.cells if mark in cell)
        return next((found for found in marked if number(found[1]) is not None), None)

    if (comma := first_with(",")) and (point := first_with(".")):
        both = f"{comma[1][:30]!r} in line {comma[0]}, and {point[1][:30]!r} in line {point[0]}"
        raise Unreadable(f"it has {both}; use one decimal mark, and none between thousands")


def _is_comment(row: Row) -> bool:
    return row.cells[0].startswith(_COMMENTS) and not row.cells[0].lower().startswith(
        ("#n", "#v", "#d", "#r")
    )


def _filled(row: Row) -> list[str]:
    return [cell for cell in row.cells if cell]


def _holds_numbers(row: Row) -> bool:
    """At least half of its cells are numbers, or its last one is, after names."""
    read = [number(cell) is not None for cell in _filled(row) if cell.lower() not in ("i", "j")]
    return bool(read) and not _is_comment(row) and (2 * sum(read) >= len(read) or read[-1])


def _is_title(row: Row, following: list[Row]) -> bool:
    has_words = any(number(cell) is None for cell in _filled(row))
    return has_words and len(_filled(row)) != len(_filled(following[-1]))


def _names(row: Row) -> list[str]:
    cells = row.cells[1:] if row.cells[0] in _COMMENTS and len(row.cells) > 1 else row.cells
    return [re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell).lower().lstrip("#% ") for cell in cells]


def _header(above: list[Row], first: Row) -> list[str] | None:
    """The nearest line above the numbers that is as wide. R leaves out the name of its column of row numbers."""
    width = len(_filled(first))
    for row in reversed(above):
        names = _names(row)
        if len(names) == len(first.cells) - 1 and all(names) and first.cells[0] == "1" and first.cells[-1]:
            return ["", *names]
        if width - 1 <= sum(map(bool, names)) <= len(first.cells) and len(names) >= width and any(names):
            return names
    return None


def _numbers_its_columns(row: Row) -> bool:
    """The header that pandas writes for a table without names: 0, 1, 2, …"""
    cells = _filled(row)
    counts = ([str(at) for at in range(first, first + len(cells))] for first in (0, 1))
    return cells in counts and (len(cells) > 2 or cells[0] == "0")
