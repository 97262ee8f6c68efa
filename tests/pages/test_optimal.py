import csv
import io
import re
from fractions import Fraction

import numpy as np
import pytest

from ccengine import Design, Network, analyze, best_design, optimal_schedule, schedule
from ccengine.analysis.optimal import budgets
from ccengine.dashboard.compute import optimal as calls
from ccengine.dashboard.compute.timeline import timeline
from ccengine.dashboard.parts.exports import to_csv
from ccengine.dashboard.views.optimal import figures
from ccengine.dashboard.views.optimal import words as say
from tests.pages.harness import open_app, rerun, run_shown_code, url, words

TABLE_II = {"sizes": "9,8,6,5,2", "t": 1, "alpha": 8}
NET = Network((9, 8, 6, 5, 2), 1, 8)


def lines_of(net, design=None, subpackets=2):
    papers = schedule(net, design or best_design(net))
    return {"paper": timeline(papers), "best": timeline(calls.best_schedule(net, subpackets))}


def test_tells_the_gain_and_what_is_proved():
    app = open_app("optimal", **TABLE_II, subpackets=2, code=1)
    text = words(app)
    assert "Not from the paper" in text
    assert "serves 11.43 users at once, on average, and cuts a file into 40 subpackets" in text
    assert "with 10 subpackets serves 12, and so **finishes 4.8 % sooner**" in text
    assert "Proved optimal for this many subpackets" in text
    assert "1200/97 ≈ 12.37" in text
    assert "Checked in full:** 20 transmissions" in text
    assert "DoF 80/7 against 12 ceiling 1200/97 to 1200/97" in run_shown_code(app)


def test_says_when_the_paper_is_optimal_and_when_the_search_is_behind():
    text = words(open_app("optimal", sizes="6,6,6,6,6", t=1, alpha=8, subpackets=2))
    assert "serves only 13.33" in text
    assert "The paper's design is optimal here" in text


def test_names_the_papers_better_design_when_the_sliders_are_on_a_worse_one():
    assert "better design here: η̂ = 9, Q = 2 serves 11.43" in words(
        open_app("optimal", **TABLE_II, eta_hat=2)
    )


def test_any_transmission_of_either_schedule_opens():
    app = open_app("optimal", **TABLE_II, of="paper", open=84)
    assert f"**User {min(schedule(NET, best_design(NET))[83].users)}**" in words(app)
    app = rerun(app.button(key="press-optimal-open-Back").click())
    assert (url(app)["of"], url(app)["open"]) == ("paper", "83")


def test_a_broken_link_opens_the_nearest_view():
    app = open_app("optimal", **TABLE_II, of="nobody", open=10**30, subpackets=-4)
    assert (url(app)["subpackets"], url(app)["open"]) == ("1", "10")


def test_a_large_network_gets_bounds_the_limit_and_a_way_out():
    app = open_app("optimal", K=200, P=30, t=3, alpha=20, spread="random", code=1)
    assert "109,620 kinds of subpacket" in words(app)
    assert "the limit is 1,500" in words(app)
    assert "proved to lie between" in words(app)
    assert "ceiling" in run_shown_code(app)
    app = rerun(app.toggle(key="optimal-thorough").set_value(True))
    assert 'effort="full"' in app.code[0].value
    app = rerun(next(button for button in app.button if button.label == "Show a network that fits").click())
    assert "finishes 4.8 % sooner" in words(app)


def test_the_page_shows_the_schedule_of_the_public_function():
    assert list(calls.best_schedule(NET, 3)) == list(optimal_schedule(NET, 3))


def test_budgets_stop_at_the_limits():
    assert budgets(NET) == (1, 2, 4, 8)
    assert budgets(Network([2] * 30, 2, 8)) == ()


@pytest.mark.parametrize("net", [Network((5, 4, 3), 1, 6), NET, Network((30, 0, 20, 14), 1, 24)])
def test_both_pictures_hold_every_user_for_the_same_time(net):
    for line in lines_of(net).values():
        assert not line.sampled
        assert line.end == pytest.approx(float(net.users * (1 - net.gamma) / line.schedule.dof))
        for user in (1, net.users):
            served = sum(slot.end - slot.start for slot in line.slots if user in slot.users)
            assert served == pytest.approx(float(1 - net.gamma))


def test_empty_seats_are_drawn_where_the_paper_serves_fewer():
    lines = lines_of(NET)
    (empty,) = [
        trace
        for trace in figures.side_by_side(*lines.values(), ("best", 0)).data
        if trace.name == "Its empty seats"
    ]
    left, right = np.reshape(empty.x, (-1, 6)).T[:2]
    thin = sum(len(sent.users) < 12 for sent in lines["paper"].schedule)
    assert (right - left).sum() == pytest.approx(thin / 40, rel=1e-4)
    rows = list(csv.DictReader(io.StringIO(to_csv(figures.slot_rows(lines)).decode("utf-8-sig"))))
    assert len(rows) == 84 + 20


def test_a_long_schedule_is_sampled_and_says_so():
    net = Network([3] * 11 + [5], 1, 12)
    lines = lines_of(net, Design(eta_hat=3, q=5), subpackets=1)
    paper = lines["paper"]
    assert len(paper.slots) <= 82 < paper.schedule.count == analyze(net, Design(3, 5)).transmissions
    assert [slot.start for slot in paper.slots[1:]] == [slot.end for slot in paper.slots[:-1]]
    assert paper.slots[-1].end == paper.end
    assert "stand for the rest" in say.picture_in_words(lines)


def test_bounds_are_rounded_outwards():
    bounds = calls.ceiling(Network(range(1, 20), 6, 40))
    low, high = map(Fraction, say.ceiling_in_words(bounds, Fraction(0)).rstrip(".").split()[-3::2])
    assert bounds.lower - Fraction(1, 100) < low <= bounds.lower < bounds.upper <= high


def test_says_that_the_higher_dof_gives_a_lower_rate():
    text = words(open_app("optimal", **TABLE_II, L=10))
    own, papers = re.search(r"symmetric rate, (\S+) ± .* % below\*\* that of .*\), (\S+) ±", text).groups()
    # From an independent simulation.
    assert (float(own), float(papers)) == pytest.approx((2.27, 2.31), abs=0.03)
