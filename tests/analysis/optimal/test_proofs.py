"""The parts that only large networks reach, tried on networks small enough for brute force."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import Network
from ccengine.analysis.optimal import optimal_dof, tables
from ccengine.analysis.optimal.anchors import AnchorPricer, anchor_count
from ccengine.analysis.optimal.bounds import Budget, _proofs
from ccengine.analysis.optimal.certificates import Mix
from ccengine.analysis.optimal.formulas import formula_prices
from ccengine.analysis.optimal.programme import Column, Programme
from ccengine.analysis.optimal.simplex import solve_exactly
from tests.analysis.optimal import literal
from tests.strategies import networks

small = networks(max_profiles=5, max_size=4, max_alpha=6)


def demand_of(net):
    return Programme.by_size(net.profile_sizes, net.t, net.alpha)


@settings(max_examples=60)
@given(small)
def test_closed_form_prices_hold(net):
    prices = formula_prices(net)
    assert literal.check_prices(net, prices) == net.users * net.missing_minifiles / prices.time


@settings(max_examples=80)
@given(small, st.sampled_from([(4, 2000, 10**7), (8, 150, 10**7), (40, 400, 10**7), (99, 99_999, 1)]))
def test_proofs_hold_on_a_starved_budget(net, budget):
    for proof in _proofs(demand_of(net), Budget(*budget), merge=True):
        dof = net.users * net.missing_minifiles / proof.time
        if isinstance(proof, Mix):
            assert literal.check_mix(net, proof) == dof <= optimal_dof(net)
        else:
            assert literal.check_prices(net, proof) == dof >= optimal_dof(net)


@settings(max_examples=80)
@given(small, st.randoms(use_true_random=False), st.sampled_from([7, 10**30]))
def test_pricing_finds_the_dearest_transmission(net, rng, denominator):
    programme = demand_of(net)
    assert programme.row_count == len(programme.rows)
    assert sum(programme.owed) == net.users * net.missing_minifiles
    # With the long denominator, prices differ only far beyond the reach of floating point.
    prices = [Fraction(rng.randrange(4), 7) + Fraction(rng.randrange(3), denominator) for _ in programme.rows]
    price = {
        (p, label): prices[programme.row_of(p - 1, [q - 1 for q in label])] for p, label in literal.kinds(net)
    }
    dearest = max(
        sum(n * max(price[p, label] for label in usable[p]) for p, n in served.items())
        for served, usable in literal.head_counts(net)
    )
    assert tables.every_table(programme).greatest_worth(prices) == dearest
    assert tables.likely_table(programme).greatest_worth(prices) <= dearest
    assert tables.totals_table(programme).greatest_worth(prices) >= dearest
    if net.t == 1:
        assert AnchorPricer(programme).greatest_worth(prices) == dearest
        assert len(AnchorPricer(programme).worth(np.ones(len(prices)))) == anchor_count(programme)


@pytest.mark.parametrize("seats", [(4, 4, 4, 4), (2,) * 7, (7, 7, 7)])
def test_totals_never_undercount_content_users(seats):
    spreads = {tuple(sorted(heads, reverse=True)) for heads in np.ndindex(*(s + 1 for s in seats))}
    real, need = tables.RealMenu(sorted(spreads)), np.arange(sum(seats) + 2)
    for k in range(len(seats)):
        relaxed = tables.TotalsMenu(seats).content(k, need)[real.top[:, -1]]
        assert (relaxed >= real.content(k, need)).all()


def test_a_mix_is_never_credited_with_more_than_it_sends():
    net = Network((3, 1), 1, 2)
    # Five streams are claimed, but three heads carry three. Unicast sends the last in half a unit of time.
    mix = Mix.proved(demand_of(net), [(Column((2, 1), (4, 1)), Fraction(1))])
    assert mix.time == Fraction(3, 2)
    assert literal.check_mix(net, mix) == Fraction(8, 3)


def test_exact_solutions_with_long_denominators():
    matrix = np.random.default_rng(1).integers(0, 60, size=(30, 30))
    solution = solve_exactly(matrix, [1] * 30)
    assert max(value.denominator for value in solution) > 10**40
    assert (matrix.astype(object) @ solution).tolist() == [1] * 30
    assert solve_exactly(np.array([[1], [2]]), [1, 1]) is None
