from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import Design, Network
from ccengine.analysis.closed_form import analyze
from ccengine.analysis.search import best_design
from ccengine.dashboard.parts.pictures.drawn import drawn_picture
from ccengine.dashboard.parts.pictures.tiles import Tiling
from ccengine.dashboard.views.race.course import MOST_PIECES, course_for, nearest_course, why_not
from ccengine.dashboard.views.race.jobs import Conditions, run_race
from tests.strategies import networks_with_designs

EXAMPLE = Network((5, 4, 3), t=1, alpha=6)


@settings(max_examples=60)
@given(st.sampled_from([48, 64, 96]), st.integers(2, 70), st.data())
def test_each_subpacket_is_one_tile_and_the_tiles_cover_the_picture(side, bands, data):
    most = MOST_PIECES // bands
    pieces = bands * data.draw(st.just(most) | st.integers(1, most))
    tiling = Tiling(side, pieces, bands)
    numbered = np.zeros((side, side, 3), np.uint8)
    for piece, (x, y, width, height) in enumerate(tiling.tiles):
        assert width * height > 0
        numbered[y : y + height, x : x + width] += np.array([1, *divmod(piece, 256)], np.uint8)
    assert (numbered[..., 0] == 1).all()
    subpackets = np.frombuffer(tiling.file(numbered), np.uint8).reshape(pieces, -1, 3).astype(int)
    assert (subpackets[..., 1] * 256 + subpackets[..., 2] == np.arange(pieces)[:, None]).all()
    noise = np.random.default_rng(0).integers(0, 256, (side, side, 3), np.uint8)
    assert np.array_equal(tiling.picture(tiling.file(noise)), noise)


@settings(max_examples=15)
@given(networks_with_designs(max_profiles=4, max_size=3))
def test_both_lanes_deliver_the_pictures_in_the_time_of_theorem_1(setting):
    net, design = setting
    race = run_race(course_for(net, design), Conditions())
    assert race.speed_up == analyze(net, design).dof / min(net.alpha, net.users)
    for lane in (race.coded, race.plain):
        assert np.array_equal(lane.picture(net.users), drawn_picture(net.users, race.course.side))


def test_the_example_keeps_one_beat():
    race = run_race(course_for(EXAMPLE, Design(4, 3)), Conditions())
    # Each user lacks 20 of 30 pieces. User 5 gets its 20 alone, after the coded step.
    assert race.plain.loads.tolist() == [6] * 40
    assert race.coded.loads[-20:].tolist() == [1] * 20
    assert race.speed_up == Fraction(40, len(race.coded.loads))


def test_own_pictures_go_to_the_first_users():
    grey = np.full((160, 160, 3), 99, np.uint8)
    race = run_race(course_for(EXAMPLE, Design(5, 3)), Conditions(), [grey])
    assert (race.coded.picture(1) == 99).all()
    assert np.array_equal(race.plain.picture(2), drawn_picture(2, race.course.side))


@pytest.mark.parametrize(
    ("net", "cause"),
    [
        (Network([2] * 25, t=2, alpha=20), "too small to see"),
        (Network([7] * 20 + [6] * 10, t=15, alpha=64), "too small to see"),
        (Network([1, 1] + [0] * 28, t=15, alpha=1), "155,117,520 subpackets"),
        (Network([40] * 5, t=1, alpha=64), "keep you waiting"),
    ],
)
def test_a_scenario_that_does_not_fit_has_a_neighbour_that_does_and_still_wins(net, cause):
    design = best_design(net)
    assert course_for(net, design) is None
    assert cause in why_not(net, design)
    near = nearest_course(net, design)
    assert near == course_for(near.net, near.design)
    assert near.net.users == net.users
    assert analyze(near.net, near.design).dof > 1.1 * min(near.net.alpha, net.users)


def test_the_network_stays_when_another_design_is_as_fast():
    net = Network([6] * 12, t=1, alpha=6)
    assert course_for(net, Design(1, 6)) is None
    assert nearest_course(net, Design(1, 6)).net == net
