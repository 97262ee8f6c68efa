"""From the seats of a transmission down to the DoF, exactly; and the rule for even profiles."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from ccengine.analysis.bounds import uniform_optimum
from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.search import Wishes, search_designs
from ccengine.network import Network


class Phase(NamedTuple):
    """The coded transmissions of a delivery, or its unicast ones."""

    transmissions: int
    load: Fraction
    """The mean number of users in one of them; 0 if there are none."""
    share: Fraction
    """Of the delivery's time."""
    time: Fraction
    """In units of the time that one user needs for one file."""


@dataclass(frozen=True)
class SeatAccount:
    """``seats`` − ``empty`` − ``unicast`` = ``dof``, each a mean over all transmissions of the delivery.

    Attributes:
        empty: The seats that coded transmissions leave empty.
        unicast: What unicast transmissions serve fewer than ``seats``; negative where they serve more.
        no_cc_time: How long the same delivery takes without coding, in the unit of ``Phase.time``.
    """

    result: Analysis
    seats: int
    empty: Fraction
    unicast: Fraction
    dof: Fraction
    coded_phase: Phase
    unicast_phase: Phase
    no_cc_time: Fraction


def seat_account(result: Analysis) -> SeatAccount:
    """Where the DoF of a design is lost.

    >>> from ccengine import Design, analyze
    >>> account = seat_account(analyze(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3)))
    >>> print(account.seats, account.empty, account.unicast, account.dof)
    10 5/11 45/11 60/11
    """

    def phase(transmissions: int, subpackets: int) -> Phase:
        return Phase(
            transmissions,
            load=Fraction(subpackets, transmissions or 1),
            share=Fraction(transmissions, result.transmissions),
            time=Fraction(transmissions, result.subpacketization),
        )

    return SeatAccount(
        result=result,
        seats=result.seats,
        empty=result.lost_to_empty_seats,
        unicast=result.lost_to_unicast,
        dof=result.dof,
        coded_phase=phase(result.coded_transmissions, result.coded_subpackets),
        unicast_phase=phase(result.unicast_transmissions, result.unicast_subpackets),
        no_cc_time=result.delivery_time * result.dof / result.no_cc_dof,
    )


def accounts_by_eta_hat(net: Network, wishes: Wishes, eta_hats: Iterable[int]) -> list[SeatAccount]:
    """The account for each of these η̂, with the best design that keeps the other wishes."""
    return [seat_account(search_designs(net, wishes._replace(eta_hat=eta_hat)).best) for eta_hat in eta_hats]


class Rule(NamedTuple):
    """Kγ + α, and what holds a network below it even with even profiles."""

    from_caches: Fraction
    from_antennas: int
    total: Fraction
    limit: Literal["antennas", "users"] | None
    """``antennas``: a profile has more users than the α seats that it can get. ``users``: K is smaller."""
    optimum: Fraction


def rule_for(net: Network) -> Rule:
    """The rule with a network's numbers put in.

    >>> rule = rule_for(Network((5, 5, 5, 5), t=1, alpha=5))
    >>> print(rule.from_caches, "+", rule.from_antennas, "=", rule.total, rule.limit)
    5 + 5 = 10 None
    """
    from_caches, optimum = net.users * net.gamma, uniform_optimum(net)
    total = from_caches + net.alpha
    if optimum == total:
        return Rule(from_caches, net.alpha, total, None, optimum)
    return Rule(from_caches, net.alpha, total, "users" if optimum == net.users else "antennas", optimum)
