import numpy as np
import pytest
from scipy.integrate import quad

from ccengine import (
    Design,
    InvalidArgument,
    LineOfSight,
    ListedSchedule,
    Network,
    Rayleigh,
    Recorded,
    deliver,
    optimal_schedule,
    rayleigh_channels,
    schedule,
    scheme_schedule,
    symmetric_rate,
)
from ccengine.delivery.transmission import roles
from ccengine.radio import fastest_of, hearing, named_strata
from tests.radio.reference import literal_rates

EXAMPLE = Network((5, 4, 3), t=1, alpha=6, antennas=8)
UNEQUAL = Rayleigh([0, -4, -8, -12, -16, -20, -2, -6, -10, -14, -18, -20])
SMALL, SMALL_DESIGN = Network((3, 2, 1), t=1, alpha=2, antennas=3), Design(2, 2)
GAINS, ANGLES = [0, -15, -3, -20, 5, -8], [-50, -20, 0, 8, 35, 70]
RECORDING = rayleigh_channels(np.random.default_rng(0), (30, 6, 3)) * np.logspace(0, -1, 6)[:, None]


def agree(found, expected, half_width=0.0):
    """Within 1.75 half-widths, which is 3.4 standard deviations."""
    return (np.abs(found.rate - expected) <= 1.75 * np.hypot(found.half_width, half_width)).all()


@pytest.mark.parametrize(
    ("channel", "coded", "no_cc"),
    [
        (Rayleigh(), (5.68, 12.90), (3.94, 8.86)),
        (UNEQUAL, (1.60, 7.68), (1.20, 5.19)),
        (Rayleigh(csi_error=0.01), (4.42, 5.30), (2.88, 3.32)),
        (LineOfSight(np.linspace(-55, 55, 12), rician_k_db=10), (4.95, 12.05), (3.18, 7.94)),
    ],
)
def test_the_values_of_a_separate_implementation(channel, coded, no_cc):
    """They are 1 / mean time, good to 1 %. No-CC has two transmissions, so its mean rate lies a little higher."""
    assert symmetric_rate(EXAMPLE, Design(5, 3), [20, 40], channel=channel).rate == pytest.approx(
        coded, rel=0.015
    )
    assert symmetric_rate(EXAMPLE, None, [20, 40], channel=channel).rate == pytest.approx(no_cc, rel=0.025)


def test_the_usual_model_gives_the_released_digits():
    for channel in (None, Rayleigh(), Rayleigh([0] * 12)):
        found = symmetric_rate(Network((5, 4, 3), 1, 6), Design(4, 3), [0, 20], channel=channel)
        assert found.rate == pytest.approx([0.538420120753535, 3.2716833011623754], rel=1e-9)


@pytest.mark.parametrize("beamformer", ["optimised", "zero_forcing"])
@pytest.mark.parametrize(
    "channel",
    [
        Rayleigh(GAINS),
        Rayleigh(csi_error=0.2),
        Rayleigh(GAINS, 0.02),
        LineOfSight(ANGLES, GAINS, 5),
        LineOfSight(ANGLES, csi_error=0.05),
        Recorded(RECORDING),
    ],
    ids=["gains", "error", "gains and error", "Rician", "line of sight and error", "recorded"],
)
def test_equals_a_simulation_of_whole_deliveries(channel, beamformer):
    snrs = [-5, 30]
    found = symmetric_rate(SMALL, SMALL_DESIGN, snrs, beamformer=beamformer, channel=channel, precision=0.015)
    assert agree(
        found, *literal_rates(SMALL, schedule(SMALL, SMALL_DESIGN), snrs, 500, beamformer, 1, channel)
    )


@pytest.mark.parametrize(
    "channel", [LineOfSight(ANGLES, GAINS), LineOfSight([0, 0, 1, 30, 30, 60]), Recorded(RECORDING[:1])]
)
@pytest.mark.parametrize("sent", [schedule(SMALL, SMALL_DESIGN), scheme_schedule("multi_server", SMALL)])
def test_channels_that_never_change_give_the_exact_rate(channel, sent):
    found = symmetric_rate(sent.net, sent, [0, 20, 50], channel=channel)
    exact, _ = literal_rates(sent.net, sent, [0, 20, 50], 2, channel=channel)
    assert (np.abs(found.rate - exact) <= found.half_width).all()
    assert (found.half_width < 1e-3 * found.rate).all()


def test_with_no_knowledge_of_the_channel_one_user_gets_the_rate_of_one_antenna():
    found = symmetric_rate(Network((1, 0), 1, 1, 4), None, 10, channel=Rayleigh(csi_error=1), precision=0.01)
    assert agree(found, 2 * quad(lambda x: np.log2(1 + 10 * x) * np.exp(-x), 0, 50)[0])
    assert found.settles_slowly


def test_fades_that_the_error_causes_count_in_a_delivery_of_10_to_the_22_transmissions():
    """With one antenna the true channel is Rayleigh whatever the error, so the rate is that of no error."""
    net = Network([1] + [0] * 79, 40, 1)
    known = symmetric_rate(net, None, 0)
    assert agree(
        symmetric_rate(net, None, 0, channel=Rayleigh(csi_error=0.5), precision=0.03),
        known.rate,
        known.half_width,
    )


@pytest.mark.parametrize("gains", [np.linspace(0, -20, 17), [0] * 16 + [-40]], ids=["spread", "one far user"])
def test_sampling_transmissions_agrees_with_listing_them(gains, monkeypatch):
    net, design, channel = Network((6, 4, 3, 3, 1), 2, 2, 4), Design(2, 3), Rayleigh(gains)
    listed = symmetric_rate(net, design, [0, 30], channel=channel)
    monkeypatch.setattr(named_strata, "MOST_LISTED", 0)
    sampled = symmetric_rate(net, design, [0, 30], channel=channel, precision=0.1)
    assert sampled.rate[0] != listed.rate[0]
    assert agree(sampled, listed.rate, listed.half_width)


@pytest.mark.parametrize(
    ("channel", "precision"),
    [(Rayleigh(GAINS), 0.02), (Rayleigh(csi_error=0.1), 0.05), (Recorded(RECORDING), 0.05)],
    ids=["gains", "error", "recorded"],
)
def test_intervals_cover_a_long_run_about_as_often_as_they_claim(channel, precision):
    arguments, runs = (SMALL, SMALL_DESIGN, [0, 20]), 80
    reference = symmetric_rate(*arguments, runs, channel=channel, precision=0.001, effort=0.2)
    found = [
        symmetric_rate(*arguments, seed, channel=channel, precision=precision, effort=0.003)
        for seed in range(runs)
    ]
    errors = np.array([(each.rate - reference.rate) / each.half_width for each in found])
    assert np.mean(np.abs(errors) <= 1) >= 0.9
    assert np.std(errors) == pytest.approx(1 / 1.96, rel=0.3)


def test_both_names_of_the_optimised_beams_work_in_both_calls():
    rates = [symmetric_rate(SMALL, None, 5, beamformer=name).rate for name in ("optimised", "max_min")]
    files = [bytes(range(60))] * 6
    sent = [
        deliver(SMALL, None, files, 5, beamformer=name) for name in ("optimised", "max_min", "zero_forcing")
    ]
    assert rates[0] == rates[1]
    assert sent[0].received == sent[1].received != sent[2].received


def test_half_a_schedule_is_refused_in_both_calls():
    net = Network((1, 1, 1, 1), t=1, alpha=2)
    whole = optimal_schedule(net, 2)
    half = ListedSchedule(net, whole[: whole.count // 2], whole.subpackets_per_minifile)
    for call in (lambda: symmetric_rate(net, half, 20), lambda: deliver(net, half, [b"file"] * 4)):
        with pytest.raises(InvalidArgument, match=r"is incomplete\. User \d gets \d of the 6 subpackets"):
            call()


def test_the_link_meets_the_bit_errors_of_a_far_user_and_of_an_unknown_channel():
    """One antenna and one user: a bit is wrong with chance (1 − √(s / (2 + s))) / 2 at a mean SNR of s."""
    net, file = Network((1, 0), 1, 1), [np.random.default_rng(0).bytes(16_000)]
    for channel, mean in ((Rayleigh([-10]), 1), (Rayleigh(csi_error=0.7), 10)):
        sent = deliver(net, None, file, 10, laps=2000, channel=channel)
        assert abs(sent.bit_error_rate - (1 - (mean / (2 + mean)) ** 0.5) / 2) < 1.75 * sent.half_width
        assert sent.theory_bit_error_rate == pytest.approx(sent.bit_error_rate, rel=0.07)


def test_estimation_error_lets_streams_leak_without_noise_but_cached_ones_are_still_subtracted():
    files, channel = [bytes(range(200))] * 2, Rayleigh(csi_error=0.5)
    assert deliver(Network((1, 1), 1, 1), Design(1, 2), files, laps=20, channel=channel).bit_error_rate == 0
    assert deliver(Network((2, 0), 1, 2), None, files, laps=20, channel=channel).bit_error_rate > 0.02


def test_hearing_counts_what_the_listed_transmissions_hold():
    grids = [np.array(roles(EXAMPLE, sent)) for sent in schedule(EXAMPLE, Design(4, 3))]
    counted = [np.mean([(grid == role).sum() / len(grid) for grid in grids]) for role in ("nulled", "cached")]
    assert hearing(EXAMPLE, Design(4, 3))[:2] == pytest.approx(counted)


def test_the_fastest_design_changes_with_the_snr():
    # Fig. 7: Strategy A leads up to 25 dB, and B from 30 dB.
    net, designs = (
        Network((7, 6, 6, 6, 5), 1, 8, 10),
        [Design(1, 2), Design(6, 3), Design(6, 2), Design(2, 2)],
    )
    assert [fastest_of(net, designs, snr) for snr in (10, 50)] == [Design(6, 2), Design(6, 3)]
