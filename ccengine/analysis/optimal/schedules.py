"""A real schedule close to the optimum, for a given number of subpackets."""

from collections.abc import Iterable
from fractions import Fraction
from math import ceil

import numpy as np

from ccengine.analysis.closed_form import analyze
from ccengine.analysis.optimal.bounds import DofBounds, dof_bounds
from ccengine.analysis.optimal.dealing import deal
from ccengine.analysis.optimal.frames import Kinds
from ccengine.analysis.optimal.packing import Packer
from ccengine.analysis.optimal.pricing import Array
from ccengine.analysis.search import designs, merit
from ccengine.arguments import whole_number
from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import ListedSchedule
from ccengine.delivery.transmission import Transmission
from ccengine.design import Plan
from ccengine.errors import LimitExceeded
from ccengine.network import Network, paper_network

MAX_KINDS = 1_500
MAX_STREAMS = 30_000


class OptimalSchedule(ListedSchedule):
    """The shortest schedule that the search found. It is the shortest there is if ``proved_optimal``.

    Attributes:
        bounds: The bounds on the DoF with any number of subpackets.
    """

    def __init__(
        self, bounds: DofBounds, transmissions: Iterable[Transmission], subpackets_per_minifile: int
    ) -> None:
        super().__init__(bounds.net, transmissions, subpackets_per_minifile)
        self.bounds = bounds

    @property
    def least_count(self) -> int:
        """No one-shot schedule with this many subpackets has fewer transmissions."""
        return least_count(self.bounds, self.subpackets_per_minifile)

    @property
    def proved_optimal(self) -> bool:
        """No one-shot schedule with this many subpackets is shorter."""
        return self.count == self.least_count

    @property
    def gap(self) -> Fraction:
        """How far the DoF lies below ``bounds.upper``, as a share of it."""
        return 1 - self.dof / self.bounds.upper


def obstacle(net: Network) -> str | None:
    """The limit, in words, that keeps ``optimal_schedule`` from this network with any subpackets."""
    kinds = sum(size > 0 for size in net.profile_sizes) * net.missing_minifiles
    if kinds > MAX_KINDS:
        found = f"{kinds:,}" if kinds < 10**12 else f"{kinds:.1e}"
        return (
            f"there are {found} kinds of subpacket (a profile and a mini-file that it lacks), and the limit "
            f"is {MAX_KINDS:,}; use fewer profiles, or a t = Pγ nearer 1 or P − 1"
        )
    if (owed := net.users * net.missing_minifiles) > MAX_STREAMS:
        return f"the users lack {owed:,} mini-files, and the limit is {MAX_STREAMS:,}; use fewer users"
    return None


def most_subpackets(net: Network) -> int:
    """The largest ``subpackets_per_minifile`` that ``optimal_schedule`` takes; 0 if it takes none."""
    return 0 if obstacle(net) else MAX_STREAMS // (net.users * net.missing_minifiles)


def require_schedulable(net: Network, subpackets_per_minifile: int) -> None:
    if limit := obstacle(net):
        raise LimitExceeded("net", net, limit)
    if subpackets_per_minifile > (most := most_subpackets(net)):
        limit = f"the limit is {MAX_STREAMS:,} subpackets in a delivery; use at most {most}"
        raise LimitExceeded("subpackets_per_minifile", subpackets_per_minifile, limit)


def optimal_schedule(net: Network, subpackets_per_minifile: int) -> OptimalSchedule:
    """A short one-shot schedule that cuts each mini-file into this many subpackets.

    It is never longer than a design of the paper whose subpackets divide into these. The same input
    gives the same schedule: the search is seeded, and bounded by counts.

    Args:
        net: The network.
        subpackets_per_minifile: More of them can come closer to ``optimal_dof``.

    Returns:
        The schedule, which says whether it is proved to be the shortest.

    Raises:
        InvalidArgument: ``net`` is no network with the paper's placement, or the count is not a whole number from 1.
        LimitExceeded: Over 1,500 kinds of subpacket, or 30,000 subpackets in the delivery.

    >>> best = optimal_schedule(Network((9, 8, 6, 5, 2), t=1, alpha=8), subpackets_per_minifile=2)
    >>> best.dof, best.subpacketization, best.count, best.proved_optimal
    (Fraction(12, 1), 10, 20, True)
    """
    paper_network(net)
    subpackets = whole_number("subpackets_per_minifile", subpackets_per_minifile, 1)
    require_schedulable(net, subpackets)
    return schedule_within(dof_bounds(net), subpackets)


def schedule_within(bounds: DofBounds, subpackets: int) -> OptimalSchedule:
    """``optimal_schedule``, for a caller who has the bounds and has checked the limits."""
    kinds = Kinds(bounds.net)
    packer = Packer(kinds, np.array([float(bounds.prices.price(*name)) for name in kinds.names]))
    target = least_count(bounds, subpackets)
    packing = _papers_packing(kinds, subpackets)
    if not packing or len(packing) > target:
        found = packer.improve(packer.pack(kinds.users * subpackets), target)
        packing = packing if 0 < len(packing) < len(found) else found
    packing.sort(key=lambda streams: (-streams.sum(), (-streams).tolist()))
    return OptimalSchedule(bounds, deal(kinds, packing), subpackets)


def _papers_packing(kinds: Kinds, subpackets: int) -> list[Array]:
    """The best design of the paper that can be repeated to use these subpackets; empty if there is none."""
    net = kinds.net
    fitting = [
        design for design in designs(net) if subpackets % Plan.of(net, design).subpackets_per_minifile == 0
    ]
    if not fitting:
        return []
    papers = schedule(net, max((analyze(net, design) for design in fitting), key=merit).design)
    packing = []
    for sent in papers:
        carried = [kinds.number[net.profile_of(stream.user), stream.cached_by] for stream in sent.streams]
        packing.append(np.bincount(carried, minlength=len(kinds.names)).astype(np.int32))
    return packing * (subpackets // papers.subpackets_per_minifile)


def least_count(bounds: DofBounds, subpackets: int) -> int:
    """The proved least time, rounded up to whole transmissions."""
    return ceil(bounds.prices.time * subpackets)


def budgets(net: Network) -> tuple[int, ...]:
    """A few subpackets per mini-file worth trying, rising; empty where the network is past the limits."""
    quick_to_search = net.profiles * net.missing_minifiles <= 60
    return tuple(s for s in ((1, 2, 4, 8) if quick_to_search else (1, 2)) if s <= most_subpackets(net))


def suggested_budget(bounds: DofBounds, to_beat: Fraction) -> int:
    """The fewest subpackets per mini-file that could get halfway from the DoF ``to_beat`` to the ceiling."""
    net = bounds.net
    owed, halfway = net.users * net.missing_minifiles, (to_beat + bounds.upper) / 2
    tried = range(1, min(most_subpackets(net), 12) + 1)
    return max(tried, key=lambda s: min(Fraction(owed * s, least_count(bounds, s)), halfway))
