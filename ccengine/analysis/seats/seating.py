"""Who sits where in a coded transmission, with the seats that stay empty."""

from fractions import Fraction
from typing import NamedTuple

from ccengine.arguments import whole_number
from ccengine.delivery.lazy import CodedSchedule

# Steps of this share of a circle spread evenly, and keep in time with no period of a schedule.
_GOLDEN = Fraction(610, 987)


class Window(NamedTuple):
    """The seats that a transmission gives to one profile."""

    profile: int
    seats: int
    users: tuple[int, ...]
    extra: bool
    """Whether it is Strategy B's narrower window, in which a phantom user holds each empty seat."""
    cached_by: tuple[int, ...]
    """The profiles that cache the streams of these users."""


class Seating(NamedTuple):
    position: int
    windows: tuple[Window, ...]
    """By profile, with B's extra window last."""

    @property
    def load(self) -> int:
        return sum(len(window.users) for window in self.windows)


def seating_at(delivery: CodedSchedule, position: int) -> Seating:
    """The windows of one coded transmission.

    >>> from ccengine import Design, Network, schedule
    >>> delivery = schedule(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3))
    >>> [(window.profile, window.seats, window.users) for window in seating_at(delivery, 0).windows]
    [(2, 4, (6, 7, 8, 9)), (3, 4, (10, 11, 12)), (1, 2, (1, 2))]
    """
    plan, step = delivery.plan, delivery.step
    position = whole_number("position", position, 0, delivery.coded_count - 1)
    nth, part = divmod(position, plan.parts)
    slot = delivery.slots[nth]
    windows = []
    for rank, places in step.seated(slot):
        extra = plan.strategy == "B" and rank == slot.lead
        windows.append(
            Window(
                profile=plan.order[rank],
                seats=plan.theta if extra else plan.beta,
                users=tuple(sorted(plan.coded_users[rank][place] for place in places)),
                extra=extra,
                cached_by=tuple(sorted(plan.order[other] for other in step.cached_by(slot, rank, part))),
            )
        )
    return Seating(position, tuple(sorted(windows, key=lambda window: (window.extra, window.profile))))


def sample_seatings(delivery: CodedSchedule, most: int) -> list[Seating]:
    """Up to ``most`` different seatings from all over the coded transmissions, in the order they are sent."""
    sets, parts = delivery.coded_count // delivery.plan.parts, delivery.plan.parts
    chosen = range(sets) if sets <= most else sorted({int(n * _GOLDEN % 1 * sets) for n in range(most)})
    different: dict[object, Seating] = {}
    for nth in chosen:
        seating = seating_at(delivery, nth * parts)
        different.setdefault(tuple((window.profile, window.users) for window in seating.windows), seating)
    return list(different.values())
