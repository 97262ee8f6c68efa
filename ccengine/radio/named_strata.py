"""Strata for users whose channels differ. Then the time of a transmission depends on whom it serves.

A user's *weakness* is one over its mean gain, and a transmission's is the sum over its users. With little
power the time is about in proportion to it, so it guides the strata and serves as a control variate.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import islice
from math import log
from random import Random

import numpy as np

from ccengine.delivery.lazy import LazySchedule
from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.delivery.transmission import Transmission
from ccengine.network import Network
from ccengine.radio.channels import Reals, squared
from ccengine.radio.models import ChannelModel, Rayleigh, checked_draw
from ccengine.radio.patterns import NamedPattern, Pattern
from ccengine.radio.strata import ListedStratum, Stratum, decodable

MOST_LISTED = 1_500
MOST_LISTED_STREAMS = 12_000
_ALWAYS_LISTED_STREAMS = 600
_WORK_PER_LISTED_STREAM = 25.0
_PROBES = 3
_CLOSENESS_DRAWS = 24
_MOST_CLOSENESS_USERS = 256


class Population:
    """The users of a network, as a channel model sees them."""

    def __init__(
        self, net: Network, model: ChannelModel, mean_gains: Reals, rng: np.random.Generator
    ) -> None:
        self.antennas, self.weakness = net.antennas, 1 / mean_gains
        self._profile_of = np.repeat(np.arange(1, net.profiles + 1), net.profile_sizes).tolist()
        self._closeness = _closeness(net, model, rng)
        self._traits: dict[Pattern, Reals] = {}

    def pattern(self, sent: Transmission) -> Pattern:
        return decodable(NamedPattern.of_transmission(sent, self._profile_of), self.antennas)

    def weaknesses(self, pattern: Pattern) -> Reals:
        assert isinstance(pattern, NamedPattern)
        return self.weakness[list(pattern.members)]

    def traits(self, pattern: Pattern) -> Reals:
        """Weakness, load, crowding, and how hard its two closest listeners are to tell apart."""
        if pattern not in self._traits:
            weakness, crowding = self.weaknesses(pattern).sum(), pattern.crowding(self.antennas)
            self._traits[pattern] = np.array([weakness, pattern.users, crowding, self._likeness(pattern)])
        return self._traits[pattern]

    def _likeness(self, pattern: Pattern) -> float:
        if self._closeness is None:
            return 1.0
        assert isinstance(pattern, NamedPattern)
        listeners = np.array([*pattern.members, -1])[pattern.seats(max(pattern.crowds))]
        return float(1 / (1.02 - self._closeness[listeners[:, :, None], listeners[:, None, :]].max()))


class ListedNamedStratum(ListedStratum):
    names_users = True

    def __init__(self, kinds: Counter[Pattern], population: Population) -> None:
        super().__init__(kinds, population.antennas)
        self._population = population
        traits, shares = np.array([population.traits(kind) for kind in kinds]), np.array(self._shares)
        self._means, self._mean_log = shares @ traits, shares @ np.log(traits[:, 0])
        self.weakness = float(self._means[0])
        self.weakness_variance = float(shares @ (traits[:, 0] - self.weakness) ** 2)

    def oddness(self, pattern: Pattern) -> tuple[float, ...]:
        traits = self._population.traits(pattern)
        return *(traits / self._means - 1), log(traits[0]) - self._mean_log

    def traits(self, pattern: Pattern) -> list[float]:
        return list(np.log(self._population.traits(pattern)) * (1, 0.5, 0.5, 0.5))

    def part(self, kinds: Counter[Pattern]) -> ListedStratum:
        return ListedNamedStratum(kinds, self._population)


class SampledNamedStratum(Stratum):
    """A step that is too long to list. How often it serves each user is known, and so are its mean traits.

    Where a few weak users could be missed, half of the draws pick a user by weakness, and then one of its
    transmissions.
    """

    names_users = True

    def __init__(
        self, schedule: Schedule, positions: range, population: Population, rng: np.random.Generator
    ) -> None:
        self._schedule, self._positions, self._population = schedule, positions, population
        self.count = positions.stop - positions.start
        self._turns = [_turns(schedule, user, positions) for user in range(1, schedule.net.users + 1)]

        served = np.array([(turns.stop - turns.start) / self.count for turns in self._turns])
        self._means = _sums(population.weakness) @ served
        self.weakness = float(self._means[0])
        self.weakness_variance = float(population.weakness**2 @ (served * (1 - served)))
        self._odds = population.weakness * served / self.weakness
        self._seeks_the_weak = bool(population.weakness[served > 0].max() > 2 * self.weakness)

        # The paper's schedules open with their fullest transmission, which a sample might miss.
        self.examples = self.draw(rng, _PROBES) + Counter([population.pattern(schedule[positions.start])])

    def draw(self, rng: np.random.Generator, size: int) -> Counter[Pattern]:
        lots = Random(int(rng.integers(2**63)))  # NumPy's integers stop at 2⁶⁴
        return Counter(self._population.pattern(self._schedule[self._position(lots)]) for _ in range(size))

    def oddness(self, pattern: Pattern) -> tuple[float, ...]:
        weakness, load, root = _sums(self._population.weaknesses(pattern)).sum(axis=1) / self._means - 1
        return weakness, load, 0.0, 0.0, root

    def weight(self, pattern: Pattern) -> float:
        if not self._seeks_the_weak:
            return 1.0
        return float(2 / (1 + self._population.weaknesses(pattern).sum() / self.weakness))

    def _position(self, lots: Random) -> int:
        if not self._seeks_the_weak or lots.random() < 0.5:
            return lots.randrange(self._positions.start, self._positions.stop)
        (user,) = lots.choices(range(len(self._odds)), self._odds.tolist())
        turns = self._turns[user]
        return self._schedule.position_for(user + 1, lots.randrange(turns.start, turns.stop))


def named_census(
    schedule: Schedule, population: Population, rng: np.random.Generator, budget: float
) -> list[Stratum]:
    """A sampled stratum for each step that is too long to list within the ``budget``, and one of all the rest."""
    most_streams = np.clip(budget / _WORK_PER_LISTED_STREAM, _ALWAYS_LISTED_STREAMS, MOST_LISTED_STREAMS)
    strata: list[Stratum] = []
    kinds: Counter[Pattern] = Counter()
    for positions in (range(schedule.coded_count), range(schedule.coded_count, schedule.count)):
        count = positions.stop - positions.start
        is_short = count <= MOST_LISTED and count * schedule.dof <= float(most_streams)
        if is_short or isinstance(schedule, ListedSchedule):
            listed = islice(schedule.starting_at(positions.start), count)
            kinds.update(population.pattern(sent) for sent in listed if sent.streams)
        else:
            strata.append(SampledNamedStratum(schedule, positions, population, rng))
    return [*strata, ListedNamedStratum(kinds, population)] if kinds else strata


def mixing_bias(strata: Sequence[Stratum]) -> float:
    """A bound on what the estimate gains by treating each transmission as a fresh pick from its stratum.

    A real delivery holds each once. Picks would add scatter to its time S, and so Var(S)/S² to E[1/S].
    """
    named = [stratum for stratum in strata if isinstance(stratum, ListedNamedStratum | SampledNamedStratum)]
    total = sum(stratum.count * stratum.weakness for stratum in named)
    return sum(stratum.count * stratum.weakness_variance / total**2 for stratum in named)


def _sums(weaknesses: Reals) -> Reals:
    """(3, users). What each user adds to the traits whose means are known."""
    return np.array([weaknesses, np.ones(len(weaknesses)), np.sqrt(weaknesses)])


def _turns(schedule: Schedule, user: int, positions: range) -> range:
    """Which of a user's transmissions, counted from 0, lie in the step of these ``positions``."""
    total = schedule.count_for(user)
    if positions == range(schedule.count):
        return range(total)
    if isinstance(schedule, LazySchedule):
        coded = schedule.coded_count_for(user)
    else:
        coded = bisect_left(range(total), schedule.coded_count, key=partial(schedule.position_for, user))
    return range(coded, total) if positions.start else range(coded)


def _closeness(net: Network, model: ChannelModel, rng: np.random.Generator) -> Reals | None:
    """The mean cos² between two users' channels, with a last row and column of zeros for padding."""
    if type(model) is Rayleigh or net.antennas == 1 or net.users > _MOST_CLOSENESS_USERS:
        return None
    channels = checked_draw(model, rng, np.tile(np.arange(net.users), (_CLOSENESS_DRAWS, 1)), net.antennas)
    directions = channels / np.linalg.norm(channels, axis=2, keepdims=True)
    closeness = squared(directions @ directions.conj().mT).mean(axis=0)
    np.fill_diagonal(closeness, 0)
    return np.pad(closeness, (0, 1))
