from itertools import islice, pairwise
from math import comb, exp, expm1, log, log1p

import numpy as np
import pytest
from hypothesis import given, settings
from scipy.integrate import quad
from scipy.stats import gamma

from ccengine.analysis.optimal import optimal_schedule
from ccengine.delivery.lazy import as_schedule, schedule
from ccengine.delivery.schedule import ListedSchedule
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.design import Design
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.network import Network
from ccengine.radio import strata, symmetric_rate, symmetric_rate_steps
from tests.radio.reference import literal_rates
from tests.strategies import networks_with_designs

EXAMPLE = Network((5, 4, 3), t=1, alpha=6)
FIG7 = Network((7, 6, 6, 6, 5), t=1, alpha=8, antennas=10)
LIMITS = Network([7] * 20 + [6] * 10, t=15, alpha=64)


def agree(found, expected, half_width=0.0):
    """Within 1.75 half-widths, which is 3.4 standard deviations."""
    return (np.abs(found.rate - expected) <= 1.75 * np.hypot(found.half_width, half_width)).all()


@pytest.mark.parametrize(
    ("size", "t", "alpha", "q", "published"),
    [
        (6, 1, 9, 2, 2.5936),
        (6, 1, 9, 3, 2.2735),
        (3, 2, 9, 5, 2.251),
        (6, 1, 2, 2, 1.2757),
        (3, 2, 2, 3, 1.7623),
        (2, 3, 2, 4, 2.2061),
    ],
)
def test_tables_iii_and_iv(size, t, alpha, q, published):
    net = Network([size] * (30 // size), t, alpha, antennas=10)
    found = symmetric_rate(net, Design(size, q), 20)
    assert found.rate == pytest.approx(published, rel=0.02)
    assert found.converged
    assert 0 < found.half_width <= 0.005 * found.rate


@pytest.mark.parametrize("beamformer", ["optimised", "zero_forcing"])
@pytest.mark.parametrize(
    ("net", "design", "deliveries"),
    [
        (EXAMPLE, Design(4, 3, beta=3), 250),
        (Network((3, 2, 2), 1, 3), Design(2, 3), 150),
        (Network((1, 3, 0, 2), 2, 2), Design(2, 3, efficient_multicast=True), 400),
        (Network((2, 1), 1, 2), None, 6000),
        (Network((2, 1, 1), 1, 1), Design(1, 2), 4000),
        (Network((3, 1, 1), 1, 3, 4), "optimal", 1000),
    ],
)
def test_equals_a_simulation_of_whole_deliveries(net, design, deliveries, beamformer):
    design, snrs = optimal_schedule(net, 2) if design == "optimal" else design, [-5, 20]
    found = symmetric_rate(net, design, snrs, beamformer=beamformer)
    assert agree(found, *literal_rates(net, as_schedule(net, design), snrs, deliveries, beamformer))


@pytest.mark.parametrize("antennas", [1, 2, 4])
def test_one_transmission_gives_the_ergodic_rate_not_one_over_the_mean_time(antennas):
    # One user lacks half of its file, so R_sym = 2 log₂(1 + P ‖h‖²).
    found = symmetric_rate(Network((1, 0), 1, 1, antennas), None, [-20, 10])
    means = [gamma(antennas).expect(lambda x, power=power: np.log2(1 + power * x)) for power in (0.01, 10)]
    assert agree(found, 2 * np.array(means))


@pytest.mark.parametrize("profiles", [4, 16, 80])
def test_one_antenna_with_up_to_10_to_the_22_transmissions(profiles):
    """E[1/S] = ∫ E[exp(−sT)]^N ds by quadrature, with T = 1/log₂(1 + x) and x exponential."""
    count = comb(profiles - 1, profiles // 2)

    def transform(s):
        def loss(u):
            return -expm1(-s / count * log(2) / log1p(exp(u))) * exp(u - exp(u))

        return exp(count * log1p(-min(quad(loss, -90, 4, epsabs=0, epsrel=1e-6, limit=200)[0], 1 - 1e-15)))

    expected = quad(transform, 0, 40 / log(count + 1), epsrel=1e-5)[0] * 2
    found = symmetric_rate(Network([1] + [0] * (profiles - 1), profiles // 2, 1), None, 0)
    assert agree(found, expected)
    assert found.converged
    assert found.settles_slowly


def test_zero_forcing_at_full_load_slows_with_the_logarithm_of_the_schedules_length():
    # Each of n users has P(T > x) ≈ ln 2/(P x), and fades count up to T ≈ S, so S/N gains n ln 2/P · ln S.
    def total_time(profiles):
        net = Network([3] + [0] * (profiles - 1), profiles // 2, 3)
        delivery = schedule(net, None)
        return delivery.subpacketization / symmetric_rate(
            net, None, 0, beamformer="zero_forcing"
        ).rate, delivery.count

    (short, few), (long, many) = total_time(20), total_time(70)
    assert long / many - short / few == pytest.approx(3 * log(2) * log(long / short), rel=0.02)


@pytest.mark.parametrize(
    ("net", "design", "options"),
    [
        (Network((5, 3, 2), 1, 4, 6), Design(3, 3), {}),
        (Network((3, 3), 1, 3), None, {"beamformer": "zero_forcing", "precision": 0.02}),
        (Network((1, 1), 1, 1), Design(1, 2), {"precision": 0.03}),
        (Network((5, 3, 2), 1, 4, 5), Design(3, 3), {"effort": 0.001}),
    ],
    ids=["many patterns", "deep fades", "one transmission", "cut short"],
)
def test_intervals_cover_a_long_run_about_as_often_as_they_claim(net, design, options):
    snrs, runs = [0, 20], 120
    long_run = {**options, "precision": options.get("precision", 0.002) / 10, "effort": 0.3}
    reference = symmetric_rate(net, design, snrs, runs, **long_run)
    found = [symmetric_rate(net, design, snrs, seed, **options) for seed in range(runs)]
    errors = np.array([(each.rate - reference.rate) / each.half_width for each in found])
    assert 0.9 <= np.mean(np.abs(errors) <= 1) < 0.995
    assert np.std(errors) == pytest.approx(1 / 1.96, rel=0.25)


def test_sampling_the_kinds_agrees_with_listing_them(monkeypatch):
    net, design = Network((6, 4, 3, 3, 1, 0), 2, 5, 6), Design(3, 4)
    listed = symmetric_rate(net, design, [0, 30])
    monkeypatch.setattr(strata, "MOST_SHAPES", 0)
    sampled = symmetric_rate(net, design, [0, 30], precision=0.01)
    assert sampled.rate[0] != listed.rate[0]
    assert agree(sampled, listed.rate, listed.half_width)


@settings(max_examples=25)
@given(networks_with_designs())
def test_the_slope_at_high_snr_is_the_dof(case):
    net, design = case
    found = symmetric_rate(net, design, [-50, 0, 90, 100], precision=0.05, effort=0.01)
    slope = (found.rate[3] - found.rate[2]) / np.log2(10)
    assert slope == pytest.approx(float(schedule(net, design).dof / (net.users * (1 - net.gamma))), rel=0.02)
    assert (np.diff(found.rate, prepend=0) > 0).all()


def test_optimised_beams_beat_zero_forcing_and_meet_it_at_high_snr():
    optimised, forced = (
        symmetric_rate(FIG7, Design(7, 3), [0, 60], beamformer=kind) for kind in ("optimised", "zero_forcing")
    )
    assert optimised.rate[0] > 1.5 * forced.rate[0]
    assert optimised.rate[1] == pytest.approx(forced.rate[1], rel=0.003)
    assert not optimised.settles_slowly
    assert not forced.settles_slowly
    assert symmetric_rate(EXAMPLE, None, 0, beamformer="zero_forcing", precision=0.1).settles_slowly


def test_the_seed_alone_decides_and_the_shape_follows_the_snrs():
    first, again, other = (symmetric_rate(FIG7, None, [[30, 0], [10, 10]], seed) for seed in (1, 1, 2))
    assert (first.rate == again.rate).all()
    assert (first.rate != other.rate).all()
    assert first.rate[0, 0] > first.rate[1, 0] > first.rate[0, 1]
    assert first.half_width.shape == first.snr_db.shape == (2, 2)
    assert isinstance(symmetric_rate(FIG7, None, 10).rate, float)


def test_steps_refine_towards_the_result_and_effort_bounds_them():
    arguments = (EXAMPLE, Design(4, 3), [0, 10])
    steps = list(symmetric_rate_steps(*arguments, precision=5e-4, effort=0.1))
    assert all(before.progress <= after.progress for before, after in pairwise(steps))
    assert [step.progress == 1 for step in steps] == [False] * (len(steps) - 1) + [True]
    assert (steps[-1].half_width < steps[0].half_width / 2).all()
    assert not steps[-1].converged
    assert (steps[-1].rate == symmetric_rate(*arguments, precision=5e-4, effort=0.1).rate).all()


def test_a_first_estimate_at_the_sliders_limits_takes_few_draws():
    design = Design(7, 25)
    assert schedule(LIMITS, design).count > 2**63
    (first,) = islice(symmetric_rate_steps(LIMITS, design, range(0, 51, 5)), 1)
    assert first.draws < 20
    assert first.progress < 1
    assert (first.half_width < 0.25 * first.rate).all()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"snr_db": []}, "snr_db"),
        ({"snr_db": "20"}, "snr_db = '20'"),
        ({"snr_db": [0, float("nan")]}, "snr_db"),
        ({"snr_db": [[0], [1, 2]]}, "snr_db"),
        ({"snr_db": 1000}, "snr_db = 1000.*-50 to 100"),
        ({"snr_db": np.zeros(1000)}, "limit is 256"),
        ({"seed": -1}, "seed = -1"),
        ({"beamformer": "zf"}, "beamformer = 'zf'.*zero_forcing"),
        ({"precision": 0}, "precision = 0"),
        ({"effort": "high"}, "effort = 'high'"),
        ({"effort": 10**400}, "effort"),
        ({"design": (4, 3)}, "design"),
        ({"design": Design(9, 2)}, "eta_hat = 9"),
        ({"design": schedule(FIG7, None)}, "made for"),
        ({"design": ListedSchedule(EXAMPLE, [], 1)}, "at least one transmission"),
        ({"net": None}, "net = None"),
    ],
)
def test_bad_arguments_are_named_before_the_first_step(options, message):
    with pytest.raises(InvalidArgument, match=message):
        symmetric_rate_steps(**{"net": EXAMPLE, "design": None, "snr_db": 10, **options})


def test_undecodable_schedules_and_huge_transmissions_are_refused():
    crowded = Transmission(tuple(Stream(user, (3,), 1) for user in range(1, 8)))
    with pytest.raises(InvalidArgument, match=r"cannot be decoded.*nulled at 6 users"):
        symmetric_rate(EXAMPLE, ListedSchedule(EXAMPLE, [crowded], 1), 10)
    with pytest.raises(InvalidArgument, match="not a subpacket that user 1 lacks"):
        symmetric_rate(EXAMPLE, ListedSchedule(EXAMPLE, [Transmission((Stream(1, (1,), 1),))], 1), 10)
    with pytest.raises(LimitExceeded):
        symmetric_rate(Network([1000] * 10, 9, 1000), Design(1000, 10), 10)
