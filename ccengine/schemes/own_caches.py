"""What the schemes share that lay the caches out for exactly K users. They ignore the network's profiles."""

from ccengine.arguments import within_limit
from ccengine.network import MAX_PROFILES, Network
from ccengine.text import counted


def caching_gain(net: Network) -> int:
    """Kγ, where it is whole: how many users cache each subpacket."""
    return net.users * net.t // net.profiles


def why_no_own_caches(net: Network) -> str | None:
    """Kγ must be whole, and there must be Kγ + α users to serve at once."""
    if net.users * net.t % net.profiles:
        return f"the caches together must hold a whole number of libraries, and Kγ = {net.users * net.gamma}"
    return why_too_few_users(net)


def why_too_few_users(net: Network) -> str | None:
    at_once = caching_gain(net) + net.alpha
    if at_once > net.users:
        return f"it serves Kγ + α = {at_once} users at once, and the network has {counted(net.users, 'user')}"
    return None


def alphas_for_own_caches(net: Network, least: int = 1, step: int = 1) -> range:
    """From ``least`` on, each α for which ``why_no_own_caches`` finds nothing."""
    if net.users * net.t % net.profiles:
        return range(0)
    return range(least, net.users - caching_gain(net) + 1, step)


def regrouped(net: Network, profile_size: int) -> Network:
    """The same K, γ and antennas, with the paper's placement over profiles of one size."""
    profiles = within_limit(
        "caches", net.users // profile_size, MAX_PROFILES, "different caches in a schedule"
    )
    return Network((profile_size,) * profiles, caching_gain(net) // profile_size, net.alpha, net.antennas)
