"""The network and design behind each published value. docs/paper.md says which of them are inferred."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Literal

from ccengine.analysis.search import best_design
from ccengine.design import Design, Plan
from ccengine.errors import InvalidArgument
from ccengine.network import Network
from ccengine.paper import published
from ccengine.paper.published import SNRS_DB, Choice

Quantity = Literal["dof", "subpacketization", "transmissions", "rate"]
Sizes = tuple[int, ...]

SIZES_BY_SIGMA = {"0": (6, 6, 6, 6, 6), "0.63": (7, 6, 6, 6, 5), "2.19": (9, 8, 5, 5, 3)}
"""The paper gives σ and the largest profile alone. (9, 7, 7, 4, 3) has them too, but misses three bars."""


@dataclass(frozen=True)
class Case:
    """Published values that one computation checks: a rate at each of ``snr_db``, or one closed form.

    Attributes:
        mixture: Where the values are means over several profile sizes: those, with their weights.
        duplicated: The published values are those of another curve.
    """

    series: str
    quantity: Quantity
    net: Network
    design: Design | None
    values: tuple[float, ...]
    snr_db: tuple[int, ...] = ()
    mixture: tuple[tuple[Sizes, int], ...] = ()
    duplicated: bool = False


def _design(choice: Choice, efficient_multicast: bool = False) -> Design | None:
    return Design(*choice, efficient_multicast=efficient_multicast) if choice else None


def _fig4() -> Iterator[Case]:
    for sigma, bars in published.FIG4.items():
        net = Network(SIZES_BY_SIGMA[sigma], t=1, alpha=8)
        for eta_hat, dofs in enumerate(bars, 1):
            for q, dof in enumerate(dofs, 2):
                yield Case(f"σ = {sigma}", "dof", net, Design(eta_hat, q, efficient_multicast=True), (dof,))


def _fig6() -> Iterator[Case]:
    # Every way to fill four more profiles beside one of 7 users, with 30 in all and none above 7.
    ways = (sorted((7, *rest), reverse=True) for rest in product(range(8), repeat=4) if sum(rest) == 23)
    mixture = tuple(Counter(map(tuple, ways)).items())
    for (alpha, choice), rates in published.FIG6.items():
        net = Network((7, 7, 6, 5, 5), t=1, alpha=alpha, antennas=10)
        design = _design(choice, efficient_multicast=True)
        series = f"{Plan.of(net, design).strategy if design else 'no-CC'}, α = {alpha}"
        yield Case(series, "rate", net, design, rates, SNRS_DB, mixture if design else ())


def _curves(sigma: str, curves: dict[Choice, tuple[float, ...]]) -> Iterator[Case]:
    net = Network(SIZES_BY_SIGMA[sigma], t=1, alpha=8, antennas=10)
    for choice, rates in curves.items():
        design = _design(choice)
        series = f"{Plan.of(net, design).strategy}, η̂ = {design.eta_hat}" if design else "no-CC"
        yield Case(series, "rate", net, design, rates, SNRS_DB, duplicated=rates in published.FIG6.values())


def _fig9() -> Iterator[Case]:
    for alpha, (coded, no_cc) in published.FIG9.items():
        net = Network((2,) * 25, t=2, alpha=alpha, antennas=50)
        yield Case("Coded caching", "rate", net, Design(2, min(25, 2 + alpha // 2)), (coded,), (20,))
        yield Case("no-CC", "rate", net, None, (no_cc,), (20,))


def _table2() -> Iterator[Case]:
    for (sizes, alpha), (_, no_cc, best) in published.TABLE2.items():
        net = Network(sizes, t=1, alpha=alpha)
        yield Case(f"{sizes}, α = {alpha}", "dof", net, best_design(net), (best,))
        yield Case(f"{sizes}, α = {alpha}, no-CC", "dof", net, None, (no_cc,))


def _even_profiles(alpha: int, table: dict[tuple[int, int], tuple[int, int, int, float]]) -> Iterator[Case]:
    for (P, Q), (dof, subpackets, transmissions, rate) in table.items():
        net, design = Network((30 // P,) * P, t=P // 5, alpha=alpha, antennas=10), Design(30 // P, Q)
        series = f"P = {P}, Q = {Q}, {Plan.of(net, design).strategy}"
        yield Case(series, "dof", net, design, (dof,))
        yield Case(series, "subpacketization", net, design, (subpackets,))
        yield Case(series, "transmissions", net, design, (transmissions,))
        yield Case(series, "rate", net, design, (rate,), (20,))


RESULTS: dict[str, tuple[str, Callable[[], Iterator[Case]]]] = {
    "fig4": ("Fig. 4", _fig4),
    "fig6": ("Fig. 6", _fig6),
    "fig7": ("Fig. 7", lambda: _curves("0.63", published.FIG7)),
    "fig8": ("Fig. 8", lambda: _curves("2.19", published.FIG8)),
    "fig9": ("Fig. 9", _fig9),
    "table2": ("Table II", _table2),
    "table3": ("Table III", lambda: _even_profiles(9, published.TABLE3)),
    "table4": ("Table IV", lambda: _even_profiles(2, published.TABLE4)),
}
"""Each figure or table that has published values: its title, and its cases."""


def cases(name: str) -> tuple[Case, ...]:
    if not isinstance(name, str) or name not in RESULTS:
        valid = f"use one of {', '.join(RESULTS)}; Fig. 5 has no values to compare, see dof_by_unevenness"
        raise InvalidArgument("name", name, valid)
    return _cases(name)


@cache
def _cases(name: str) -> tuple[Case, ...]:
    return tuple(RESULTS[name][1]())
