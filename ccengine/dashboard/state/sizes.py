"""Profile sizes as people type them."""

import re

from ccengine.analysis.tradeoffs import Spread
from ccengine.dashboard.state.pasted import BadSizes as BadSizes
from ccengine.dashboard.state.pasted import pasted_numbers

MAX_USERS = 200
MAX_PROFILES = 30

SPREADS: dict[Spread, str] = {"even": "Even", "skewed": "Skewed", "random": "Random", "typed": "Typed"}

_MAX_CHARACTERS = 2_000


def read_sizes(text: str) -> tuple[int, ...]:
    """Read whole numbers as people type or paste them, however many and however large.

    >>> read_sizes("(9, 8; 6,)")
    (9, 8, 6)
    """
    if len(text) > _MAX_CHARACTERS:
        raise BadSizes(
            f"That is {len(text):,} characters. Give at most {MAX_PROFILES} numbers, as in 9, 8, 6."
        )
    return tuple(pasted_numbers(re.sub(" ?⏎ ?", "\n", text)))  # shell/page.js marks a pasted line break so.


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
