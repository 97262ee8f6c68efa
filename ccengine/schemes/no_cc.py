"""No coded caching: the paper's caches, and unicast."""

from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import Schedule
from ccengine.network import Network
from ccengine.schemes.scheme import Scheme


class NoCC(Scheme):
    title = "No-CC"
    idea = "The paper's caches without coding: only the antennas tell users apart."
    source = "The paper's baseline"
    survives_joining = True
    reconstruction = False

    def schedule(self, net: Network) -> Schedule:
        return schedule(net, None)
