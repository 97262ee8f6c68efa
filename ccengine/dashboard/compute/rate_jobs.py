"""Rate curves, as a worker refines them side by side."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ccengine import (
    ChannelModel,
    Design,
    Network,
    RateEstimate,
    Schedule,
    scheme_schedule,
    symmetric_rate_steps,
)
from ccengine.checkpoints import checkpoint
from ccengine.radio import Beamformer

SKETCH_EFFORT = 0.004


class Case(NamedTuple):
    """The arguments of ``symmetric_rate``. A text for ``sent`` names a scheme."""

    net: Network
    sent: Design | Schedule | str | None
    seed: int
    beamformer: Beamformer
    channel: ChannelModel | None
    precision: float


def refined(cases: Sequence[Case], snrs: range, effort: float) -> list[RateEstimate | None]:
    """The curve that lags most goes first, so each gets a rough estimate before any is refined."""
    latest: list[RateEstimate | None] = [None] * len(cases)
    steps = []
    for at, (net, sent, seed, beamformer, channel, precision) in enumerate(cases):
        if isinstance(sent, str):
            sent = scheme_schedule(sent, net)
        if isinstance(sent, Schedule):
            net = sent.net
        rate = partial(symmetric_rate_steps, net, sent, snrs, seed, beamformer=beamformer, channel=channel)
        steps.append(rate(precision=precision, effort=effort))
        if channel:
            # With these channels even the first round of draws is slow, so a few come before it.
            latest[at] = replace(next(rate(effort=SKETCH_EFFORT)), progress=0.0)
            checkpoint(latest)

    while (least := min(progress := [found.progress if found else -1 for found in latest])) < 1:
        checkpoint(latest)
        behind = progress.index(least)
        latest[behind] = next(steps[behind])
    return latest
