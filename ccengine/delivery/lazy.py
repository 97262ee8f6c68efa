"""The paper's delivery as a schedule that builds any transmission on demand."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from ccengine.arguments import instance_of, whole_number
from ccengine.delivery.coded import CodedStep, Slot
from ccengine.delivery.demand import Workload, coded_step, demand, no_cc_demand
from ccengine.delivery.schedule import Schedule
from ccengine.delivery.selection import Selection
from ccengine.delivery.transmission import Shape, Stream, Transmission
from ccengine.delivery.unicast import GreedyUnicast
from ccengine.design import Design, Plan
from ccengine.errors import InvalidArgument
from ccengine.network import Network, paper_network


def schedule(net: Network, design: Design | None) -> "LazySchedule":
    """The SIC-free transmissions of a design: the coded step, then unicast. ``None`` is no-CC.

    Args:
        net: The network. No-CC takes any placement, a design only the paper's.
        design: The base station's choices, or ``None``.

    Returns:
        A ``Schedule`` in which nothing is listed: any position opens at once.

    Raises:
        InvalidArgument: The design is not valid for this network.
        LimitExceeded: Efficient multicast is asked for with P·α above 20,000.

    >>> delivery = schedule(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3, beta=3))
    >>> delivery.count, delivery[0].label, delivery[0].users
    (14, (1, 1, 1), (1, 2, 3, 6, 7, 8, 10, 11, 12))
    """
    instance_of("net", net, Network)
    if design is None:
        return LazySchedule(net, no_cc_demand(net))
    return CodedSchedule(Plan.of(paper_network(net), design))


def as_schedule(net: Network, design: Design | Schedule | None) -> Schedule:
    """The schedule of a design, or a ready schedule once it is known to be for this network."""
    if not isinstance(design, Schedule):
        return schedule(net, design)
    instance_of("net", net, Network)
    made_for = design.net
    same_caches = (made_for.profile_sizes, made_for.placement) == (net.profile_sizes, net.placement)
    if not same_caches or made_for.alpha != net.alpha:
        raise InvalidArgument("net", net, f"this schedule was made for {made_for}; pass its .net")
    return design


class LazySchedule(Schedule):
    """A greedy unicast step. Alone it is no-CC; a subclass puts coded transmissions before it."""

    def __init__(self, net: Network, workload: Workload) -> None:
        self.net = net
        self.subpackets_per_minifile, self.coded_count, owed = workload
        self._unicast = GreedyUnicast(owed, net.alpha)
        self.count = self.coded_count + self._unicast.count

    def starting_at(self, position: int) -> Iterator[Transmission]:
        for served in self._unicast.starting_at(max(position - self.coded_count, 0)):
            yield Transmission(tuple(self._owed_subpacket(user, nth) for user, nth in served), "unicast")

    def count_for(self, user: int) -> int:
        whole_number("user", user, 1, self.net.users)
        return self.net.missing_minifiles * self.subpackets_per_minifile

    def coded_count_for(self, user: int) -> int:
        """How many transmissions of the coded step serve ``user``."""
        return self.count_for(user) - self._unicast.owed.get(user, 0)

    def position_for(self, user: int, nth: int) -> int:
        user = whole_number("user", user, 1, self.net.users)
        nth = whole_number("nth", nth, 0, self.count_for(user) - 1)
        coded = self.coded_count_for(user)
        if nth < coded:
            return self._coded_position_for(user, nth)
        return self.coded_count + self._unicast.position_for(user, nth - coded)

    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        return iter(())

    def unicast_loads(self) -> dict[int, int]:
        return self._unicast.loads()

    def unsplit(self, position: int) -> Transmission:
        """The triple or quintuple that a transmission was split from. A unicast one is its own."""
        return self[position]

    def _coded_position_for(self, user: int, nth: int) -> int:
        raise IndexError("no-CC has no coded step")

    def _owed_subpacket(self, user: int, nth: int) -> Stream:
        minifile, index = divmod(nth, self.subpackets_per_minifile)
        cached_by, copy = self.net.placement.nth_missing(self.net.profile_of(user), minifile)
        return Stream(user, cached_by, copy * self.subpackets_per_minifile + index + 1)


class CodedSchedule(LazySchedule):
    """Strategy A or B, then unicast for whatever is still owed."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.net, demand(plan))
        self.plan = plan
        self.step: CodedStep = coded_step(plan)

    @cached_property
    def slots(self) -> Selection:
        """The triples or quintuples that are sent."""
        return Selection(self.step, sent=True)

    def starting_at(self, position: int) -> Iterator[Transmission]:
        if position < self.coded_count:
            first_slot, first_part = divmod(position, self.plan.parts)
            for slot in self.slots.starting_at(first_slot):
                for part in range(first_part, self.plan.parts):
                    yield self.step.transmission(slot, part)
                first_part = 0
        yield from super().starting_at(position)

    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        for slot, count in self.step.kinds():
            for part in range(self.plan.parts):
                yield self.step.shape(slot, part), count

    def shape_at(self, position: int) -> Shape:
        slot, part = divmod(whole_number("position", position, 0, self.coded_count - 1), self.plan.parts)
        return self.step.shape(self.slots[slot], part)

    def unsplit(self, position: int) -> Transmission:
        position = whole_number("position", position, 0, self.count - 1)
        if position >= self.coded_count:
            return self[position]
        return self.step.unsplit(self.slots[position // self.plan.parts])

    @cached_property
    def _seats(self) -> dict[int, tuple[int, int]]:
        """Each coded user's rank and place in V."""
        by_rank = enumerate(self.plan.coded_users)
        return {user: (rank, seat) for rank, users in by_rank for seat, user in enumerate(users)}

    def _coded_position_for(self, user: int, nth: int) -> int:
        slot, part = divmod(nth, self.plan.parts)
        return self.slots.index(_slots_of(self.plan, True, self._seats[user])[slot]) * self.plan.parts + part

    def _owed_subpacket(self, user: int, nth: int) -> Stream:
        if user not in self._seats:
            return super()._owed_subpacket(user, nth)
        # A dropped subpacket keeps the q that it had in the coded step.
        rank, seat = self._seats[user]
        slot, part = divmod(nth, self.plan.parts)
        return self.step.streams(_dropped_slot(self.plan, rank, seat, slot), rank, [seat], part)[0]


@lru_cache(maxsize=256)
def _slots_of(plan: Plan, sent: bool, user: tuple[int, int]) -> Selection:
    return Selection(coded_step(plan), sent=sent, user=user)


@lru_cache(maxsize=1024)
def _dropped_slot(plan: Plan, rank: int, seat: int, nth: int) -> Slot:
    if seat and plan.strategy == "A" and plan.deltas[rank] <= plan.beta:
        # These users share every window, so they share the search too.
        return _dropped_slot(plan, rank, 0, nth)
    return _slots_of(plan, False, (rank, seat))[nth]
