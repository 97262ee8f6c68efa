"""What is wrong with an array, and where."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ccengine.errors import InvalidArgument

MAX_FAULTS = 200
"""The faults that are put into words. Every offending cell is listed all the same."""

Place = tuple[int, int]
"""A cell's row and column, from 1, not counting headers and blank rows."""


class Fault(NamedTuple):
    """One broken rule: why, and the cells that break it together, the likeliest culprit first."""

    reason: str
    cells: tuple[Place, ...]


class InvalidArray(InvalidArgument):
    """A text holds no valid array.

    Attributes:
        row: The row of the likeliest culprit, from 1; ``None`` if the fault lies in no one cell.
        column: Its column.
        cells: Every offending (row, column).
        faults: The first faults, each with its reason and its cells.
        table: The cells as they were read, for showing; empty if the text was not read that far.
        notes: How the text was understood, where there was a choice.
        alpha_needed: The least α that would make the array valid, if only antennas are lacking.
    """

    def __init__(
        self,
        faults: Sequence[Fault],
        cells: Iterable[Place] = (),
        table: Sequence[Sequence[str]] = (),
        notes: Sequence[str] = (),
        alpha_needed: int | None = None,
    ) -> None:
        first = faults[0]
        super().__init__("text", first.cells, first.reason)
        self.faults = tuple(faults)
        self.cells = tuple(sorted({*cells, *(cell for fault in faults for cell in fault.cells)}))
        self.table = table
        self.notes = tuple(notes)
        self.alpha_needed = alpha_needed
        self.row = first.cells[0][0] if first.cells else None
        self.column = first.cells[0][1] if first.cells else None

        where = f" at {place_name(first.cells[0])}" if first.cells else ""
        sentences = [f"The array is not valid{where}: {first.reason}."]
        if alpha_needed:
            sentences.append(f"It is valid with alpha = {alpha_needed}.")
        self.args = (" ".join((*sentences, *self.notes)),)

    def __reduce__(self) -> tuple[type, Any]:
        return type(self), (self.faults, self.cells, self.table, self.notes, self.alpha_needed)


def unreadable(reason: str) -> InvalidArray:
    """The error for a fault of the text as a whole."""
    return InvalidArray([Fault(reason, ())])


def place_name(place: Place) -> str:
    return f"row {place[0]}, column {place[1]}"
