"""Strategy A beside Strategy B, and when B is possible."""

from dataclasses import replace
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import merit
from ccengine.design import Design, Strategy, valid_q
from ccengine.network import Network


class ConditionsForB(NamedTuple):
    """B is possible exactly when all three hold."""

    whole_profiles: int
    """⌊α/η̂⌋, the whole profiles that the antennas can tell apart. B needs at least one."""
    spare_antennas: int
    """α mod η̂, which A leaves idle. B needs at least one."""
    spare_profiles: int
    """P − t − ⌊α/η̂⌋, the profiles that A leaves out of a transmission. B needs at least one."""

    @property
    def hold(self) -> bool:
        return min(self) >= 1


def conditions_for_b(net: Network, eta_hat: int) -> ConditionsForB:
    """What Strategy B needs at this η̂.

    >>> conditions_for_b(Network((5, 4, 3), t=1, alpha=6), eta_hat=4)
    ConditionsForB(whole_profiles=1, spare_antennas=2, spare_profiles=1)
    """
    whole, spare = divmod(net.alpha, eta_hat)
    return ConditionsForB(whole, spare, max(net.profiles - net.t - whole, 0))


class SeatSources(NamedTuple):
    """What pays for the seats, as any one stream sees them. The last three add up to α."""

    caches: int
    whole_windows: int
    extra_window: int
    spare_antennas: int


def seat_sources(result: Analysis) -> SeatSources:
    """A design's seats by what pays for them.

    >>> seat_sources(analyze(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3)))
    SeatSources(caches=4, whole_windows=4, extra_window=2, spare_antennas=0)
    """
    caches = result.net.t * result.beta
    by_antennas = result.seats - caches
    extra = by_antennas % result.beta
    return SeatSources(caches, by_antennas - extra, extra, result.net.alpha - by_antennas)


def both_strategies(result: Analysis) -> dict[Strategy, Analysis]:
    """A design, and the best of the other strategy at the same η̂. B is left out where it is not possible."""
    net, design = result.net, result.design
    qs = valid_q(net, design.eta_hat)

    def with_q(q: int) -> Analysis:
        return analyze(net, Design(design.eta_hat, q, None, design.efficient_multicast))

    if result.strategy == "B":
        return {"A": max(map(with_q, qs[:-1]), key=merit), "B": result}
    if conditions_for_b(net, design.eta_hat).hold:
        return {"A": result, "B": with_q(qs[-1])}
    return {"A": result}


def nearest_with_b(net: Network, design: Design, most_antennas: int) -> tuple[Network, Design] | None:
    """B at this η̂ with the nearest α that allows it, else with the nearest η̂; ``None`` if there is neither."""
    if net.t + 1 == net.profiles:
        return None
    alphas = sorted(range(1, most_antennas + 1), key=lambda alpha: (abs(alpha - net.alpha), -alpha))
    etas = sorted(range(1, max(net.profile_sizes) + 1), key=lambda eta_hat: abs(eta_hat - design.eta_hat))
    candidates = [(alpha, design.eta_hat) for alpha in alphas] + [(net.alpha, eta_hat) for eta_hat in etas]
    for alpha, eta_hat in candidates:
        changed = Network(net.profile_sizes, net.t, alpha, max(net.antennas, alpha))
        if (needs := conditions_for_b(changed, eta_hat)).hold:
            return changed, replace(design, eta_hat=eta_hat, q=net.t + needs.whole_profiles + 1, beta=None)
    return None
