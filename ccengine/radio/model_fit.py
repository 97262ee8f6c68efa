"""The ``channel`` argument of a public call: whether it fits, and what is known of it."""

import math

import numpy as np

from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.radio.channels import Reals
from ccengine.radio.models import ChannelModel, LineOfSight, Rayleigh, checked_error
from ccengine.radio.recorded import Recorded

MEAN_RECEIVED_DB = (-125, 125)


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
