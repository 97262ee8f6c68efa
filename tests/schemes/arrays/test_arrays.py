"""The rules of an array, and the schedule that comes of it."""

import pickle
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import (
    SCHEMES,
    Design,
    InvalidArgument,
    LimitExceeded,
    ListedSchedule,
    Network,
    check,
    deliver,
    read_array,
    schedule,
    scheme_schedule,
    symmetric_rate,
    write_array,
)
from tests.schemes.arrays.samples import STAR, classic, crowded_cells, is_valid, text_of, yan


def refusal(rows, alpha=1):
    with pytest.raises(InvalidArgument) as caught:
        read_array(text_of(rows), alpha)
    return caught.value


def accepts(rows, alpha):
    """With named users and rows, so that nothing passes for a header."""
    named = [[f"f{f}", *row] for f, row in enumerate(rows)]
    try:
        return check(read_array(text_of([[f"u{k}" for k in range(len(rows[0]))], *named]), alpha)).ok
    except InvalidArgument:
        return False


@pytest.mark.parametrize(("q", "m"), [(2, 1), (2, 3), (3, 2), (4, 2), (5, 3)])
def test_yans_family_has_its_published_figures(q, m):
    read = read_array(text_of(yan(q, m)))
    assert read.array.parameters == (q * (m + 1), q**m, q ** (m - 1), q ** (m + 1) - q**m)
    assert (read.dof, read.net.gamma, read.subpacketization) == (m + 1, Fraction(1, q), q**m)
    assert check(read).ok


@pytest.mark.parametrize("alpha", [1, 2])
def test_all_small_arrays_agree_with_the_rules_spelled_out(alpha):
    for cells in product((STAR, 1, 2), repeat=6):
        for rows in ([cells[:3], cells[3:]], [cells[:2], cells[2:4], cells[4:]]):
            assert accepts(rows, alpha) == is_valid(rows, alpha), rows


@st.composite
def evenly_cached(draw):
    subpackets = draw(st.integers(2, 5))
    stars = draw(st.integers(0, subpackets - 1))
    numbers = st.permutations(range(1, 7)).map(lambda order: [STAR] * stars + order[: subpackets - stars])
    columns = draw(st.lists(numbers.flatmap(st.permutations), min_size=1, max_size=5))
    return list(zip(*columns, strict=True))


@settings(max_examples=150)
@given(evenly_cached(), st.integers(1, 3))
def test_larger_arrays_agree_too(rows, alpha):
    assert accepts(rows, alpha) == is_valid(rows, alpha)


def test_any_one_wrong_cell_is_marked():
    for f, k, new in product(range(6), range(4), (STAR, 1, 2, 3, 4)):
        rows = classic(4, 2)
        old, rows[f][k] = rows[f][k], new
        if new != old:
            error = refusal(rows)
            assert (f + 1, k + 1) in error.cells
            assert f"row {f + 1}" in str(error) and f"column {k + 1}" in str(error)
            assert error.column == k + 1


def test_a_missing_star_is_explained_and_the_alpha_that_mends_it_named():
    error = refusal([[STAR, 1, 2], [1, STAR, 3], [3, 2, STAR]])
    assert "must be a star" in str(error)
    assert error.alpha_needed == 2 and "valid with alpha = 2" in str(error)
    assert {(1, 2), (2, 1), (2, 3), (3, 1), (3, 2)} <= set(error.cells)
    copy = pickle.loads(pickle.dumps(error))
    assert (str(copy), copy.cells, copy.row) == (str(error), error.cells, error.row)


@pytest.mark.parametrize("users", [12, 1200])
def test_every_crowded_cell_is_listed_in_narrow_and_wide_arrays(users):
    rows = [[STAR if (k + f) % 2 else k // 4 + 1 for k in range(users)] for f in range(2)]
    expected = set().union(*(crowded_cells(rows, number, 1) for number in range(1, users // 4 + 1)))
    assert set(refusal(rows).cells) == expected
    assert read_array(text_of(rows), alpha=2).dof == 4


def test_an_array_delivers_real_bytes():
    read = read_array("* 1 1\n2 * 2\n1 2 *", alpha=2.0, antennas=np.int8(3))
    assert (read.net.alpha, read.net.antennas, read.dof) == (2, 3, 3)
    files = [np.random.default_rng(user).bytes(50 + user) for user in range(3)]
    assert list(deliver(read.net, read, files).received) == files
    assert list(pickle.loads(pickle.dumps(read))) == list(read)


def test_the_rate_is_that_of_the_same_scheme_built_by_the_engine():
    net, read = Network((1, 1, 1), t=1, alpha=1), read_array(text_of(classic(3, 1)))
    ours, theirs = symmetric_rate(net, Design(1, 2), 20), symmetric_rate(read.net, read, 20)
    assert theirs.rate == pytest.approx(ours.rate, rel=0.1)


@pytest.mark.parametrize("form", ["csv", "latex"])
@pytest.mark.parametrize(
    ("net", "design"),
    [
        (Network((5, 4, 3), t=1, alpha=6), Design(4, 3)),
        (Network((0, 2, 1), t=1, alpha=1), Design(1, 2)),
        (Network((0, 3), t=1, alpha=1), None),
        (Network((0, 1, 1), t=1, alpha=1), None),
    ],
)
def test_a_written_schedule_reads_back(net, design, form):
    written = schedule(net, design)
    read = read_array(write_array(written, form), net.alpha)
    assert (read.dof, read.subpacketization, read.count) == (
        written.dof,
        written.subpacketization,
        written.count,
    )
    assert [sorted(sent.users) for sent in read] == [sorted(sent.users) for sent in written]


@pytest.mark.parametrize("name", SCHEMES)
def test_every_scheme_reads_back_with_the_same_figures(name):
    nets = [
        Network((2, 2, 2), 1, 2),
        Network((4, 4), 1, 4),
        Network((3, 2, 2), 1, 2),
        Network((2, 0, 1), 1, 3),
    ]
    applying = [net for net in nets if SCHEMES[name].why_not(net) is None]
    assert applying
    for net, form in product(applying, ("csv", "latex")):
        written = scheme_schedule(name, net)
        read = read_array(write_array(written, form), net.alpha)
        cached = net.gamma * written.subpacketization
        assert read.array.parameters == (net.users, written.subpacketization, cached, written.count)
        assert read.dof == written.dof and check(read).ok


def test_a_users_transmissions_are_found_by_position():
    read = read_array("* 30 10\n30 * 20\n10 20 *")
    assert [read.position_for(1, nth) for nth in range(read.count_for(1))] == [0, 2]
    assert [sent.users for sent in read] == [(1, 3), (2, 3), (1, 2)]


@pytest.mark.parametrize("users", [40, 100])
def test_one_huge_transmission(users):
    rows = [[1 if k == f or k == f + users // 2 else STAR for k in range(users)] for f in range(users // 2)]
    assert refusal(rows).alpha_needed == 2
    assert read_array(text_of(rows), alpha=2).dof == users


def test_what_is_no_array_is_not_written():
    whole = schedule(Network((1, 1, 1), t=1, alpha=1), Design(1, 2))
    with pytest.raises(InvalidArgument, match="incomplete"):
        write_array(ListedSchedule(whole.net, whole[:2], whole.subpackets_per_minifile))
    with pytest.raises(LimitExceeded, match="1,000,000 cells"):
        write_array(schedule(Network((6,) * 30, t=15, alpha=6), None))
    with pytest.raises(InvalidArgument, match="antennas = 1"):
        read_array("* 1\n1 *", alpha=2, antennas=1)
