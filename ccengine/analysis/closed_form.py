"""Theorem 1: the DoF and the counts of a design, as exact numbers."""

from dataclasses import dataclass
from fractions import Fraction

from ccengine.analysis.bounds import no_cc_dof, uniform_optimum
from ccengine.delivery.demand import demand, nonempty_slots
from ccengine.delivery.unicast import unicast_count
from ccengine.design import Design, Plan, Strategy
from ccengine.network import Network


@dataclass(frozen=True)
class Analysis:
    """What a design achieves. Transmissions are counted after the SIC-free split.

    Attributes:
        beta: β, with its default filled in.
        seats: The users in a full coded transmission: Qβ for A, η̂t + α for B.
        coded_transmissions: T_M, which carry ``coded_subpackets`` = J_M.
        unicast_transmissions: T_U, which carry ``unicast_subpackets`` = J_U.
        unicast_users: K_U, the users left out of the coded step.

    >>> result = analyze(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=5, q=3))
    >>> print(result.seats, "-", result.lost_to_empty_seats, "-", result.lost_to_unicast, "=", result.dof)
    11 - 11/5 - 0 = 44/5
    """

    net: Network
    design: Design
    strategy: Strategy
    beta: int
    seats: int
    subpackets_per_minifile: int
    coded_transmissions: int
    unicast_transmissions: int
    coded_subpackets: int
    unicast_subpackets: int
    unicast_users: int

    @property
    def transmissions(self) -> int:
        return self.coded_transmissions + self.unicast_transmissions

    @property
    def subpacketization(self) -> int:
        """The subpackets in a file."""
        return self.net.minifiles * self.subpackets_per_minifile

    @property
    def dof(self) -> Fraction:
        """(J_M + J_U) / (T_M + T_U): the mean number of users in a transmission. It can lie below no-CC."""
        return Fraction(self.coded_subpackets + self.unicast_subpackets, self.transmissions)

    @property
    def no_cc_dof(self) -> Fraction:
        return no_cc_dof(self.net)

    @property
    def uniform_optimum(self) -> Fraction:
        return uniform_optimum(self.net)

    @property
    def delivery_time(self) -> Fraction:
        """K(1 − γ)/DoF, in units of the time that one user needs for one file."""
        return Fraction(self.transmissions, self.subpacketization)

    @property
    def lost_to_empty_seats(self) -> Fraction:
        """The part of ``seats`` − DoF that is due to coded transmissions that are not full."""
        return Fraction(self.seats * self.coded_transmissions - self.coded_subpackets, self.transmissions)

    @property
    def lost_to_unicast(self) -> Fraction:
        """The rest of ``seats`` − DoF. It is negative where unicast serves more than a coded transmission."""
        return Fraction(self.seats * self.unicast_transmissions - self.unicast_subpackets, self.transmissions)


def analyze(net: Network, design: Design) -> Analysis:
    """The DoF, subpacketization and transmission counts of a design, without listing its schedule.

    Args:
        net: The network.
        design: η̂ and Q, and with them the strategy.

    Returns:
        The counts of Theorem 1, all exact.

    Raises:
        InvalidArgument: The network does not allow this η̂, Q or β.
        LimitExceeded: Efficient multicast is asked for, and P·α is past its limit.

    >>> result = analyze(Network((9, 8, 6, 5, 2), t=1, alpha=8), Design(eta_hat=9, q=2))
    >>> result.strategy, result.dof, result.subpacketization
    ('A', Fraction(80, 7), 40)
    """
    plan = Plan.of(net, design)
    owed_each = net.missing_minifiles * plan.subpackets_per_minifile
    left_out = sum(
        profiles * (size - plan.eta_hat) for size, profiles in net.size_counts if size > plan.eta_hat
    )
    if plan.efficient_multicast:
        _, coded, owed = demand(plan)
        unicast_subpackets, unicast = sum(owed.values()), unicast_count(owed.values(), net.alpha)
    else:
        coded, unicast_subpackets = nonempty_slots(plan) * plan.parts, left_out * owed_each
        unicast = -(-unicast_subpackets // min(left_out, net.alpha)) if left_out else 0
    return Analysis(
        net=net,
        design=design,
        strategy=plan.strategy,
        beta=plan.beta,
        seats=plan.seats,
        subpackets_per_minifile=plan.subpackets_per_minifile,
        coded_transmissions=coded,
        unicast_transmissions=unicast,
        coded_subpackets=net.users * owed_each - unicast_subpackets,
        unicast_subpackets=unicast_subpackets,
        unicast_users=left_out,
    )
