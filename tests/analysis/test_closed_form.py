from fractions import Fraction
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine import Design, Network, analyze, best_design, designs, no_cc_dof, uniform_optimum
from tests.strategies import networks, networks_with_designs

# Fig. 4: for η̂ = 1, 2, …, the bars for Q = 2, 3, …
SMALL_ETA = [[8, 8, 8, 8], [8, 8, 8, 8.5714], [8, 8.4375, 9.2632]]
FIG4 = {
    (6, 6, 6, 6, 6): [*SMALL_ETA, [8, 10.2857], [8.5714, 10.2632], [12, 14]],
    (7, 6, 6, 6, 5): [*SMALL_ETA, [8, 10.2857], [8.5714, 10.2632], [8.5714, 9.5455], [12, 12.8571]],
    (9, 8, 5, 5, 3): [
        *SMALL_ETA,
        *([8, 9.863], [8.5714, 10.2632], [8.5714, 9.5455], [8.5714, 9], [8.5714], [11.4286]),
    ],
}


@pytest.mark.parametrize("sizes", FIG4)
def test_every_bar_of_fig4(sizes):
    net = Network(sizes, t=1, alpha=8)
    bars = {(e, q): dof for e, row in enumerate(FIG4[sizes], 1) for q, dof in enumerate(row, 2)}
    found = {(d.eta_hat, d.q): float(analyze(net, d).dof) for d in designs(net, efficient_multicast=True)}
    assert found == pytest.approx(bars, abs=5e-5)


@pytest.mark.parametrize(
    ("sizes", "alpha", "dof"),
    [((6,) * 5, 8, 14), ((9, 8, 6, 5, 2), 8, 11.43), ((6,) * 5, 4, 8), ((9, 8, 6, 5, 2), 4, 6.23)],
)
def test_table2(sizes, alpha, dof):
    net = Network(sizes, t=1, alpha=alpha)
    result = analyze(net, best_design(net))
    assert (round(float(result.dof), 2), result.no_cc_dof) == (dof, alpha)


@pytest.mark.parametrize(
    ("P", "alpha", "q", "expected"),
    [
        (5, 9, 2, ("A", 12, 30, 60)),
        (5, 9, 3, ("B", 15, 225, 360)),
        (10, 9, 5, ("A", 15, 2835, 4536)),
        (5, 2, 2, ("A", 4, 10, 60)),
        (10, 2, 3, ("A", 6, 90, 360)),
        (15, 2, 4, ("A", 8, 910, 2730)),
    ],
)
def test_tables3_and_4(P, alpha, q, expected):
    result = analyze(Network((30 // P,) * P, P // 5, alpha), Design(30 // P, q))
    assert (result.strategy, result.dof, result.subpacketization, result.transmissions) == expected


@given(st.integers(2, 12), st.integers(1, 8), st.integers(1, 40), st.data())
def test_remark2_even_profiles_reach_the_uniform_optimum(P, eta, alpha, data):
    t = data.draw(st.integers(1, P - 1))
    net, K = Network((eta,) * P, t, alpha), P * eta
    expected = min(alpha * (1 + t) if alpha <= eta else eta * t + alpha, K)
    assert analyze(net, best_design(net)).dof == uniform_optimum(net) == expected


@given(networks(max_profiles=7, max_size=9, max_alpha=20))
def test_corollary1(net):
    net = Network([size + 1 for size in net.profile_sizes], net.t, net.alpha)
    K, P, eta = net.users, net.profiles, max(net.profile_sizes)
    for design in designs(net):
        result = analyze(net, design)
        if design.eta_hat == eta <= net.alpha:
            seats = design.q * eta if result.strategy == "A" else eta * net.t + net.alpha
            assert result.dof == Fraction(K * seats, P * eta)


@given(networks_with_designs(max_profiles=9, max_size=12, max_alpha=24))
def test_losses_add_up_and_order_does_not_matter(case):
    net, design = case
    result = analyze(net, design)
    assert result.seats - result.lost_to_empty_seats - result.lost_to_unicast == result.dof <= net.users
    assert result.delivery_time == net.users * (1 - net.gamma) / result.dof
    assert analyze(Network(net.profile_sizes[::-1], net.t, net.alpha), design).dof == result.dof


def test_rules_of_thumb_have_exceptions():
    assert best_design(Network((3, 1, 1, 1), t=1, alpha=2)) == Design(eta_hat=1, q=3)
    lopsided = Network((2, 0, 0), t=1, alpha=3)
    assert [analyze(lopsided, Design(2, q)).dof for q in (2, 3)] == [2, Fraction(5, 3)]
    even = Network((6,) * 5, t=1, alpha=8)
    assert round(float(analyze(even, Design(1, 2)).dof), 2) == 5.22 < no_cc_dof(even)


def test_ties_go_to_the_smaller_subpacketization():
    net = Network((9, 8, 6, 5, 2), t=1, alpha=8)
    assert best_design(net) == Design(9, 2)
    alone = Network((1, 0, 0, 0), t=1, alpha=3)
    assert [analyze(alone, d).subpacketization for d in designs(alone)] == [4, 8, 4]
    assert best_design(alone) == Design(1, 2)


def test_ten_times_fig9_is_exact():
    result = analyze(Network((2,) * 250, t=20, alpha=200), Design(2, 120))
    assert (result.dof, result.transmissions) == (240, 2 * comb(250, 120) * comb(119, 20))
