"""Every design of a network, and the best of them. No rule of thumb finds it every time."""

from fractions import Fraction

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.design import Design, valid_q
from ccengine.errors import instance_of
from ccengine.network import Network


def designs(net: Network, *, efficient_multicast: bool = False) -> list[Design]:
    """Every valid design with the default β, by η̂ and then Q."""
    instance_of("net", net, Network)
    return [
        Design(eta_hat, q, None, efficient_multicast)
        for eta_hat in range(1, max(net.profile_sizes) + 1)
        for q in valid_q(net, eta_hat)
    ]


def best_design(net: Network, *, efficient_multicast: bool = False) -> Design:
    """Of ``designs(net)``, the one with the highest DoF; ties go to the smaller subpacketization.

    >>> best_design(Network((3, 1, 1, 1), t=1, alpha=2))
    Design(eta_hat=1, q=3, beta=None, efficient_multicast=False)
    """
    candidates = designs(net, efficient_multicast=efficient_multicast)
    return max((analyze(net, design) for design in candidates), key=merit).design


def merit(result: Analysis) -> tuple[Fraction, int]:
    """The sort key under which the best design is the largest."""
    return result.dof, -result.subpacketization
