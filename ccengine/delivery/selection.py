"""Random access to the slots of a coded step: those sent or those dropped, all or one user's."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ccengine.combinatorics import choose
from ccengine.delivery.coded import CodedStep, Round, Slot
from ccengine.delivery.subsets import Tally, tally


class _Scope(NamedTuple):
    """A round, narrowed to the slots that may be selected."""

    round_: Round
    variants: Sequence[int]
    forced: tuple[int, ...]
    """The followed user's profile, where it must be a companion."""
    pool: Sequence[int]
    weights: tuple[int, ...]
    choose: int
    loads: tuple[tuple[int, int], ...]
    """The users seated before any choice, and in how many slots."""


class Selection:
    """Slots in the paper's order: the sent ones, or those that efficient multicast drops.

    Args:
        user: Keep only the slots that serve this user, given as (rank, place in V).
    """

    def __init__(self, step: CodedStep, *, sent: bool, user: tuple[int, int] | None = None) -> None:
        self._sent = sent
        self._least = step.plan.least_load
        self._scopes: list[_Scope] = []
        sizes: list[int] = []
        previous: tuple[object, ...] = ()
        for round_ in step.rounds():
            variants = range(len(round_.lead_loads)) if user is None else step.variants_serving(round_, *user)
            if not variants:
                continue
            # Neighbouring rounds of Strategy A mostly differ in c alone.
            alike = (round_.lead, round_.weights, round_.lead_loads)
            if alike == previous:
                self._scopes.append(self._scopes[-1]._replace(round_=round_))
                sizes.append(sizes[-1])
                continue
            scope = _narrow(round_, variants, None if user is None else user[0])
            subsets = tally(scope.weights, scope.choose, self._least)
            self._scopes.append(scope)
            sizes.append(self._count(scope, subsets, len(scope.pool), scope.choose, 0))
            previous = alike
        self._starts = list(accumulate(sizes, initial=0))
        self.count = self._starts[-1]

    def __getitem__(self, nth: int) -> Slot:
        at = bisect_right(self._starts, nth) - 1
        scope, nth = self._scopes[at], nth - self._starts[at]
        chosen, skipped = self._walk(scope, lambda _, through: nth < through)
        companions = tuple(sorted((*scope.forced, *chosen)))
        variant, repeat = divmod(nth - skipped, scope.round_.repeats)
        round_ = scope.round_
        return Slot(
            round_.lead, round_.window, companions, self._variants(scope, companions)[variant], repeat
        )

    def starting_at(self, nth: int) -> Iterator[Slot]:
        return (self[at] for at in range(nth, self.count))

    def index(self, slot: Slot) -> int:
        """The place of a selected slot."""
        at = bisect_right(self._scopes, slot[:2], key=lambda scope: scope.round_[:2]) - 1
        scope = self._scopes[at]
        _, skipped = self._walk(scope, lambda rank, _: rank in slot.companions)
        variant = self._variants(scope, slot.companions).index(slot.variant)
        return self._starts[at] + skipped + variant * scope.round_.repeats + slot.repeat

    def _walk(self, scope: _Scope, takes: Callable[[int, int], bool]) -> tuple[list[int], int]:
        """Choose companions one by one, and count the slots that come before the choice.

        ``takes`` is given a profile, and the number of slots up to the last one that would take it.
        """
        subsets = tally(scope.weights, scope.choose, self._least)
        chosen: list[int] = []
        skipped = load = 0
        for place, (rank, weight) in enumerate(zip(scope.pool, scope.weights, strict=True)):
            left = scope.choose - len(chosen) - 1
            if left < 0:
                break
            subsets = subsets.minus(weight, left)
            with_rank = self._count(scope, subsets, len(scope.pool) - place - 1, left, load + weight)
            if takes(rank, skipped + with_rank):
                chosen.append(rank)
                load += weight
            else:
                skipped += with_rank
        return chosen, skipped

    def _count(self, scope: _Scope, subsets: Tally, items: int, size: int, load: int) -> int:
        """The selected slots that add ``size`` of ``items`` profiles to companions with ``load`` users."""
        every, total = choose(items, size), 0
        for seated, slots in scope.loads:
            light = subsets.lighter_than(self._least - seated - load, size)
            total += slots * (every - light if self._sent else light)
        return total

    def _variants(self, scope: _Scope, companions: tuple[int, ...]) -> list[int]:
        round_ = scope.round_
        load = sum(w for rank, w in zip(round_.pool, round_.weights, strict=True) if rank in companions)
        return [v for v in scope.variants if (load + round_.lead_loads[v] >= self._least) == self._sent]


def _narrow(round_: Round, variants: Sequence[int], rank: int | None) -> _Scope:
    pool, weights, size, seated = round_.pool, round_.weights, round_.choose, 0
    forced = () if rank is None or rank == round_.lead else (rank,)
    if forced:
        place = pool.index(forced[0])
        seated, size = weights[place], size - 1
        pool, weights = [*pool[:place], *pool[place + 1 :]], weights[:place] + weights[place + 1 :]
    loads = Counter(round_.lead_loads[variant] for variant in variants)
    slots = tuple((seated + load, count * round_.repeats) for load, count in loads.items())
    return _Scope(round_, variants, forced, pool, weights, size, slots)
