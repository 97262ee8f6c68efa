"""Cyclic caching over the network's own profiles, each given η̂ seats. The best η̂ is found by search."""

from fractions import Fraction

from ccengine.delivery.schedule import Schedule
from ccengine.network import Network
from ccengine.schemes.ring import Ring, RingSchedule
from ccengine.schemes.scheme import Counts, Scheme
from ccengine.text import counted, decimal


class Dynamic(Scheme):
    title = "Dynamic"
    idea = "The cyclic scheme over profiles with equally many seats; users who find no seat are served by unicast."
    source = "Abolpour, Salehi and Tölli, 2022"
    survives_joining = True

    def why_not(self, net: Network) -> str | None:
        # The construction itself needs only α ≥ η̂t. The paper gives the scheme's range as α ≥ Kγ.
        if net.alpha * net.profiles < net.users * net.t:
            return f"the antennas α = {net.alpha} must be at least Kγ = {decimal(net.users * net.gamma)}"
        if net.alpha < net.t:
            return f"the antennas α = {net.alpha} must be at least Pγ = {net.t}"
        if not _seat_choices(net):
            seats = min(max(net.profile_sizes), net.alpha // net.t)
            needed = net.t + -(-net.alpha // seats)
            return (
                f"it serves {needed} profiles at once, and the network has {counted(net.profiles, 'profile')}"
            )
        return None

    def likely_alphas(self, net: Network) -> range:
        if 2 * net.t > net.profiles:
            return range(0)
        least = max(-(-net.users * net.t // net.profiles), net.t)
        return range(least, max(net.profile_sizes) * (net.profiles - net.t) + 1)

    def schedule(self, net: Network) -> Schedule:
        return RingSchedule(best_ring(net), net)

    def counts(self, net: Network) -> Counts:
        return best_ring(net).counts


def best_ring(net: Network) -> Ring:
    """The η̂ with the shortest delivery; ties go to the smaller subpacketization."""

    def cost(ring: Ring) -> tuple[Fraction, int]:
        subpacketization, transmissions = ring.counts
        return Fraction(transmissions, subpacketization), subpacketization

    return min(rings(net), key=cost)


def rings(net: Network) -> list[Ring]:
    """The construction for each η̂ that the network allows."""
    return [Ring(net.profile_sizes, net.t, net.alpha, seats) for seats in _seat_choices(net)]


def _seat_choices(net: Network) -> range:
    """Each η̂ with η̂t ≤ α and t + ⌈α/η̂⌉ ≤ P."""
    fewest = -(-net.alpha // (net.profiles - net.t))
    return range(fewest, min(max(net.profile_sizes), net.alpha // net.t) + 1)
