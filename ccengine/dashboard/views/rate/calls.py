"""Rate curves, made in a worker and kept for all visitors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from time import monotonic

from ccengine import Design, Network, RateEstimate
from ccengine.dashboard.compute.optimal import best_schedule
from ccengine.dashboard.compute.workers import job_for
from ccengine.dashboard.views.rate.jobs import Case, refined
from ccengine.radio import Beamformer

SNR_STEP = 5
SNRS = range(0, 51, SNR_STEP)
EFFORT = 0.5

_QUIET_SECONDS = 0.4


@dataclass(frozen=True)
class Request:
    """One curve. ``delivery`` is a design, no-CC, or the subpackets per mini-file of the best schedule."""

    net: Network
    delivery: Design | int | None
    seed: int
    beamformer: Beamformer = "optimised"

    def case(self) -> Case:
        sent = best_schedule(self.net, self.delivery) if isinstance(self.delivery, int) else self.delivery
        return self.net, sent, self.seed, self.beamformer


@dataclass
class Kept:
    """The furthest that anyone has got with a curve."""

    estimate: RateEstimate | None = None

    @property
    def progress(self) -> float:
        return self.estimate.progress if self.estimate else 0

    def offer(self, estimate: RateEstimate | None) -> None:
        if estimate and estimate.progress >= self.progress:
            self.estimate = estimate


@lru_cache(maxsize=256)
def kept(request: Request) -> Kept:
    return Kept()


@lru_cache(maxsize=256)
def best_schedule_figures(net: Network, subpackets_per_minifile: int) -> tuple[Fraction, int]:
    """Its DoF and subpacketization, which are kept for longer than the schedule is."""
    best = best_schedule(net, subpackets_per_minifile)
    return best.dof, best.subpacketization


def refining(requests: Sequence[Request]) -> Iterator[tuple[list[RateEstimate | None], float]]:
    """The estimates so far and the share of the work done, now and then. Quick work yields only its result."""
    curves, start = [kept(request) for request in requests], monotonic()
    wanted = {request: curve for request, curve in zip(requests, curves, strict=True) if curve.progress < 1}

    def so_far() -> tuple[list[RateEstimate | None], float]:
        done = sum(curve.progress for curve in curves) / len(curves)
        return [curve.estimate for curve in curves], min(done, 0.99)

    def keep(estimates: Sequence[RateEstimate | None]) -> None:
        for curve, estimate in zip(wanted.values(), estimates, strict=False):
            curve.offer(estimate)

    if any(isinstance(request.delivery, int) for request in wanted):
        yield so_far()
    if wanted:
        with job_for(refined, tuple(request.case() for request in wanted), SNRS, EFFORT) as job:
            while job.running():
                keep(job.draft or ())
                if monotonic() - start > _QUIET_SECONDS:
                    yield so_far()
            keep(job.outcome.result())
    yield [curve.estimate for curve in curves], 1.0
