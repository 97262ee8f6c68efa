"""The symmetric rate: file units that every user receives in a unit of time, in bit/s/Hz."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ccengine.arguments import real_array, real_number, whole_number, within_limit
from ccengine.delivery.checker import refuse_faulty
from ccengine.delivery.lazy import as_schedule
from ccengine.delivery.schedule import Schedule
from ccengine.design import Design
from ccengine.errors import InvalidArgument
from ccengine.network import Network
from ccengine.radio.beamformers import Beamformer, is_zero_forcing
from ccengine.radio.channels import Reals
from ccengine.radio.draws import Sampler
from ccengine.radio.model_draws import ModelSampler
from ccengine.radio.model_fit import checked_gains, fitted, never_changes, treats_users_alike
from ccengine.radio.models import ChannelModel
from ccengine.radio.named_strata import Population, named_census
from ccengine.radio.refinement import refined, summed
from ccengine.radio.strata import census

SNR_RANGE_DB = (-50, 100)
MAX_SNRS = 256

_WORK_PER_EFFORT = 3e6
_SLOW_ERROR = 0.1


@dataclass(frozen=True, eq=False)
class RateEstimate:
    """The mean symmetric rate. The arrays have the shape of ``snr_db``.

    Attributes:
        rate: In bit/s/Hz for each user.
        half_width: The 95 % interval is ``rate`` ± ``half_width``.
        draws: The transmissions that were simulated, each at every SNR.
        converged: Every interval is as narrow as ``precision`` asked.
        settles_slowly: Rare deep fades dominate the delivery time (one antenna, zero forcing with as many
            listeners as antennas, or an estimation error from 0.1). The estimate then needs many draws.
        progress: The share of the work that is done, as far as can be foreseen. It is 1 in the last estimate.
    """

    snr_db: Reals
    rate: Reals
    half_width: Reals
    draws: int
    converged: bool
    settles_slowly: bool
    progress: float


def symmetric_rate(
    net: Network,
    design: Design | Schedule | None,
    snr_db: ArrayLike,
    seed: int = 0,
    *,
    beamformer: Beamformer = "optimised",
    precision: float = 0.005,
    effort: float = 1.0,
    channel: ChannelModel | None = None,
) -> RateEstimate:
    """The mean over deliveries of R_sym = μ / Σ_n 1/log₂(1 + SINR_n), with μ the subpacketization.

    Each transmission n meets a fresh channel, and SINR_n is the smallest among its users.

    Args:
        net: The network.
        design: A design, a ready schedule, or ``None`` for no-CC.
        snr_db: Total transmit power over noise power: one value or several, from −50 to 100 dB.
        seed: Sets every random draw.
        beamformer: ``"optimised"`` (also called ``"max_min"``) or ``"zero_forcing"``.
        precision: Drawing stops once each half-width is at most this share of its rate.
        effort: It also stops at this much work, with wider intervals. 1 is about 3 seconds, but work is
            counted, not timed: the same arguments always give the same result.
        channel: The channel model. ``None`` is ``Rayleigh()``: like users, perfectly known.

    Returns:
        The rate at each SNR, with its 95 % interval.

    Raises:
        InvalidArgument: Also for a listed schedule that is incomplete or undecodable, and for a channel
            model that does not fit the network.
        LimitExceeded: For more than 256 SNRs, or if one transmission would take seconds to solve.

    >>> net = Network((6, 6, 6, 6, 6), t=1, alpha=9, antennas=10)
    >>> symmetric_rate(net, Design(eta_hat=6, q=2), [0, 20]).rate.round(1)
    array([0.3, 2.6])
    """
    steps = symmetric_rate_steps(
        net, design, snr_db, seed, beamformer=beamformer, precision=precision, effort=effort, channel=channel
    )
    return deque(steps, maxlen=1)[0]


def symmetric_rate_steps(
    net: Network,
    design: Design | Schedule | None,
    snr_db: ArrayLike,
    seed: int = 0,
    *,
    beamformer: Beamformer = "optimised",
    precision: float = 0.005,
    effort: float = 1.0,
    channel: ChannelModel | None = None,
) -> Iterator[RateEstimate]:
    """``symmetric_rate`` as it improves. Nothing runs between steps, so to abandon the work, stop asking.

    Args:
        net: The network.
        design: A design, a ready schedule, or ``None`` for no-CC.
        snr_db: Total transmit power over noise power: one value or several, from −50 to 100 dB.
        seed: Sets every random draw.
        beamformer: ``"optimised"`` (also called ``"max_min"``) or ``"zero_forcing"``.
        precision: The last step comes once each half-width is at most this share of its rate,
        effort: or at this much work, where 1 is about 3 seconds.
        channel: The channel model. ``None`` is ``Rayleigh()``.

    Returns:
        An iterator of the best estimate so far, after each tenth of a second or so. Some steps only advance
        ``progress``. The last is the result of ``symmetric_rate``.

    Raises:
        InvalidArgument: As ``symmetric_rate``, at once.
        LimitExceeded: As ``symmetric_rate``, at the latest in the first step.

    >>> steps = symmetric_rate_steps(Network((2, 2), t=1, alpha=2), None, snr_db=10)
    >>> [step.progress for step in steps][-1]
    1.0
    """
    schedule = as_schedule(net, design)
    if not schedule.count:
        raise InvalidArgument("design", design, "pass a schedule with at least one transmission")
    # With one antenna no stream has a second listener, and the two kinds of beam are the same.
    zero_forcing = is_zero_forcing(beamformer) or net.antennas == 1
    snrs, rng = checked_snrs(snr_db), np.random.default_rng(whole_number("seed", seed, 0))
    precision, effort = real_number("precision", precision, 1e-4, 1), real_number("effort", effort, 1e-3, 1e3)
    model = fitted(channel, net.users, net.antennas)
    gains = checked_gains(model, net.users, net.antennas, snrs)
    refuse_faulty("design", schedule)

    budget = effort * _WORK_PER_EFFORT
    alike, fixed = treats_users_alike(model), never_changes(model)
    # Errors of the solver average out over random channels, but not over the few that never change.
    gap = min(precision / 2, 5e-4) if fixed else min(10 * precision, 0.01)
    settings = net.antennas, 10 ** (snrs.ravel() / 10), zero_forcing, float(schedule.count), gap
    sampler = Sampler(*settings) if alike and not model.csi_error else ModelSampler(*settings, model, gains)

    def steps() -> Iterator[RateEstimate]:
        if alike:
            strata = census(schedule, net.antennas, rng)
        else:
            strata = named_census(schedule, Population(net, model, gains, rng), rng, budget)
        method = summed if fixed else refined
        for found in method(schedule, strata, sampler, rng, precision, budget):
            rate = (schedule.subpacketization * found.inverse_time).reshape(snrs.shape)
            yield RateEstimate(
                snr_db=snrs[()],
                rate=rate[()],
                half_width=(rate * found.margin.reshape(snrs.shape))[()],
                draws=found.draws,
                converged=bool(found.margin.max() <= precision),
                settles_slowly=(found.diversity == 1 and not fixed) or model.csi_error >= _SLOW_ERROR,
                progress=found.progress,
            )

    return steps()


def checked_snrs(snr_db: ArrayLike) -> Reals:
    low, high = SNR_RANGE_DB
    snrs = real_array("snr_db", snr_db).copy()
    if not snrs.size or not ((low <= snrs) & (snrs <= high)).all():
        raise InvalidArgument(
            "snr_db", snr_db, f"pass a number or a list of numbers from {low} to {high} (dB)"
        )
    within_limit("len(snr_db)", snrs.size, MAX_SNRS, "values")
    return snrs
