"""Prices in closed form: upper bounds on the DoF for networks of any size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import comb

import numpy as np

from ccengine.analysis.optimal.certificates import Prices
from ccengine.analysis.optimal.programme import fullest
from ccengine.network import Network


@dataclass(frozen=True)
class OrderPrices(Prices):
    """1/α for a stream whose profile comes before all of its Λ in ``order``, and 0 for the rest.

    Of the priced streams in a transmission, take one of the last profile. No other priced stream goes
    to a user in its Λ, so there are at most α of them.
    """

    order: tuple[int, ...]
    alpha: int
    time: Fraction

    def _price(self, profile: int, cached_by: Sequence[int]) -> Fraction:
        return Fraction(min(profile, *cached_by, key=self.order.index) == profile, self.alpha)


@dataclass(frozen=True)
class SharePrices(Prices):
    """Count only the profiles that have ``seats``. A stream costs its share of the most counted users
    that can be served with it: α, plus the seats of its Λ, and never more than ``most``."""

    seats: tuple[int, ...]
    alpha: int
    most: int
    time: Fraction

    def _price(self, profile: int, cached_by: Sequence[int]) -> Fraction:
        company = min(self.most, self.alpha + sum(self.seats[other - 1] for other in cached_by))
        return Fraction(self.seats[profile - 1] > 0, company)


def formula_prices(net: Network) -> Prices:
    """The strongest of the closed forms."""
    sizes, t = net.profile_sizes, net.t
    order = tuple(sorted(range(1, net.profiles + 1), key=lambda profile: -sizes[profile - 1]))
    priced = sum(sizes[profile - 1] * comb(net.profiles - rank, t) for rank, profile in enumerate(order, 1))
    ordered = OrderPrices(order, net.alpha, Fraction(priced, net.alpha))
    return max(ordered, *_share_prices(net, order), key=lambda prices: prices.time)


def _share_prices(net: Network, order: Sequence[int]) -> Iterator[Prices]:
    """Prices that count the largest profiles only, for each place where the sizes drop."""
    t, alpha, profiles = net.t, net.alpha, net.profiles
    sizes = [net.profile_sizes[profile - 1] for profile in order] + [0]
    # Beyond this many seats in Λ, the price no longer falls.
    top = fullest([min(size, alpha) for size in sizes], t, alpha)
    width = max(top - alpha, 0) + 1
    kind = np.int64 if comb(profiles, min(t, profiles // 2)) * net.users < 2**62 else object
    # [k, s], over the sets of k counted profiles with s seats: how many, and their counted users outside.
    tally = np.zeros((2, t + 1, width), dtype=kind)
    tally[0, 0, 0] = 1
    seats = [0] * profiles
    for rank, (profile, size) in enumerate(zip(order, sizes, strict=False), 1):
        if not size:
            return
        seats[profile - 1] = step = min(size, alpha)
        joined = tally[:, :-1].copy()
        tally[1] += size * tally[0]
        kept = max(width - step, 0)
        tally[:, 1:, width - kept :] += joined[:, :, :kept]
        tally[:, 1:, -1] += joined[:, :, kept:].sum(axis=2)
        if sizes[rank] < size:
            most = fullest(seats, t, alpha)
            owed = np.array([comb(profiles - rank, t - k) for k in range(t + 1)], dtype=kind) @ tally[1]
            worth = (Fraction(n, min(most, alpha + s)) for s, n in enumerate(owed.tolist()) if n)
            yield SharePrices(tuple(seats), alpha, most, sum(worth, Fraction(0)))
