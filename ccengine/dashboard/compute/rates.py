"""Rate curves, made in a worker and kept for all visitors. Those of an upload stay with their visitor."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from time import monotonic
from typing import TypeVar

import streamlit as st

from ccengine import ChannelModel, Design, Network, RateEstimate, Recorded, Schedule
from ccengine.dashboard.compute.optimal import best_schedule
from ccengine.dashboard.compute.rate_jobs import Case, refined
from ccengine.dashboard.compute.workers import all_busy, job_for
from ccengine.radio import Beamformer

Result = TypeVar("Result")

SNR_STEP = 5
SNRS = range(0, 51, SNR_STEP)
EFFORT = 0.5

QUIET_SECONDS = 0.2
_PRIVATE_CURVES = 16


@dataclass(frozen=True)
class Request:
    """One curve over ``SNRS``.

    Attributes:
        delivery: A design; ``None`` for no-CC; a scheme's name; a ready schedule, which is known by its identity;
            or the subpackets per mini-file of the best schedule.
        channel: ``None`` is like Rayleigh users, perfectly known.
    """

    net: Network
    delivery: Design | Schedule | str | int | None
    seed: int = 0
    beamformer: Beamformer = "optimised"
    channel: ChannelModel | None = None

    @property
    def precision(self) -> float:
        if self.channel is None:
            return 0.005
        return 0.02 if self.channel.csi_error else 0.01

    def case(self) -> Case:
        sent = best_schedule(self.net, self.delivery) if isinstance(self.delivery, int) else self.delivery
        return Case(self.net, sent, self.seed, self.beamformer, self.channel, self.precision)


@dataclass
class CurveSoFar:
    """The furthest that anyone has got with a curve."""

    estimate: RateEstimate | None = None

    @property
    def progress(self) -> float:
        return self.estimate.progress if self.estimate else 0

    def offer(self, estimate: RateEstimate | None) -> None:
        if estimate and estimate.progress >= self.progress:
            self.estimate = estimate


def _new_curve(request: Request) -> CurveSoFar:
    return CurveSoFar()


_shared_curve = lru_cache(maxsize=256)(_new_curve)


def curve_so_far(request: Request) -> CurveSoFar:
    keeper = kept_privately(_new_curve) if isinstance(request.channel, Recorded) else _shared_curve
    return keeper(request)


def kept_privately(function: Callable[..., Result]) -> Callable[..., Result]:
    """``function``, with a cache in the visitor's session."""
    caches: dict[object, Callable[..., Result]] = st.session_state.setdefault("private-rates", {})
    return caches.setdefault(function, lru_cache(maxsize=_PRIVATE_CURVES)(function))


def forget_private_curves() -> None:
    st.session_state.pop("private-rates", None)


def refining(
    requests: Sequence[Request], quiet_seconds: float = QUIET_SECONDS
) -> Iterator[tuple[list[RateEstimate | None], float]]:
    """The estimates so far and the share of the work done, now and then. The last has every estimate, and 1.

    Work that takes less than ``quiet_seconds`` yields only its result.
    """
    curves, start = [curve_so_far(request) for request in requests], monotonic()
    wanted = {request: curve for request, curve in zip(requests, curves, strict=True) if curve.progress < 1}

    def so_far() -> tuple[list[RateEstimate | None], float]:
        done = sum(curve.progress for curve in curves) / len(curves)
        return [curve.estimate for curve in curves], min(done, 0.99)

    def keep(estimates: Sequence[RateEstimate | None]) -> None:
        for curve, estimate in zip(wanted.values(), estimates, strict=False):
            curve.offer(estimate)

    needs_a_search = any(isinstance(request.delivery, int) for request in wanted)
    if wanted and (not quiet_seconds or needs_a_search or all_busy()):
        yield so_far()
    if wanted:
        with job_for(refined, tuple(request.case() for request in wanted), SNRS, EFFORT) as job:
            while job.running():
                keep(job.draft or ())
                if monotonic() - start > quiet_seconds:
                    yield so_far()
            keep(job.outcome.result())
    yield [curve.estimate for curve in curves], 1.0


def finished(request: Request) -> RateEstimate:
    """One curve, waited for."""
    *_, ((estimate,), _) = refining([request])
    assert estimate
    return estimate
