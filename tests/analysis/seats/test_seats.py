"""The seat account and the seatings, against schedules that are listed and counted."""

from collections import Counter
from fractions import Fraction
from math import ceil

import pytest
from hypothesis import given, settings

from ccengine import Design, Network, analyze, best_design, schedule, valid_q
from ccengine.analysis import Wishes, search_designs
from ccengine.analysis.seats import (
    Move,
    accounts_by_eta_hat,
    best_after,
    both_strategies,
    conditions_for_b,
    moved,
    moves_from,
    nearest_with_b,
    packet_cost,
    rule_for,
    sample_seatings,
    seat_account,
    seat_sources,
    seating_at,
    theorem_factors,
)
from tests.strategies import networks_with_designs

OPENING = Network((5, 4, 3), t=1, alpha=6)
SMALL = networks_with_designs(max_profiles=4, max_size=4, max_alpha=7)


@settings(max_examples=60)
@given(SMALL)
def test_the_account_is_what_a_count_of_the_schedule_gives(case):
    account, sent = seat_account(analyze(*case)), list(schedule(*case))
    coded = [len(one.streams) for one in sent if one.step == "coded"]
    unicast = [len(one.streams) for one in sent if one.step == "unicast"]

    assert account.empty == Fraction(sum(account.seats - load for load in coded), len(sent))
    assert account.unicast == Fraction(sum(account.seats - load for load in unicast), len(sent))
    assert account.seats - account.empty - account.unicast == Fraction(sum(coded + unicast), len(sent))
    for phase, loads in ((account.coded_phase, coded), (account.unicast_phase, unicast)):
        assert (phase.load * len(loads), phase.share * len(sent)) == (sum(loads), len(loads))
    net = case[0]
    assert account.no_cc_time == net.users * (1 - net.gamma) / min(net.alpha, net.users)


@settings(max_examples=60)
@given(SMALL)
def test_a_seating_holds_the_streams_of_its_transmission_and_all_the_seats(case):
    (net, design), delivery = case, schedule(*case)
    for position in range(0, delivery.coded_count, 3):
        windows = seating_at(delivery, position).windows
        seated = {(user, window.cached_by) for window in windows for user in window.users}
        assert seated == {(stream.user, stream.cached_by) for stream in delivery[position].streams}
        assert len({window.profile for window in windows}) == design.q
        assert sum(window.seats for window in windows) == analyze(*case).seats
        assert all(net.profile_of(user) == window.profile for window in windows for user in window.users)
        assert all(len(window.users) <= window.seats for window in windows)
        sources = seat_sources(analyze(*case))
        assert sources.extra_window == sum(window.seats for window in windows if window.extra)
        for own in windows:
            by_antennas = sum(window.seats for window in windows if window.profile not in own.cached_by)
            assert (
                by_antennas
                == sources.whole_windows + sources.extra_window
                == net.alpha - sources.spare_antennas
            )


@settings(max_examples=60)
@given(SMALL)
def test_the_factors_multiply_to_what_is_counted(case):
    result = analyze(*case)
    factors = theorem_factors(result)
    if case[1].efficient_multicast:
        assert factors is None
        return
    coded = [one for one in schedule(*case) if one.step == "coded"]
    turns = Counter(stream.user for one in coded for stream in one.streams)
    assert len(turns) == factors.coded_users
    assert set(turns.values()) == {factors.companions * factors.turns * factors.repeats * factors.parts}
    assert len({one.label for one in coded}) == factors.sets
    owed = result.unicast_users * factors.missing_minifiles * result.subpackets_per_minifile
    assert schedule(*case).count - len(coded) == (ceil(owed / factors.unicast_load) if owed else 0)


@settings(max_examples=100)
@given(networks_with_designs())
def test_b_is_offered_exactly_where_some_q_gives_it(case):
    net, design = case
    possible = any(
        analyze(net, Design(design.eta_hat, q)).strategy == "B" for q in valid_q(net, design.eta_hat)
    )
    both = both_strategies(analyze(*case))
    assert conditions_for_b(net, design.eta_hat).hold == possible == ("B" in both)
    assert all(result.strategy == name for name, result in both.items())
    if nearest := nearest_with_b(net, design, 64):
        assert analyze(*nearest).strategy == "B"


def test_a_sample_opens_at_once_in_a_schedule_of_572_million():
    delivery = schedule(Network((2,) * 25, t=2, alpha=20), Design(2, 12))
    assert [seating.load for seating in sample_seatings(delivery, 4)] == [24] * 4


def test_the_drop_at_a_smaller_eta_hat_and_the_case_where_it_wins():
    (drop,) = accounts_by_eta_hat(OPENING, Wishes(), [4])
    # By hand: user 5 lacks 2 mini-files of 10 subpackets, and gets them alone, after 24 coded transmissions.
    assert (drop.dof, drop.unicast_phase.load, drop.unicast_phase.share) == (
        Fraction(240, 44),
        1,
        Fraction(20, 44),
    )
    first, last = accounts_by_eta_hat(Network((5, 1, 1, 1, 1), t=1, alpha=4), Wishes(), [1, 5])
    assert (first.dof, last.dof) == (Fraction(9, 2), Fraction(36, 11))


@pytest.mark.parametrize(
    ("sizes", "alpha", "total", "limit", "optimum"),
    [((5,) * 4, 5, 10, None, 10), ((5,) * 4, 2, 7, "antennas", 4), ((2,) * 4, 7, 9, "users", 8)],
)
def test_even_profiles_reach_the_rule_or_its_limit(sizes, alpha, total, limit, optimum):
    net = Network(sizes, 1, alpha)
    assert rule_for(net)[2:] == (total, limit, optimum)
    assert analyze(net, best_design(net)).dof == optimum


def test_moves():
    assert set(moves_from((1, 0), 2)) == {Move(1, 2), Move(None, 1), Move(None, 2)}
    assert (
        moved((2, 0), Move(None, 1), 2)
        == moved((2, 0), Move(2, 1), 2)
        == moved((2, 0), Move(1, 3), 2)
        == (2, 0)
    )
    for move in moves_from(OPENING.profile_sizes, 200):
        after = Network(moved(OPENING.profile_sizes, move, 200), 1, 6)
        assert best_after(OPENING, Wishes(), move).dof == search_designs(after, Wishes()).best.dof


@pytest.mark.parametrize(
    ("subpackets", "size", "share"),
    [(1, 14_600, Fraction(40, 1_500)), (365, 40, Fraction(1, 2)), (29_200, Fraction(1, 2), Fraction(40, 41))],
)
def test_headers_on_a_file_of_ten_full_packets(subpackets, size, share):
    assert packet_cost(subpackets, 14_600) == (size, share)
