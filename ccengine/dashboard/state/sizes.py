"""Profile sizes as people type them."""

import re
import unicodedata

from ccengine.analysis.tradeoffs import Spread

MAX_USERS = 200
MAX_PROFILES = 30

SPREADS: dict[Spread, str] = {"even": "Even", "skewed": "Skewed", "random": "Random", "typed": "Typed"}

_BRACKETS = {"(": ")", "[": "]", "{": "}", '"': '"', "'": "'"}
_TRAILING = ",; \t\r\n"
_MAX_CHARACTERS = 2_000


class BadSizes(ValueError):
    """Typed sizes cannot be read. The message is plain text, and may quote them."""


def read_sizes(text: str) -> tuple[int, ...]:
    """Read whole numbers as people type or paste them, however many and however large.

    >>> read_sizes("(9, 8; 6,)")
    (9, 8, 6)
    """
    if len(text) > _MAX_CHARACTERS:
        raise BadSizes(
            f"That is {len(text):,} characters. Give at most {MAX_PROFILES} numbers, as in 9, 8, 6."
        )
    text = "".join(_plain(char) for char in text).lstrip().rstrip(_TRAILING)
    while len(text) > 1 and _BRACKETS.get(text[0]) == text[-1] and text[-1] not in text[1:-1]:
        text = text[1:-1].lstrip().rstrip(_TRAILING)
    if not text:
        raise BadSizes("No sizes were given. Type the users of each profile, as in 9, 8, 6.")
    if re.search(r"[;\t\r\n]", text) and (mixed := re.search(r"\d+,\d+", text)):
        raise BadSizes(
            f"“{mixed[0][:20]}” could have a decimal comma. Use whole numbers, with one kind of separator."
        )
    # Two spaces are one gap, but two tabs or line ends enclose an empty cell.
    entries = re.split(r" *[,;]\s*| *(?:\t|\r?\n|\r) *| +", text)
    return tuple(_size(place, entry) for place, entry in enumerate(entries, 1))


def typed_sizes(text: str) -> tuple[int, ...]:
    """Read sizes, and refuse those that the sliders cannot show."""
    sizes = read_sizes(text)
    if len(sizes) < 2:
        raise BadSizes(f"“{sizes[0]}” is one profile. Give at least two, as in 9, 8, 6.")
    if len(sizes) > MAX_PROFILES:
        raise BadSizes(f"That is {len(sizes)} profiles. Give at most {MAX_PROFILES}.")
    if not 1 <= sum(sizes) <= MAX_USERS:
        raise BadSizes(f"The sizes add up to {sum(sizes):,} users. Give from 1 to {MAX_USERS} in all.")
    return sizes


def _plain(char: str) -> str:
    """Drop invisible marks, and turn wide commas and unusual spaces into ordinary ones."""
    category = unicodedata.category(char)
    return (
        ""
        if category == "Cf"
        else " "
        if category == "Zs"
        else {"，": ",", "、": ",", "；": ";"}.get(char, char)
    )


def _size(place: int, entry: str) -> int:
    if not entry:
        raise BadSizes(f"Entry {place} is empty. Type 0 for a profile without users.")
    # A spreadsheet may quote a cell, or show it with decimals. 1.000 could be a thousand.
    if found := re.fullmatch(r'("?)(\d{1,12})(?:\.0{1,2})?\1', entry):
        return int(found[2])
    shown = entry if len(entry) <= 20 else entry[:20] + "…"
    raise BadSizes(
        f"Entry {place}, “{shown}”, is not a number of users. Use whole numbers from 0 to {MAX_USERS}."
    )
