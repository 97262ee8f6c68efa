"""What coming and going would cost a scheme with one cache per user."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from math import comb

from ccengine.arguments import instance_of
from ccengine.dynamics.living import Moment
from ccengine.errors import InvalidArgument


@dataclass(frozen=True)
class CacheRefill:
    """Data that the users who stay must fetch anew, all together, in whole caches.

    With shared profiles it is zero. A newcomer's first fill is the same in every scheme, and is left out.

    Attributes:
        from_scratch: If every cache is rewritten whenever K has changed.
        at_least: If files are cut anew so that the caches keep as much as they possibly can.
    """

    from_scratch: int
    at_least: Fraction


def cache_refill(before: Moment, after: Moment) -> CacheRefill:
    """The cost of going from the classic placement for one moment's users to that for another's.

    In that placement each bit is cached by Kγ users, all such sets alike; where Kγ is not whole, by its two
    whole neighbours in proportion (memory sharing). If X of the stayers cache a bit before and Y after, they
    fetch at least (Y − X)⁺ copies of it. Matching the quantiles of X and Y, with nested sets, attains the
    least mean, Σ_x (F_X(x) − F_Y(x))⁺ libraries.

    Args:
        before: A moment of a ``LivingNetwork``.
        after: Another moment of it.

    Returns:
        What the users who are present at both must fetch anew.

    Raises:
        InvalidArgument: The two are not moments with the same γ.

    >>> from ccengine.dynamics import LivingNetwork, Visit
    >>> living = LivingNetwork([Visit(0), Visit(0), Visit(1), Visit(1)], profiles=2, t=1, alpha=1)
    >>> cache_refill(living.at(0), living.at(1))
    CacheRefill(from_scratch=2, at_least=Fraction(1, 3))
    """
    instance_of("before", before, Moment)
    instance_of("after", after, Moment)
    gamma = before.gamma
    if after.gamma != gamma:
        raise InvalidArgument("after.gamma", after.gamma, f"pass two moments with the same γ, here {gamma}")
    stayers = len(before.present & after.present)
    if stayers == 0 or before.users == after.users:
        return CacheRefill(0, Fraction(0))
    old, new = _holders(before.users, stayers, gamma), _holders(after.users, stayers, gamma)
    libraries = gap = Fraction(0)
    for count in range(min(old | new), max(old | new)):
        gap += old[count] - new[count]
        libraries += max(gap, Fraction(0))
    return CacheRefill(stayers, libraries / gamma)


def _holders(users: int, stayers: int, gamma: Fraction) -> dict[int, Fraction]:
    """The share of the library that exactly x of the stayers cache, by x: hypergeometric for a whole Kγ."""
    low, excess = divmod(users * gamma, 1)
    others = users - stayers
    shares: dict[int, Fraction] = defaultdict(Fraction)
    for t, weight in ((low, 1 - excess), (low + 1, excess)):
        first = max(0, t - others)
        share = weight * Fraction(comb(stayers, first) * comb(others, t - first), comb(users, t))
        for x in range(first, min(t, stayers) + 1):
            shares[x] += share
            share *= Fraction((stayers - x) * (t - x), (x + 1) * (others - t + x + 1))
    return shares
