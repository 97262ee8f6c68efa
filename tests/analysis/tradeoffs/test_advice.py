from contextlib import suppress
from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine import (
    Advice,
    Design,
    InvalidArgument,
    LimitExceeded,
    Network,
    advise,
    alternatives,
    analyze,
    designs,
    pareto_front,
    symmetric_rate,
)
from ccengine.analysis.tradeoffs.adviser import Option
from ccengine.analysis.tradeoffs.front import design_count, own_cache_subpacketization
from tests.strategies import networks

EVEN = Network((6,) * 5, t=1, alpha=9, antennas=10)


@given(networks(max_profiles=4, max_size=4, max_alpha=5))
def test_alternatives_hold_every_design_that_the_engine_accepts(net):
    accepted = set()
    for eta_hat, q, beta in product(range(1, 6), range(2, 6), range(1, 6)):
        with suppress(InvalidArgument):
            analyze(net, Design(eta_hat, q, beta))
            accepted.add((eta_hat, q, beta))
    found = [r for r in alternatives(net, most_profiles=2, every_beta=True) if r.net == net]
    assert sorted((r.design.eta_hat, r.design.q, r.beta) for r in found) == sorted(accepted)
    assert (design_count(net, True), design_count(net, False)) == (len(accepted), len(designs(net)))


def test_alternatives_hold_the_three_columns_of_table_3():
    found = alternatives(EVEN)
    assert {(r.net.gamma, r.net.users) for r in found} == {(EVEN.gamma, 30)}
    columns = {(r.net.profiles, r.dof, r.subpacketization, r.transmissions) for r in found}
    assert {(5, 12, 30, 60), (5, 15, 225, 360), (10, 15, 2835, 4536)} <= columns


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), max_size=12))
def test_the_front_is_what_nothing_beats(points):
    unbeaten = {p for p in points if not any(o != p and o[0] <= p[0] and o[1] >= p[1] for o in points)}
    assert pareto_front(points, gain=lambda p: p[1], cost=lambda p: p[0]) == sorted(unbeaten)


def test_one_cache_per_user():
    assert own_cache_subpacketization(EVEN) == 593_775
    assert own_cache_subpacketization(Network((3, 2), 1, 1)) == 10 + 10


@pytest.mark.parametrize(("sizes", "snr_db", "most"), [((3, 2, 1), 5, 12), ((4, 1, 1), 25, 100)])
def test_the_advice_is_as_good_as_simulating_everything(sizes, snr_db, most):
    net = Network(sizes, 1, 3)
    every = [
        symmetric_rate(result.net, result.design, snr_db, seed=1, precision=0.01).rate
        for alpha in (1, 2, 3)
        for result in alternatives(replace(net, alpha=alpha), most_profiles=3, every_beta=True)
        if result.subpacketization <= most
    ]
    advice = advise(net, snr_db, most, most_profiles=3)
    assert advice.screened == len(every)
    assert advice.choice.rate > 0.985 * max(every)
    assert all(option.analysis.subpacketization <= most for option in advice.options if option.design)


def test_the_highest_dof_is_not_the_highest_rate_as_in_table_3():
    advice = advise(EVEN, 20, 300)
    assert advice.highest_dof.analysis.dof == 16 > advice.choice.analysis.dof
    assert advice.choice.rate > 0.98 * 2.5936 > advice.highest_dof.rate
    assert advice.choice.net.alpha < 10 == advice.choice.net.antennas


def test_with_too_few_subpackets_the_advice_is_no_cc():
    advice = advise(EVEN, 20, 4)
    assert (advice.choice.design, advice.highest_dof, advice.screened) == (None, None, 0)
    assert advice.choice.rate == pytest.approx(1.637, rel=0.01)  # Fig. 7's no-CC, at α = 8


def test_overlapping_intervals_are_a_tie_and_the_simpler_design_is_chosen():
    costly, cheap = Option(EVEN, Design(6, 3), 2.00, 0.02), Option(EVEN, Design(6, 2), 1.97, 0.02)
    advice = Advice((costly, cheap, Option(EVEN, None, 1.95, 0.02)), costly, 2, (9,), True)
    assert (advice.tied, advice.choice) == ((costly, cheap), cheap)
    assert replace(advice, options=(costly, cheap._replace(half_width=0.005))).choice == costly


@pytest.mark.parametrize(
    ("snr_db", "most", "named"), [([20], 9, "snr_db"), (200, 9, "snr_db"), (20, 0, "most_")]
)
def test_bad_arguments_are_named(snr_db, most, named):
    with pytest.raises(InvalidArgument, match=named):
        advise(EVEN, snr_db, most)


def test_far_too_many_designs_are_refused():
    net = Network((9_000, 1_000), 1, 500)
    with pytest.raises(LimitExceeded, match="designs"):
        alternatives(net, every_beta=True)
    with pytest.raises(LimitExceeded, match="designs"):
        advise(net, 20, 10**9)
