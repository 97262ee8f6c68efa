"""Gain against cost: every design for one cache size, and those that no other beats."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from math import ceil, comb, floor
from operator import attrgetter
from typing import TypeVar

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import Wishes, design_of
from ccengine.analysis.tradeoffs.spreads import Spread
from ccengine.analysis.tradeoffs.sweeps import SweepStart
from ccengine.arguments import flag, within_limit
from ccengine.design import valid_q
from ccengine.network import Network

Item = TypeVar("Item")

MAX_ALTERNATIVES = 100_000


def alternatives(
    net: Network,
    *,
    most_profiles: int = 30,
    every_beta: bool = False,
    efficient_multicast: bool = False,
    spread: Spread = "typed",
    seed: int = 0,
) -> list[Analysis]:
    """Every valid design for the same users, γ and α, with any P up to ``most_profiles``.

    Args:
        net: Gives the users, γ and α. Its own P is always among those tried.
        most_profiles: The largest other P.
        every_beta: Also the windows that are narrower than the default, which need fewer subpackets.
        efficient_multicast: Set on every design.
        spread, seed: How the users are spread over another P, as in ``sweep``.

    Returns:
        The analysis of each design, by rising P.

    Raises:
        InvalidArgument: A value is out of range, or the spread is unknown.
        LimitExceeded: Over 100,000 designs.

    >>> sorted({result.net.profiles for result in alternatives(Network((6,) * 5, t=1, alpha=8))})
    [5, 10, 15, 20, 25, 30]
    """
    start = SweepStart(net, Wishes(efficient_multicast=efficient_multicast), spread, seed)
    every_beta, efficient_multicast = flag("every_beta", every_beta), start.wishes.efficient_multicast
    nets, total = start.same_gamma(most_profiles), 0
    for other in nets:
        for _, _, qs in choices(other, every_beta):
            total = within_limit("designs", total + len(qs), MAX_ALTERNATIVES, "designs; lower most_profiles")
    return [result for other in nets for result in analyses(other, every_beta, efficient_multicast)]


def choices(net: Network, every_beta: bool) -> Iterator[tuple[int, int, range]]:
    """Each η̂ and β, with the Qs that go with them."""
    for eta_hat in range(1, max(net.profile_sizes) + 1):
        widest = min(net.alpha, eta_hat)
        for beta in range(widest, 0 if every_beta else widest - 1, -1):
            yield eta_hat, beta, valid_q(net, eta_hat, beta)


def design_count(net: Network, every_beta: bool) -> int:
    """How many designs ``choices`` holds, without going through them."""
    largest, alpha, room = max(net.profile_sizes), net.alpha, net.profiles - net.t
    default = sum(min(room, -(-alpha // eta_hat)) for eta_hat in range(1, largest + 1))
    narrower = sum((largest - beta) * min(room, alpha // beta) for beta in range(1, min(alpha, largest)))
    return default + every_beta * narrower


def analyses(net: Network, every_beta: bool, efficient_multicast: bool) -> Iterator[Analysis]:
    for eta_hat, beta, qs in choices(net, every_beta):
        for q in qs:
            yield analyze(net, design_of(net, eta_hat, q, beta, efficient_multicast))


def pareto_front(
    items: Iterable[Item],
    gain: Callable[[Item], Fraction | float] = attrgetter("dof"),
    cost: Callable[[Item], int | float] = attrgetter("subpacketization"),
) -> list[Item]:
    """The items that gain more than all that cost no more, cheapest first. Of equal ones, the first.

    Args:
        items: Such as the result of ``alternatives``.
        gain: What is better when larger. By default an item's ``dof``.
        cost: What is better when smaller. By default an item's ``subpacketization``.

    Returns:
        Some of the items, with both gain and cost rising.

    Raises:
        AttributeError: The default gain or cost is used on items that have none.

    >>> front = pareto_front(alternatives(Network((6,) * 5, t=1, alpha=8)))
    >>> [(result.subpacketization, float(result.dof)) for result in front[-2:]]
    [(30, 12.0), (210, 14.0)]
    """
    front: list[Item] = []
    best: Fraction | float | None = None
    paid: int | float | None = None
    for item in sorted(items, key=cost):
        gained = gain(item)
        if best is None or gained > best:
            if cost(item) == paid:
                front.pop()
            front.append(item)
            best, paid = gained, cost(item)
    return front


def own_cache_subpacketization(net: Network) -> int:
    """C(K, Kγ), with one cache per user. If Kγ is not whole, a file is shared between its two neighbours."""
    copies = net.users * net.gamma
    return sum(comb(net.users, whole) for whole in {floor(copies), ceil(copies)})
