"""The six steps in order, each with its one thing to try."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from ccengine.dashboard.parts.pictures.drawn import picture_name
from ccengine.dashboard.views.start.board import Chapter
from ccengine.dashboard.views.start.many_viewers import CROWDS, aiming, growing, sharing
from ccengine.dashboard.views.start.two_viewers import LIBRARY, SHARES, caching, in_turn, mixing

LAYOUT = Path(__file__).with_name("layout.css")


class Trial(NamedTuple):
    """A choice among a few numbers, under the URL key ``key``."""

    label: str
    key: str
    options: Mapping[int, str]
    default: int
    help: str


class Step(NamedTuple):
    title: str
    tell: Callable[[int], Chapter]
    trial: Trial
    seconds_per_beat: float = 2.6


def _numbers(*values: int) -> dict[int, str]:
    return {value: str(value) for value in values}


STEPS = (
    Step(
        "Different people, different films",
        in_turn,
        Trial("invite more viewers", "viewers", _numbers(2, 3, 4), 2, "Each wants a different film."),
        2.0,
    ),
    Step(
        "Caching saves a little",
        caching,
        Trial("change how much a phone stores", "parts", SHARES, 4, "The share of every film in one cache."),
    ),
    Step(
        "One message serves both",
        mixing,
        Trial(
            "let your friend pick another film",
            "film",
            {number: f"the {picture_name(number)}" for number in LIBRARY[1:]},
            2,
            "The caches stay as they are. The same trick works whatever he picks.",
        ),
        3.2,
    ),
    Step(
        "More viewers, more gain, too many pieces",
        growing,
        Trial(
            "choose how big the crowd gets",
            "crowd",
            _numbers(*CROWDS[2:]),
            40,
            "Each caches half of every film.",
        ),
        2.0,
    ),
    Step(
        "Antennas aim, and the gains add",
        aiming,
        Trial(
            "change the number of antennas",
            "antennas",
            _numbers(1, 2, 3, 4),
            3,
            "Each serves one more viewer.",
        ),
        3.4,
    ),
    Step(
        "People can come and go",
        sharing,
        Trial(
            "change how many come at a time",
            "wave",
            _numbers(2, 5, 12),
            5,
            "A newcomer joins the profile with the fewest viewers.",
        ),
        2.2,
    ),
)
CURVE_STEP = 4
"""The step that offers the memory–load curve."""
