"""The paper's coded transmissions with one ingredient taken out, to show what it is there for."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from ccengine.delivery.coded import Round, Slot
from ccengine.delivery.strategy_a import StrategyA
from ccengine.delivery.strategy_b import StrategyB
from ccengine.design import Plan

Ingredient = Literal["sliding", "phantoms"]


class Window(NamedTuple):
    """One profile's seats in a transmission set.

    Attributes:
        start: The place in the profile, from 0, of the first seat. ``None`` for Strategy A's empty window.
        seats: The user on each seat, or ``None``.
        extra: Whether this is Strategy B's extra window.
    """

    profile: int
    start: int | None
    seats: tuple[int | None, ...]
    extra: bool = False


class _StuckA(StrategyA):
    """Every window stays on the first users of its profile."""

    def window(self, rank: int, c: int) -> Sequence[int]:
        return super().window(rank, 0) if c < self.window_count(rank) else ()


class _ChangedB(StrategyB):
    """Strategy B with other stops for the extra window."""

    def __init__(self, plan: Plan, without: Ingredient) -> None:
        super().__init__(plan)
        self._without = without

    def rounds(self) -> Iterator[Round]:
        for round_ in super().rounds():
            delta = self.plan.deltas[round_.lead]
            stops = delta if self._without == "phantoms" else self.plan.eta_hat
            yield round_._replace(lead_loads=(min(self.plan.theta, delta),) * stops)

    def seated(self, slot: Slot) -> list[tuple[int, Sequence[int]]]:
        delta = self.plan.deltas[slot.lead]
        start = slot.variant if self._without == "phantoms" else 0
        places = [(start + seat) % delta for seat in range(min(self.plan.theta, delta))]
        return [(slot.lead, places), *super().seated(slot)[1:]]


def step_without(plan: Plan, without: Ingredient | None) -> StrategyA | StrategyB:
    """Without sliding, windows stay at their first stop. Without phantoms, they stop at real users only."""
    if plan.strategy == "A":
        return _StuckA(plan) if without == "sliding" else StrategyA(plan)
    return _ChangedB(plan, without) if without else StrategyB(plan)


def windows_of(step: StrategyA | StrategyB, slot: Slot, without: Ingredient | None) -> tuple[Window, ...]:
    """The windows of a set, seat by seat."""
    plan, windows = step.plan, []
    for rank, places in step.seated(slot):
        users = plan.coded_users[rank]
        extra = isinstance(step, StrategyB) and rank == slot.lead
        seats: list[int | None] = [users[place] for place in places]
        start = places[0] if places else 0
        if isinstance(step, StrategyA) and slot.window >= step.window_count(rank):
            windows.append(Window(plan.order[rank], None, (None,) * plan.beta))
            continue
        if isinstance(step, StrategyB) and extra and without is None:
            # Phantoms can stand anywhere in this window, not only at its end.
            start = slot.variant
            seats = [users[place] if place < len(users) else None for place in step.extra_seats(start)]
        seats += [None] * ((plan.theta if extra else plan.beta) - len(seats))
        windows.append(Window(plan.order[rank], start, tuple(seats), extra))
    return tuple(windows)
