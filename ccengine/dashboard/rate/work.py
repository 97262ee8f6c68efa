"""Rate curves, refined in short turns and shared by all visitors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from time import monotonic

from ccengine.dashboard.optimal.calls import best_schedule
from ccengine.dashboard.parts.heavy import heavy_turn
from ccengine.design import Design
from ccengine.network import Network
from ccengine.radio.rate import Beamformer, RateEstimate, symmetric_rate_steps

SNR_STEP = 5
SNRS = range(0, 51, SNR_STEP)
EFFORT = 0.5

_TURN_SECONDS = 0.08
_QUIET_SECONDS = 0.4


@dataclass(frozen=True)
class Request:
    """One curve. ``delivery`` is a design, no-CC, or the subpackets per mini-file of the best schedule."""

    net: Network
    delivery: Design | int | None
    seed: int
    beamformer: Beamformer = "optimised"


class Job:
    """A curve in the making. Whoever wants it next carries on where the last visitor left off."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.latest: RateEstimate | None = None
        self._steps: Iterator[RateEstimate] | None = None

    @property
    def progress(self) -> float:
        return self.latest.progress if self.latest else -1

    def advance(self) -> None:
        """Take one turn. Turns never overlap, which is all the locking that a job needs."""
        with heavy_turn():
            # Held here meanwhile, so that a step which fails leaves no dead generator behind.
            steps, self._steps, start = self._steps, None, monotonic()
            while self.progress < 1 and monotonic() - start < _TURN_SECONDS:
                steps = steps or self._begin()
                self.latest = next(steps)
            self._steps = steps if self.progress < 1 else None

    def _begin(self) -> Iterator[RateEstimate]:
        request = self.request
        net, delivery = request.net, request.delivery
        sent = best_schedule(net, delivery) if isinstance(delivery, int) else delivery
        return symmetric_rate_steps(
            net, sent, SNRS, request.seed, beamformer=request.beamformer, effort=EFFORT
        )


@lru_cache(maxsize=128)
def job_for(request: Request) -> Job:
    return Job(request)


@lru_cache(maxsize=256)
def best_schedule_figures(net: Network, subpackets_per_minifile: int) -> tuple[Fraction, int]:
    """Its DoF and subpacketization, which are kept for longer than the schedule is."""
    with heavy_turn():
        best = best_schedule(net, subpackets_per_minifile)
    return best.dof, best.subpacketization


def refining(requests: Sequence[Request]) -> Iterator[tuple[list[RateEstimate | None], float]]:
    """The estimates so far and the share of the work done, after each turn. Quick work yields only its result.

    The curve that lags most goes first, so each gets a rough estimate before any is refined.
    """
    jobs, start = [job_for(request) for request in requests], monotonic()
    while (behind := min(jobs, key=lambda job: job.progress)).progress < 1:
        searching = isinstance(behind.request.delivery, int) and behind.latest is None
        if searching or monotonic() - start > _QUIET_SECONDS:
            done = sum(max(job.progress, 0) for job in jobs) / len(jobs)
            yield [job.latest for job in jobs], min(done, 0.99)
        behind.advance()
    yield [job.latest for job in jobs], 1.0
