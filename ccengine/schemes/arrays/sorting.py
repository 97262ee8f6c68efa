"""An array's numbered cells, sorted by transmission."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Grid = NDArray[np.int64]
"""(F, K): a transmission's number, or a negative value for a star."""

Rows = tuple[tuple[int | None, ...], ...]
"""The same with ``None`` for a star."""

Indices = NDArray[np.intp]


class SortedCells(NamedTuple):
    """Cells in the order of their numbers, then of their columns. All indices count from 0.

    Attributes:
        numbers: (S,) the different numbers, rising.
        starts: (S + 1,) the cells of the n-th are those from ``starts[n]`` up to ``starts[n + 1]``.
        rows: Of each cell.
        columns: Of each cell.
    """

    numbers: NDArray[np.int64]
    starts: Indices
    rows: Indices
    columns: Indices

    def of(self, nth: int) -> list[tuple[int, int]]:
        """The row and the column of each cell of the ``nth`` transmission."""
        span = slice(self.starts[nth], self.starts[nth + 1])
        return list(zip(self.rows[span].tolist(), self.columns[span].tolist(), strict=True))


def rows_of(grid: Grid) -> Rows:
    cells = grid.astype(object)
    cells[grid < 0] = None
    return tuple(map(tuple, cells.tolist()))


def sorted_cells(grid: Grid) -> SortedCells:
    columns, rows = np.nonzero(grid.T >= 0)
    values = grid[rows, columns]
    order = np.argsort(values, kind="stable")
    numbers, starts = np.unique(values[order], return_index=True)
    return SortedCells(numbers, np.append(starts, len(order)), rows[order], columns[order])
