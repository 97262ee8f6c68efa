import numpy as np
import pytest

from ccengine import InvalidArgument, LineOfSight, rayleigh_channels
from ccengine.radio import field_power

RNG = np.random.default_rng(0)
BEAMS = rayleigh_channels(RNG, (8, 3))
ANGLES, METRES = RNG.uniform(-85, 85, 50), RNG.uniform(20, 100, 50)
RIGHT, AHEAD = METRES * np.sin(np.radians(ANGLES)), METRES * np.cos(np.radians(ANGLES))


def test_the_field_at_a_user_is_what_the_line_of_sight_model_gives():
    channels = LineOfSight(ANGLES, 20 * np.log10(60 / METRES)).draw(RNG, np.arange(50), 8)
    assert field_power(BEAMS, RIGHT / 60, AHEAD / 60) == pytest.approx(np.abs(channels.conj() @ BEAMS) ** 2)


def test_the_field_is_the_sum_of_each_antennas_spherical_wave():
    wavelength = 0.01
    ways = np.hypot(RIGHT[:, None] - (np.arange(8) - 3.5) * wavelength / 2, AHEAD[:, None])
    exact = np.abs(np.exp(2j * np.pi * ways / wavelength) / ways @ BEAMS)
    strongest = np.abs(BEAMS).sum(axis=0) / METRES[:, None]
    assert (np.abs(np.sqrt(field_power(BEAMS, RIGHT, AHEAD)) - exact) / strongest).max() < 0.005


@pytest.mark.parametrize(("beams", "ahead", "cause"), [([1, 1], 1, "matrix"), ([[1]], 0, "from the array")])
def test_refusals(beams, ahead, cause):
    with pytest.raises(InvalidArgument, match=cause):
        field_power(beams, 0, ahead)
