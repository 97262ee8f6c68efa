"""What a design is measured against."""

from fractions import Fraction

from ccengine.errors import instance_of
from ccengine.network import Network


def no_cc_dof(net: Network) -> Fraction:
    """min(α, K): the same caches, but no coding between users."""
    instance_of("net", net, Network)
    return Fraction(min(net.alpha, net.users))


def uniform_optimum(net: Network) -> Fraction:
    """The best DoF if the K users were spread evenly: α(1 + Pγ) for α ≤ K/P, else Kγ + α; at most K.

    >>> uniform_optimum(Network((9, 8, 6, 5, 2), t=1, alpha=8))
    Fraction(14, 1)
    """
    instance_of("net", net, Network)
    K, alpha = net.users, net.alpha
    return min(Fraction(alpha * (1 + net.t)), K * net.gamma + alpha, Fraction(K))
