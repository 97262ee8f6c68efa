"""Without noise, every file comes out byte for byte."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import Design, Network
from ccengine.analysis.optimal import optimal_schedule
from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import ListedSchedule
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.radio.link import deliver, simulation
from tests.strategies import networks_with_designs

EXAMPLE = Network((5, 4, 3), t=1, alpha=6)


def random_files(lengths, seed=0):
    rng = np.random.default_rng(seed)
    return tuple(rng.bytes(length) for length in lengths)


@settings(max_examples=120)
@given(networks_with_designs(max_size=4), st.booleans(), st.integers(0, 2), st.integers(1, 2), st.data())
def test_random_networks_with_files_of_any_lengths(setting, coded, spare_antennas, laps, data):
    net, design = setting
    net = Network(net.profile_sizes, net.t, net.alpha, net.alpha + spare_antennas)
    lengths = data.draw(st.lists(st.integers(0, 700), min_size=net.users, max_size=net.users))
    files = random_files(lengths)
    delivery = deliver(net, design if coded else None, files, seed=sum(lengths), laps=laps)
    assert delivery.received == files
    assert delivery.bit_error_rate == delivery.theory_bit_error_rate == delivery.half_width == 0


@pytest.mark.parametrize(
    "design",
    [Design(4, 3, beta=3), Design(4, 3), Design(2, 2), Design(5, 2, efficient_multicast=True), None],
    ids=["A", "B", "much unicast", "efficient multicast", "no-CC"],
)
@pytest.mark.parametrize("lengths", [[0] * 12, [1] * 12, [0, 1, 29, 30, 31, 4001] * 2])
def test_the_papers_example(design, lengths):
    files = random_files(lengths)
    assert deliver(EXAMPLE, design, files).received == files


def test_pieces_longer_than_a_bundle_go_out_in_spans(monkeypatch):
    monkeypatch.setattr(simulation, "_BUNDLE_ENTRIES", 300)
    files = random_files(range(990, 1002))
    assert deliver(EXAMPLE, Design(4, 3), files).received == files


def test_a_schedule_written_by_hand():
    net = Network((1, 1, 1), t=2, alpha=1)
    streams = (Stream(1, (3, 2), 1), Stream(2, (1, 3), 1), Stream(3, (1, 2), 1))
    by_hand = ListedSchedule(net, [Transmission(()), Transmission(streams)], 1)
    delivery = deliver(net, by_hand, (file for file in [b"one", bytearray(b"two"), memoryview(b"three!")]))
    assert delivery.received == (b"one", b"two", b"three!")
    # Pieces have two bytes, in the order {1, 2}, {1, 3}, {2, 3}. User 1 lacks only padding.
    assert delivery.bits_sent == (0, 8, 16)
    assert delivery.arrivals.tolist() == [[-1, -1, 1], [-1, 1, -1], [1, -1, -1]]


@pytest.mark.parametrize("laps", [1, 3])
def test_no_cc_takes_the_missing_share_over_alpha(laps):
    assert deliver(EXAMPLE, None, [b""] * 12, laps=laps).duration == 12 * Fraction(2, 3) / 6


def test_arrivals_follow_the_schedule():
    planned = schedule(EXAMPLE, Design(4, 3))
    arrivals = deliver(EXAMPLE, planned, [b""] * 12).arrivals
    for position, sent in enumerate(planned):
        pieces = {(s.user - 1, (s.cached_by[0] - 1) * 10 + s.index - 1) for s in sent.streams}
        assert set(zip(*np.nonzero(arrivals == position), strict=True)) == pieces


def test_laps_repeat_the_coded_step_and_then_the_unicast_step():
    planned = schedule(EXAMPLE, Design(4, 3))
    loads = [len(sent.streams) for sent in planned]
    arrivals = deliver(EXAMPLE, planned, [b""] * 12, laps=2).arrivals
    coded, unicast = loads[: planned.coded_count], loads[planned.coded_count :]
    assert np.bincount(arrivals[arrivals >= 0]).tolist() == coded * 2 + unicast * 2


@pytest.mark.parametrize(
    ("net", "subpackets"),
    [(Network((9, 8, 6, 5, 2), 1, 8), 2), (Network((3, 0, 1, 2), 2, 2, antennas=3), 3), (EXAMPLE, 1)],
)
def test_the_optimal_schedule(net, subpackets):
    files = random_files(range(0, 37 * net.users, 37))
    assert deliver(net, optimal_schedule(net, subpackets), files).received == files
