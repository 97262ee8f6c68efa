import math
import pickle
from fractions import Fraction

import numpy as np
import pytest

from ccengine import (
    ChannelModel,
    Design,
    InvalidArgument,
    LimitExceeded,
    LineOfSight,
    Network,
    Rayleigh,
    Recorded,
    deliver,
    rayleigh_channels,
    symmetric_rate,
)

NET, DESIGN = Network((2, 2), t=1, alpha=2, antennas=3), Design(2, 2)
GAINS_DB, ANGLES = [0, -10, 3, -3], [-40, 5, 30, 60]
GAINS = 10 ** (np.array(GAINS_DB) / 10)
RECORDING = rayleigh_channels(np.random.default_rng(0), (40, 5, 4))


class PhaseOnly(ChannelModel):
    """A user's own model, with nothing but ``draw``."""

    def draw(self, rng, users, antennas):
        return np.sqrt(GAINS)[users][:, :, None] * np.exp(2j * np.pi * rng.random((*users.shape, antennas)))


MODELS = {
    "equal": (Rayleigh(), np.ones(4)),
    "unequal": (Rayleigh(GAINS_DB), GAINS),
    "line of sight": (LineOfSight(ANGLES, GAINS_DB), GAINS),
    "Rician": (LineOfSight(ANGLES, rician_k_db=3), np.ones(4)),
    "recorded": (Recorded(RECORDING), (np.abs(RECORDING[:, :4, :3]) ** 2).mean(axis=(0, 2))),
    "a user's own": (PhaseOnly(), GAINS),
}


@pytest.mark.parametrize(("model", "gains"), MODELS.values(), ids=MODELS)
def test_the_contract(model, gains):
    model.check(4, 3)
    users = np.tile([3, 0, 1], (4000, 1))
    drawn = model.draw(np.random.default_rng(1), users, 3)
    assert (drawn.shape, drawn.dtype) == ((4000, 3, 3), complex)
    assert (np.abs(drawn) ** 2).mean(axis=(0, 2)) == pytest.approx(gains[[3, 0, 1]], rel=0.04)
    assert model.mean_gains(4, 3) == pytest.approx(gains)

    expected, drawn[...] = drawn.copy(), 0  # the caller owns what it is given
    assert (pickle.loads(pickle.dumps(model)).draw(np.random.default_rng(1), users, 3) == expected).all()

    found = symmetric_rate(NET, DESIGN, [60, 70], channel=model, precision=0.02)
    assert found.converged
    assert np.diff(found.rate) == pytest.approx(np.log2(10) * 4 / 2, rel=0.01)  # DoF 4, two files missing
    assert (pickle.loads(pickle.dumps(found)).rate == found.rate).all()

    files = [bytes(range(at, at + 50)) for at in range(4)]
    assert deliver(NET, DESIGN, files, channel=model).received == tuple(files)


def test_line_of_sight_follows_its_formula():
    # κ = 3: the mean is √(3/4) a, and a quarter of the power is scattered. At 30°, a turns a quarter an antenna.
    model = LineOfSight([30], [6], rician_k_db=10 * math.log10(3))
    drawn = model.draw(np.random.default_rng(0), np.zeros((20_000, 1), int), 4)[:, 0] / 10**0.3
    assert drawn.mean(axis=0) == pytest.approx(0.75**0.5 * np.array([1, 1j, -1, -1j]), abs=0.015)
    assert drawn.var(axis=0) == pytest.approx(0.25, rel=0.03)
    scattered = LineOfSight([30], rician_k_db=-math.inf).draw(
        np.random.default_rng(0), np.zeros((9000, 1), int), 1
    )
    assert abs(scattered.mean()) < 0.03


def test_a_transmission_takes_one_recorded_draw_for_all_its_users():
    model = Recorded(RECORDING)
    drawn = model.draw(np.random.default_rng(0), np.tile([4, 1], (600, 1)), 2)
    matches = (drawn[:, None] == RECORDING[None, :, [4, 1], :2]).all(axis=(2, 3))
    assert (matches.sum(axis=1) == 1).all()
    assert matches.any(axis=0).all()
    assert (model.channels == RECORDING).all()
    assert not pickle.loads(pickle.dumps(model)).channels.flags.writeable


def test_models_are_values_and_take_numbers_of_any_type():
    assert Rayleigh(np.array([0, -3]), Fraction(1, 4)) == Rayleigh((0.0, -3.0), 0.25) != Rayleigh([0, -3])
    assert len({Recorded(RECORDING), Recorded(RECORDING.tolist()), Recorded(RECORDING, 0.1)}) == 2


class Misshapen(ChannelModel):
    def draw(self, rng, users, antennas):
        return np.ones((len(users), antennas, users.shape[1]))


def with_value(place, value):
    changed = RECORDING.copy()
    changed[place] = value
    return changed


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Rayleigh([0, -3]), "one gain for each of the network's 4 users"),
        (lambda: Rayleigh(-3), "single value"),
        (lambda: Rayleigh([0, np.nan, 0, 0]), r"gains_db\[1\]"),
        (lambda: Rayleigh(csi_error=5), "from 0 to 1"),
        (lambda: Rayleigh(csi_error=-20), "not in dB"),
        (lambda: LineOfSight([0, 10]), "one angle for each"),
        (lambda: LineOfSight(ANGLES, [0]), "one gain for each of the 4 angles"),
        (lambda: LineOfSight(ANGLES, rician_k_db=np.nan), "rician_k_db"),
        (lambda: Recorded(RECORDING[0]), r"shape \(5, 4\).*for one draw"),
        (lambda: Recorded("h.npy"), "draws, users, antennas"),
        (lambda: Recorded(RECORDING[:, :3]), "too few users: 3, where the network has 4"),
        (lambda: Recorded(RECORDING[:, :, :2]), "too few antennas: 2"),
        (lambda: Recorded(with_value((6, 1, 2), np.nan)), "user 2's channel from antenna 3 is NaN in draw 7"),
        (lambda: Recorded(with_value((slice(None), 2), 0)), "user 3 is silent: "),
        (lambda: Recorded(with_value((4, 0), 0)), "user 1 is silent in draw 5"),
        (lambda: Recorded(RECORDING * 1e-9), "mean gain of -18. dB.*scale the channels"),
        (lambda: RECORDING, r"Recorded\(array\)"),
        (Misshapen, r"its draw gave the shape \(\d+, 3, 4\)"),
    ],
)
def test_what_does_not_fit_is_named_in_both_calls(make, message):
    with pytest.raises((InvalidArgument, LimitExceeded), match=message):
        symmetric_rate(NET, DESIGN, 10, channel=make())
    with pytest.raises((InvalidArgument, LimitExceeded), match=message):
        deliver(NET, DESIGN, [b"file"] * 4, 10, channel=make())
