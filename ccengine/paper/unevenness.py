"""Fig. 5: the best DoF against the unevenness of the profiles, over every way to spread 30 users."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.search import Wishes, search_designs
from ccengine.analysis.tradeoffs.spreads import partitions
from ccengine.checkpoints import checkpoint
from ccengine.network import Network

ALPHAS = (5, 8)
MODERATE_SIGMA = (1, 4.5)
CLAIMED_GAIN = (0.1, 0.7)
"""The gain over no-CC that the paper's text gives for ``MODERATE_SIGMA``."""


@dataclass(frozen=True)
class SameSigma:
    """The partitions that share one σ. ``best`` holds the best design of each."""

    best: tuple[Analysis, ...]

    @property
    def sigma(self) -> float:
        return self.best[0].net.sigma

    @property
    def mean_dof(self) -> Fraction:
        """The paper's DoF_M."""
        return sum((result.dof for result in self.best), Fraction(0)) / len(self.best)


def dof_by_unevenness(alpha: int) -> list[SameSigma]:
    """Fig. 5 for one α, by rising σ: all 674 partitions of 30 users into 5 profiles, with t = 1.

    Each partition counts once, and efficient multicast is off.

    Args:
        alpha: The spatial multiplexing gain α. The paper plots 5 and 8.

    Returns:
        For each σ the best design of every partition that has it, and their ``mean_dof``.

    Raises:
        InvalidArgument: α is no whole number from 1 to 1,024.

    >>> [(round(group.sigma, 2), group.mean_dof) for group in dof_by_unevenness(alpha=8)[:2]]
    [(0.0, Fraction(14, 1)), (0.63, Fraction(90, 7))]
    """
    groups: defaultdict[int, list[Analysis]] = defaultdict(list)
    for sizes in partitions(30, 5):
        checkpoint()
        groups[sum(size**2 for size in sizes)].append(search_designs(Network(sizes, 1, alpha), Wishes()).best)
    return [SameSigma(tuple(groups[squares])) for squares in sorted(groups)]


def moderate_gain(groups: Iterable[SameSigma]) -> tuple[Fraction, Fraction]:
    """The least and the most that DoF_M gains over no-CC within ``MODERATE_SIGMA``."""
    low, high = MODERATE_SIGMA
    gains = [group.mean_dof / group.best[0].no_cc_dof - 1 for group in groups if low <= group.sigma <= high]
    return min(gains), max(gains)
