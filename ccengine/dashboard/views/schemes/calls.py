"""Cached engine calls of the view "Side by side"."""

from fractions import Fraction
from functools import lru_cache

from ccengine import Network
from ccengine.analysis import Wishes, search_designs
from ccengine.dashboard.state.scenario import MAX_ALPHA
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.schemes import nearest_network


@lru_cache(maxsize=1024)
def nearest(name: str, net: Network) -> Network | None:
    """The nearest network within the sliders' range on which a scheme applies."""
    return nearest_network(name, net, MAX_USERS, MAX_ALPHA)


def dof_with_efficient_multicast(net: Network) -> Fraction:
    """The best that the paper's scheme reaches with that option, which its row leaves off."""
    return search_designs(net, Wishes(efficient_multicast=True)).best.dof
