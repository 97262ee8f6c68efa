"""The paper's design with the best rate, which need not be the one with the best DoF."""

from collections.abc import Callable
from functools import lru_cache

from ccengine import Analysis, ChannelModel, Design, Network, Recorded
from ccengine.analysis import merit
from ccengine.dashboard.compute.deliveries import all_designs
from ccengine.dashboard.compute.rates import kept_privately
from ccengine.dashboard.compute.workers import in_worker
from ccengine.radio import fastest_of

MOST_TRIED = 16


def shortlist(net: Network, efficient_multicast: bool) -> tuple[Design, ...]:
    """The designs worth simulating. Q decides how many nulls a beam needs, so each Q sends its best DoF first."""
    by_q: dict[int, list[Analysis]] = {}
    for result in sorted(all_designs(net, efficient_multicast), key=merit, reverse=True):
        by_q.setdefault(result.design.q, []).append(result)
    ranked = [
        (rank, -result.dof, result.design) for results in by_q.values() for rank, result in enumerate(results)
    ]
    return tuple(design for *_, design in sorted(ranked, key=lambda entry: entry[:2])[:MOST_TRIED])


def _fastest(
    net: Network, designs: tuple[Design, ...], snr: int, seed: int, channel: ChannelModel | None
) -> Design:
    return in_worker(fastest_of, net, designs, snr, seed, channel)


_shared_fastest = lru_cache(maxsize=256)(_fastest)


def fastest(
    net: Network, designs: tuple[Design, ...], snr: int, seed: int, channel: ChannelModel | None
) -> Design:
    search: Callable[..., Design] = (
        kept_privately(_fastest) if isinstance(channel, Recorded) else _shared_fastest
    )
    return designs[0] if len(designs) == 1 else search(net, designs, snr, seed, channel)
