"""What one cell says, however it is spelled."""

import re
from collections.abc import Iterable
from decimal import Decimal
from enum import IntEnum

Table = list[list[str]]

MAX_DIGITS = 18
STAR_SIGNS = "*∗★☆⋆＊﹡⁎✱✲✳✴✶✷✻✽❋⭐٭"
STAR = re.compile(rf"[{STAR_SIGNS}]|\\(?:ast|(?:big)?star|textasteriskcentered|textborn)(?![A-Za-z])")
STYLE = (
    r"\\(?:math(?:bf|rm|it|sf|tt|bb|bin|ord)|text(?:bf|rm|it|sf|tt|normal)?|bm|boldsymbol|pmb|bf|bfseries|it|rm"
    r"|emph|underline|boxed|fbox|mbox|circled|ensuremath|(?:script|display)style|tiny|small|large)(?![A-Za-z])"
)
"""LaTeX commands that only change how a cell looks."""

_DRESSING = re.compile(rf"""{STYLE}|\\[,;:! ()]|\\q?quad|(?<!\\)[{{}}]|^=(?=")|["'`$~]""")
_BOLD = re.compile(r"(\*\*|__)(.+)\1")
_STAR_CELL = re.compile(rf"[\^\\]?(?:{STAR.pattern})")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[, ]\d{3})+")
_DOTTED_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?")
_DOTS = re.compile(r"\.{2,}|[…⋯⋮⋱]|\\[cvdl]?dots[a-z]?")
_NOT_A_NUMBER = {"nan", "np.nan", "none", "null", "na", "inf", "np.inf"}


class Kind(IntEnum):
    """The codes of cells that hold no transmission's number. A number is its own code."""

    MINUS_ONE = -1
    STAR = -2
    NOT_A_NUMBER = -3
    OTHER_NUMBER = -4
    DOTS = -5
    WORD = -6
    BLANK = -7


_WORD = int(Kind.WORD)


def codes_of(cells: Iterable[str]) -> dict[str, int]:
    """The code of each different cell."""
    different = set(cells)
    # 1.000 is 1, as MATLAB prints it, except where it follows a bare 999.
    dotted = "999" in different
    return {
        cell: int(cell.replace(".", "")) if dotted and _is_dotted(cell) else code_of(cell)
        for cell in different
    }


def code_of(cell: str) -> int:
    """A cell's number, or its ``Kind``."""
    if cell.isdecimal() and len(cell) <= MAX_DIGITS:
        return int(cell)
    bare = _DRESSING.sub("", cell).strip()
    if bold := _BOLD.fullmatch(bare):
        bare = bold[2]
    if not bare:
        return Kind.BLANK
    if _STAR_CELL.fullmatch(bare):
        return Kind.STAR
    if _THOUSANDS.fullmatch(bare):
        bare = bare.replace(",", "").replace(" ", "")
    if _NUMBER.fullmatch(bare):
        value = Decimal(bare.replace(",", "."))
        is_whole = -1 <= value < 10**MAX_DIGITS and value == int(value)
        return int(value) if is_whole else Kind.OTHER_NUMBER
    if bare.lower() in _NOT_A_NUMBER:
        return Kind.NOT_A_NUMBER
    return Kind.DOTS if _DOTS.fullmatch(bare) else Kind.WORD


def is_value(code: int) -> bool:
    """Whether a cell is meant as part of an array, rightly or not."""
    return code > _WORD


def _is_dotted(cell: str) -> bool:
    return len(cell) <= MAX_DIGITS and _DOTTED_THOUSANDS.fullmatch(cell) is not None
