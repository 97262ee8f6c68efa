"""What a design is measured against."""

from fractions import Fraction

from ccengine.arguments import instance_of
from ccengine.network import Network


def no_cc_dof(net: Network) -> Fraction:
    """The DoF with the same caches, but no coding between users.

    Args:
        net: The network.

    Returns:
        min(α, K).

    Raises:
        InvalidArgument: ``net`` is no Network.

    >>> no_cc_dof(Network((9, 8, 6, 5, 2), t=1, alpha=8))
    Fraction(8, 1)
    """
    instance_of("net", net, Network)
    return Fraction(min(net.alpha, net.users))


def uniform_optimum(net: Network) -> Fraction:
    """The best DoF if the K users were spread evenly over the profiles.

    Args:
        net: The network. Of its profile sizes, only their number and their sum count.

    Returns:
        α(1 + Pγ) for α ≤ K/P, else Kγ + α; at most K.

    Raises:
        InvalidArgument: ``net`` is no Network.

    >>> uniform_optimum(Network((9, 8, 6, 5, 2), t=1, alpha=8))
    Fraction(14, 1)
    """
    instance_of("net", net, Network)
    K, alpha = net.users, net.alpha
    return min(Fraction(alpha * (1 + net.t)), K * net.gamma + alpha, Fraction(K))
