"""The points of the gain-against-cost chart."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache, partial
from typing import NamedTuple

from ccengine import SCHEMES, Analysis, Network, pareto_front, symmetric_rate
from ccengine.analysis.tradeoffs import most_promising
from ccengine.dashboard.compute.optimal import best_schedule
from ccengine.dashboard.compute.schemes import comparison
from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.views.tradeoffs import calls
from ccengine.schemes import standings


class Point(NamedTuple):
    """A design with its DoF, or with its rate ± ``margin``. A best one-shot schedule has no ``result``."""

    result: Analysis | None
    cost: int
    gain: Fraction | float
    margin: float = 0


class SchemeMark(NamedTuple):
    title: str
    dof: Fraction
    cost: int


def scheme_marks(net: Network) -> list[SchemeMark]:
    """The other coded schemes that apply to this network."""
    return [
        SchemeMark(SCHEMES[scheme.name].title, scheme.dof, scheme.subpacketization)
        for scheme in standings(comparison(net))
        if scheme.name not in ("paper", "no_cc")
    ]


def dof_dots(results: Sequence[Analysis]) -> list[Point]:
    return [Point(result, result.subpacketization, result.dof) for result in results]


def rate_dots(
    results: Sequence[Analysis], present: Analysis, snr_db: int, seed: int, fine: bool
) -> list[Point]:
    """Simulate as many as are allowed: the present design, and those that a guess puts nearest the front."""
    allowed = calls.rates_allowed(present.net, fine)
    chosen = list(dict.fromkeys([present, *most_promising(results, snr_db, allowed)]))
    found = calls.rates([calls.case_of(result) for result in chosen], snr_db, seed)
    return [
        Point(result, result.subpacketization, option.rate, option.half_width)
        for result, option in zip(chosen, found, strict=True)
    ]


def front_of(dots: Sequence[Point]) -> list[Point]:
    return pareto_front(dots, lambda dot: dot.gain, lambda dot: dot.cost)


@lru_cache(maxsize=512)
def optimal_dot(net: Network, subpackets_per_minifile: int, snr_db: int | None, seed: int) -> Point:
    best = best_schedule(net, subpackets_per_minifile)
    if snr_db is None:
        return Point(None, best.subpacketization, best.dof)
    found = in_worker(partial(symmetric_rate, effort=0.02), net, best, snr_db, seed)
    return Point(None, best.subpacketization, float(found.rate), float(found.half_width))
