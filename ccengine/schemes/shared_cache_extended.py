"""Shared caches with many antennas: whole profiles of one size η are served, t + α/η at a time.

By the paper's account this equals Strategy A with η̂ = η, and it is built as that.
"""

from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import Schedule
from ccengine.design import Design
from ccengine.network import Network
from ccengine.schemes.own_caches import alphas_for_own_caches, why_too_few_users
from ccengine.schemes.scheme import Scheme


class SharedCacheExtended(Scheme):
    title = "Extended shared cache"
    idea = "All profiles are equally large, so spare antennas can serve more whole profiles at once."
    source = "Parrinello, Elia and Lampiris, 2020"
    survives_joining = False

    def why_not(self, net: Network) -> str | None:
        smallest, largest = min(net.profile_sizes), max(net.profile_sizes)
        if smallest != largest:
            return f"the profiles must be even, and their sizes run from {smallest} to {largest}"
        if net.alpha % largest:
            return f"the antennas α = {net.alpha} must be a multiple of the profile size, {largest}"
        return why_too_few_users(net)

    def likely_alphas(self, net: Network) -> range:
        size = max(net.profile_sizes)
        return alphas_for_own_caches(net, size, size) if min(net.profile_sizes) == size else range(0)

    def schedule(self, net: Network) -> Schedule:
        size = net.profile_sizes[0]
        return schedule(net, Design(eta_hat=size, q=net.t + net.alpha // size))
