"""The best design of a network without analysing every design, since a heat map needs hundreds of them.

Times here are in units of what one user needs alone, so that a design's DoF is K / time.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import inf
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import merit
from ccengine.delivery.demand import nonempty_slots
from ccengine.design import Design, Plan, valid_q
from ccengine.network import Network

_ROUNDING = 1 - 1e-9


class Held(NamedTuple):
    """What is wanted of a design. ``None`` is left to the search."""

    eta_hat: int | None = None
    q: int | None = None
    beta: int | None = None
    efficient_multicast: bool = False


class Found(NamedTuple):
    best: Analysis
    work: int
    """What the search cost, in about microseconds. It is counted, so the same search always costs the same."""


def best_analysis(net: Network, efficient_multicast: bool = False) -> Analysis:
    """``analyze(net, best_design(net))``, several times sooner."""
    return search(net, Held(efficient_multicast=efficient_multicast)).best


@lru_cache(maxsize=4096)
def search(net: Network, held: Held) -> Found:
    """Of the designs that come nearest to ``held``, the best. Those that a bound rules out are skipped."""
    K, efficient = net.users, held.efficient_multicast
    candidates = sorted(_with_rough_bounds(net, held))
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
    return Found(max(analyses, key=merit), work)


def analysis_work(net: Network, efficient_multicast: bool) -> int:
    """What one ``analyze`` costs, in about microseconds."""
    return 30 + efficient_multicast * (60 + 16 * net.profiles + net.users)


def design_of(net: Network, eta_hat: int, q: int, beta: int, efficient_multicast: bool) -> Design:
    """The design, with a default β left unsaid."""
    return Design(eta_hat, q, None if beta == min(net.alpha, eta_hat) else beta, efficient_multicast)


def left_out(net: Network, eta_hat: int) -> int:
    """K_U, the users who go to unicast."""
    return sum([profiles * (size - eta_hat) for size, profiles in net.size_counts if size > eta_hat])


def coded_time(plan: Plan) -> float:
    """The time of the coded step, with efficient multicast off."""
    return nonempty_slots(plan) * plan.parts / (plan.net.missing_minifiles * plan.subpackets_per_minifile)


def least_time(plan: Plan) -> float:
    """No more than the time of the whole delivery."""
    net, alpha = plan.net, plan.net.alpha
    unicast, slots = left_out(net, plan.eta_hat), coded_time(plan)
    if not plan.efficient_multicast:
        return slots + (unicast and max(unicast / alpha, 1))
    # A slot of n users costs at least min(1, n/α), sent or not. That is concave, so it lies above its chord.
    whole = plan.q - (plan.strategy == "B")
    lightest = max(sum(plan.deltas[-whole:]), 1) if plan.beta == plan.eta_hat else 1
    heaviest = min(sum([min(delta, plan.beta) for delta in plan.deltas[: plan.q]]), plan.seats)
    low, high = min(1, lightest / alpha), min(1, heaviest / alpha)
    slope = (high - low) / (heaviest - lightest) if heaviest > lightest else 0
    return slots * low + slope * (net.users - unicast - slots * lightest) + unicast / alpha


def _with_rough_bounds(net: Network, held: Held) -> Iterator[tuple[float, int, int, int]]:
    """Each candidate's time if all its seats were taken, then its η̂, −Q and β."""
    K, t, alpha = net.users, net.t, net.alpha
    floor = alpha if held.efficient_multicast else 1
    for eta_hat, beta, qs in _nearest(net, held):
        unicast = left_out(net, eta_hat)
        for q in qs:
            seats = max(min(q * beta, t * beta + alpha), floor)
            yield (K - unicast) / seats + unicast / alpha, eta_hat, -q, beta


def _nearest(net: Network, held: Held) -> list[tuple[int, int, range]]:
    """η̂, β and the Qs of the designs that come nearest to the held β, and then to the held Q."""
    largest = net.size_counts[0][0]
    options = []
    for eta_hat in [min(held.eta_hat, largest)] if held.eta_hat else range(1, largest + 1):
        beta = min(net.alpha, eta_hat, held.beta or eta_hat)
        options.append((eta_hat, beta, valid_q(net, eta_hat, beta)))
    if held.beta:
        widest = max(beta for _, beta, _ in options)
        options = [option for option in options if option[1] == widest]
    if held.q:
        q = min(max(held.q, net.t + 1), max(qs[-1] for _, _, qs in options))
        options = [(eta_hat, beta, range(q, q + 1)) for eta_hat, beta, qs in options if q in qs]
    return options
