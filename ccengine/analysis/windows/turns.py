"""How many turns each user has had at any point of a delivery, counted without listing it.

A turn is one transmission that serves the user, and brings it one subpacket.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, islice
from typing import NamedTuple

from ccengine.analysis.windows.what_if import Ingredient, Window, step_without, windows_of
from ccengine.checkpoints import checkpoint
from ccengine.combinatorics import choose
from ccengine.delivery.coded import Round, Slot
from ccengine.delivery.lazy import CodedSchedule
from ccengine.delivery.selection import Selection
from ccengine.delivery.subsets import tally


class Moment(NamedTuple):
    """A transmission set, its place among the sets from 0, and each user's turns once it is sent."""

    place: int
    slot: Slot
    windows: tuple[Window, ...]
    turns: dict[int, int]


class Turns:
    """The turn counters of a delivery.

    Args:
        delivery: The paper's schedule of a design.
        without: Count as if the windows did not slide, or as if there were no phantom users. Unicast
            sends what it would have sent anyway, so that the harm stays in sight.

    Attributes:
        needed: The turns that every user needs: one for each subpacket that it does not cache.
        sets: How many transmission sets are sent.

    >>> from ccengine import Design, Network, schedule
    >>> delivery = schedule(Network((3, 2, 1), t=2, alpha=2), Design(eta_hat=3, q=3))
    >>> list(Turns(delivery).at_end.values()), list(Turns(delivery, "sliding").at_end.values())
    ([2, 2, 2, 2, 2, 2], [3, 3, 0, 2, 2, 2])
    """

    def __init__(self, delivery: CodedSchedule, without: Ingredient | None = None) -> None:
        self.delivery, self.plan, self.without = delivery, delivery.plan, without
        self.step = step_without(self.plan, without)
        self.needed = delivery.count_for(1)
        self._slots = Selection(self.step, sent=True) if without else delivery.slots
        self.sets = self._slots.count
        self._users = range(1, delivery.net.users + 1)

    @cached_property
    def after_coded(self) -> dict[int, int]:
        """Each user's turns when the coded transmissions are over."""
        if self.without and self.sets:
            return next(self._moments([self.sets - 1])).turns
        return {user: 0 if self.without else self.delivery.coded_count_for(user) for user in self._users}

    @cached_property
    def at_end(self) -> dict[int, int]:
        """Each user's turns when unicast is over too."""
        coded = self.delivery.coded_count_for
        return {user: turns + self.needed - coded(user) for user, turns in self.after_coded.items()}

    def last_stop(self) -> tuple[Window, ...]:
        """Strategy A's windows at the largest profile's last stop, beside the smallest profiles."""
        profiles = self.plan.net.profiles
        smallest = tuple(range(profiles - self.plan.q + 1, profiles))
        return windows_of(self.step, Slot(0, self.plan.eta_hat - 1, smallest), self.without)

    def phantom_stop(self) -> tuple[Window, ...]:
        """Strategy B's windows at the smallest profile's last stop, beside the largest profiles."""
        slot = Slot(self.plan.net.profiles - 1, 0, tuple(range(self.plan.q - 1)), self.plan.eta_hat - 1)
        return windows_of(self.step, slot, self.without)

    def page(self, first: int, size: int) -> list[Moment]:
        """Up to ``size`` sets in a row, from place ``first``."""
        moments = list(self._moments([first])) if first < self.sets else []
        for place, slot in enumerate(islice(self._slots.starting_at(first + 1), size - 1), first + 1):
            checkpoint()
            windows, turns = windows_of(self.step, slot, self.without), dict(moments[-1].turns)
            for window in windows:
                for user in filter(None, window.seats):
                    turns[user] += self.plan.parts
            moments.append(Moment(place, slot, windows, turns))
        return moments

    def tour(self, size: int) -> list[Moment]:
        """Up to ``size`` sets from the whole delivery, chosen so that a window moves between them.

        The first half follows the windows stop by stop. The rest are spread evenly up to the last set.
        """
        if not self.sets:
            return []
        stops = sorted({*self._stops(), self.sets - 1})
        if len(stops) > size:
            near, far = stops[: size // 2], stops[size // 2 :]
            count = size - len(near)
            stops = near + [far[len(far) * (nth + 1) // count - 1] for nth in range(count)]
        return list(self._moments(stops))

    def _stops(self) -> Iterator[int]:
        """The last set before each move of a window. In B, those with a round's first whole profiles."""
        rounds = list(self.step.rounds())
        sizes = [self._round_size(round_) for round_ in rounds]
        for round_, size, start in zip(rounds, sizes, accumulate(sizes, initial=0), strict=False):
            if self.plan.strategy == "B":
                sweep = min(len(round_.lead_loads) * round_.repeats, size)
                yield from range(start + round_.repeats - 1, start + sweep, round_.repeats)
            elif size:
                yield start + size - 1

    def _round_size(self, round_: Round) -> int:
        least = self.plan.least_load
        choices = (_heavy(round_.weights, round_.choose, least - load, least) for load in round_.lead_loads)
        return round_.repeats * sum(every for every, _ in choices)

    def _moments(self, places: Sequence[int]) -> Iterator[Moment]:
        """``places`` ascend, so that each whole round is counted once."""
        earlier = dict.fromkeys(self._users, 0)
        rounds = self.step.rounds()
        round_ = next(rounds)
        for place in places:
            slot = self._slots[place]
            while (round_.lead, round_.window) != (slot.lead, slot.window):
                self._add(earlier, round_, (), 0, [round_.repeats] * len(round_.lead_loads))
                round_ = next(rounds)
            turns = dict(earlier)
            self._add_up_to(turns, round_, slot)
            yield Moment(place, slot, windows_of(self.step, slot, self.without), turns)

    def _add_up_to(self, turns: dict[int, int], round_: Round, slot: Slot) -> None:
        """Count a round as far as ``slot``: choices of profiles that come earlier, then its own choice."""
        last = tuple(round_.pool[-round_.choose :]), len(round_.lead_loads) - 1, round_.repeats - 1
        if (slot.companions, slot.variant, slot.repeat) == last:
            self._add(turns, round_, (), 0, [round_.repeats] * len(round_.lead_loads))
            return
        chosen: tuple[int, ...] = ()
        for place, rank in enumerate(round_.pool):
            if len(chosen) == round_.choose:
                break
            if rank in slot.companions:
                chosen += (place,)
            else:
                self._add(
                    turns, round_, (*chosen, place), place + 1, [round_.repeats] * len(round_.lead_loads)
                )
        self._add(
            turns, round_, chosen, len(round_.pool), [round_.repeats] * slot.variant + [slot.repeat + 1]
        )

    def _add(
        self, turns: dict[int, int], round_: Round, chosen: tuple[int, ...], free: int, repeats: Sequence[int]
    ) -> None:
        """Count the sets that hold the pool's ``chosen`` places, and choose the rest from ``free`` on.

        Each variant of the round is sent as often as ``repeats`` says.
        """
        checkpoint()
        parts, least = self.plan.parts, self.plan.least_load
        seated = sum(round_.weights[place] for place in chosen)

        def sets_with(load: int) -> tuple[int, dict[int, int]]:
            return _heavy(round_.weights[free:], round_.choose - len(chosen), least - seated - load, least)

        def credit(rank: int, places: Sequence[int], sets: int) -> None:
            for place in places:
                turns[self.plan.coded_users[rank][place]] += sets * parts

        times_by_load: Counter[int] = Counter()
        for variant, (load, times) in enumerate(zip(round_.lead_loads, repeats, strict=False)):
            times_by_load[load] += times
            ((lead, places),) = self.step.seated(Slot(round_.lead, round_.window, (), variant))
            credit(lead, places, times * sets_with(load)[0])

        counts = [(times, *sets_with(load)) for load, times in times_by_load.items()]
        everyone = self.step.seated(Slot(round_.lead, round_.window, tuple(round_.pool)))[1:]
        for place, (rank, places) in enumerate(everyone):
            if place in chosen:
                credit(rank, places, sum(times * every for times, every, _ in counts))
            elif place >= free:
                credit(rank, places, sum(times * holding[len(places)] for times, _, holding in counts))


@lru_cache(maxsize=2048)
def _heavy(weights: tuple[int, ...], size: int, least: int, cap: int) -> tuple[int, dict[int, int]]:
    """How many subsets of ``size`` items weigh ``least`` or more: in all, and holding one item of each weight."""
    subsets = tally(weights, size, cap)
    holding = dict.fromkeys(weights, choose(len(weights) - 1, size - 1))
    for weight in holding:
        if size and weight < least:
            holding[weight] -= subsets.minus(weight, size - 1).lighter_than(least - weight, size - 1)
    return choose(len(weights), size) - subsets.lighter_than(least, size), holding
