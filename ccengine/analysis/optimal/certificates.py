"""The proofs behind the bounds. Times count in mini-files: one transmission of whole mini-files takes 1.

*Prices* prove an upper bound on the DoF. If no decodable transmission carries streams worth more than 1,
no delivery takes less time than all owed streams are worth. A *mix* of transmissions proves a lower bound.
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ccengine.analysis.optimal.pricing import Pricer
from ccengine.analysis.optimal.programme import Column, Programme
from ccengine.arguments import whole_number, whole_numbers
from ccengine.delivery.transmission import Party, Shape
from ccengine.network import MAX_PROFILES


class Prices(ABC):
    """A feasible solution of the dual programme. ``time`` is the worth of everything owed."""

    time: Fraction

    def price(self, profile: int, cached_by: Sequence[int]) -> Fraction:
        """The price of one stream.

        Args:
            profile: That of the user who wants it. It must have users.
            cached_by: Λ, the t other profiles that cache it.

        Returns:
            A price from 0 to 1.

        Raises:
            InvalidArgument: A profile is not a whole number from 1.
        """
        cachers = whole_numbers(
            "cached_by", cached_by, 1, limit=MAX_PROFILES, unit="profiles", example="(2, 3)"
        )
        return self._price(whole_number("profile", profile, 1), cachers)

    @abstractmethod
    def _price(self, profile: int, cached_by: Sequence[int]) -> Fraction: ...


@dataclass(frozen=True)
class RowPrices(Prices):
    programme: Programme
    by_row: tuple[Fraction, ...]
    time: Fraction

    @classmethod
    def proved(cls, programme: Programme, pricer: Pricer, prices: Sequence[Fraction]) -> "RowPrices":
        """Scale any prices so that the best of ``pricer``'s candidates is worth exactly 1."""
        greatest = pricer.greatest_worth(prices)
        by_row = tuple(price / greatest for price in prices)
        worth = (price * owed for price, owed in zip(by_row, programme.owed, strict=True))
        return cls(programme, by_row, sum(worth, Fraction(0)))

    def _price(self, profile: int, cached_by: Sequence[int]) -> Fraction:
        return self.by_row[self.programme.row_of(profile - 1, [other - 1 for other in cached_by])]


@dataclass(frozen=True)
class Mix:
    """A delivery: each shape is sent for its time, shared equally among all renamings of equal profiles.

    ``profile_sizes`` may exceed the network's. The seats of the added phantom users stay empty.
    """

    profile_sizes: tuple[int, ...]
    shapes: tuple[tuple[Shape, Fraction], ...]

    @property
    def time(self) -> Fraction:
        return sum((time for _, time in self.shapes), Fraction(0))

    @classmethod
    def proved(cls, programme: Programme, timed: Iterable[tuple[Column, Fraction]]) -> "Mix":
        """Spell the columns out, check them against the definition, and top up whatever is still owed."""
        shapes = [(_spelled_out(programme, column), time) for column, time in timed]
        short = [Fraction(owed) for owed in programme.owed]
        for shape, time in shapes:
            _require_decodable(programme, shape)
            for profile, user_count, cached_by in shape:
                short[programme.row_of(profile - 1, [other - 1 for other in cached_by])] -= user_count * time
        if max(short) > 0:
            for column, missing in zip(programme.unicast_columns(), short, strict=True):
                if missing > 0:
                    shapes.append((_spelled_out(programme, column), missing / sum(column.user_counts)))
        return cls(programme.sizes, tuple(shapes))


def _spelled_out(programme: Programme, column: Column) -> Shape:
    user_counts = column.user_counts
    ranked = [sorted(group, key=lambda profile: -user_counts[profile]) for group in programme.groups]
    offers = []
    for (g, takes), streams in zip(programme.rows, column.streams, strict=True):
        if streams:
            usable = {}
            for profile in filter(user_counts.__getitem__, ranked[g]):
                others = ([other for other in group if other != profile] for group in ranked)
                cached_by = [other for group, k in zip(others, takes, strict=True) for other in group[:k]]
                if sum(user_counts) - sum(user_counts[other] for other in cached_by) <= programme.alpha:
                    usable[profile] = tuple(sorted(other + 1 for other in cached_by))
            offers.append((streams, usable))
    parties, waiting = [], list(user_counts)
    for streams, usable in sorted(offers, key=lambda offer: len(offer[1])):
        for profile, label in usable.items():
            if taken := min(streams, waiting[profile]):
                parties.append(Party(profile + 1, taken, label))
                streams -= taken
                waiting[profile] -= taken
    return tuple(sorted(parties))


def _require_decodable(programme: Programme, shape: Shape) -> None:
    served: Counter[int] = Counter()
    for party in shape:
        served[party.profile] += party.user_count
    for profile, _, cached_by in shape:
        lacking = sum(count for other, count in served.items() if other not in cached_by)
        if (
            profile in cached_by
            or lacking > programme.alpha
            or served[profile] > programme.sizes[profile - 1]
        ):
            raise ArithmeticError(f"pricing made a transmission that cannot be decoded: {shape}")
