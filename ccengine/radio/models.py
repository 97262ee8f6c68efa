"""Channel models: how each user hears each antenna, and how well the base station knows that.

A model gives ĥ, which the base station takes for true. With estimation error e, the channel is::

    h = √(1 − e) ĥ + √e z,    z ~ CN(0, g I),    g the user's mean gain
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ccengine.arguments import in_order, real_number, whole_number
from ccengine.errors import InvalidArgument
from ccengine.network import MAX_USERS
from ccengine.radio.channels import Complexes, Indices, Reals, rayleigh_channels, squared

GAIN_RANGE_DB = (-150, 100)
_GAIN_DRAWS = 2_000
_GAIN_ENTRIES = 2_000_000


class ChannelModel(ABC):
    """What the rate and the link need to know of a channel. A model of your own needs only ``draw``.

    Attributes:
        csi_error: e, from 0 to 1: the share of each channel's power that the base station does not know.

    >>> class Shadowed(ChannelModel):
    ...     def draw(self, rng, users, antennas):
    ...         shadow = 10 ** (rng.normal(0, 4, users.shape) / 20)
    ...         return shadow[:, :, None] * rayleigh_channels(rng, (*users.shape, antennas))
    >>> Shadowed().draw(np.random.default_rng(0), np.array([[0, 2, 5]]), 4).shape
    (1, 3, 4)
    """

    csi_error: float = 0.0

    @abstractmethod
    def draw(self, rng: np.random.Generator, users: Indices, antennas: int) -> Complexes:
        """The channels of independent transmissions, as the base station knows them.

        Args:
            rng: The only source of randomness.
            users: (transmissions, n). Whom each transmission serves, as array indices: user 1 is 0.
            antennas: L.

        Returns:
            (transmissions, n, L). Noise has power 1, so a mean |h|² of 1 is a user at 0 dB.
        """

    def check(self, users: int, antennas: int) -> None:  # noqa: B027 (most models fit any network)
        """Raise ``InvalidArgument`` if the model does not fit a network of this size."""

    def mean_gains(self, users: int, antennas: int) -> Reals:
        """(users). Each user's mean |h|² at one antenna. Unless a model says, it is measured on seeded draws."""
        draws = int(np.clip(_GAIN_ENTRIES // (users * antennas), 1, _GAIN_DRAWS))
        everyone = np.tile(np.arange(users), (draws, 1))
        channels = checked_draw(self, np.random.default_rng(0), everyone, antennas)
        return np.asarray(squared(channels).mean(axis=(0, 2)))


@dataclass(frozen=True, init=False)
class Rayleigh(ChannelModel):
    """Scattering from all sides: h_k = √g_k · CN(0, I), fresh in every transmission.

    Args:
        gains_db: One mean gain a user, in dB. The SNR is that of a user at 0 dB. ``None`` is 0 dB for all.
        csi_error: The estimation error, from 0 to 1.

    Raises:
        InvalidArgument: For a gain outside −150 to 100 dB, or an error outside 0 to 1.

    >>> Rayleigh([0, -10]).mean_gains(users=2, antennas=4)
    array([1. , 0.1])
    """

    gains_db: tuple[float, ...] | None
    csi_error: float

    def __init__(self, gains_db: Iterable[float] | None = None, csi_error: float = 0.0) -> None:
        set_fields(self, gains_db=_gains_in_db(gains_db), csi_error=checked_error(csi_error))

    def draw(self, rng: np.random.Generator, users: Indices, antennas: int) -> Complexes:
        channels = rayleigh_channels(rng, (*users.shape, antennas))
        if self.gains_db is not None:
            channels *= np.sqrt(_ratios(self.gains_db))[users][..., None]
        return channels

    def check(self, users: int, antennas: int) -> None:
        if self.gains_db is not None:
            _one_each("gains_db", "gain", len(self.gains_db), users)

    def mean_gains(self, users: int, antennas: int) -> Reals:
        return np.ones(users) if self.gains_db is None else _ratios(self.gains_db)


@dataclass(frozen=True, init=False)
class LineOfSight(ChannelModel):
    """A straight array, with antennas half a wavelength apart, that sees each user at an angle θ::

        h = √g (√(κ/(κ+1)) a + √(1/(κ+1)) z),    a_n = exp(jπ n sin θ),    z ~ CN(0, I)

    Args:
        angles_deg: One angle a user. 0° is broadside, and ±90° lie along the array.
        gains_db: One mean gain a user, in dB. ``None`` is 0 dB for all.
        rician_k_db: κ, the direct path's power over the scattered power. With ∞, nothing is random.
        csi_error: The estimation error, from 0 to 1.

    Raises:
        InvalidArgument: For a value outside its range, or if angles and gains differ in number.

    >>> LineOfSight([0, 30]).steering_vectors(3).round().tolist()
    [[(1+0j), (1+0j), (1+0j)], [(1+0j), 1j, (-1+0j)]]
    """

    angles_deg: tuple[float, ...]
    gains_db: tuple[float, ...] | None
    rician_k_db: float
    csi_error: float

    def __init__(
        self,
        angles_deg: Iterable[float],
        gains_db: Iterable[float] | None = None,
        rician_k_db: float = math.inf,
        csi_error: float = 0.0,
    ) -> None:
        angles, gains = _one_a_user("angles_deg", angles_deg, "angles", -360, 360), _gains_in_db(gains_db)
        if gains is not None and len(gains) != len(angles):
            raise InvalidArgument(
                "len(gains_db)", len(gains), f"give one gain for each of the {len(angles)} angles"
            )
        factor = real_number("rician_k_db", rician_k_db, infinite=True)
        set_fields(
            self, angles_deg=angles, gains_db=gains, rician_k_db=factor, csi_error=checked_error(csi_error)
        )

    def steering_vectors(self, antennas: int) -> Complexes:
        """(users, antennas). Row k − 1 is user k's a, without its gain."""
        places = np.arange(whole_number("antennas", antennas, 1))
        return np.asarray(np.exp(1j * np.pi * np.outer(np.sin(np.radians(self.angles_deg)), places)))

    def draw(self, rng: np.random.Generator, users: Indices, antennas: int) -> Complexes:
        channels = self.steering_vectors(antennas)[users]
        if self.rician_k_db < math.inf:
            log_factor = self.rician_k_db * math.log(10) / 10
            channels *= math.sqrt(expit(log_factor))
            channels += math.sqrt(expit(-log_factor)) * rayleigh_channels(rng, channels.shape)
        if self.gains_db is not None:
            channels *= np.sqrt(_ratios(self.gains_db))[users][..., None]
        return channels

    def check(self, users: int, antennas: int) -> None:
        _one_each("angles_deg", "angle", len(self.angles_deg), users)

    def mean_gains(self, users: int, antennas: int) -> Reals:
        return np.ones(users) if self.gains_db is None else _ratios(self.gains_db)


def checked_draw(model: ChannelModel, rng: np.random.Generator, users: Indices, antennas: int) -> Complexes:
    """``model.draw``, held to its contract."""
    channels, shape = np.asarray(model.draw(rng, users, antennas)), (*users.shape, antennas)
    if channels.shape != shape:
        mend = f"its draw gave the shape {channels.shape}; return (transmissions, users, antennas) = {shape}"
        raise InvalidArgument("channel", model, mend)
    if channels.dtype.kind not in "iufc" or not np.isfinite(channels).all():
        raise InvalidArgument("channel", model, "its draw must return finite numbers")
    heard = channels.any(axis=-1)
    if not heard.all():
        mend = f"its draw left user {users[~heard][0] + 1} silent, and no beam reaches a channel of zeros"
        raise InvalidArgument("channel", model, mend)
    return channels.astype(complex, copy=False)


def checked_error(csi_error: object) -> float:
    return real_number(
        "csi_error", csi_error, 0, 1, "it is a share of the channel's power, not in dB or per cent"
    )


def set_fields(model: ChannelModel, **values: object) -> None:
    """Fill a frozen model."""
    for name, value in values.items():
        object.__setattr__(model, name, value)


def _ratios(decibels: tuple[float, ...]) -> Reals:
    return np.asarray(10 ** (np.array(decibels) / 10))


def _one_a_user(argument: str, values: object, unit: str, low: float, high: float) -> tuple[float, ...]:
    entries = in_order(argument, values, MAX_USERS, f"users' {unit}", "[0, -10, -20]")
    if not entries:
        raise InvalidArgument(argument, values, "give one for each user")
    return tuple(real_number(f"{argument}[{at}]", entry, low, high) for at, entry in enumerate(entries))


def _gains_in_db(gains_db: object) -> tuple[float, ...] | None:
    return None if gains_db is None else _one_a_user("gains_db", gains_db, "gains", *GAIN_RANGE_DB)


def _one_each(argument: str, noun: str, given: int, users: int) -> None:
    if given != users:
        raise InvalidArgument(
            f"len({argument})", given, f"give one {noun} for each of the network's {users} users"
        )
