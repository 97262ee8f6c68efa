"""The arguments of the beamformers, as arrays that fit each other."""

from numbers import Number

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ccengine.arguments import real_array
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.radio.channels import Complexes, Reals, Summary, squared

RECEIVED_RANGE_DB = (-260, 230)

Hears = NDArray[np.bool_]


def checked_problem(
    channels: ArrayLike, hears: ArrayLike, power: ArrayLike
) -> tuple[Complexes, Hears, Reals]:
    """The arguments as arrays, with ``channels`` and ``power`` broadcast to one batch shape."""
    valid = "pass finite numbers of shape (..., users, antennas), with at least one user and one antenna"
    gains = _array("channels", channels, "iufc", valid).astype(complex, copy=False)
    if gains.ndim < 2 or 0 in gains.shape[-2:]:
        raise InvalidArgument("channels", Summary(f"an array of shape {gains.shape}"), valid)
    n = gains.shape[-2]

    valid = f"pass {n} × {n} booleans, a row for each row of channels"
    pattern = _array("hears", hears, "biuf", valid)
    if pattern.shape != (n, n):
        if pattern.shape == (gains.shape[-1],) * 2:
            users = len(pattern)
            valid = (
                f"it seems transposed; for {users} users, pass (..., users, antennas) = (..., {users}, {n})"
            )
            raise InvalidArgument("channels", Summary(f"an array of shape {gains.shape}"), valid)
        raise InvalidArgument("hears", Summary(f"an array of shape {pattern.shape}"), valid)
    if not np.array_equal(pattern, pattern.astype(bool)):
        raise InvalidArgument("hears", hears, valid)
    if not pattern.diagonal().all():
        k = int(pattern.diagonal().argmin())
        raise InvalidArgument(f"hears[{k}, {k}]", False, "every user hears its own stream, so use True")

    valid = "pass a positive ratio such as 10 ** (snr_db / 10), or one for each problem of the batch"
    budget = real_array("power", power)
    if not (np.isfinite(budget) & (budget > 0)).all():
        raise InvalidArgument("power", power, valid)
    try:
        batch = np.broadcast_shapes(gains.shape[:-2], budget.shape)
    except ValueError:
        raise InvalidArgument("power", power, f"{valid}, whose shape is {gains.shape[:-2]}") from None

    silent = ~gains.any(axis=-1)
    if silent.any():
        where = ", ".join(map(str, np.argwhere(silent)[0]))
        raise InvalidArgument(f"channels[{where}]", 0, "no beam reaches this user; leave the user out")
    low, high = RECEIVED_RANGE_DB
    with np.errstate(over="ignore"):
        received = squared(gains).mean(axis=-1) * budget[..., None]
    if ((received > 10 ** (high / 10)) | (received < 10 ** (low / 10))).any():
        span = f"from −{-low} to {high} dB"
        raise LimitExceeded("power", power, f"power × a user's mean squared channel gain must lie {span}")
    gains = np.broadcast_to(gains, batch + gains.shape[-2:])
    return gains, pattern.astype(bool), np.broadcast_to(budget, batch)


def _array(argument: str, value: ArrayLike, kinds: str, valid: str) -> NDArray[np.generic]:
    try:
        array = np.asarray(value)
        if array.dtype == object and all(isinstance(entry, Number) for entry in array.flat):
            array = array.astype(complex if "c" in kinds else float)
    except (ValueError, TypeError, OverflowError):
        raise InvalidArgument(argument, value, valid) from None
    if array.dtype.kind not in kinds or not np.isfinite(array).all():
        raise InvalidArgument(argument, value, valid)
    return array
