import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine.dashboard.state.positions import (
    Position,
    default_positions,
    on_the_floor,
    read_positions,
    written,
)


def test_default_users_stand_on_the_floor_each_in_a_direction_of_its_own():
    for users in range(1, 201):
        places = default_positions(users)
        assert len({place.angle_deg for place in places}) == users
        assert all(on_the_floor(*place) == place for place in places)


def test_half_the_distance_is_four_times_the_power():
    assert Position(10, 60).gain_db == 0
    assert 10 ** (Position(10, 30).gain_db / 10) == pytest.approx(4)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.dictionaries(st.integers(1, 200), st.tuples(st.floats(-400, 400), st.floats(-10, 400)), max_size=5))
def test_positions_survive_the_link(anywhere):
    moved = {user: on_the_floor(*place) for user, place in anywhere.items()}
    assert read_positions(written(moved)) == (moved, [])


@pytest.mark.parametrize(
    "text", ["1_-40_55,7_12.5_80", " 7_+12.50_80; 1_−40_55.0,", "1_0_30 1_-40_55 7_12.5_80"]
)
def test_positions_as_people_type_them(text):
    assert read_positions(text) == ({1: (-40, 55), 7: (12.5, 80)}, [])


@pytest.mark.parametrize("entry", ["0_1_50", "201_1_50", "1_nan_50", "1_1e9_50", "1_20", "<b>"])
def test_an_unreadable_entry_is_named_and_the_rest_kept(entry):
    moved, (fault,) = read_positions(f"{entry},2_10_50")
    assert moved == {2: (10, 50)}
    assert entry in fault
