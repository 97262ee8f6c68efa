"""Table II's columns for the earlier schemes, from running our reconstructions of them."""

from fractions import Fraction
from typing import NamedTuple

from ccengine.network import Network
from ccengine.paper.published import TABLE2
from ccengine.schemes import SCHEMES, scheme_schedule
from ccengine.schemes.dynamic import rings
from ccengine.schemes.ring import Ring

EARLIER_SCHEMES = ("shared_cache", "shared_cache_extended", "dynamic")
"""In the order of Table II's columns."""


class EarlierCell(NamedTuple):
    """One cell. A DoF of ``None`` is a dash: the scheme does not apply."""

    net: Network
    name: str
    computed: Fraction | None
    why_not: str | None
    published: float | None

    @property
    def met(self) -> bool:
        """Both are dashes, or the computed DoF rounds to the published one."""
        return (self.computed and round(float(self.computed), 2)) == self.published


def earlier_cells() -> list[EarlierCell]:
    """Row by row.

    >>> [(cell.name, cell.published) for cell in earlier_cells() if not cell.met]
    [('shared_cache_extended', 14), ('dynamic', 11.43)]
    """
    cells = []
    for (sizes, alpha), (printed, _, _) in TABLE2.items():
        net = Network(sizes, t=1, alpha=alpha)
        for name, published in zip(EARLIER_SCHEMES, printed, strict=True):
            why_not = SCHEMES[name].why_not(net)
            computed = None if why_not else scheme_schedule(name, net).dof
            cells.append(EarlierCell(net, name, computed, why_not, published))
    return cells


def dynamic_with_full_unicast(net: Network) -> tuple[int, Fraction]:
    """The dynamic scheme's best η̂ and DoF, if every unicast transmission counted as carrying α subpackets.

    That overstates it where fewer than α users have no seat, as a user takes one stream at a time. It gives
    the value that Table II prints.

    >>> dynamic_with_full_unicast(Network((9, 8, 6, 5, 2), t=1, alpha=8))
    (8, Fraction(80, 7))
    """

    def dof(ring: Ring) -> Fraction:
        unicast = -(-ring.users_without_seat * ring.owed_each // net.alpha)
        return Fraction(net.users * ring.owed_each, ring.coded_count + unicast)

    best = max(rings(net), key=dof)
    return best.seats, dof(best)
