"""Bit errors against textbook formulas."""

from math import isnan, sqrt

import numpy as np
import pytest
from scipy.stats import norm

from ccengine import Design, Network
from ccengine.radio.link import deliver

EXAMPLE = Network((5, 4, 3), t=1, alpha=6)
FILES = tuple(np.random.default_rng(1).bytes(6_300) for _ in range(12))


@pytest.mark.parametrize("design", [Design(4, 3, beta=3), Design(4, 3), None], ids=["A", "B", "no-CC"])
@pytest.mark.parametrize("snr_db", [0, 10, 17.5])
def test_zero_forcing_meets_qpsk_theory_at_the_computed_sinr(design, snr_db):
    delivery = deliver(EXAMPLE, design, FILES, snr_db)
    theory = norm.sf(np.sqrt(delivery.sinr[delivery.arrivals[delivery.arrivals >= 0]])).mean()
    assert delivery.theory_bit_error_rate == pytest.approx(theory)
    assert delivery.bit_error_rate == pytest.approx(theory, abs=4 * sqrt(theory / sum(delivery.bits_sent)))


def test_one_antenna_meets_the_rayleigh_formula_as_often_as_its_interval_claims():
    bit_snr = 10**0.5 / 2
    exact = (1 - sqrt(bit_snr / (1 + bit_snr))) / 2
    net = Network((1, 0), t=1, alpha=1)
    runs = [deliver(net, None, [bytes(2_400)], 5, seed, laps=300) for seed in range(200)]
    assert np.mean([run.bit_error_rate for run in runs]) == pytest.approx(exact, rel=0.015)
    assert 0.9 <= np.mean([abs(run.bit_error_rate - exact) <= run.half_width for run in runs]) <= 0.99


def test_errors_are_those_of_the_received_files():
    files = [file[: 500 * user] for user, file in enumerate(FILES)]
    delivery = deliver(EXAMPLE, Design(4, 3), files, 5)
    pairs = zip(files, delivery.received, strict=True)
    assert delivery.bit_errors == tuple((int.from_bytes(a) ^ int.from_bytes(b)).bit_count() for a, b in pairs)
    assert sum(delivery.bit_errors) > 0


def test_max_min_beats_zero_forcing_on_the_same_channels():
    forced, best = (
        deliver(EXAMPLE, Design(4, 3), FILES, 8, beamformer=b) for b in ("zero_forcing", "max_min")
    )
    assert (best.sinr >= forced.sinr * (1 - 1e-9)).all()
    assert best.bit_error_rate < 0.8 * forced.bit_error_rate


def test_the_seed_decides_channels_and_noise_at_every_snr():
    first, again, louder, other = (
        deliver(EXAMPLE, Design(4, 3), FILES, snr_db, seed)
        for snr_db, seed in [(5, 0), (5, 0), (15, 0), (5, 1)]
    )
    assert first.received == again.received != other.received
    assert louder.sinr == pytest.approx(10 * first.sinr)


@pytest.mark.parametrize("beamformer", ["zero_forcing", "max_min"])
def test_the_ends_of_the_snr_range(beamformer):
    clear = deliver(EXAMPLE, Design(4, 3), FILES, 100, beamformer=beamformer)
    assert clear.received == FILES
    assert isnan(clear.half_width)
    drowned = deliver(EXAMPLE, Design(4, 3), FILES, -100, beamformer=beamformer)
    assert drowned.bit_error_rate == pytest.approx(0.5, abs=0.005)
