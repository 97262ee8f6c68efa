"""Channel models: how each user hears each antenna, and how well the base station knows that.

A model gives ĥ, which the base station takes for true. With estimation error e, the channel is::

    h = √(1 − e) ĥ + √e z,    z ~ CN(0, g I),    g the user's mean gain
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import expit

from ccengine.arguments import in_order, real_number, whole_number
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.network import MAX_USERS
from ccengine.radio.channels import Complexes, Indices, Reals, Summary, rayleigh_channels, squared

GAIN_RANGE_DB = (-150, 100)
MEAN_RECEIVED_DB = (-125, 125)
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
        _set(self, gains_db=_gains_in_db(gains_db), csi_error=checked_error(csi_error))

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
        _set(self, angles_deg=angles, gains_db=gains, rician_k_db=factor, csi_error=checked_error(csi_error))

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


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Recorded(ChannelModel):
    """Measured or ray-traced channels. Each transmission takes one draw at random, the same for all its users.

    A smaller network takes the first users and the first antennas.

    Args:
        channels: (draws, users, antennas), used as given. ``load_channels`` reads and scales files.
        csi_error: The estimation error, from 0 to 1.

    Attributes:
        channels: A read-only copy.

    Raises:
        InvalidArgument: For another shape, a value that is not finite, or a user whose channel is all zeros.

    >>> Recorded([[[1, 1j], [2, 0]]]).mean_gains(users=2, antennas=2)
    array([1., 2.])
    """

    channels: Complexes
    csi_error: float

    def __init__(self, channels: ArrayLike, csi_error: float = 0.0) -> None:
        _set(self, channels=_checked_recording(channels), csi_error=checked_error(csi_error))

    def draw(self, rng: np.random.Generator, users: Indices, antennas: int) -> Complexes:
        draws = rng.integers(len(self.channels), size=(len(users), 1))
        return self.channels[draws, users, :antennas]

    def check(self, users: int, antennas: int) -> None:
        _, has_users, has_antennas = self.channels.shape
        for noun, has, needs in (("users", has_users, users), ("antennas", has_antennas, antennas)):
            if has < needs:
                mend = f"it has too few {noun}: {has}, where the network has {needs}"
                raise InvalidArgument("channel", self, f"{mend}. Its axes are (draws, users, antennas)")
        _refuse_silence(self.channels[:, :users, :antennas])

    def mean_gains(self, users: int, antennas: int) -> Reals:
        return np.asarray(squared(self.channels[:, :users, :antennas]).mean(axis=(0, 2)))

    def __repr__(self) -> str:
        return f"Recorded(channels of shape {self.channels.shape}, csi_error={self.csi_error})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Recorded) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    def __reduce__(self) -> tuple[type, tuple[Complexes, float]]:
        return type(self), (self.channels, self.csi_error)

    @cached_property
    def _identity(self) -> tuple[object, ...]:
        return self.channels.shape, sha256(self.channels.data).digest(), self.csi_error


def fitted(channel: ChannelModel | None, users: int, antennas: int) -> ChannelModel:
    """The ``channel`` argument of a public call, once it is known to fit the network."""
    if channel is None:
        return Rayleigh()
    if not isinstance(channel, ChannelModel):
        mend = "pass a ChannelModel, such as Rayleigh(), Recorded(array) or load_channels(path)"
        raise InvalidArgument("channel", channel, mend)
    checked_error(channel.csi_error)
    channel.check(users, antennas)
    return channel


def treats_users_alike(model: ChannelModel) -> bool:
    """Whether the model is known to be i.i.d. Rayleigh with gain 1. A subclass may draw in another way."""
    return type(model) is Rayleigh and not any(model.gains_db or ())


def never_changes(model: ChannelModel) -> bool:
    """Whether every transmission is known to meet the same channels."""
    if type(model) is LineOfSight:
        return model.rician_k_db == math.inf and not model.csi_error
    return type(model) is Recorded and len(model.channels) == 1 and not model.csi_error


def checked_gains(model: ChannelModel, users: int, antennas: int, snr_db: Reals) -> Reals:
    """``model.mean_gains``, once each user is known to receive a power that floats can work with."""
    gains = np.asarray(model.mean_gains(users, antennas), dtype=float)
    if gains.shape != (users,) or not (gains >= 0).all():
        raise InvalidArgument("channel", model, f"its mean_gains must return {users} positive numbers")

    low, high = MEAN_RECEIVED_DB
    with np.errstate(divide="ignore"):
        gains_db = 10 * np.log10(gains)
    for user, snr in ((gains.argmin(), snr_db.min()), (gains.argmax(), snr_db.max())):
        if not low <= gains_db[user] + snr <= high:
            fault = f"user {user + 1} has a mean gain of {gains_db[user]:.0f} dB, and SNR plus gain must lie"
            mend = "scale the channels to a mean gain near 1, as load_channels does"
            raise LimitExceeded("snr_db", float(snr), f"{fault} from {low} to {high} dB; {mend}")
    return gains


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


def _set(model: ChannelModel, **values: object) -> None:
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


def _checked_recording(channels: ArrayLike) -> Complexes:
    mend = "pass numbers of shape (draws, users, antennas)"
    try:
        given = np.asarray(channels)
        if given.dtype.kind not in "iufcO" or np.ma.is_masked(channels):
            raise ValueError
        recording = np.array(given, dtype=complex, order="C")
    except (ValueError, TypeError, OverflowError):
        raise InvalidArgument("channels", channels, mend) from None
    if recording.ndim != 3 or not recording.size:
        one_draw = "; for one draw, pass [channels]" if recording.ndim == 2 else ""
        raise InvalidArgument("channels", Summary(f"an array of shape {recording.shape}"), mend + one_draw)

    finite = np.isfinite(recording)
    if not finite.all():
        draw, user, antenna = np.unravel_index(finite.argmin(), finite.shape)
        fault = "NaN" if np.isnan(recording[draw, user, antenna]) else "infinite"
        where = f"user {user + 1}'s channel from antenna {antenna + 1} is {fault} in draw {draw + 1}"
        raise InvalidArgument(
            "channels", Summary(f"an array of shape {recording.shape}"), f"{where}; leave such draws out"
        )
    _refuse_silence(recording)
    recording.flags.writeable = False
    return recording


def _refuse_silence(recording: Complexes) -> None:
    silent = ~recording.any(axis=2)
    if not silent.any():
        return
    user = int(silent.sum(axis=0).argmax())
    if silent[:, user].all():
        fault = (
            f"user {user + 1} is silent: its channel is all zeros, so no beam reaches it. Leave that user out"
        )
    else:
        draw = int(silent[:, user].argmax())
        fault = f"user {user + 1} is silent in draw {draw + 1}, which would never end. Leave such draws out"
    raise InvalidArgument("channels", Summary(f"an array of shape {recording.shape}"), fault)
