"""Cached engine calls of the view "Side by side"."""

from functools import lru_cache

from ccengine import Network
from ccengine.dashboard.state.scenario import MAX_ALPHA
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.schemes import nearest_network


@lru_cache(maxsize=1024)
def nearest(name: str, net: Network) -> Network | None:
    """The nearest network within the sliders' range on which a scheme applies."""
    return nearest_network(name, net, MAX_USERS, MAX_ALPHA)
