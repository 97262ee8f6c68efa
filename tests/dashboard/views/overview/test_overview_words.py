"""The Overview's sentences and its seat map, over many networks and designs."""

import json
import re

import pytest
from hypothesis import example, given, settings

from ccengine import Design, Network, analyze, best_design, roles, schedule
from ccengine.analysis import Wishes
from ccengine.analysis.seats import both_strategies, packet_cost
from ccengine.dashboard.parts.seat_map import seat_map_data, seatings_of
from ccengine.dashboard.state.scenario import START
from ccengine.dashboard.views.overview import calls, words
from tests.strategies import networks_with_designs

BAD_GRAMMAR = re.compile(
    r"(?<![\d.,–/])\b1\** (users|seats|antennas|windows|profiles|transmissions|subpackets|bytes|are|need|wait)\b"
    r"|(?<![\d.,–/])\b([02-9]|\d\d+) (user|seat|antenna|window|subpacket)\b"
)


@settings(max_examples=80)
@given(networks_with_designs())
@example((Network((1, 0), 1, 1), Design(1, 2)))
@example((Network((0, 200), 1, 64), Design(1, 2)))
@example((Network((7,) * 20 + (6,) * 10, 14, 62), Design(7, 23, efficient_multicast=True)))
def test_every_sentence_is_grammatical_and_its_claims_hold(case):
    net, design = case
    result = analyze(net, design)
    best = analyze(net, best_design(net, efficient_multicast=design.efficient_multicast))
    both, data = both_strategies(result), seat_map_data(net, design)
    rule = words.rule_in_words(result, best)
    conditions = words.conditions_in_words(net, design.eta_hat)
    sentences = [
        words.answer(result, result),
        words.thing_to_try(result, calls.outcomes(net, Wishes())),
        rule,
        conditions,
        words.strategy_a_in_words(both["A"]),
        words.strategy_b_in_words(both["A"], both.get("B")),
        words.knobs_in_words(result, best),
        words.cost_in_words(result, packet_cost(result.subpacketization, 1_000), "A file"),
        json.dumps(data, ensure_ascii=False),
    ]
    assert not [found for sentence in sentences if (found := BAD_GRAMMAR.search(sentence))]
    if "uneven" in rule:
        assert len(set(net.profile_sizes)) > 1 and best.dof < result.uniform_optimum
    assert ("✗" not in conditions) == ("seatings" in data["panels"][1])
    assert ("fall back" in data["aboutUnicast"]) == (result.dof < min(net.alpha, net.users))
    assert [panel["strategy"] for panel in data["panels"] if panel.get("inUse")] == [result.strategy]


@settings(max_examples=30)
@given(networks_with_designs())
def test_a_stream_is_described_as_the_receivers_see_it(case):
    net, design = case
    for seating in seatings_of(net, design):
        sent = schedule(net, design)[seating.position]
        for window in (window for window in seating.windows if window.users):
            column = [row[sent.users.index(window.users[0])] for row in roles(net, sent)]
            said = words.stream_in_words(net, seating, window)
            for role, start in (
                ("cached", "Cached: "),
                ("nulled", "Nulled: the antennas keep it silent at "),
            ):
                assert said[role].startswith(f"{start}{column.count(role)} user") == (role in column)


@pytest.mark.parametrize(
    ("sizes", "alpha", "eta_hat", "reason"),
    [
        ((5, 4, 3), 4, 5, "α = 4 below η̂ = 5"),
        ((5, 4, 3), 6, 3, "multiple"),
        ((5, 4, 3), 11, 5, "all 3 profiles"),
    ],
)
def test_says_why_b_is_not_possible(sizes, alpha, eta_hat, reason):
    assert reason in seat_map_data(Network(sizes, 1, alpha), Design(eta_hat, 2))["panels"][1]["whyNot"]


@pytest.mark.parametrize(
    "event",
    [
        None,
        "A",
        {"move": {"source": 4, "target": 1}},
        {"move": {"source": "1"}},
        {"etaHat": 6},
        {"etaHat": 0},
    ],
)
def test_a_touch_that_no_longer_fits_changes_nothing(event):
    assert calls.after(START, event) == START


def test_with_windows_narrower_than_eta_hat_no_antenna_is_said_to_be_left_over():
    conditions = words.conditions_in_words(Network((7, 6, 4, 3), t=1, alpha=5), eta_hat=7)
    assert "a single window already takes every antenna" in conditions
    assert "✓" not in conditions and "leaves" not in conditions
