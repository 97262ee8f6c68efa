from math import exp, inf, nan, pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine.dynamics import Visit, random_visits
from ccengine.dynamics.visits import scripted_visits
from ccengine.errors import InvalidArgument, LimitExceeded


def present(visits, time):
    return {user for user, visit in enumerate(visits) if visit.arrives <= time < visit.leaves}


def test_the_seed_decides_the_visits():
    assert random_visits(2, 10, 60, seed=1) == random_visits(2, 10, 60, seed=1) != random_visits(2, 10, 60)


@pytest.mark.parametrize("time", [2, 10, 30])
def test_the_crowd_follows_the_infinite_server_queue(time):
    """From n users, the mean is n·e^(−x/τ) + λτ(1 − e^(−x/τ)), and the variance is at most that."""
    left = exp(-time / 10)
    mean = 3000 * left + 100 * 10 * (1 - left)
    assert abs(len(present(random_visits(100, 10, 30, present=3000), time)) - mean) < 4 * sqrt(mean)


def test_a_rush_keeps_the_mean_rate_and_peaks_in_the_middle():
    visits = random_visits(100, 1, 60, rush=True)
    assert abs(len(visits) - 6000) < 4 * sqrt(6000)
    middle = sum(15 <= visit.arrives < 45 for visit in visits) / len(visits)
    assert middle == pytest.approx(1 / 2 + 1 / pi, abs=0.02)


def test_a_full_room_turns_away_erlangs_share():
    """Two seats and an offered load of 2: B = 2 / (1 + 2 + 2)."""
    visits = random_visits(2, 1, 3000, capacity=2)
    assert len(visits) / 6000 == pytest.approx(1 - 2 / 5, abs=0.03)
    assert max(len(present(visits[:200], visit.arrives)) for visit in visits[:200]) == 2


@given(st.lists(st.integers(-6, 6), max_size=12), st.integers(0, 99))
def test_a_script_moves_the_crowd_by_each_change_and_keeps_its_past(changes, seed):
    visits = scripted_visits((2, 0, 3), changes, capacity=9, seed=seed)
    crowd = 5
    for time, change in enumerate(changes, 1):
        crowd = min(max(crowd + change, 0), 9)
        assert len(present(visits, time)) == crowd
        assert present(visits, time) == present(
            scripted_visits((2, 0, 3), changes[:time], capacity=9, seed=seed), time
        )


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: Visit(nan), "arrives = nan"),
        (lambda: Visit(10**400), "arrives"),
        (lambda: Visit(2, 1), "leaves = 1"),
        (lambda: Visit(2, nan), "leaves = nan"),
        (lambda: Visit(0, profile=0), "profile = 0"),
        (lambda: random_visits(-1, 1, 1), "arrival_rate = -1"),
        (lambda: random_visits("2", 1, 1), "arrival_rate = '2'"),
        (lambda: random_visits(1, 0, 1), "mean_stay = 0"),
        (lambda: random_visits(1, 1, inf), "duration = inf"),
        (lambda: random_visits(1, 1, 1, present=5, capacity=4), "present = 5"),
        (lambda: random_visits(1, 1, 1, seed=-1), "seed = -1"),
        (lambda: scripted_visits(3, []), "profile_sizes = 3"),
        (lambda: scripted_visits((3, 2), [], capacity=4), "the capacity"),
        (lambda: scripted_visits((3, 2), [1.5]), "1.5"),
        (lambda: scripted_visits((3, 2), [10_000, -10_000] * 30), "200,000 visits"),
    ],
)
def test_bad_arguments_are_named(call, named):
    with pytest.raises(InvalidArgument, match=named):
        call()


def test_too_many_arrivals_are_refused():
    with pytest.raises(LimitExceeded, match="100,000 arrivals"):
        random_visits(1e9, 1, 1e9)
