"""Turn a picture into a file whose subpackets are rectangles of it, and back."""

from itertools import pairwise
from math import isqrt

import numpy as np

from ccengine.dashboard.parts.pictures.drawn import Pixels
from ccengine.radio import Indices


class Tiling:
    """A square of ``side`` pixels cut into ``pieces`` tiles, in reading order.

    Rows of tiles come in multiples of ``bands`` where they can, so that each mini-file is one clean band.

    >>> Tiling(side=4, pieces=4).tiles
    [(0, 0, 2, 2), (2, 0, 2, 2), (0, 2, 2, 2), (2, 2, 2, 2)]
    """

    def __init__(self, side: int, pieces: int, bands: int = 1) -> None:
        self.side = side
        rows = isqrt(pieces - 1) + 1
        banded = max(round(rows / bands), 1) * bands
        if banded <= min(1.5 * rows, side) and pieces <= banded * side:
            rows = banded
        firsts = [row * pieces // rows for row in range(rows + 1)]
        tops = [row * side // rows for row in range(rows + 1)]
        self.tiles = [
            (left, top, right - left, bottom - top)
            for (first, after), (top, bottom) in zip(pairwise(firsts), pairwise(tops), strict=True)
            for left, right in pairwise(tile * side // (after - first) for tile in range(after - first + 1))
        ]
        # Subpackets are equally long, so a smaller tile repeats some of its pixels.
        grid = np.arange(side * side).reshape(side, side)
        longest = max(width * height for _, _, width, height in self.tiles)
        self._pixel_at: Indices = np.concatenate(
            [np.resize(grid[y : y + height, x : x + width], longest) for x, y, width, height in self.tiles]
        )
        self._first_place: Indices = np.unique(self._pixel_at, return_index=True)[1]

    def file(self, picture: Pixels) -> bytes:
        return picture.reshape(-1, 3)[self._pixel_at].tobytes()

    def picture(self, file: bytes) -> Pixels:
        return (
            np.frombuffer(file, np.uint8).reshape(-1, 3)[self._first_place].reshape(self.side, self.side, 3)
        )
