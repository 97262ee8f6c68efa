"""Rate curves, as a worker refines them side by side."""

from collections.abc import Sequence

from ccengine import Design, Network, RateEstimate, Schedule, symmetric_rate_steps
from ccengine.checkpoints import checkpoint
from ccengine.radio import Beamformer

Case = tuple[Network, Design | Schedule | None, int, Beamformer]


def refined(cases: Sequence[Case], snrs: range, effort: float) -> list[RateEstimate | None]:
    """The curve that lags most goes first, so each gets a rough estimate before any is refined."""
    steps = [
        symmetric_rate_steps(net, sent, snrs, seed, beamformer=beamformer, effort=effort)
        for net, sent, seed, beamformer in cases
    ]
    latest: list[RateEstimate | None] = [None] * len(cases)
    while (least := min(progress := [found.progress if found else -1 for found in latest])) < 1:
        checkpoint(latest)
        behind = progress.index(least)
        latest[behind] = next(steps[behind])
    return latest
