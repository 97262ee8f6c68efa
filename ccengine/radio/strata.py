"""A schedule as a few strata of like transmissions, each with its exact count."""

from abc import ABC, abstractmethod
from collections import Counter
from fractions import Fraction
from itertools import islice
from math import log
from random import Random

import numpy as np

from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.errors import InvalidArgument
from ccengine.radio.channels import Indices
from ccengine.radio.patterns import Pattern

# Listing is given up past this many shapes, or past this many (profiles × audiences) in all of them.
MOST_SHAPES = 400
MOST_LISTING_WORK = 40_000
_SMALL_SHAPE = 30
_PROBES = 3


class Stratum(ABC):
    """``count`` transmissions, from which patterns can be drawn."""

    count: int
    names_users = False
    weakness = 1.0
    """Where users are named: the mean over its transmissions of Σ 1/gain."""
    examples: Counter[Pattern]
    """Its patterns with their counts, or a small sample of them."""

    @abstractmethod
    def draw(self, rng: np.random.Generator, size: int) -> Counter[Pattern]: ...

    @abstractmethod
    def oddness(self, pattern: Pattern) -> tuple[float, ...]:
        """How far a pattern's traits, such as its load, lie from the stratum's means. Each has mean zero."""

    def weight(self, pattern: Pattern) -> float:
        """The true share of a pattern over its share of the draws."""
        return 1.0


class ListedStratum(Stratum):
    def __init__(self, kinds: Counter[Pattern], antennas: int) -> None:
        self.examples, self.count, self._antennas = kinds, kinds.total(), antennas
        self._shares = [count / self.count for count in kinds.values()]
        self._load = sum(kind.users * count for kind, count in kinds.items()) / self.count
        self._crowding = float(np.dot([kind.crowding(antennas) for kind in kinds], self._shares))

    def draw(self, rng: np.random.Generator, size: int) -> Counter[Pattern]:
        counts = rng.multinomial(size, self._shares).tolist()
        return Counter({kind: count for kind, count in zip(self.examples, counts, strict=True) if count})

    def oddness(self, pattern: Pattern) -> tuple[float, ...]:
        return pattern.users / self._load - 1, pattern.crowding(self._antennas) / self._crowding - 1

    def traits(self, pattern: Pattern) -> list[float]:
        """What the time of a transmission depends on, each on the scale of its logarithm."""
        return [log(pattern.users), log(pattern.crowding(self._antennas)) / 2]

    def part(self, kinds: Counter[Pattern]) -> "ListedStratum":
        return ListedStratum(kinds, self._antennas)


class SampledStratum(Stratum):
    """A coded step of too many kinds to list. Its mean load is still known: every subpacket is sent once."""

    def __init__(self, schedule: Schedule, antennas: int, rng: np.random.Generator) -> None:
        self.count, self._schedule, self._antennas = schedule.coded_count, schedule, antennas
        self._load = float(_mean_coded_load(schedule))
        # The paper's schedules open with their fullest transmission, which a sample might miss.
        self.examples = self.draw(rng, _PROBES) + Counter(
            [decodable(Pattern.of(schedule.shape_at(0)), antennas)]
        )

    def draw(self, rng: np.random.Generator, size: int) -> Counter[Pattern]:
        positions = Random(int(rng.integers(2**63)))  # NumPy's integers stop at 2⁶⁴
        shapes = (self._schedule.shape_at(positions.randrange(self.count)) for _ in range(size))
        return Counter(decodable(Pattern.of(shape), self._antennas) for shape in shapes)

    def oddness(self, pattern: Pattern) -> tuple[float, ...]:
        return pattern.users / self._load - 1, 0.0


def census(schedule: Schedule, antennas: int, rng: np.random.Generator) -> list[Stratum]:
    """One stratum of every kind that can be listed, after the coded step if that must be sampled."""
    strata: list[Stratum] = []
    kinds = _coded_kinds(schedule)
    if kinds is None:
        strata, kinds = [SampledStratum(schedule, antennas, rng)], Counter()
    kinds.update({Pattern.unicast(load): count for load, count in schedule.unicast_loads().items()})
    kinds = Counter({decodable(kind, antennas): count for kind, count in kinds.items() if count})
    return [*strata, ListedStratum(kinds, antennas)] if kinds else strata


def divided(stratum: Stratum, most: int) -> list[Stratum]:
    """Cut a listed stratum into at most ``most``, always where a trait varies the most."""
    if not isinstance(stratum, ListedStratum) or len(stratum.examples) == 1:
        return [stratum]
    kinds = list(stratum.examples.items())
    if stratum.names_users and len(kinds) <= most:
        return [stratum.part(Counter({kind: count})) for kind, count in kinds]
    shares = np.array([count / stratum.count for _, count in kinds])
    traits = np.array([stratum.traits(kind) for kind, _ in kinds])

    def with_cut(members: Indices) -> tuple[float, Indices, Indices]:
        offsets = traits[members] - shares[members] @ traits[members] / shares[members].sum()
        spread = shares[members] @ offsets**2
        above = offsets[:, spread.argmax()] > 0
        return (float(spread.max()) if 0 < above.sum() < len(members) else 0), members[above], members[~above]

    groups = [with_cut(np.arange(len(kinds)))]
    while len(groups) < most:
        widest = max(range(len(groups)), key=lambda at: groups[at][0])
        if groups[widest][0] < 1e-9:
            break
        groups += map(with_cut, groups.pop(widest)[1:])
    return [stratum.part(Counter(dict(kinds[at] for at in (*a, *b)))) for _, a, b in groups]


def _mean_coded_load(schedule: Schedule) -> Fraction:
    unicast = sum(load * count for load, count in schedule.unicast_loads().items())
    return (schedule.dof * schedule.count - unicast) / schedule.coded_count


def _shapes_worth_listing(schedule: Schedule) -> int:
    if schedule.coded_count <= MOST_SHAPES:
        return MOST_SHAPES  # the mean rate of a short schedule depends on exactly what it holds
    fullest = schedule.shape_at(0)
    size = len(fullest) * (schedule.net.t + 1)
    if size > _SMALL_SHAPE and sum(party.user_count for party in fullest) == _mean_coded_load(schedule):
        return 0  # all are equally full, so their kinds differ too little to repay the listing
    return min(MOST_SHAPES, MOST_LISTING_WORK // size)


def _coded_kinds(schedule: Schedule) -> Counter[Pattern] | None:
    shapes = schedule.coded_shapes()
    if not isinstance(schedule, ListedSchedule):
        most = _shapes_worth_listing(schedule)
        listed = list(islice(shapes, most + 1))
        if len(listed) > most:
            return None
        shapes = iter(listed)
    found: Counter[Pattern] = Counter()
    for shape, count in shapes:
        found[Pattern.of(shape)] += count
    kinds: Counter[Pattern] = Counter()
    for pattern, count in found.items():
        kinds[pattern.canonical()] += count
    return kinds


def decodable(pattern: Pattern, antennas: int) -> Pattern:
    if max(pattern.crowds) > antennas:
        valid = f"the schedule has a stream that {max(pattern.crowds)} users hear, so it needs that many"
        raise InvalidArgument("antennas", antennas, valid)
    return pattern
