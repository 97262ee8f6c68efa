"""From a pasted or saved text to a table of cells. Nothing here knows the rules of an array."""

from ccengine.schemes.arrays.text.layouts import MAX_CELLS, MAX_CHARACTERS, decoded, split_cells

__all__ = ["MAX_CELLS", "MAX_CHARACTERS", "decoded", "split_cells"]
