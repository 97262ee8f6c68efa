"""Which points a sweep or a heat map shows: as many as its budget allows, and always the present one."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import ceil, isqrt, prod
from statistics import mean
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.tradeoffs.spreads import largest_sigma
from ccengine.analysis.tradeoffs.sweeps import Parameter, SweepStart, Value
from ccengine.checkpoints import checkpoint
from ccengine.design import valid_q
from ccengine.network import Network

_SIGMA_STEPS = 24
_FEWEST = 3


class Limits(NamedTuple):
    """How far an axis may reach."""

    users: int
    profiles: int
    antennas: int


@dataclass(frozen=True)
class Grid:
    """``points`` holds the combinations of ``axes`` that go together. Unthinned, there would be ``whole``."""

    axes: dict[Parameter, list[Value]]
    points: dict[tuple[Value, ...], Analysis]
    whole: int

    @property
    def size(self) -> int:
        return prod(map(len, self.axes.values()))


def value_of(name: Parameter, result: Analysis) -> Value:
    net, design = result.net, result.design
    if name == "sigma":
        return net.sigma
    whole = {"K": net.users, "P": net.profiles, "alpha": net.alpha, "L": net.antennas}
    return net.gamma if name == "gamma" else (whole | {"eta_hat": design.eta_hat, "Q": design.q})[name]


def sweep_grid(
    start: SweepStart, present: Analysis, names: Sequence[Parameter], limits: Limits, budget: int, most: int
) -> Grid:
    """A sweep over one quantity, or a heat map over two, within ``budget`` microseconds and ``most`` points."""
    full = [_axis(start, name, limits, [other for other in names if other != name]) for name in names]

    def moved(values: tuple[Value, ...]) -> tuple[Analysis, int] | None:
        checkpoint()
        return start.moved(dict(zip(names, values, strict=True)))

    probes = [moved(tuple(axis[round(share * (len(axis) - 1))] for axis in full)) for share in (0.25, 0.75)]
    each = (
        round(mean(found[1] for found in (*probes, start.moved({})) if found)) + 40 + 2 * start.net.profiles
    )
    counts = _shared(min(budget // each, most), [len(axis) for axis in full])
    axes = [
        _thinned(axis, count, value_of(name, present), with_ends=len(names) == 1)
        for name, axis, count in zip(names, full, counts, strict=True)
    ]
    cells = list(product(*axes))
    points = {at: found[0] for at, found in zip(cells, map(moved, cells), strict=True) if found}
    return Grid(dict(zip(names, axes, strict=True)), points, prod(map(len, full)))


def _axis(
    start: SweepStart, name: Parameter, limits: Limits, others: Sequence[Parameter] = ()
) -> list[Value]:
    """Every value worth showing. The ranges change in a few steps, so that they stay put as a slider moves."""
    net = start.net
    if name == "K":
        return list(range(1, _reach(net.users, (60, 120, limits.users)) + 1))
    if name == "P":
        return list(range(net.gamma.denominator, limits.profiles + 1, net.gamma.denominator))
    if name == "gamma":
        return [Fraction(t, net.profiles) for t in range(1, net.profiles)]
    if name in ("alpha", "L"):
        low = net.alpha if name == "L" and "alpha" not in others else 1
        return list(range(low, _reach(net.antennas, (16, 32, limits.antennas)) + 1))
    if name == "sigma":
        top = largest_sigma(net.users, net.profiles)
        return [round(top * step / _SIGMA_STEPS, 2) for step in range(_SIGMA_STEPS + 1)]
    ends = (
        start.network({other: _axis(start, other, limits)[end]})
        for other in others
        for end in (0, -1)
        if other not in ("eta_hat", "Q")
    )
    nets = [net, *filter(None, ends)]
    if name == "eta_hat":
        return list(range(1, max(max(other.profile_sizes) for other in nets) + 1))
    eta_hat = 1 if "eta_hat" in others else start.wishes.eta_hat or 1
    return list(
        range(
            min(other.t for other in nets) + 1,
            max(_most_q(other, eta_hat, start.wishes.beta) for other in nets) + 1,
        )
    )


def _most_q(net: Network, eta_hat: int, beta: int | None) -> int:
    eta_hat = min(eta_hat, max(net.profile_sizes))
    return valid_q(net, eta_hat, beta and min(beta, net.alpha, eta_hat))[-1]


def _reach(value: int, steps: tuple[int, ...]) -> int:
    return next((step for step in steps if 1.5 * value <= step), steps[-1])


def _shared(cells: int, lengths: Sequence[int]) -> list[int]:
    """How many values each axis gets. A short axis leaves its share to the other."""
    if len(lengths) == 1:
        return [max(cells, _FEWEST)]
    short = max(min(*lengths, isqrt(cells)), min(*lengths, _FEWEST))
    long = max(cells // short, _FEWEST)
    return [short, long] if lengths[0] <= lengths[1] else [long, short]


def _thinned(axis: list[Value], count: int, present: Value, with_ends: bool) -> list[Value]:
    """Evenly spaced values, of which one is the nearest to the present."""
    stride = ceil(len(axis) / count)
    here = min(range(len(axis)), key=lambda at: abs(float(axis[at]) - float(present)))
    kept = {*range(here % stride, len(axis), stride), *((0, len(axis) - 1) if with_ends else ())}
    return [axis[at] for at in sorted(kept)]
