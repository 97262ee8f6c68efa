"""Compute what the paper published, and set the two side by side."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from ccengine.analysis.bounds import no_cc_dof
from ccengine.analysis.closed_form import analyze
from ccengine.arguments import whole_number
from ccengine.design import Design
from ccengine.network import Network
from ccengine.paper.settings import Case, Quantity, cases
from ccengine.radio.rate import symmetric_rate


@dataclass(frozen=True)
class Reproduced:
    """One published value beside the engine's.

    Attributes:
        series: The curve, panel or column that it belongs to.
        net: Its network. In Fig. 6, which averages over several, one of them.
        design: ``None`` is no-CC.
        snr_db: ``None`` for a closed form.
        computed: Exact for a closed form.
        half_width: The 95 % interval of a computed rate is ± this. It is 0 for a closed form.
        duplicated: The paper prints another curve's data here.
    """

    series: str
    quantity: Quantity
    net: Network
    design: Design | None
    snr_db: int | None
    published: float
    computed: Fraction | int | float
    half_width: float
    duplicated: bool

    @property
    def deviation(self) -> float:
        """computed / published − 1."""
        return float(self.computed) / self.published - 1

    @property
    def same_digits(self) -> bool:
        """The computed value rounds to the published one. A published whole number must be met exactly."""
        if self.published == int(self.published):
            return self.computed == self.published
        return round(float(self.computed), len(str(self.published).partition(".")[2])) == self.published


def reproduce(name: str, seed: int = 0) -> list[Reproduced]:
    """Recompute every value of a figure or table of the paper.

    Args:
        name: ``"fig4"``, ``"fig6"`` to ``"fig9"``, or ``"table2"`` to ``"table4"``.
        seed: Sets the channels behind the rates.

    Returns:
        A ``Reproduced`` for each published value. Of Table II these are the paper's own column and no-CC.

    Raises:
        InvalidArgument: There is no such figure or table, or the seed is no whole number from 0.

    >>> value = reproduce("table2")[2]
    >>> value.series, value.published, value.computed
    ('(9, 8, 6, 5, 2), α = 8', 11.43, Fraction(80, 7))
    """
    seed = whole_number("seed", seed, 0)
    return [value for case in cases(name) for value in recompute(case, seed)]


def recompute(case: Case, seed: int) -> list[Reproduced]:
    found = _rates(case, seed) if case.quantity == "rate" else [(None, _closed_form(case), 0.0)]
    return [
        Reproduced(
            case.series, case.quantity, case.net, case.design, snr, value, computed, margin, case.duplicated
        )
        for value, (snr, computed, margin) in zip(case.values, found, strict=True)
    ]


def furthest(values: Iterable[Reproduced]) -> Reproduced:
    return max(values, key=lambda value: abs(value.deviation))


def _closed_form(case: Case) -> Fraction | int:
    if case.design is None:
        return no_cc_dof(case.net)
    value: Fraction | int = getattr(analyze(case.net, case.design), case.quantity)
    return value


def _rates(case: Case, seed: int) -> list[tuple[int | None, Fraction | float, float]]:
    mixture = case.mixture or ((case.net.profile_sizes, 1),)
    shares = np.array([weight for _, weight in mixture]) / sum(weight for _, weight in mixture)
    # Each network gets channels of its own, so that their errors add in quadrature.
    estimates = [
        symmetric_rate(replace(case.net, profile_sizes=sizes), case.design, case.snr_db, own_seed)
        for own_seed, (sizes, _) in enumerate(mixture, seed * len(mixture))
    ]
    rates = shares @ [estimate.rate for estimate in estimates]
    margins = np.sqrt(shares**2 @ [estimate.half_width**2 for estimate in estimates])
    return list(zip(case.snr_db, rates.tolist(), margins.tolist(), strict=True))
