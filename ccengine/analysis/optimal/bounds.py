"""The best DoF of any one-shot zero-forcing delivery, for the paper's placement and distinct requests."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain
from typing import Literal

from ccengine.analysis.bounds import no_cc_dof
from ccengine.analysis.closed_form import analyze
from ccengine.analysis.optimal import tables
from ccengine.analysis.optimal.anchors import AnchorPricer, anchor_count
from ccengine.analysis.optimal.certificates import Mix, Prices, RowPrices
from ccengine.analysis.optimal.formulas import formula_prices
from ccengine.analysis.optimal.pricing import Pricer
from ccengine.analysis.optimal.programme import Programme
from ccengine.analysis.optimal.simplex import Budget, generate
from ccengine.analysis.search import best_design
from ccengine.arguments import one_of
from ccengine.design import Design
from ccengine.errors import LimitExceeded
from ccengine.network import Network, paper_network

Effort = Literal["quick", "full"]

BUDGETS: dict[Effort, Budget] = {
    "quick": Budget(60, 600_000, 18_000_000),
    "full": Budget(240, 20_000_000, 800_000_000),
}


@dataclass(frozen=True)
class DofBounds:
    """Proved bounds on the best DoF of one-shot zero-forcing delivery.

    Attributes:
        lower: A DoF that ``delivery`` reaches, if files may be cut finely enough.
        upper: A DoF that no such delivery exceeds, by ``prices``.
        delivery: A ``Mix`` of transmissions, a ``Design`` of the paper, or None for no-CC.
        prices: A solution of the dual programme: ``prices.price(profile, cached_by)``.
    """

    net: Network
    lower: Fraction
    upper: Fraction
    delivery: Mix | Design | None = field(repr=False)
    prices: Prices = field(repr=False)

    @property
    def exact(self) -> bool:
        """The bounds meet, so they are the optimum."""
        return self.lower == self.upper


def optimal_dof(net: Network) -> Fraction:
    """The highest DoF of any one-shot zero-forcing delivery, for the paper's placement and distinct requests.

    Args:
        net: The network.

    Returns:
        The optimum, proved from both sides in exact arithmetic.

    Raises:
        InvalidArgument: ``net`` is no network with the paper's placement.
        LimitExceeded: The optimum cannot be proved. ``dof_bounds`` always answers.

    >>> optimal_dof(Network((9, 8, 6, 5, 2), t=1, alpha=8))
    Fraction(1200, 97)
    """
    bounds = bounds_within(net, BUDGETS["full"], merge=False)
    if not bounds.exact:
        raise LimitExceeded(
            "net",
            net,
            f"its optimum lies between {float(bounds.lower):.4f} and {float(bounds.upper):.4f}, but proving "
            f"it is past the limit of {BUDGETS['full'].rows} kinds of subpacket and "
            f"{BUDGETS['full'].cells:,} priced cases; use dof_bounds(net), or fewer different profile sizes",
        )
    return bounds.upper


def dof_bounds(net: Network, effort: Effort = "full") -> DofBounds:
    """Proved lower and upper bounds on ``optimal_dof(net)``, for any network.

    Args:
        net: The network.
        effort: "quick" suits a slider; "full" may take a few seconds, and closes the gap more often.

    Returns:
        The bounds, each with its proof.

    Raises:
        InvalidArgument: ``net`` is no network with the paper's placement, or the effort is unknown.

    >>> bounds = dof_bounds(Network((9, 8, 6, 5, 2), t=1, alpha=8), effort="quick")
    >>> bounds.exact, float(round(bounds.upper, 3))
    (True, 12.371)
    """
    return bounds_within(net, BUDGETS[one_of("effort", effort, BUDGETS)])


def bounds_within(net: Network, budget: Budget, merge: bool = True) -> DofBounds:
    """The best bounds for this budget. ``merge`` also tries steps that narrow the gap but cannot close it."""
    paper_network(net)
    owed = net.users * net.missing_minifiles
    prices = formula_prices(net)
    bounds = DofBounds(net, no_cc_dof(net), owed / prices.time, None, prices)
    design = best_design(net)
    if (dof := analyze(net, design).dof) > bounds.lower:
        bounds = replace(bounds, lower=dof, delivery=design)
    programme, quick = Programme.by_size(net.profile_sizes, net.t, net.alpha), BUDGETS["quick"]
    proofs = _proofs(programme, budget, merge)
    if merge and budget.work > quick.work:
        # A large programme that is cut short can prove less than a small one that is solved.
        proofs = chain(proofs, _proofs(programme, quick, merge))
    while not bounds.exact and (proof := next(proofs, None)):
        dof = owed / proof.time
        if isinstance(proof, Mix) and dof > bounds.lower:
            bounds = replace(bounds, lower=dof, delivery=proof)
        elif isinstance(proof, Prices) and dof < bounds.upper:
            bounds = replace(bounds, upper=dof, prices=proof)
    return bounds


def _proofs(programme: Programme, budget: Budget, merge: bool) -> Iterator[Mix | Prices]:
    """What the budget allows: the programme itself, or else a relaxation and a restriction of it."""
    if pricer := _exact_pricer(programme, budget):
        solution = generate(programme, pricer, budget)
        yield Mix.proved(programme, solution.exact_times())
        yield RowPrices.proved(programme, pricer, solution.exact_prices())
        return
    relaxed = programme
    while not _fits(relaxed, tables.totals_count(relaxed), budget):
        if not merge or len(relaxed.groups) == 1:
            return
        relaxed = _merged(relaxed)
    pricer, padded = tables.totals_table(relaxed), _padded(relaxed)
    if padded != relaxed:
        # Merged groups leave a gap of their own, so the last digits of either bound are not worth much work.
        budget = budget._replace(work=budget.work // 2, good_enough=0.002)
    solution = generate(relaxed, pricer, budget)
    yield RowPrices.proved(relaxed, pricer, solution.exact_prices())

    if padded == relaxed:
        promising = [column for column, time in zip(solution.columns, solution.times, strict=True) if time]
        solution = generate(
            padded, tables.likely_table(padded, promising, budget.cells), budget, solution.prices
        )
    else:
        solution = generate(padded, tables.likely_table(padded), budget)
    yield Mix.proved(padded, solution.exact_times())


def _exact_pricer(programme: Programme, budget: Budget) -> Pricer | None:
    if programme.t == 1:
        fits = (
            programme.row_count <= budget.rows
            and anchor_count(programme) * len(programme.sizes) * 12 <= budget.cells
        )
        return AnchorPricer(programme) if fits else None
    return tables.every_table(programme) if _fits(programme, tables.every_count(programme), budget) else None


def _fits(programme: Programme, candidates: int, budget: Budget) -> bool:
    return candidates <= budget.cells and programme.row_count <= min(budget.rows, budget.cells // candidates)


def _merged(programme: Programme) -> Programme:
    """Join the two neighbouring groups that need the fewest phantom users to become equal."""
    groups, sizes = programme.groups, programme.sizes
    at = min(
        range(len(groups) - 1),
        key=lambda g: len(groups[g + 1]) * (sizes[groups[g][0]] - sizes[groups[g + 1][0]]),
    )
    return replace(programme, groups=(*groups[:at], groups[at] + groups[at + 1], *groups[at + 2 :]))


def _padded(programme: Programme) -> Programme:
    """Fill each profile with phantom users, up to the largest of its group."""
    largest = (programme.groups[programme.group_of[profile]][0] for profile in range(len(programme.sizes)))
    return replace(programme, sizes=tuple(programme.sizes[profile] for profile in largest))
