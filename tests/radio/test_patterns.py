from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings

from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import shape_of
from ccengine.delivery.transmission import Party, hears
from ccengine.design import Design
from ccengine.network import Network
from ccengine.radio import max_min_beamformers, rayleigh_channels, zero_forcing_beamformers
from ccengine.radio.batch import Batch
from ccengine.radio.draws import Sampler
from ccengine.radio.patterns import Pattern
from ccengine.radio.strata import SampledStratum, census, divided
from tests.strategies import networks_with_designs


def hears_matrix(pattern):
    users = [peers for peers in pattern.peers for _ in range(peers.size)]
    return np.array([[stream.own in user.heard for stream in users] for user in users])


def fingerprint(matrix):
    """What renumbering the users cannot change."""
    matrix = np.array(matrix, dtype=int)
    traits = [matrix.sum(0), matrix.sum(1), (matrix @ matrix).sum(0), (matrix * matrix.T).sum(0)]
    return tuple(sorted(zip(*(trait.tolist() for trait in traits), strict=True)))


@settings(max_examples=60)
@given(networks_with_designs(max_profiles=4, max_size=4))
def test_strata_hold_the_patterns_of_the_listed_schedule(case):
    net, delivery = case[0], schedule(*case)
    strata = [part for whole in census(delivery, net.antennas, None) for part in divided(whole, 5)]
    found = Counter()
    for stratum in strata:
        for pattern, count in stratum.examples.items():
            found[fingerprint(hears_matrix(pattern))] += count
    assert found == Counter(fingerprint(hears(net, sent)) for sent in delivery)


def test_renamed_profiles_merge_and_different_patterns_do_not():
    one = (Party(1, 2, (3,)), Party(2, 4, (3,)), Party(3, 5, (2,)))
    renamed = (Party(1, 5, (7,)), Party(7, 4, (1,)), Party(4, 2, (1,)))
    other = (Party(1, 4, (3,)), Party(2, 2, (3,)), Party(3, 5, (2,)))
    assert Pattern.of(one).canonical() == Pattern.of(renamed).canonical() != Pattern.of(other).canonical()
    assert Pattern.of((Party(1, 2, (3,)), Party(2, 4, (4,)))) == Pattern.unicast(6)


def test_a_sampled_stratum_knows_its_exact_mean_load():
    net = Network((4, 3, 2, 0), t=1, alpha=4)
    delivery = schedule(net, Design(3, 3))
    stratum = SampledStratum(delivery, 4, np.random.default_rng(0))
    coded = [Pattern.of(shape_of(net, sent)) for sent in delivery if sent.step == "coded"]
    assert len({pattern.users for pattern in coded}) > 1
    assert np.mean([stratum.oddness(pattern)[0] for pattern in coded]) == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(
    ("sizes", "alpha", "design"), [((5, 4, 3), 6, Design(4, 3)), ((19, 9, 2), 22, Design(19, 3))]
)
def test_a_mixed_batch_equals_the_beamformers_one_by_one(sizes, alpha, design):
    net, rng, powers = Network(sizes, 1, alpha), np.random.default_rng(0), np.array([10, 1e-5, 1e10, 1, 300])
    patterns = [*census(schedule(net, design), alpha, rng)[0].examples, Pattern.unicast(2)]
    batch = Batch([(pattern, 2) for pattern in patterns], alpha)
    channels = np.vstack([rayleigh_channels(rng, (batch.users, alpha)), np.zeros(alpha)])
    grams = batch.grams(channels)
    gains, costs = np.sum(np.abs(channels[:-1]) ** 2, axis=1), batch.nulling_costs(grams)
    found = batch.max_min_sinr(grams, gains, costs, powers, gap=1e-5)
    for draw, (start, load) in enumerate(zip(batch.starts, batch.loads, strict=True)):
        problem = channels[start : start + load], hears_matrix(patterns[draw // 2])
        assert found[draw] / max_min_beamformers(*problem, powers).sinr == pytest.approx(1, rel=1e-4)
        assert 1 / batch.total(costs)[draw] == pytest.approx(zero_forcing_beamformers(*problem, 1).sinr)


@pytest.mark.parametrize("alpha", [3, 6])
def test_stopping_early_costs_less_than_the_margin_allows_for(alpha):
    blocks = [
        (Pattern.of(schedule(Network((5, 4, 3), 1, alpha), Design(alpha // 2 + 1, 3)).shape_at(0)), 500)
    ]
    rough, fine = (
        Sampler(alpha, 10.0 ** np.arange(-2, 5), False, 100, gap).draw(np.random.default_rng(0), blocks).times
        for gap in (0.01, 1e-6)
    )
    assert np.abs(rough / fine - 1).max() < 0.01
    assert np.abs((rough / fine - 1).mean(axis=0)).max() < 0.01 / 50


@pytest.mark.parametrize("zero_forcing", [False, True])
@pytest.mark.parametrize("antennas", [2, 3, 5])
def test_control_variates_have_mean_zero(zero_forcing, antennas):
    pattern = Pattern.of((Party(1, 1, (2,)), Party(2, 2, (1,))))
    sampler = Sampler(antennas, np.ones(1), zero_forcing, transmissions=1e12, gap=0.01)
    controls = sampler.draw(np.random.default_rng(0), [(pattern, 20_000)]).controls
    assert (np.abs(controls.mean(axis=0)) <= 4 * controls.std(axis=0) / np.sqrt(20_000)).all()
