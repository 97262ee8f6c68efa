"""Every design of a network, and the best of them. No rule of thumb finds it every time."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from math import inf
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.time_bounds import least_time, left_out
from ccengine.arguments import flag
from ccengine.design import Design, Plan, valid_q
from ccengine.network import Network, paper_network

_ROUNDING = 1 - 1e-9


class Wishes(NamedTuple):
    """What is wanted of a design. ``None`` is left to the search."""

    eta_hat: int | None = None
    q: int | None = None
    beta: int | None = None
    efficient_multicast: bool = False


class SearchResult(NamedTuple):
    best: Analysis
    work: int
    """What the search cost, in about microseconds. It is counted, so the same search always costs the same."""


def designs(net: Network, *, efficient_multicast: bool = False) -> list[Design]:
    """Every valid design with the default β, by η̂ and then Q.

    Args:
        net: The network.
        efficient_multicast: Set on every design that is considered.

    Returns:
        The designs. There is at least one.

    Raises:
        InvalidArgument: ``net`` is no network, or the flag is no truth value.

    >>> [(design.eta_hat, design.q) for design in designs(Network((2, 1, 1), t=1, alpha=2))]
    [(1, 2), (1, 3), (2, 2)]
    """
    paper_network(net)
    return [
        Design(eta_hat, q, None, efficient_multicast)
        for eta_hat in range(1, max(net.profile_sizes) + 1)
        for q in valid_q(net, eta_hat)
    ]


def best_design(net: Network, *, efficient_multicast: bool = False) -> Design:
    """Of ``designs(net)``, the one with the highest DoF; ties go to the smaller subpacketization.

    Args:
        net: The network.
        efficient_multicast: Set on every design that is considered.

    Returns:
        The design, even where no-CC would do better.

    Raises:
        InvalidArgument: ``net`` is no network, or the flag is no truth value.
        LimitExceeded: With efficient multicast, P·α is over 20,000.

    >>> best_design(Network((3, 1, 1, 1), t=1, alpha=2))
    Design(eta_hat=1, q=3, beta=None, efficient_multicast=False)
    """
    paper_network(net)
    checked = flag("efficient_multicast", efficient_multicast)
    return search_designs(net, Wishes(efficient_multicast=checked)).best.design


def merit(result: Analysis) -> tuple[Fraction, int]:
    """The sort key under which the best design is the largest."""
    return result.dof, -result.subpacketization


@lru_cache(maxsize=4096)
def search_designs(net: Network, wishes: Wishes) -> SearchResult:
    """Of the designs that come nearest to ``wishes``, the best. Those that a bound rules out are skipped."""
    K, efficient = net.users, wishes.efficient_multicast
    candidates = sorted(_with_rough_bounds(net, wishes))
    work = 60 + 3 * net.profiles + 3 * len(candidates)
    analyses: list[Analysis] = []
    shortest = inf
    for rough, eta_hat, minus_q, beta in candidates:
        if rough * _ROUNDING > shortest:
            break
        if analyses:
            work += 10 + net.profiles // 3
            if least_time(Plan(net, eta_hat, -minus_q, beta, efficient)) * _ROUNDING > shortest:
                continue
        analyses.append(analyze(net, design_of(net, eta_hat, -minus_q, beta, efficient)))
        work += analysis_work(net, efficient)
        shortest = min(shortest, K / float(analyses[-1].dof))
    analyses.sort(key=lambda result: (result.design.eta_hat, result.design.q))
    return SearchResult(max(analyses, key=merit), work)


def analysis_work(net: Network, efficient_multicast: bool) -> int:
    """What one ``analyze`` costs, in about microseconds."""
    return 30 + efficient_multicast * (60 + 16 * net.profiles + net.users)


def design_of(net: Network, eta_hat: int, q: int, beta: int, efficient_multicast: bool) -> Design:
    """The design, with a default β left unsaid."""
    return Design(eta_hat, q, None if beta == min(net.alpha, eta_hat) else beta, efficient_multicast)


def _with_rough_bounds(net: Network, wishes: Wishes) -> Iterator[tuple[float, int, int, int]]:
    """Each candidate's time if all its seats were taken, then its η̂, −Q and β."""
    K, t, alpha = net.users, net.t, net.alpha
    floor = alpha if wishes.efficient_multicast else 1
    for eta_hat, beta, qs in _nearest(net, wishes):
        unicast = left_out(net, eta_hat)
        for q in qs:
            seats = max(min(q * beta, t * beta + alpha), floor)
            yield (K - unicast) / seats + unicast / alpha, eta_hat, -q, beta


def _nearest(net: Network, wishes: Wishes) -> list[tuple[int, int, range]]:
    """η̂, β and the Qs of the designs that come nearest to the wished β, and then to the wished Q."""
    largest = net.size_counts[0][0]
    options = []
    for eta_hat in [min(wishes.eta_hat, largest)] if wishes.eta_hat else range(1, largest + 1):
        beta = min(net.alpha, eta_hat, wishes.beta or eta_hat)
        options.append((eta_hat, beta, valid_q(net, eta_hat, beta)))
    if wishes.beta:
        widest = max(beta for _, beta, _ in options)
        options = [option for option in options if option[1] == widest]
    if wishes.q:
        q = min(max(wishes.q, net.t + 1), max(qs[-1] for _, _, qs in options))
        options = [(eta_hat, beta, range(q, q + 1)) for eta_hat, beta, qs in options if q in qs]
    return options
