"""The earlier schemes of Table II, and the conditions that the paper's text gives for each."""

from typing import NamedTuple

from ccengine.design import Design
from ccengine.network import Network

SCHEMES = ("Few antennas (Parrinello 2019)", "Even profiles (Parrinello 2020)", "Dynamic (Abolpour 2022)")


class Applicability(NamedTuple):
    applies: bool
    why: str


def earlier_schemes(net: Network, design: Design) -> tuple[Applicability, ...]:
    """Whether each of ``SCHEMES`` serves this network with the η̂ of ``design``."""
    return _few_antennas(net), _even_profiles(net), _dynamic(net, design.eta_hat)


def _few_antennas(net: Network) -> Applicability:
    smallest = min(net.profile_sizes)
    fits = net.alpha <= smallest
    return Applicability(fits, f"α {'is within' if fits else 'exceeds'} the smallest profile, {smallest}")


def _even_profiles(net: Network) -> Applicability:
    if len(net.size_counts) > 1:
        return Applicability(False, "the profiles are uneven")
    return _many_antennas(net.alpha, net.profile_sizes[0])


def _dynamic(net: Network, eta_hat: int) -> Applicability:
    if net.alpha < net.users * net.gamma:
        return Applicability(False, f"α is below Kγ = {net.users * net.gamma}")
    if net.alpha <= eta_hat:
        return Applicability(False, f"α does not exceed η̂ = {eta_hat}")
    return Applicability(True, f"α ≥ Kγ = {net.users * net.gamma} and α > η̂ = {eta_hat}")


def _many_antennas(alpha: int, size: int) -> Applicability:
    if alpha <= size:
        return Applicability(False, f"α does not exceed the profile size, {size}")
    whole = alpha % size == 0
    return Applicability(whole, f"α/η̂ = {alpha}/{size} is {'' if whole else 'not '}whole")
