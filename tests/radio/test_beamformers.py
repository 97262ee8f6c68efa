from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.radio import max_min_beamformers, rayleigh_channels, zero_forcing_beamformers
from tests.radio.reference import cvxpy_max_min, papers_max_min, sinrs

ASYMMETRIC = np.array(
    [[1, 1, 0, 1, 1], [1, 1, 0, 0, 0], [1, 0, 1, 1, 0], [0, 0, 1, 1, 0], [0, 1, 1, 0, 1]], bool
)
BOTH = pytest.mark.parametrize("solve", [max_min_beamformers, zero_forcing_beamformers])


def drawn(*shape, seed=0):
    return rayleigh_channels(np.random.default_rng(seed), shape)


@st.composite
def problems(draw, decodable=False):
    n, rng = draw(st.integers(1, 8)), np.random.default_rng(draw(st.integers(0, 10**6)))
    hears = (rng.random((n, n)) < draw(st.sampled_from([0.2, 0.5, 0.8, 1]))) | np.eye(n, dtype=bool)
    fewest = int(hears.sum(axis=0).max()) if decodable else 1
    channels = rayleigh_channels(rng, (4, n, draw(st.integers(fewest, fewest + 4))))
    return channels, hears, 10 ** draw(st.sampled_from([-2, 0, 1, 2, 5, 8]))


def test_channels_are_circular_with_unit_variance():
    gains = drawn(200_000)
    assert np.mean(np.abs(gains) ** 2) == pytest.approx(1, abs=0.01)
    assert np.mean(np.abs(gains) ** 4) == pytest.approx(2, abs=0.05)
    assert abs(gains.mean()) < 0.01
    assert abs(np.mean(gains**2)) < 0.01


@pytest.mark.parametrize(("antennas", "power"), [(4, 0.1), (3, 10), (3, 1000), (2, 100), (1, 3)])
def test_equals_cvxpy_with_an_asymmetric_pattern(antennas, power):
    channels = drawn(5, antennas, seed=antennas)
    found = max_min_beamformers(channels, ASYMMETRIC, power)
    assert found.sinr == pytest.approx(cvxpy_max_min(channels, ASYMMETRIC, power), rel=2e-4)
    # The test would notice a transposed pattern.
    assert found.sinr != pytest.approx(max_min_beamformers(channels, ASYMMETRIC.T, power).sinr, rel=1e-3)


def test_equals_the_papers_bisection():
    channels = drawn(5, 3)
    expected, _ = papers_max_min(channels, ASYMMETRIC, 10)
    assert max_min_beamformers(channels, ASYMMETRIC, 10).sinr == pytest.approx(expected, rel=2e-4)


@settings(max_examples=150)
@given(problems())
def test_optimised_beams_spend_the_power_and_give_everyone_the_stated_sinr(problem):
    channels, hears, power = problem
    found = max_min_beamformers(channels, hears, power)
    assert np.sum(np.abs(found.beams) ** 2, axis=(1, 2)) == pytest.approx(power)
    assert sinrs(channels, hears, found.beams) / found.sinr[:, None] == pytest.approx(1, rel=1e-4)


@settings(max_examples=60)
@given(problems(decodable=True))
def test_zero_forcing_is_silent_where_heard_and_never_beats_the_optimum(problem):
    channels, hears, power = problem
    found = zero_forcing_beamformers(channels, hears, power)
    received = np.abs(channels @ found.beams) ** 2 / found.sinr[:, None, None]
    assert np.allclose(received * hears, np.eye(len(hears)), atol=1e-9)
    assert np.sum(np.abs(found.beams) ** 2, axis=(1, 2)) == pytest.approx(power)
    assert (found.sinr <= max_min_beamformers(channels, hears, power).sinr * (1 + 1e-5)).all()


@settings(max_examples=60)
@given(problems())
def test_more_power_more_antennas_and_more_caching_all_help(problem):
    channels, hears, power = problem
    floor = max_min_beamformers(channels, hears, power).sinr * (1 - 1e-5)
    wider = np.concatenate([channels, drawn(4, len(hears), 1, seed=10**7)], axis=2)
    assert (max_min_beamformers(channels, hears, 2 * power).sinr >= floor).all()
    assert (max_min_beamformers(wider, hears, power).sinr >= floor).all()
    assert (max_min_beamformers(channels, np.triu(hears), power).sinr >= floor).all()


@BOTH
def test_rotating_the_array_or_renumbering_users_changes_nothing(solve):
    channels, order = drawn(5, 4), [3, 0, 4, 1, 2]
    rotation, _ = np.linalg.qr(drawn(4, 4, seed=1))
    moved = solve((channels @ rotation)[order], ASYMMETRIC[np.ix_(order, order)], 30)
    assert moved.sinr == pytest.approx(solve(channels, ASYMMETRIC, 30).sinr, rel=1e-5)


@BOTH
@pytest.mark.parametrize("n", [1, 6])
def test_without_interference_beams_are_matched_filters(solve, n):
    channels = drawn(n, 3)
    expected = 7 / np.sum(1 / np.sum(np.abs(channels) ** 2, axis=1))
    assert solve(channels, np.eye(n), 7).sinr == pytest.approx(expected)


@pytest.mark.parametrize("power", [0.01, 1, 1e8])
def test_one_antenna_shared_by_all(power):
    # p_k g_k = γ (1 + (P − p_k) g_k), summed over k.
    channels = drawn(4, 1)
    expected = power / (3 * power + np.sum(1 / np.abs(channels) ** 2))
    assert max_min_beamformers(channels, np.ones((4, 4)), power).sinr == pytest.approx(expected, rel=1e-5)


def test_an_overloaded_array_saturates_at_l_over_n_minus_l():
    assert max_min_beamformers(drawn(7, 3), np.ones((7, 7)), 1e8).sinr == pytest.approx(3 / 4, rel=1e-5)


def test_zero_forcing_becomes_optimal_at_high_snr():
    ratio = [
        solve(drawn(5, 4), ASYMMETRIC, 1e8).sinr for solve in (max_min_beamformers, zero_forcing_beamformers)
    ]
    assert ratio[0] == pytest.approx(ratio[1], rel=1e-5)


def test_twin_channels_and_very_unequal_ones():
    twins = np.repeat(drawn(1, 3), 2, axis=0)
    assert max_min_beamformers(twins, np.ones((2, 2)), 1e8).sinr == pytest.approx(1, rel=1e-5)
    channels = drawn(5, 3) * np.array([1e-4, 1, 100, 1e-2, 1])[:, None]
    found = max_min_beamformers(channels, ASYMMETRIC, 1e6)
    assert sinrs(channels, ASYMMETRIC, found.beams) / found.sinr == pytest.approx(1, rel=1e-4)


@BOTH
def test_batches_keep_their_shape_and_equal_single_problems(solve):
    channels, powers = drawn(1500, 1, 5, 4), np.array([1, 100])
    found = solve(channels, ASYMMETRIC, powers)
    assert (found.beams.shape, found.sinr.shape) == ((1500, 2, 4, 5), (1500, 2))
    assert found.sinr[-1, 1] == pytest.approx(solve(channels[-1, 0], ASYMMETRIC, 100).sinr)
    assert solve(channels[:0, 0], ASYMMETRIC, 1).beams.shape == (0, 4, 5)


@BOTH
@pytest.mark.parametrize(
    ("channels", "hears", "power", "message"),
    [
        ([1, 2], [[1]], 1, r"channels = an array of shape \(2,\)"),
        ([[1, 2], [3]], np.eye(2), 1, "channels"),
        ([[np.nan]], [[1]], 1, "channels.*finite"),
        ("abc", [[1]], 1, "channels = 'abc'"),
        ([[1, 0], [0, 0]], np.eye(2), 1, r"channels\[1\] = 0.*no beam reaches"),
        (np.eye(2), np.eye(3), 1, r"hears = an array of shape \(3, 3\).*2 × 2"),
        (np.eye(2), [[1, 0.5], [0, 1]], 1, "hears.*booleans"),
        (np.eye(2), [[1, 1], [1, 0]], 1, r"hears\[1, 1\] = False"),
        (np.eye(2), np.eye(2), -3, "power = -3.*positive"),
        (np.eye(2), np.eye(2), None, "power = None"),
        (np.ones((3, 1, 1)), [[1]], [1, 2], r"power.*\(3,\)"),
    ],
)
def test_bad_arguments_are_named(solve, channels, hears, power, message):
    with pytest.raises(InvalidArgument, match=message):
        solve(channels, hears, power)


def test_impossible_requests_are_refused():
    with pytest.raises(InvalidArgument, match=r"3 users hear.*L = 2"):
        zero_forcing_beamformers(drawn(3, 2), np.ones((3, 3)), 1)
    with pytest.raises(InvalidArgument, match="linearly dependent"):
        zero_forcing_beamformers([[1, 2], [2, 4]], np.ones((2, 2)), 1)
    with pytest.raises(LimitExceeded, match="230 dB"):
        max_min_beamformers(drawn(3, 2), np.ones((3, 3)), 10**30)


@BOTH
@pytest.mark.parametrize("power", [10**20, Fraction(7, 2), Decimal(8), np.float32(2), np.array(5)])
def test_power_is_a_number_of_any_type(solve, power):
    # Orthogonal channels of gains 1 and 4 need SINR · (1 + 1/4).
    found = solve([[Fraction(1), 0], [0, 2]], np.ones((2, 2)), power)
    assert found.sinr == pytest.approx(float(power) / 1.25)


@BOTH
def test_transposed_channels_are_named_as_the_cause(solve):
    with pytest.raises(InvalidArgument, match=r"channels = an array of shape \(4, 3\).*transposed.*3, 4\)"):
        solve(drawn(3, 4).T, np.ones((3, 3)), 10)
