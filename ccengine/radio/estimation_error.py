"""What users get from beams that were aimed at an estimate of their channels.

The beams are dear and the errors cheap, so each draw of beams meets several errors. An error can cancel a
user's own stream, and then the time has no finite mean. So each error has a twin in which one user's own gain
is pushed near zero, and the two are weighted by the balance heuristic of multiple importance sampling.

Shapes: d draws, m errors, n seats (the largest load; smaller ones are padded), L antennas.
"""

import numpy as np

from ccengine.radio.batch import Batch
from ccengine.radio.channels import Complexes, Reals, rayleigh_channels, squared
from ccengine.radio.draws import Fading, air_time

ERRORS_PER_DRAW = 4
OUTCOMES = 2 * ERRORS_PER_DRAW + 1
"""The errors, their twins, and the SINR that the base station expects. That takes up the rest of the weight."""

_WIDEST_FADE = 4
_ODDS_SOFTENING = 0.6
_LARGEST_EXPONENT = 300


class Misaimed:
    """The true channels behind a batch of estimates. Each method returns the ``times`` and ``chances`` of ``Draws``.

    Attributes:
        excess_error: (d). How far the errors' power lies above its mean, as a control variate.
    """

    def __init__(
        self,
        rng: np.random.Generator,
        batch: Batch,
        fading: Fading,
        mean_gains: Reals,
        error: float,
        transmissions: float,
    ) -> None:
        self._batch, self._fading = batch, fading
        self._places, self._disturbs = batch.places(), batch.disturbs().astype(float)
        self._served = self._places >= 0
        draws, seats = self._places.shape

        self._estimates = fading.channels[self._places]  # (d, n, L)
        self._kept = np.sqrt(1 - error)
        self._error_gains = error * mean_gains[self._places]  # (d, n)
        errors = rayleigh_channels(rng, (draws, ERRORS_PER_DRAW, seats, batch.antennas))
        truths = self._kept * self._estimates[:, None] + np.sqrt(self._error_gains)[:, None, :, None] * errors
        self._truths = truths.reshape(draws, -1, batch.antennas)

        error_powers = squared(errors).mean(axis=(1, 3)) * self._served
        self.excess_error = error_powers.sum(axis=1) / batch.loads - 1

        # In units of the error, a twin's own gain y has density ∝ 1/(|y|² + depth), up to the widest fade.
        # A fade of that depth takes about as long as the whole delivery. The twins of a draw share the range out.
        self._depth = 1 / transmissions
        self._span = np.log1p(_WIDEST_FADE / self._depth)
        self._lots, offsets, turns = rng.random((3, draws, ERRORS_PER_DRAW))
        steps = (np.arange(ERRORS_PER_DRAW) + 1 - offsets) / ERRORS_PER_DRAW
        self._faded = np.sqrt(self._depth * np.expm1(steps * self._span)) * np.exp(2j * np.pi * turns)

    def with_zero_forcing(self, powers: Reals) -> tuple[Reals, Reals]:
        batch, fading = self._batch, self._fading
        directions = self._seated(batch.directions(fading.channels, fading.grams, None))
        directions /= np.sqrt(squared(directions).sum(axis=(1, 2)))[:, None, None]
        expected = 1 / batch.total(fading.costs)

        times, chances = np.empty((2, len(expected), len(powers), OUTCOMES))
        for at, power in enumerate(powers):
            times[:, at], chances[:, at] = self._outcomes(directions * np.sqrt(power), expected * power)
        return times, chances

    def with_max_min(self, powers: Reals, gap: float) -> tuple[Reals, Reals]:
        batch, fading = self._batch, self._fading
        times, chances = np.empty((2, len(batch.loads), len(powers), OUTCOMES))
        for at, sinr, uplink in batch.optima(fading.grams, fading.gains, fading.costs, powers, gap):
            directions = batch.directions(
                fading.channels, fading.grams, uplink * np.repeat(sinr, batch.loads)
            )
            directions = self._seated(directions / np.linalg.norm(directions, axis=1, keepdims=True))
            beams = directions * np.sqrt(powers[at] * self._power_shares(directions, sinr))[:, None, :]
            times[:, at], chances[:, at] = self._outcomes(beams, sinr)
        return times, chances

    def _seated(self, directions: Complexes) -> Complexes:
        """(users, L) to (d, L, n), with no beam for padding."""
        return np.asarray((directions[self._places] * self._served[:, :, None]).mT)

    def _power_shares(self, directions: Complexes, sinr: Reals) -> Reals:
        """(d, n). The downlink powers with which every user would get ``sinr``, if the estimates were true."""
        received = squared(self._estimates @ directions)
        wanted = np.where(self._served, np.einsum("dkk->dk", received), 1)
        coupling = received * self._disturbs * (sinr[:, None] / wanted)[:, :, None]
        system = (1 + 1e-12) * np.eye(wanted.shape[1]) - coupling
        powers = np.abs(np.linalg.solve(system, (self._served / wanted)[:, :, None])[:, :, 0])
        return np.asarray(powers / powers.sum(axis=1, keepdims=True))

    def _outcomes(self, beams: Complexes, expected: Reals) -> tuple[Reals, Reals]:
        """(d, outcomes) twice, for beams (d, L, n) that the base station expects to give an SINR of (d)."""
        draws, seats = self._places.shape
        gains = (self._truths @ beams).reshape(draws, ERRORS_PER_DRAW, seats, seats)
        own = np.einsum("dmkk->dmk", gains)
        leaks = np.einsum("dmkj,dkj->dmk", squared(gains), self._disturbs)
        sinr = np.where(self._served[:, None], squared(own) / (1 + leaks), np.inf)

        # Given the beams, a user's own gain is Gaussian. A twin fades those whose fades are likely and dear.
        beam_powers = np.where(self._served, squared(beams).sum(axis=1), 1)
        deviations = np.sqrt(self._error_gains * beam_powers)
        centres = self._kept * np.einsum("dkl,dlk->dk", self._estimates, beams) / deviations
        distances = np.where(self._served, squared(centres), np.inf)
        disturbance = 1 + self._error_gains * np.matvec(self._disturbs, beam_powers)
        odds = np.exp(_ODDS_SOFTENING * (distances.min(axis=1, keepdims=True) - distances))
        odds *= disturbance / deviations**2
        odds /= odds.sum(axis=1, keepdims=True)
        chosen = (np.cumsum(odds, axis=1)[:, None, :] <= self._lots[:, :, None]).sum(axis=2)
        chosen = np.minimum(chosen, self._batch.loads[:, None] - 1)

        # The twin moves that user's channel along its own beam, which also changes what it hears of the others.
        draw = np.arange(draws)[:, None]
        seat, user = (draw, np.arange(ERRORS_PER_DRAW), chosen), (draw, chosen)
        faded_own = self._faded * deviations[user]
        step = (faded_own - own[seat]) / beam_powers[user]
        faded_row = gains[seat] + step[:, :, None] * (beams.mT[user].conj() @ beams)
        twin_sinr = sinr.copy()
        twin_sinr[seat] = squared(faded_own) / (1 + (squared(faded_row) * self._disturbs[user]).sum(axis=2))

        ratios = odds[:, None] * self._density_ratio(own / deviations[:, None], centres[:, None])
        twin_ratios = ratios.copy()
        twin_ratios[seat] = odds[user] * self._density_ratio(self._faded, centres[user])
        chances = 1 / (1 + np.hstack([ratios.sum(axis=2), twin_ratios.sum(axis=2)])) / ERRORS_PER_DRAW

        smallest = np.column_stack([sinr.min(axis=2), twin_sinr.min(axis=2), expected])
        times = air_time(np.maximum(smallest * self._fading.deeper[:, None], 1e-200))
        return times, np.column_stack([chances, 1 - chances.sum(axis=1)])

    def _density_ratio(self, gains: Complexes, centres: Complexes) -> Reals:
        """The density of a twin's own gain over the true one, CN(centre, 1), in units of the error."""
        powers = squared(gains)
        inverse_density = np.exp(np.minimum(squared(gains - centres), _LARGEST_EXPONENT))
        return np.where(powers <= _WIDEST_FADE, inverse_density / (powers + self._depth) / self._span, 0)
