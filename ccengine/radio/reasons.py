"""Why a rate is what it is: the users served at once, times the speed of each one's stream.

R_sym = DoF · speed / (K (1 − γ))
"""

from collections.abc import Sequence
from fractions import Fraction
from math import log2
from typing import NamedTuple

import numpy as np

from ccengine.checkpoints import checkpoint
from ccengine.delivery.lazy import schedule
from ccengine.design import Design
from ccengine.network import Network
from ccengine.radio.models import ChannelModel
from ccengine.radio.rate import RateEstimate, symmetric_rate
from ccengine.radio.strata import ListedStratum, census

_SAMPLED_TRANSMISSIONS = 100
_FINALISTS = 3
_ROUNDS = ((0.02, 0.01), (0.005, 0.05))
"""The precision and the effort for all designs, and then for the finalists."""


class Hearing(NamedTuple):
    """The other streams on the air with a user's own, on average over transmissions. They add up to DoF − 1."""

    nulled: float
    cached: float
    exact: bool


def stream_speed(net: Network, dof: Fraction, rate: float) -> float:
    """The speed in bit/s/Hz at which every transmission would have to run to give this symmetric rate."""
    return rate * float(net.users * (1 - net.gamma) / dof)


def rise_per_10_db(net: Network, dof: Fraction) -> float:
    """What ten times the power adds to the rate at high SNR, with perfectly known channels.

    >>> round(rise_per_10_db(Network((5, 4, 3), t=1, alpha=6), Fraction(6)), 2)
    2.49
    """
    return log2(10) * float(dof / (net.users * (1 - net.gamma)))


def hearing(net: Network, design: Design | None) -> Hearing:
    """How many of the other streams must be nulled at a served user, and how many it subtracts.

    >>> hearing(Network((2, 2), t=1, alpha=2), Design(eta_hat=2, q=2))
    Hearing(nulled=1.0, cached=2.0, exact=True)
    """
    delivery, rng = schedule(net, design), np.random.default_rng(0)
    strata = census(delivery, net.antennas, rng)
    nulled = 0.0
    for stratum in strata:
        listed = isinstance(stratum, ListedStratum)
        kinds = stratum.examples if listed else stratum.draw(rng, _SAMPLED_TRANSMISSIONS)
        for kind, count in kinds.items():
            share = Fraction(count * stratum.count, kinds.total() * delivery.count)
            nulled += float(share) * (int(np.dot(kind.streams, kind.crowds)) / kind.users - 1)
    others = float(delivery.dof - 1)
    exact = all(isinstance(stratum, ListedStratum) for stratum in strata)
    return Hearing(min(nulled, others), max(others - nulled, 0), exact)


def fastest_of(
    net: Network, designs: Sequence[Design], snr_db: float, seed: int = 0, channel: ChannelModel | None = None
) -> Design:
    """The design with the highest estimated rate: all are estimated roughly, and the best few again."""
    ranked = list(designs)
    for precision, effort in _ROUNDS:
        found: dict[Design, RateEstimate] = {}
        for design in ranked:
            checkpoint()
            found[design] = symmetric_rate(
                net, design, snr_db, seed, precision=precision, effort=effort, channel=channel
            )
        ranked = sorted(found, key=lambda design: -float(found[design].rate + found[design].half_width))
        ranked = ranked[:_FINALISTS]
    return max(ranked, key=lambda design: float(found[design].rate))
