import re
from fractions import Fraction
from itertools import product

import pytest

from ccengine import Network, compare_schemes
from ccengine.dashboard.views.schemes import words
from ccengine.schemes import Standing, standings


def recommendation(sizes, t, alpha):
    return words.recommendation(standings(compare_schemes(Network(sizes, t, alpha))))


@pytest.mark.parametrize(
    ("sizes", "alpha", "expected"),
    [
        (
            (6,) * 5,
            8,
            "the dynamic scheme also serves 14 users at once, with 70 subpackets a file against 210.",
        ),
        (
            (6,) * 5,
            6,
            "5 subpackets a file against 30. But it breaks when a user joins; if that matters, take the pap",
        ),
        ((9, 8, 6, 5, 2), 4, "and few files can be cut so finely; if that matters, take the paper's scheme."),
        (
            (2, 1),
            1,
            "**Take the paper's scheme:** none does better here than its 1.5 users at once, with 2 sub",
        ),
        ((1, 0), 1, "**Coding gains nothing here:** no scheme does better than no-CC, at 1 user at once"),
    ],
)
def test_recommends(sizes, alpha, expected):
    assert expected in recommendation(sizes, 1, alpha)


def test_is_true_and_grammatical_for_many_networks():
    spreads = [
        (1, 0),
        (1, 1),
        (0, 200),
        (5, 4, 3),
        (2, 2, 2, 2),
        (7, 0, 0, 1),
        (5,) * 20,
        (7,) * 20 + (6,) * 10,
    ]
    for sizes, alpha, half in product(spreads, (1, 2, 5, 8, 64), (False, True)):
        t = len(sizes) // 2 if half else 1
        rows = [row for row in compare_schemes(Network(sizes, t, alpha)) if row.why_not is None]
        beaten = any(
            (row.dof, -row.subpacketization) > (rows[0].dof, -rows[0].subpacketization) for row in rows
        )
        sentence = recommendation(sizes, t, alpha)
        assert ("is not the best" in sentence) == beaten
        assert not re.search(
            r"(?<![\d.,])1 (users|subpackets)|serves ([\d.]+) users at once against \2,", sentence
        )


@pytest.mark.parametrize(
    ("dof", "subpackets", "expected"),
    [
        (
            3,
            2,
            "your array is the best here:** it also serves 3 users at once, with 2 subpackets a file against 6 for",
        ),
        (3, 6, "your array ties with the multi-server scheme"),
        (3, 12, "the multi-server scheme beats your array"),
        (Fraction(5, 2), 4, "no scheme matches your array on both counts"),
    ],
)
def test_places_an_array(dof, subpackets, expected):
    net = Network((2, 2), 1, 1)
    own = Standing(words.OWN, Fraction(dof), subpackets)
    assert expected in words.place(own, standings(compare_schemes(net)), net)


def test_rates_within_their_intervals_are_level():
    paper, cyclic = words.Rate("paper", 2.0, 0.01), words.Rate("cyclic", 2.5, 0.01)
    assert words.fastest([paper, cyclic], 20) == (
        "At 20 dB **the cyclic scheme is the fastest**, with 2.50 ± 0.01 bit/s/Hz; "
        "the paper's scheme reaches 2.00 ± 0.01."
    )
    assert words.fastest([paper, cyclic._replace(rate=2.01)], 20) == (
        "At 20 dB **the paper's scheme and the cyclic scheme lead together**, at about 2.01 bit/s/Hz."
    )
