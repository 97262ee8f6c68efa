"""How a delivery divides between its two steps, counted without listing either."""

from math import gcd
from typing import NamedTuple

from ccengine.arguments import within_limit
from ccengine.combinatorics import choose
from ccengine.delivery.coded import CodedStep
from ccengine.delivery.strategy_a import StrategyA
from ccengine.delivery.strategy_b import StrategyB
from ccengine.design import Plan
from ccengine.network import Network

MAX_EFFICIENT_MULTICAST = 20_000
"""The largest P·α for efficient multicast, whose tallies grow with both."""


class Workload(NamedTuple):
    subpackets_per_minifile: int
    coded_transmissions: int
    owed: dict[int, int]
    """The subpackets left to the unicast step, by user."""


def coded_step(plan: Plan) -> CodedStep:
    return StrategyA(plan) if plan.strategy == "A" else StrategyB(plan)


def demand(plan: Plan) -> Workload:
    net, per_minifile = plan.net, plan.subpackets_per_minifile
    owed = dict.fromkeys(plan.unicast_users, net.missing_minifiles * per_minifile)
    if not plan.efficient_multicast:
        return Workload(per_minifile, nonempty_slots(plan) * plan.parts, owed)
    within_limit("P·alpha", net.profiles * net.alpha, MAX_EFFICIENT_MULTICAST, "with efficient_multicast")
    kept, dropped = coded_step(plan).omissions()
    owed.update((user, slots * plan.parts) for user, slots in dropped.items() if slots)
    return Workload(per_minifile, kept * plan.parts, owed)


def no_cc_demand(net: Network) -> Workload:
    """Cut mini-files just finely enough that every transmission serves min(α, K) users."""
    load = min(net.alpha, net.users)
    per_minifile = load // gcd(load, net.users * net.missing_minifiles)
    return Workload(
        per_minifile, 0, dict.fromkeys(range(1, net.users + 1), net.missing_minifiles * per_minifile)
    )


def nonempty_slots(plan: Plan) -> int:
    """Theorem 1's Σ D(δ_r) C(P − r, Q − 1) for A, or N_M for B, summed over runs of equal profiles."""
    P, Q, eta_hat = plan.net.profiles, plan.q, plan.eta_hat
    runs = plan.net.size_counts
    if plan.strategy == "A":
        slots, later = 0, P
        for size, profiles in runs:
            if size:
                slots += max(plan.beta, min(size, eta_hat)) * (choose(later, Q) - choose(later - profiles, Q))
            later -= profiles
        return slots
    empty = runs[-1][1] if runs[-1][0] == 0 else 0
    # A quintuple is skipped when E is all phantoms and every companion is empty.
    skipped = sum(
        profiles
        * (max(eta_hat - size - plan.theta + 1, 0) if size else eta_hat)
        * choose(empty - (not size), Q - 1)
        for size, profiles in runs
    )
    return plan.nu2 * (P * eta_hat * choose(P - 1, Q - 1) - skipped)
