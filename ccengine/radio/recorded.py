"""Channels that were measured or ray-traced."""

from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

import numpy as np
from numpy.typing import ArrayLike

from ccengine.errors import InvalidArgument
from ccengine.radio.channels import Complexes, Indices, Reals, Summary, squared
from ccengine.radio.models import ChannelModel, checked_error, set_fields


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
        set_fields(self, channels=_checked_recording(channels), csi_error=checked_error(csi_error))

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
    silent = np.asarray(~recording.any(axis=2))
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
