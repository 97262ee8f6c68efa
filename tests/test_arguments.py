import io
import itertools
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from ccengine import Design, InvalidArgument, LimitExceeded, Network, analyze, best_design, schedule
from ccengine.arguments import exact_number, real_array, real_number, whole_number

NET = Network((5, 4, 3), t=1, alpha=6)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Network("543", 1, 2), r"profile_sizes = '543'.*\(9, 8, 6\)"),
        (lambda: Network((5, -1), 1, 2), r"profile_sizes\[1\] = -1.*at least 0"),
        (lambda: Network((5, 2.5), 1, 2), r"profile_sizes\[1\] = 2.5"),
        (lambda: Network((5,), 1, 2), "at least 2 profiles"),
        (lambda: Network((0, 0), 1, 2), "needs a user"),
        (lambda: Network((5, 4), 2, 2), "t = 2.*from 1 to 1"),
        (lambda: Network((5, 4), True, 2), "t = True"),
        (lambda: Network((5, 4), 1, 0), "alpha = 0"),
        (lambda: Network((5, 4), 1, 3, 2), "antennas = 2.*at least 3"),
        (lambda: Design(0, 2), "eta_hat = 0"),
        (lambda: Design(1, "2"), "q = '2'"),
        (lambda: Design(1, 2, efficient_multicast="no"), "True or False"),
        (lambda: analyze(NET, Design(6, 2)), "eta_hat = 6.*from 1 to 5"),
        (lambda: analyze(NET, Design(1, 4)), "q = 4.*from 2 to 3"),
        (lambda: analyze(NET, Design(5, 3, beta=4)), "q = 3.*from 2 to 2"),
        (lambda: schedule(NET, Design(4, 2, beta=5)), "beta = 5.*from 1 to 4"),
        (lambda: analyze(NET, (4, 2)), "pass a Design"),
        (lambda: best_design((5, 4, 3)), "pass a Network"),
        (lambda: schedule(NET, None).count_for(13), "user = 13"),
    ],
)
def test_errors_name_the_argument_its_value_and_the_mend(call, words):
    with pytest.raises(InvalidArgument, match=words) as caught:
        call()
    assert isinstance(caught.value, ValueError)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Network(itertools.repeat(1), 1, 2),
        lambda: Network((10**5000, 1), 1, 2),
        lambda: Network((1, 1), 1, 1025),
        lambda: analyze(Network((2,) * 300, 1, 100), Design(2, 40, efficient_multicast=True)),
    ],
)
def test_refuses_past_its_limits(call):
    with pytest.raises(LimitExceeded, match="the limit is"):
        call()


def test_numpy_integers_become_exact_ones():
    net = Network(np.full(30, 7), np.int64(14), np.int32(62))
    assert net == Network((7,) * 30, 14, 62, 62)
    assert analyze(net, Design(np.int64(7), np.int64(23))).transmissions > 2**63


@pytest.mark.parametrize(
    "kind", [float, Fraction, Decimal, complex, np.float32, np.uint8, np.longdouble, np.array]
)
def test_a_whole_value_counts_whatever_its_type(kind):
    net = Network([kind(5), kind(4), kind(3)], kind(1), kind(6), kind(6))
    assert repr(net) == repr(NET)
    assert repr(Design(kind(4), kind(3), kind(4), np.True_)) == repr(Design(4, 3, 4, True))


def test_t_may_miss_by_a_floats_rounding_and_no_more():
    for profiles in range(2, 101):
        for t in range(1, profiles):
            assert whole_number("t", profiles * (t / profiles), 1) == t
    with pytest.raises(InvalidArgument):
        whole_number("t", 1 + 1e-12, 1)


@pytest.mark.parametrize(
    "sizes",
    [
        pd.DataFrame([[9, 8, 6]]),
        pd.DataFrame([[9, 8, 6]], columns=["1", "2", "3"]),
        pd.DataFrame({"users": [9, 8, 6]}),
        pd.Series([9, 8, 6], index=[7, 1, 4], dtype="Int64"),
        np.loadtxt(["9 8 6"]),
        np.loadtxt(["9", "8", "6"], ndmin=2),
        [[9, 8, 6]],
        {"a": 9, "b": 8, "c": 6}.values(),
    ],
)
def test_sizes_come_in_any_container_with_one_row_or_column(sizes):
    assert repr(Network(sizes, 1, 8).profile_sizes) == "(9, 8, 6)"


@pytest.mark.parametrize(
    ("sizes", "words"),
    [
        (pd.DataFrame([[1, 9], [2, 8]]), "a 2 × 2 DataFrame.*table; pick one row or one column"),
        ([[9, 8], [6]], "table"),
        (pd.read_csv(io.StringIO("9\n8\n6")), "header=None"),
        (pd.read_csv(io.StringIO("9,8,6")), "header=None"),
        ({1: 9, 2: 8}, "dict"),
        ({9, 8}, "set has no order"),
        (np.array(5), "single value"),
        (None, "single value"),
        (["9", "8"], "it is text"),
        (pd.Series([9, None], dtype="Int64"), r"\[1\] = <NA>"),
        (np.ma.array([9, 8], mask=[0, 1]), r"\[1\] = masked"),
        *[
            ((9, size), r"profile_sizes\[1\]")
            for size in (
                np.nan,
                np.inf,
                np.True_,
                1j,
                np.timedelta64(3),
                Decimal("sNaN"),
                Decimal("1e999999999"),
            )
        ],
        ((9, Fraction(10**5000, 3)), "huge"),
    ],
)
def test_what_is_no_list_of_sizes_is_refused_with_its_cause(sizes, words):
    with pytest.raises(InvalidArgument, match=words):
        Network(sizes, 1, 8)


def test_reals_of_any_type():
    assert real_number("power", 10**20, 0, above=True) == 1e20
    assert exact_number("gamma", 0.1, 0, 1) == Fraction(1, 10)
    assert real_array("snr_db", [[Fraction(1, 2), 10**20, Decimal(3)]]).tolist() == [[0.5, 1e20, 3]]
    for value in (0, np.nan, 10**400, "1", True):
        with pytest.raises(InvalidArgument, match="a finite number above 0"):
            real_number("power", value, 0, above=True)
    for values in ("3", [1, [2, 3]], np.array([np.nan]), {1, 2}, [True], np.ma.array([1], mask=[1])):
        with pytest.raises(InvalidArgument, match="snr_db"):
            real_array("snr_db", values)
