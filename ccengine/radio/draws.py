"""Random draws of transmissions: their times, their weights, and control variates of known mean.

A user's *reach* is what is left of its channel gain for a beam that must avoid others: all of ‖h‖² for
optimised beams in a fade, and the part orthogonal to the other listeners for zero forcing. It is Gamma(k)
distributed, with k = L or k = L − other listeners. At k = 1 the time of a transmission has no finite mean,
and at k = 2 no finite variance, so a plain sample misses the fades that a long delivery meets. Half of such
draws are therefore pushed into a fade, and every draw is weighted to undo that (importance sampling).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import log
from typing import NamedTuple

import numpy as np
from scipy.special import digamma, expn, gamma

from ccengine.radio.batch import Batch
from ccengine.radio.channels import Complexes, Indices, Reals, rayleigh_channels
from ccengine.radio.patterns import Pattern

_FADED_SHARE = 0.5
# Below this reach the SINR is proportional to it, so deeper fades are scaled, which floats could not form.
_DEEPEST_FORMED = 1e-6


class Draws(NamedTuple):
    """A draw is one channel as the base station knows it. If that is the true one, it has one *outcome*.

    Attributes:
        times: (draws, powers, outcomes). 1 / log₂(1 + SINR).
        chances: (draws, powers, outcomes). The weights of a draw's outcomes, which add up to 1.
        weights: (draws). The true density of each draw over the density that it was drawn with.
        controls: (draws, controls), the most useful first. Each has mean zero.
    """

    times: Reals
    chances: Reals
    weights: Reals
    controls: Reals


class Fading(NamedTuple):
    """The channels of a batch, and what the solver needs of them.

    Attributes:
        channels: (users + 1, L). The last row is zero.
        gains: ‖h‖² of each user.
        costs: The power that zero forcing spends on one unit of each user's SINR.
        deeper: For each draw, the factor by which its SINR is yet to be lowered.
    """

    channels: Complexes
    grams: Complexes
    gains: Reals
    costs: Reals
    deeper: Reals

    @classmethod
    def of(cls, batch: Batch, channels: Complexes, deeper: Reals) -> "Fading":
        grams, parts = batch.grams(channels), channels[:-1].view(float)
        return cls(channels, grams, np.einsum("ul,ul->u", parts, parts), batch.nulling_costs(grams), deeper)

    def amplified(self, batch: Batch, strengths: Reals) -> "Fading":
        """With each user's power gain multiplied by its strength."""
        amplitudes = np.sqrt(np.append(strengths, 1))
        seated = amplitudes[batch.seats]
        grams = self.grams * (seated[:, :, None] * seated[:, None, :])
        channels = self.channels * amplitudes[:, None]
        return Fading(channels, grams, self.gains * strengths, self.costs / strengths, self.deeper)


@dataclass(frozen=True)
class Sampler:
    """Draws the transmissions of a schedule that has ``transmissions`` in all, for like Rayleigh users."""

    antennas: int
    powers: Reals
    zero_forcing: bool
    transmissions: float
    gap: float

    def diversity(self, pattern: Pattern) -> int:
        """The smallest k among a pattern's users."""
        return self.antennas - (max(pattern.crowds) - 1 if self.zero_forcing else 0)

    def work(self, pattern: Pattern) -> float:
        """A fixed model of what one draw costs, in about microseconds. It keeps results free of the clock."""
        m, audiences, powers = max(pattern.crowds), len(pattern.crowds), len(self.powers)
        inverting = sum(own**2 * (0.012 + own / 7_000) for own in pattern.streams) / audiences
        factorise = 0.2 + m**2 * (0.009 + m / 25_000) + inverting
        prepare = audiences * (factorise + m * self.antennas * (0.004 + m / 3_500))
        prepare += pattern.users * (0.1 + 0.025 * self.antennas)
        steps = 0 if self.zero_forcing else 2.5 + log(0.01 / self.gap)
        solve = steps * (audiences * factorise + 0.05 * pattern.users)
        return prepare * (2 if self.diversity(pattern) <= self.fragile_diversity() else 1) + powers * (
            solve + 0.5
        )

    def entries(self, pattern: Pattern, width: int = 0) -> int:
        """The complex numbers in the largest array of one draw, with audiences padded to ``width``."""
        return len(pattern.crowds) * (width or max(pattern.crowds)) * self.antennas

    def fragile_diversity(self) -> int:
        """Users whose k is at most this are pushed into fades."""
        return 2

    def outcomes(self) -> int:
        return 1

    def misses_fades(self) -> bool:
        """Whether deep fades are left to chance."""
        return False

    def draw(self, rng: np.random.Generator, blocks: Sequence[tuple[Pattern, int]]) -> Draws:
        batch = Batch(blocks, self.antennas)
        fading = self._rayleigh_fading(rng, batch)
        times = air_time(self._sinr(batch, fading))[:, :, None]
        return Draws(
            times, np.ones_like(times), *self._weights_and_controls(batch, fading, np.ones(batch.users))
        )

    def _sinr(self, batch: Batch, fading: Fading) -> Reals:
        """(draws, powers)."""
        if self.zero_forcing:
            sinr = self.powers / batch.total(fading.costs)[:, None]
        else:
            sinr = batch.max_min_sinr(fading.grams, fading.gains, fading.costs, self.powers, self.gap)
        return np.asarray(sinr * fading.deeper[:, None])

    def _diversities(self, batch: Batch) -> Indices:
        return batch.spare if self.zero_forcing else np.full(batch.users, self.antennas)

    def _rayleigh_fading(self, rng: np.random.Generator, batch: Batch) -> Fading:
        channels = rayleigh_channels(rng, (batch.users + 1, self.antennas))
        channels[-1] = 0
        deeper = self._fade(rng, batch, channels, self._diversities(batch))
        return Fading.of(batch, channels, deeper)

    def _weights_and_controls(self, batch: Batch, fading: Fading, emphasis: Reals) -> tuple[Reals, Reals]:
        """For Rayleigh fading. ``emphasis`` is how much each user's fading counts in the time."""
        diversity = self._diversities(batch)
        nulled = np.repeat(fading.deeper, batch.loads) / fading.costs
        weights = self._weights(batch, nulled if self.zero_forcing else fading.gains, diversity)

        def reciprocal(gains: Reals, shape: Indices, shift: float) -> Reals:
            """How far each draw's sum of 1/(gain + shift) lies from its mean, for Gamma(shape) gains."""
            means = np.exp(shift) * expn(np.arange(1, self.antennas + 1), shift)
            return batch.total(emphasis / (gains + shift)) / batch.total(emphasis * means[shape - 1]) - 1

        mean_logs = digamma(np.arange(1, self.antennas + 1))[batch.spare - 1]
        logarithm = batch.mean(np.log(nulled) - mean_logs, emphasis)
        controls = [reciprocal(nulled, batch.spare, 0.3)]
        if self.zero_forcing:
            controls += [
                reciprocal(nulled, batch.spare, 0.01),
                logarithm,
                reciprocal(nulled, batch.spare, 3),
                reciprocal(nulled, batch.spare, 0.1 / self.transmissions) * (weights != 1),
            ]
        else:
            excess_overlaps = batch.overlaps(fading.grams) + (batch.spare - self.antennas) / self.antennas
            controls += [
                reciprocal(fading.gains, diversity, 0.01),
                batch.mean(excess_overlaps, emphasis),
                logarithm,
                reciprocal(nulled, batch.spare, 3),
            ]
        return weights, np.column_stack([weights - 1, *(weights * control for control in controls)])

    def _depth(self, diversity: Indices) -> Reals:
        """Fades are drawn with density ∝ 1/(reach + depth) on [0, 1]. Deeper ones hardly occur or count."""
        return np.where(diversity == 1, 1e-3 / self.transmissions, 1e-3)

    def _fade(self, rng: np.random.Generator, batch: Batch, channels: Complexes, diversity: Indices) -> Reals:
        """Fade one fragile user in some draws. Returns the factor by which each fade is yet to be deepened."""
        deeper, fragile = np.ones(len(batch.loads)), np.flatnonzero(diversity <= self.fragile_diversity())
        if not len(fragile):
            return deeper
        first, last = np.searchsorted(fragile, [batch.starts, batch.starts + batch.loads])
        chosen = (first < last) & (rng.random(len(deeper)) < _FADED_SHARE)
        users = fragile[rng.integers(first[chosen], last[chosen])]
        depth = self._depth(diversity[users])
        reach = depth * np.expm1((1 - rng.random(len(users))) * np.log1p(1 / depth))
        free = channels[users]
        if self.zero_forcing:
            seats = batch.seats[batch.home[users]]
            mix = np.linalg.solve(
                batch.grams(channels, batch.home[users]), (seats == users[:, None])[:, :, None]
            )
            free = (mix.conj().mT @ channels[seats])[:, 0]
            free /= np.linalg.norm(free, axis=1, keepdims=True) ** 2
        formed = np.maximum(reach, _DEEPEST_FORMED)
        channels[users] += free * (np.sqrt(formed) / np.linalg.norm(free, axis=1) - 1)[:, None]
        deeper[chosen] = reach / formed if self.zero_forcing else 1
        return deeper

    def _weights(self, batch: Batch, reach: Reals, diversity: Indices) -> Reals:
        fragile = diversity <= self.fragile_diversity()
        if not fragile.any():
            return np.ones(len(batch.loads))
        faded = fragile & (reach <= 1)
        x, k = reach[faded], diversity[faded]
        depth, ratios = self._depth(k), np.zeros(batch.users)
        ratios[faded] = (
            gamma(k) * np.exp(x) / np.maximum((x + depth) * np.log1p(1 / depth) * x ** (k - 1), 1e-300)
        )
        candidates = batch.total(fragile.astype(float))
        ratio = np.where(candidates > 0, batch.total(ratios) / np.maximum(candidates, 1), 1)
        return np.asarray(1 / (1 - _FADED_SHARE + _FADED_SHARE * ratio))


def air_time(sinr: Reals) -> Reals:
    """1 / log₂(1 + SINR)."""
    return np.asarray(log(2) / np.log1p(sinr))
