"""The factors of Theorem 1, one by one."""

from math import comb
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis
from ccengine.design import Plan


class TheoremFactors(NamedTuple):
    """With these, and the unicast users K_U and the subpackets in a mini-file S of the analysis:

    J_M = coded_users · companions · turns · repeats · parts
    T_M = sets · parts
    J_U = K_U · missing_minifiles · S
    T_U = ⌈J_U / unicast_load⌉
    """

    coded_users: int
    """K_M."""
    companions: int
    """C(P − 1, Q − 1): the ways to choose the other profiles of a transmission."""
    turns: int
    """The seats that one user gets with one such choice: β in A, η̂t + α in B."""
    repeats: int
    """1 in A, ν₂ in B."""
    parts: int
    """ν₂ in A, ν₁ in B."""
    sets: int
    """The transmission sets that hold a real user."""
    missing_minifiles: int
    unicast_load: int
    """min(K_U, α)."""


def theorem_factors(result: Analysis) -> TheoremFactors | None:
    """The factors of a design, or ``None`` with efficient multicast, which has no closed form.

    >>> from ccengine import Design, Network, analyze
    >>> theorem_factors(analyze(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3, beta=3)))[:6]
    (11, 1, 3, 1, 2, 4)
    """
    if result.design.efficient_multicast:
        return None
    net, plan = result.net, Plan.of(result.net, result.design)
    in_a = result.strategy == "A"
    return TheoremFactors(
        coded_users=net.users - result.unicast_users,
        companions=comb(net.profiles - 1, plan.q - 1),
        turns=plan.beta if in_a else plan.seats,
        repeats=1 if in_a else plan.nu2,
        parts=plan.parts,
        sets=result.coded_transmissions // plan.parts,
        missing_minifiles=net.missing_minifiles,
        unicast_load=min(result.unicast_users, net.alpha),
    )
