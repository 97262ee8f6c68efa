"""The paper's scheme, with the design that has the highest DoF."""

from ccengine.analysis.search import best_design
from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import Schedule
from ccengine.network import Network
from ccengine.schemes.scheme import Scheme


class Paper(Scheme):
    title = "The paper's scheme"
    idea = (
        "Users share a few profiles, and windows slide over each profile so that any sizes and antennas fit."
    )
    source = "Abolpour, Salehi and Tölli"
    survives_joining = True
    reconstruction = False

    def schedule(self, net: Network) -> Schedule:
        return schedule(net, best_design(net))
