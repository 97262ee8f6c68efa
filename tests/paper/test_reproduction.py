import pickle
from dataclasses import replace
from fractions import Fraction
from functools import cache
from math import log2
from statistics import mean, pstdev

import pytest

from ccengine import (
    InvalidArgument,
    ListedSchedule,
    Network,
    Transmission,
    analyze,
    best_design,
    check,
    dof_by_unevenness,
    reproduce,
    scheme_schedule,
)
from ccengine.analysis.tradeoffs.spreads import partitions
from ccengine.paper import published
from ccengine.paper.comparison import recompute
from ccengine.paper.earlier import dynamic_with_full_unicast, earlier_cells
from ccengine.paper.settings import cases
from ccengine.paper.unevenness import moderate_gain
from ccengine.schemes.ring import Ring, RingSchedule

reproduced = cache(reproduce)


@pytest.mark.parametrize(
    ("name", "count"), [("fig6", 66), ("fig7", 66), ("fig8", 66), ("fig9", 28), ("table3", 3), ("table4", 3)]
)
def test_every_published_rate_is_met_within_two_per_cent(name, count):
    rates = [value for value in reproduced(name) if value.quantity == "rate" and not value.duplicated]
    assert len(rates) == count
    for value in rates:
        assert value.computed == pytest.approx(value.published, rel=0.02), value
        assert 0 < value.half_width <= 0.005 * value.computed


def test_only_one_curve_is_a_duplicate_and_its_gap_is_shown():
    copied = [value for value in reproduced("fig7") if value.duplicated]
    assert {value.series for value in copied} == {"A, η̂ = 7"}
    assert tuple(value.published for value in copied) == published.FIG6[10, (7, 2)]
    assert max(value.deviation for value in copied) == pytest.approx(0.054, abs=0.005)
    assert not any(case.duplicated for name in ("fig6", "fig8", "fig9") for case in cases(name))


@pytest.mark.parametrize(("name", "count"), [("fig4", 57), ("table2", 8), ("table3", 9), ("table4", 9)])
def test_every_closed_form_has_the_published_digits(name, count):
    exact = [value for value in reproduced(name) if value.quantity != "rate"]
    assert len(exact) == count
    assert all(value.same_digits and isinstance(value.computed, int | Fraction) for value in exact)
    assert all(abs(value.computed - value.published) < 0.005 for value in exact)


def test_a_wrong_published_value_changes_the_verdict_and_not_the_result():
    case = cases("table2")[2]
    for wrong in (11.44, 11, 11.4287):
        (value,) = recompute(replace(case, values=(wrong,)), seed=0)
        assert value.computed == Fraction(80, 7) and not value.same_digits


def test_the_sizes_of_fig_4c_are_the_only_ones_that_fit():
    like = [sizes for sizes in partitions(30, 5) if sizes[0] == 9 and round(pstdev(sizes), 2) == 2.19]
    bars = [value for value in reproduced("fig4") if value.series == "σ = 2.19"]

    def misses(sizes):
        return sum(abs(analyze(Network(sizes, 1, 8), bar.design).dof - bar.published) > 1e-4 for bar in bars)

    assert {sizes: misses(sizes) for sizes in like} == {(9, 8, 5, 5, 3): 0, (9, 7, 7, 4, 3): 3}


def test_the_slope_of_fig_6_implies_a_largest_profile_of_seven():
    *_, before, last = published.FIG6[8, (7, 3)]
    dof = 30 * 0.8 * (last - before) / (0.5 * log2(10))
    assert [eta for eta in (6, 7, 8) if dof == pytest.approx(30 * (eta + 8) / (5 * eta), rel=0.01)] == [7]
    assert sum(weight for _, weight in cases("fig6")[0].mixture) == 56


def test_fig_6_does_not_show_b_above_a_at_every_snr_as_its_text_says():
    pairs = zip(published.SNRS_DB, published.FIG6[8, (7, 2)], published.FIG6[8, (7, 3)], strict=True)
    assert [snr for snr, a, b in pairs if a > b] == [0, 5, 10, 15, 20, 25]


@pytest.mark.parametrize(("alpha", "gains"), [(5, (0.29, 0.79)), (8, (0.17, 0.55))])
def test_fig_5_covers_all_partitions(alpha, gains):
    groups = dof_by_unevenness(alpha)
    assert len({result.net.profile_sizes for group in groups for result in group.best}) == 674
    assert moderate_gain(groups) == pytest.approx(gains, abs=0.005)
    (group,) = [group for group in groups if round(group.sigma, 2) == 2.19]
    nets = [
        Network(s, 1, alpha) for s in ((8, 8, 6, 6, 2), (9, 7, 7, 4, 3), (9, 8, 5, 5, 3), (10, 6, 6, 4, 4))
    ]
    assert group.mean_dof == mean(analyze(net, best_design(net)).dof for net in nets)


def test_table_2_is_met_by_running_schemes_in_all_cells_but_two():
    cells = earlier_cells()
    assert [cell.computed for cell in cells] == [
        *(None, None, 14),
        *(None, None, Fraction(195, 19)),
        *(8, None, None),
        *(None, None, None),
    ]
    assert [at for at, cell in enumerate(cells) if not cell.met] == [1, 5]
    assert all(check(scheme_schedule(cell.name, cell.net)).ok for cell in cells if cell.computed)


def test_the_printed_dynamic_cell_would_send_one_user_eight_streams_at_once():
    net = Network((9, 8, 6, 5, 2), 1, 8)
    sent = RingSchedule(Ring(net.profile_sizes, 1, 8, seats=8), net)
    coded, unicast = sent[:20], sent[20:]
    assert [each.users for each in unicast] == [(9,)] * 8
    assert dynamic_with_full_unicast(net) == (8, Fraction(30 * 8, 20 + 1))
    at_once = Transmission(tuple(each.streams[0] for each in unicast), "unicast")
    assert (
        "user 9 gets 8 streams at once" in check(ListedSchedule(sent.net, [*coded, at_once], 2)).problems[0]
    )


def test_results_take_whole_values_of_any_type_and_pickle():
    values = reproduce("table2", seed=Fraction(2))
    assert pickle.loads(pickle.dumps(values)) == values
    assert pickle.loads(pickle.dumps(dof_by_unevenness(8.0)[0])).mean_dof == 14


def test_the_seed_decides_the_channels():
    assert reproduce("table4") == reproduced("table4") != reproduce("table4", seed=1)


@pytest.mark.parametrize("name", ["fig5", "Fig. 7", 7, ["fig7"]])
def test_an_unknown_name_is_told_the_known_ones(name):
    with pytest.raises(InvalidArgument, match=r"fig4, fig6.*dof_by_unevenness"):
        reproduce(name)
