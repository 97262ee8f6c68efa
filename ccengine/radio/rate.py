"""The symmetric rate: file units that every user receives in a unit of time, in bit/s/Hz."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from numbers import Real
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from ccengine.delivery.lazy import as_schedule
from ccengine.delivery.schedule import Schedule
from ccengine.design import Design
from ccengine.errors import InvalidArgument, LimitExceeded, whole_number, within_limit
from ccengine.network import Network
from ccengine.radio.channels import Indices, Reals
from ccengine.radio.draws import Sampler
from ccengine.radio.strata import census, divided
from ccengine.radio.survey import Survey, work_per_draw

Beamformer = Literal["optimised", "zero_forcing"]

SNR_RANGE_DB = (-50, 100)
MAX_SNRS = 256
MAX_ENTRIES = 2_000_000
"""Audiences × listeners × antennas in one transmission."""

# Work is counted by ``Sampler.work``, in about microseconds.
_WORK_PER_EFFORT = 3e6
_SLICE_WORK = 1e5
_MOST_WORK_PER_DRAW = 3e6
_PILOT_WORK = 2.5e5
# The times of small transmissions are skewed, and few draws of them would understate the margin.
_PILOT_GAINS = 30_000
_PILOT_DRAWS = (5, 24, 1000)
_MOST_STRATA = 24
_MOST_STORED = 4_000_000


@dataclass(frozen=True, eq=False)
class RateEstimate:
    """The mean symmetric rate. The arrays have the shape of ``snr_db``.

    Attributes:
        rate: In bit/s/Hz for each user.
        half_width: The 95 % interval is ``rate`` ± ``half_width``.
        draws: The transmissions that were simulated, each at every SNR.
        converged: Every interval is as narrow as ``precision`` asked.
        settles_slowly: Rare deep fades dominate the delivery time (one antenna, or zero forcing with as many
            listeners as antennas). Single deliveries then scatter widely, and the estimate needs many draws.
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
) -> RateEstimate:
    """The mean over deliveries of R_sym = μ / Σ_n 1/log₂(1 + SINR_n), with μ the subpacketization.

    Each transmission n meets a fresh Rayleigh channel, and SINR_n is the smallest among its users.

    Args:
        design: A design, a ready schedule, or ``None`` for no-CC.
        snr_db: Total transmit power over noise power: one value or several, from −50 to 100 dB.
        beamformer: ``"optimised"`` (max-min) or ``"zero_forcing"``.
        precision: Drawing stops once each half-width is at most this share of its rate.
        effort: It also stops at this much work, with wider intervals. 1 is about 3 seconds, but work is
            counted, not timed: the same arguments always give the same result.

    >>> net = Network((6, 6, 6, 6, 6), t=1, alpha=9, antennas=10)
    >>> symmetric_rate(net, Design(eta_hat=6, q=2), [0, 20]).rate.round(1)
    array([0.3, 2.6])
    """
    steps = symmetric_rate_steps(
        net, design, snr_db, seed, beamformer=beamformer, precision=precision, effort=effort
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
) -> Iterator[RateEstimate]:
    """The best estimate so far, after each tenth of a second or so. The last is that of ``symmetric_rate``.

    Nothing runs between steps, so to abandon the work, stop asking. Some steps only advance ``progress``.
    """
    schedule = as_schedule(net, design)
    if not schedule.count:
        raise InvalidArgument("design", design, "pass a schedule with at least one transmission")
    if not isinstance(beamformer, str) or beamformer not in get_args(Beamformer):
        raise InvalidArgument("beamformer", beamformer, 'use "optimised" or "zero_forcing"')
    snrs, rng = _checked_snrs(snr_db), np.random.default_rng(whole_number("seed", seed, 0))
    precision, effort = _number("precision", precision, 1e-4, 1), _number("effort", effort, 1e-3, 1e3)
    # With one antenna no stream has a second listener, and the two kinds of beam are the same.
    zero_forcing = beamformer == "zero_forcing" or net.antennas == 1
    powers = 10 ** (snrs.ravel() / 10)
    sampler = Sampler(net.antennas, powers, zero_forcing, float(schedule.count), min(10 * precision, 0.01))
    return _steps(schedule, sampler, rng, snrs, precision, effort * _WORK_PER_EFFORT)


def _steps(
    schedule: Schedule,
    sampler: Sampler,
    rng: np.random.Generator,
    snrs: Reals,
    precision: float,
    budget: float,
) -> Iterator[RateEstimate]:
    survey = _pilot(schedule, sampler, rng, budget)
    budget = min(budget, _MOST_STORED / (snrs.size + 9) * survey.work / survey.sizes.sum())
    progress = 0.0
    while True:
        found = survey.estimate()
        shortfall = float(found.margin.max() / precision) ** 2
        foreseen = min(survey.work * max(1.1 * shortfall, 1.25), budget)
        # An early margin is rough, so it may only ask for so much before it is taken again.
        more = _allotted(survey, found.needs, min(foreseen, 4 * survey.work) - survey.work)
        done = shortfall <= 1 or not more.any() or survey.work > 0.95 * budget
        progress = 1.0 if done else max(progress, survey.work / foreseen)
        rate = (schedule.subpacketization * found.inverse_time).reshape(snrs.shape)
        half_width = rate * found.margin.reshape(snrs.shape)
        draws, slow = int(survey.sizes.sum()), survey.diversity == 1
        latest = RateEstimate(snrs[()], rate[()], half_width[()], draws, shortfall <= 1, slow, progress)
        yield latest
        if done:
            return
        for _ in survey.add(more, _SLICE_WORK):
            progress = max(progress, min(survey.work / foreseen, 0.99))
            yield replace(latest, progress=progress)


def _pilot(schedule: Schedule, sampler: Sampler, rng: np.random.Generator, budget: float) -> Survey:
    """Divide the schedule into as many strata as a first round of draws can cover, and make those draws."""
    strata = census(schedule, sampler.antennas, rng)
    kinds = [kind for stratum in strata for kind in stratum.examples]
    within_limit("net", max(map(sampler.entries, kinds)), MAX_ENTRIES, "audiences × listeners × antennas")
    if max(map(sampler.work, kinds)) > _MOST_WORK_PER_DRAW:
        valid = "one transmission of this network would take seconds; ask for fewer SNRs, or lower alpha"
        raise LimitExceeded("len(snr_db)", len(sampler.powers), valid)
    price = sum(stratum.count / schedule.count * work_per_draw(sampler, stratum) for stratum in strata)
    fewest, enough, most = _PILOT_DRAWS
    wanted = np.clip(_PILOT_GAINS / float(schedule.dof) / sampler.antennas, enough, most)
    draws = max(min(wanted, min(_PILOT_WORK, budget) / price), fewest)
    parts = int(np.clip(draws // 6, 1, _MOST_STRATA))
    survey = Survey(sampler, [part for s in strata for part in divided(s, parts, sampler.antennas)], rng)
    shares = np.array([stratum.count / schedule.count for stratum in survey.strata])
    deque(survey.add(np.maximum(np.rint(draws * shares), 2).astype(np.intp), np.inf), maxlen=0)
    return survey


def _allotted(survey: Survey, needs: Reals, work: float) -> Indices:
    """Share ``work`` among the strata that lag behind Neyman's allotment: draws ∝ deviation / √price."""
    ideal = needs / np.sqrt(survey.prices)
    lag = np.maximum(ideal * (survey.work + work) / (ideal @ survey.prices) - survey.sizes, 0) + 1e-9
    return np.asarray(np.rint(lag * max(work, 0) / (lag @ survey.prices)), dtype=np.intp)


def _number(argument: str, value: object, low: float, high: float) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or value < low or not value <= high:
        raise InvalidArgument(argument, value, f"use a number from {low:g} to {high:g}")
    return float(value)


def _checked_snrs(snr_db: ArrayLike) -> Reals:
    low, high = SNR_RANGE_DB
    refusal = InvalidArgument(
        "snr_db", snr_db, f"pass a number or a list of numbers from {low} to {high} (dB)"
    )
    try:
        snrs = np.asarray(snr_db)
    except ValueError:
        raise refusal from None
    if snrs.dtype.kind not in "iuf" or not snrs.size or not ((low <= snrs) & (snrs <= high)).all():
        raise refusal
    within_limit("len(snr_db)", snrs.size, MAX_SNRS, "values")
    return snrs.astype(float)
