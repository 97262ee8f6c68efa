"""Cyclic caching: subpacketization that grows only with K. Profiles of φ = gcd(K, Kγ, α) users shrink it by φ²."""

from math import gcd

from ccengine.delivery.schedule import Schedule
from ccengine.network import Network
from ccengine.schemes.own_caches import alphas_for_own_caches, caching_gain, why_no_own_caches
from ccengine.schemes.ring import Ring, RingSchedule
from ccengine.schemes.scheme import Counts, Scheme


class Cyclic(Scheme):
    title = "Cyclic"
    idea = "Users stand in a ring, and each caches the next few subpackets, so one pattern can turn round the ring."
    source = "Salehi, Parrinello, Shariatpanahi, Elia and Tölli, 2022"
    survives_joining = False

    def why_not(self, net: Network) -> str | None:
        if reason := why_no_own_caches(net):
            return reason
        if net.alpha < caching_gain(net):
            return f"the antennas α = {net.alpha} must be at least Kγ = {caching_gain(net)}"
        return None

    def likely_alphas(self, net: Network) -> range:
        return alphas_for_own_caches(net, least=caching_gain(net))

    def schedule(self, net: Network) -> Schedule:
        return RingSchedule(_ring(net), net)

    def counts(self, net: Network) -> Counts:
        return _ring(net).counts


def _ring(net: Network) -> Ring:
    size = gcd(net.users, caching_gain(net), net.alpha)
    return Ring((size,) * (net.users // size), caching_gain(net) // size, net.alpha, seats=size)
