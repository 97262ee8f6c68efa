"""Shared caches with few antennas: in each round every profile offers α cyclically consecutive users.

Every set of t + 1 profiles is served in each round. That is Strategy A with η̂ = max η, β = α and Q = t + 1.
"""

from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import Schedule
from ccengine.design import Design
from ccengine.network import Network
from ccengine.schemes.scheme import Scheme
from ccengine.text import counted


class SharedCache(Scheme):
    title = "Shared cache"
    idea = "Users share profiles, and in each round every profile offers as many users as the antennas tell apart."
    source = "Parrinello, Ünsal and Elia, 2019"
    survives_joining = True

    def why_not(self, net: Network) -> str | None:
        smallest = min(net.profile_sizes)
        if smallest < net.alpha:
            needed = counted(net.alpha, "user")
            return f"every profile needs at least α = {needed}, and the smallest has {smallest}"
        return None

    def likely_alphas(self, net: Network) -> range:
        return range(1, min(net.profile_sizes) + 1)

    def schedule(self, net: Network) -> Schedule:
        return schedule(net, Design(eta_hat=max(net.profile_sizes), q=net.t + 1))
