"""Draws of transmissions under any channel model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ccengine.radio.batch import Batch
from ccengine.radio.channels import Indices, Reals, squared
from ccengine.radio.draws import Draws, Fading, Sampler, air_time
from ccengine.radio.estimation_error import ERRORS_PER_DRAW, OUTCOMES, Misaimed
from ccengine.radio.models import ChannelModel, Rayleigh, checked_draw
from ccengine.radio.patterns import NamedPattern, Pattern

_UNEVEN = 4
_EXPOSURE_RATES = np.array([4.0, 1.0])
"""Steeper ones would follow small errors better, but are too rarely above zero for a regression to learn from."""


@dataclass(frozen=True)
class ModelSampler(Sampler):
    """Rayleigh users of any gains keep the control variates and the drawn fades. Other models are drawn plainly.

    Patterns that do not name their users stand for like users, and so all take the first user's place.
    """

    model: ChannelModel
    mean_gains: Reals

    def fragile_diversity(self) -> int:
        """Where one weak user sets the pace, no others average its fades out, and milder ones skew the draws."""
        return 4 if self.mean_gains.max() > _UNEVEN * self.mean_gains.min() else 2

    def outcomes(self) -> int:
        return OUTCOMES if self.model.csi_error else 1

    def work(self, pattern: Pattern) -> float:
        users, width = pattern.users, max(pattern.crowds)
        work = super().work(pattern) + 0.02 * len(pattern.crowds) * width**2 + 0.5 * users
        if self.model.csi_error:
            aiming = len(pattern.crowds) * (1 + width**2 * (0.03 + width / 5_000))
            hearing = users**2 * (0.03 + users / 20_000 + ERRORS_PER_DRAW * (0.008 + self.antennas / 3_000))
            work += len(self.powers) * (aiming + hearing + 0.3 * users + 4)
        return work

    def entries(self, pattern: Pattern, width: int = 0) -> int:
        heard = (
            ERRORS_PER_DRAW * pattern.users * max(pattern.users, self.antennas) if self.model.csi_error else 0
        )
        return max(super().entries(pattern, width), heard // 2)

    def misses_fades(self) -> bool:
        return type(self.model) is not Rayleigh  # a subclass may draw in another way

    def draw(self, rng: np.random.Generator, blocks: Sequence[tuple[Pattern, int]]) -> Draws:
        batch = Batch(blocks, self.antennas)
        members = np.concatenate([np.tile(_members(pattern), count) for pattern, count in blocks])
        mean_gains = self.mean_gains[members]

        if self.misses_fades():
            fading = self._modelled_fading(rng, batch, members)
            weights, controls = np.ones(len(batch.loads)), np.zeros((len(batch.loads), 1))
        else:
            fading = self._rayleigh_fading(rng, batch)
            weights, controls = self._weights_and_controls(batch, fading, 1 / mean_gains)
            if self.model.csi_error:
                exposure = weights[:, None] * self._exposure(batch, fading, mean_gains)
                controls = np.column_stack([controls, exposure])
            fading = fading.amplified(batch, mean_gains)

        if self.model.csi_error:
            misaimed = Misaimed(rng, batch, fading, mean_gains, self.model.csi_error, self.transmissions)
            if self.zero_forcing:
                times, chances = misaimed.with_zero_forcing(self.powers)
            else:
                times, chances = misaimed.with_max_min(self.powers, self.gap)
            return Draws(
                times, chances, weights, np.column_stack([controls, weights * misaimed.excess_error])
            )

        times = air_time(self._sinr(batch, fading))[:, :, None]
        return Draws(times, np.ones_like(times), weights, controls)

    def _exposure(self, batch: Batch, fading: Fading, mean_gains: Reals) -> Reals:
        """(draws, controls). How far the chance that an error cancels a user's stream lies from its mean.

        That chance goes as exp(−rate · reach), and the reach is Gamma distributed. Strong users suffer most.
        """
        reach = np.repeat(fading.deeper, batch.loads) / fading.costs
        excess = np.exp(-np.outer(_EXPOSURE_RATES, reach)) - (1 + _EXPOSURE_RATES[:, None]) ** -batch.spare
        return np.column_stack([batch.mean(each, mean_gains) for each in excess])

    def _modelled_fading(self, rng: np.random.Generator, batch: Batch, members: Indices) -> Fading:
        channels = np.zeros((batch.users + 1, self.antennas), complex)
        for load in np.unique(batch.loads):
            places = batch.starts[batch.loads == load, None] + np.arange(load)
            channels[places] = checked_draw(self.model, rng, members[places], self.antennas)

        # Gram matrices are guarded against rounding for channels of gain 1, so the gains are put in afterwards.
        strengths = np.maximum(squared(channels[:-1]).mean(axis=1), 1e-100)
        channels[:-1] /= np.sqrt(strengths)[:, None]
        return Fading.of(batch, channels, np.ones(len(batch.loads))).amplified(batch, strengths)


def _members(pattern: Pattern) -> Indices:
    if isinstance(pattern, NamedPattern):
        return np.array(pattern.members)
    return np.zeros(pattern.users, np.intp)
