"""Move some quantities of a network, and take the best design at each point."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from math import prod
from typing import Literal, get_args

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.search import SearchResult, Wishes, search_designs
from ccengine.analysis.tradeoffs.spreads import Spread, geometric_sizes, largest_sigma, spread_users
from ccengine.arguments import flag, in_order, real_number, whole_number, within_limit
from ccengine.errors import InvalidArgument
from ccengine.network import MAX_ANTENNAS, MAX_PROFILES, MAX_USERS, Network, paper_network

Parameter = Literal["K", "P", "gamma", "alpha", "L", "eta_hat", "Q", "sigma"]
Value = int | Fraction | float

MAX_POINTS = 20_000
_RANGES = {
    "K": (1, MAX_USERS),
    "P": (2, MAX_PROFILES),
    "alpha": (1, MAX_ANTENNAS),
    "L": (1, MAX_ANTENNAS),
    "eta_hat": (1, MAX_USERS),
    "Q": (2, MAX_PROFILES),
}


@dataclass(frozen=True)
class SweepStart:
    """Where a sweep starts: a network, what is held of its design, and how it spreads another K or P."""

    net: Network
    wishes: Wishes = Wishes()  # noqa: RUF009, it is immutable
    spread: Spread = "typed"
    seed: int = 0

    def __post_init__(self) -> None:
        paper_network(self.net)
        if not isinstance(self.spread, str) or self.spread not in get_args(Spread):
            raise InvalidArgument("spread", self.spread, f"use one of {', '.join(get_args(Spread))}")
        held = {
            name: whole_number(name, getattr(self.wishes, name), low)
            for name, low in (("eta_hat", 1), ("q", 2), ("beta", 1))
            if getattr(self.wishes, name) is not None
        }
        efficient = flag("efficient_multicast", self.wishes.efficient_multicast)
        object.__setattr__(self, "wishes", Wishes(**held, efficient_multicast=efficient))
        object.__setattr__(self, "seed", whole_number("seed", self.seed, 0))

    def network(self, moves: Mapping[Parameter, Value]) -> Network | None:
        """The network after some moves; ``None`` if there is no such network."""
        net = self.net
        K, P = int(moves.get("K", net.users)), int(moves.get("P", net.profiles))
        t = moves.get("gamma", net.gamma) * P
        alpha = int(moves.get("alpha", net.alpha))
        L = int(moves.get("L", max(net.antennas, alpha)))
        if t != int(t) or alpha > L or moves.get("sigma", 0) > largest_sigma(K, P) + 0.01:
            return None
        sizes = net.profile_sizes
        if "sigma" in moves:
            sizes = geometric_sizes(K, P, float(moves["sigma"]))
        elif (net.users, net.profiles) != (K, P):
            sizes = spread_users(K, P, self.spread, self.seed, like=sizes)
        return Network(sizes, int(t), alpha, L)

    def moved(self, moves: Mapping[Parameter, Value]) -> SearchResult | None:
        """The best design after some moves; ``None`` if they do not go together."""
        net = self.network(moves)
        if net is None or moves.get("eta_hat", 1) > net.size_counts[0][0]:
            return None
        wishes = self.wishes
        if "eta_hat" in moves:
            wishes = wishes._replace(eta_hat=int(moves["eta_hat"]))
        if "Q" in moves:
            if not net.t < moves["Q"] <= net.profiles:
                return None
            wishes = wishes._replace(q=int(moves["Q"]))
        found = search_designs(net, wishes)
        return found if found.best.design.q == moves.get("Q", found.best.design.q) else None

    def same_gamma(self, most_profiles: int) -> list[Network]:
        """This network, and its users in every other number of profiles that allows its γ. By rising P."""
        step = self.net.gamma.denominator
        most = whole_number("most_profiles", most_profiles, 2, MAX_PROFILES)
        nets = (self.network({"P": P}) for P in sorted({self.net.profiles, *range(step, most + 1, step)}))
        return [net for net in nets if net]

    def released(self) -> "SweepStart":
        """The same, with η̂, Q and β left to the search."""
        return replace(self, wishes=Wishes(efficient_multicast=self.wishes.efficient_multicast))


def sweep(
    net: Network,
    over: Mapping[Parameter, Iterable[Value]],
    *,
    eta_hat: int | None = None,
    q: int | None = None,
    beta: int | None = None,
    efficient_multicast: bool = False,
    spread: Spread = "typed",
    seed: int = 0,
) -> dict[tuple[Value, ...], Analysis]:
    """The best design at each combination of values. Combinations that no network allows are left out.

    γ stays when P moves. L stays when α moves, until α passes it.

    Args:
        net: The network to start from.
        over: The values of any of K, P, gamma, alpha, L, eta_hat, Q and sigma.
        eta_hat, q, beta: Hold these, as nearly as each network allows.
        efficient_multicast: Set on every design.
        spread: How another K or P is spread: "even", "skewed", "random", or "typed", which keeps the
            proportions of ``net``. Sizes for a given sigma fall geometrically instead.
        seed: For the random spread.

    Returns:
        The analysis of each best design, under its values in the order of ``over``.

    Raises:
        InvalidArgument: A name is unknown, or a value is out of range.
        LimitExceeded: Over 20,000 combinations.

    >>> found = sweep(Network((6,) * 5, t=1, alpha=2), {"P": [5, 10, 12, 15]})
    >>> {P: (int(result.dof), result.subpacketization) for (P,), result in found.items()}
    {5: (4, 10), 10: (6, 90), 15: (8, 910)}
    """
    start = SweepStart(net, Wishes(eta_hat, q, beta, efficient_multicast), spread, seed)
    if not isinstance(over, Mapping) or not over or not set(over) <= set(get_args(Parameter)):
        raise InvalidArgument("over", over, f"map any of {', '.join(get_args(Parameter))} to their values")
    axes = [_checked(name, values) for name, values in over.items()]
    within_limit("over", prod(map(len, axes)), MAX_POINTS, "points")
    points = ((values, start.moved(dict(zip(over, values, strict=True)))) for values in product(*axes))
    return {values: found.best for values, found in points if found}


def _checked(name: Parameter, values: Iterable[Value]) -> list[Value]:
    argument = f"over[{name!r}]"
    given = in_order(argument, values, MAX_POINTS, "points", "the list of values [2, 4, 8]")
    if name in _RANGES:
        return [whole_number(argument, value, *_RANGES[name]) for value in given]
    if name == "gamma":
        return [_gamma(argument, value) for value in given]
    return [real_number(argument, value, 0) for value in given]


def _gamma(argument: str, value: object) -> Value:
    try:
        gamma = Fraction(str(value))  # By its digits, 0.2 is 1/5.
    except (ValueError, ZeroDivisionError):
        gamma = Fraction(0)
    nearest = gamma.limit_denominator(MAX_PROFILES)
    if not 0 < nearest < 1:
        raise InvalidArgument(argument, value, 'use a share between 0 and 1, such as 0.2 or "1/3"')
    return nearest if abs(nearest - gamma) < 1e-9 else gamma
