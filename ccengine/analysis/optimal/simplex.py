"""Column generation on HiGHS, and the step from its floating-point answer to fractions."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ccengine.analysis.optimal.pricing import Array, Pricer
from ccengine.analysis.optimal.programme import Column, Programme
from ccengine.checkpoints import checkpoint

TOLERANCE = 1e-9


class Budget(NamedTuple):
    """Work is bounded by counts, so that the result does not depend on the machine's speed.

    Attributes:
        rows: The largest programme to attempt.
        cells: The largest table to price.
        work: When to stop, in the units of ``cover``.
        good_enough: Also stop once the two bounds are within this share.
    """

    rows: int
    cells: int
    work: int
    good_enough: float = 0


def cover(streams: Array, owed: Array) -> tuple[Array, Array, int]:
    """The least-time use of the columns of ``streams`` that covers ``owed``, the rows' prices, and the work.

    Work is a count that follows the running time: here and in pricing, a unit is a few nanoseconds.
    """
    from scipy.optimize import linprog  # takes longer to import than all the rest of the engine

    answer = linprog(
        np.ones(streams.shape[1]),
        A_ub=-streams,
        b_ub=-owed,
        method="highs-ds",
        options={"presolve": False, "dual_feasibility_tolerance": TOLERANCE},
    )
    if answer.x is None:
        raise ArithmeticError(f"HiGHS failed on a feasible programme: {answer.message}")
    work = 800_000 + 40 * streams.size + answer.nit * int(np.count_nonzero(streams))
    return answer.x, np.maximum(-answer["ineqlin"].marginals, 0), work


@dataclass(frozen=True)
class Solution:
    """Where column generation ended, in floating point. Nothing here is proved yet."""

    owed: Sequence[int]
    columns: list[Column]
    streams: Array
    times: Array
    prices: Array
    converged: bool

    def exact_times(self) -> list[tuple[Column, Fraction]]:
        used = np.flatnonzero(self.times > 0)
        owed = np.array(self.owed, dtype=float)
        tight = np.flatnonzero(self.streams @ self.times <= owed * (1 + TOLERANCE) + owed.max() * 1e-14)
        times = solve_exactly(self.streams[np.ix_(tight, used)], [self.owed[row] for row in tight.tolist()])
        if times is None or min(times) < 0:
            times = [Fraction(time) for time in self.times[used]]
        return [(self.columns[at], time) for at, time in zip(used, times, strict=True) if time]

    def exact_prices(self) -> list[Fraction]:
        paid = np.flatnonzero(self.prices > TOLERANCE)
        tight = np.flatnonzero(self.prices @ self.streams > 1 - TOLERANCE)
        solved = None
        if self.converged:
            solved = solve_exactly(self.streams[np.ix_(paid, tight)].T, [1] * len(tight))
        if solved is None or not 0 <= min(solved) <= max(solved) <= 1:
            return [Fraction(int(min(price, 1) * 2**30), 2**30) for price in self.prices]
        known = dict(zip(paid.tolist(), solved, strict=True))
        return [known.get(row, Fraction(0)) for row in range(len(self.prices))]


def generate(programme: Programme, pricer: Pricer, budget: Budget, guess: Array | None = None) -> Solution:
    """Solve the programme over ``pricer``'s candidates, or as far as the budget goes."""
    work = budget.work
    unit = max(programme.owed) / 1e5  # HiGHS's tolerances are absolute
    owed = np.array(programme.owed, dtype=float) / unit
    # Plain column generation swings between extreme prices. Also pricing near the best ones so far calms it.
    centre = _first_guess(programme) if guess is None else guess
    worth = pricer.worth(centre)
    centre = centre / worth.max()
    columns = programme.unicast_columns() + _pick(pricer, centre, worth, worth > 0, 3 * len(owed))
    while True:
        checkpoint()
        columns = list({column.streams: column for column in columns}.values())
        streams = np.array([column.streams for column in columns]).T
        times, prices, spent = cover(streams, owed)
        work -= spent + 2 * pricer.work
        fresh = []
        for trial in (prices, (prices + 3 * centre) / 4):
            worth = pricer.worth(trial)
            if trial is prices and worth.max() <= 1 + TOLERANCE:
                return Solution(programme.owed, columns, streams, times * unit, prices, True)
            fresh += _pick(pricer, trial, worth, worth > 1 + TOLERANCE, len(owed))
            if owed @ trial / worth.max() > owed @ centre:
                centre = trial / worth.max()
        if work <= 0 or (budget.good_enough and owed @ centre > times.sum() * (1 - budget.good_enough)):
            return Solution(programme.owed, columns, streams, times * unit, centre, False)
        useful = np.argsort(-((prices + centre) @ streams + 2 * (times > 0)), kind="stable")
        columns = [columns[at] for at in useful[: 4 * len(owed) + 50].tolist()] + fresh


def _first_guess(programme: Programme) -> Array:
    """A stream's share of the fullest transmission that its Λ allows."""
    seats = np.array([programme.seats[group[0]] for group in programme.groups])
    shares: Array = 1 / (programme.alpha + np.array([row.takes for row in programme.rows]) @ seats)
    return shares


def _pick(pricer: Pricer, prices: Array, worth: Array, eligible: Array, count: int) -> list[Column]:
    """About ``count`` good columns. The very best are much alike, so thin out as the worth falls."""
    ranked = np.flatnonzero(eligible)
    if len(ranked) > 20 * count:
        ranked = ranked[worth[ranked] >= np.partition(worth[ranked], -20 * count)[-20 * count]]
    ranked = ranked[np.argsort(-worth[ranked], kind="stable")]
    if len(ranked) > count:
        ranked = ranked[np.unique((np.linspace(0, 1, count) ** 2 * (len(ranked) - 1)).astype(int))]
    return pricer.columns(prices, ranked) if len(ranked) else []


def solve_exactly(matrix: Array, right: Sequence[int]) -> list[Fraction] | None:
    """The solution of a consistent system of whole numbers with independent columns; None if none is found.

    Each step gains 20 bits from a floating-point solve and keeps the remainder in whole numbers.
    Continued fractions then recover the solution, which is checked against the system.

    >>> solve_exactly(np.array([[2, 1], [1, 3], [3, 4]]), [1, 1, 2])
    [Fraction(2, 5), Fraction(1, 5)]
    """
    if not matrix.size:
        return None
    inverse, whole = np.linalg.pinv(matrix.astype(float)), matrix.astype(object)
    left = np.array(right, dtype=object)
    scaled = np.zeros(matrix.shape[1], dtype=object)
    for step in range(1, 65):
        left = left * 2**20
        gained = np.array([round(value) for value in (inverse @ left.astype(float)).tolist()], dtype=object)
        scaled, left = scaled * 2**20 + gained, left - whole @ gained
        if step > 3 and np.abs(left).max() > 2**40:
            return None
        if step in (3, 6, 12, 24, 40, 64):
            denominator, scale = 1, 2 ** (20 * step)
            for value in scaled:
                most = max(2 ** (10 * step - 2) // denominator, 1)
                denominator *= Fraction(value * denominator, scale).limit_denominator(most).denominator
            numerators = (scaled * denominator + scale // 2) // scale
            if (whole @ numerators).tolist() == [value * denominator for value in right]:
                return [Fraction(value, denominator) for value in numerators]
    return None
