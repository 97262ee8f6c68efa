"""The six steps in order, each with its one thing to try."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from ccengine.dashboard.parts.pictures.drawn import picture_name
from ccengine.dashboard.views.start.antennas import nulling
from ccengine.dashboard.views.start.board import Chapter
from ccengine.dashboard.views.start.crowd import CROWDS, growing
from ccengine.dashboard.views.start.profiles import sharing
from ccengine.dashboard.views.start.two_users import LIBRARY, SHARES, caching, coding, in_turn

LAYOUT = Path(__file__).with_name("layout.css")


class Trial(NamedTuple):
    """A choice among a few numbers, under the URL key ``key``, which released links hold and so cannot change."""

    label: str
    key: str
    options: Mapping[int, str]
    default: int
    help: str


class Step(NamedTuple):
    question: str
    tell: Callable[[int], Chapter]
    trial: Trial
    seconds_per_beat: float = 2.6


def _numbers(*values: int) -> dict[int, str]:
    return {value: str(value) for value in values}


STEPS = (
    Step(
        "Why must users wait for their files?",
        in_turn,
        Trial("invite more users", "viewers", _numbers(2, 3, 4), 2, "Each wants a different file."),
        2.0,
    ),
    Step(
        "How much does a cache save?",
        caching,
        Trial("change how much a phone stores", "parts", SHARES, 4, "The share of every file in one cache."),
    ),
    Step(
        "Can one transmission serve two?",
        coding,
        Trial(
            "let your friend pick another file",
            "film",
            {number: f"the {picture_name(number)}" for number in LIBRARY[1:]},
            2,
            "The caches stay as they are. The same trick works whatever your friend picks.",
        ),
        3.2,
    ),
    Step(
        "What if there are many users?",
        growing,
        Trial(
            "choose how big the crowd gets",
            "crowd",
            _numbers(*CROWDS[2:]),
            40,
            "Each caches half of every file.",
        ),
        2.0,
    ),
    Step(
        "What do more antennas add?",
        nulling,
        Trial(
            "change the number of antennas",
            "antennas",
            _numbers(1, 2, 3, 4),
            3,
            "Each serves one more user.",
        ),
        3.4,
    ),
    Step(
        "What if users come and go?",
        sharing,
        Trial(
            "change how many come at a time",
            "wave",
            _numbers(2, 5, 12),
            5,
            "A newcomer joins the profile with the fewest users.",
        ),
        2.2,
    ),
)
CURVE_STEP = 4
"""The step that offers the memory–load curve."""
ANTENNAS_STEP = 5
