"""Beams that give every user of one transmission the same, highest possible SINR.

User k receives Σ_j h_kᴴ w_j s_j + noise of power 1, and subtracts the streams that it has cached::

    SINR_k = |h_kᴴ w_k|² / (1 + Σ_{j ≠ k, hears[k, j]} |h_kᴴ w_j|²),    Σ_j ‖w_j‖² = power
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

import numpy as np
from numpy.typing import ArrayLike

from ccengine.arguments import one_of
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.radio.beam_arguments import Hears, checked_problem
from ccengine.radio.channels import Complexes, Indices, Reals, Summary, squared

TOLERANCE = 1e-4
"""The SINR is proved to lie within this share of the optimum. Its real error is about the square of that."""
_BALANCE = 1e-7
_MOST_STEPS = 200
_CHUNK_ENTRIES = 60_000  # keeps the working arrays in the processor's cache

Beamformer = Literal["optimised", "max_min", "zero_forcing"]
"""``"optimised"`` and ``"max_min"`` name the same beams."""


@dataclass(frozen=True, eq=False)
class Beamformers:
    """The beams of one transmission, or of a batch.

    Attributes:
        beams: (..., L, n). Column j is w_j, and its squared length is the power of stream j.
        sinr: (...). The smallest SINR among the n users, as a ratio, not in dB.
    """

    beams: Complexes
    sinr: Reals


class _Audience(NamedTuple):
    """Streams that the same users hear. The streams' own users come first among the ``listeners``."""

    listeners: Indices
    streams: Indices


def max_min_beamformers(channels: ArrayLike, hears: ArrayLike, power: ArrayLike) -> Beamformers:
    """The beams and powers that maximise the smallest SINR, by uplink-downlink duality.

    Args:
        channels: (..., n, L). Row k is h_kᴴ.
        hears: (n, n) booleans. ``hears[k, j]``: user k hears stream j. The diagonal is true.
        power: Total transmit power over the noise power, as a ratio: one number, or one for each of (...).

    Returns:
        The beams, and the SINR that they give every user.

    Raises:
        InvalidArgument: If the shapes do not fit, a number is not finite, or a user's channel is all zeros.
        LimitExceeded: If a user would receive more than 230 dB, or less than −260 dB.

    Two users on one antenna share it. If each caches the other's stream, neither is disturbed:

    >>> channels = [[1.0], [1.0]]
    >>> round(float(max_min_beamformers(channels, [[True, True], [True, True]], 8).sinr), 4)
    0.8
    >>> round(float(max_min_beamformers(channels, [[True, False], [False, True]], 8).sinr), 4)
    4.0
    """
    return _solved(_max_min, *checked_problem(channels, hears, power))


def zero_forcing_beamformers(channels: ArrayLike, hears: ArrayLike, power: ArrayLike) -> Beamformers:
    """Beams that are silent at every other user who hears them, with powers that equalise the SINR.

    Args:
        channels: (..., n, L). Row k is h_kᴴ.
        hears: (n, n) booleans. ``hears[k, j]``: user k hears stream j. At most L users may hear one stream.
        power: Total transmit power over the noise power, as a ratio: one number, or one for each of (...).

    Returns:
        The beams, and the SINR that they give every user.

    Raises:
        InvalidArgument: As ``max_min_beamformers``; also if more than L users hear a stream, or if the
            channels of those who do are linearly dependent.

    >>> round(float(zero_forcing_beamformers([[1, 0], [1, 1]], [[True, True], [True, True]], 6).sinr), 4)
    2.0
    """
    gains, pattern, budget = checked_problem(channels, hears, power)
    crowds, antennas = pattern.sum(axis=0), gains.shape[-1]
    if crowds.max() > antennas:
        raise InvalidArgument(
            "hears",
            pattern.astype(int).tolist(),
            f"{crowds.max()} users hear the stream in column {crowds.argmax()}, but zero forcing with "
            f"L = {antennas} allows {antennas}; add antennas, or use max_min_beamformers",
        )
    return _solved(_zero_forcing, gains, pattern, budget)


def is_zero_forcing(beamformer: object) -> bool:
    """Read the ``beamformer`` argument of a public call."""
    return bool(one_of("beamformer", beamformer, get_args(Beamformer)) == "zero_forcing")


def _solved(
    method: Callable[[Complexes, Hears, list[_Audience]], Complexes],
    channels: Complexes,
    hears: Hears,
    power: Reals,
) -> Beamformers:
    """Run a method for power 1 on channels that have absorbed the power, and measure what its beams achieve."""
    *batch, n, antennas = channels.shape
    channels, amplitude = channels.reshape(-1, n, antennas), np.sqrt(power).reshape(-1, 1, 1)
    beams, sinr = np.empty((len(channels), antennas, n), complex), np.empty(len(channels))
    audiences = _audiences(hears)
    chunk = max(1, _CHUNK_ENTRIES // (n * max(n, antennas)))
    for start in range(0, len(channels), chunk):
        part = slice(start, start + chunk)
        scaled = channels[part] * amplitude[part]
        try:
            found = method(scaled, hears, audiences)
        except np.linalg.LinAlgError:
            mend = "two users' channels are parallel, and past about 150 dB floats lose the noise beside them"
            raise LimitExceeded("power", float(power.max()), f"{mend}; use less power") from None
        wanted, leaks = _gains(scaled, found, hears)
        beams[part], sinr[part] = found * amplitude[part], (wanted / (1 + leaks.sum(axis=2))).min(axis=1)
    return Beamformers(beams.reshape(*batch, antennas, n), sinr.reshape(batch)[()])


def _audiences(hears: Hears) -> list[_Audience]:
    streams_of: dict[bytes, list[int]] = {}
    for stream, column in enumerate(hears.T):
        streams_of.setdefault(column.tobytes(), []).append(stream)
    audiences = []
    for streams in streams_of.values():
        others = hears[:, streams[0]].copy()
        others[streams] = False
        audiences.append(_Audience(np.concatenate([streams, np.flatnonzero(others)]), np.array(streams)))
    return audiences


def _max_min(channels: Complexes, hears: Hears, audiences: list[_Audience]) -> Complexes:
    """Alternate between the best receivers of the dual uplink and a step towards its balanced powers.

    With the best receivers, the smallest and the largest uplink SINR bracket the optimum.
    """
    count, n, antennas = channels.shape
    beams, bound = np.empty((count, antennas, n), complex), np.empty(count)
    uplink = _shares(1 / squared(channels).sum(axis=2))
    unsettled, rest = np.arange(count), channels
    for _ in range(_MOST_STEPS):
        found = _receivers(rest, uplink, audiences)
        wanted, leaks = _gains(rest, found, hears)
        coupling = (leaks.mT + _norms(found)[:, :, None]) / wanted[:, :, None]
        inverse_sinr = _times(coupling, uplink) / uplink
        worst = inverse_sinr.max(axis=1)
        beams[unsettled], bound[unsettled] = found, worst
        go_on = worst > inverse_sinr.min(axis=1) * (1 + TOLERANCE)
        if not go_on.any():
            break
        unsettled, rest = unsettled[go_on], rest[go_on]
        uplink = _towards_balance(coupling[go_on], uplink[go_on])
    beams /= np.sqrt(_norms(beams))[:, None, :]
    return beams * np.sqrt(_downlink_powers(*_gains(channels, beams, hears), bound))[:, None, :]


def _receivers(channels: Complexes, uplink: Reals, audiences: list[_Audience]) -> Complexes:
    """The directions Σ_j⁻¹ h_j, with Σ_j = I + Σ_{k hears j} λ_k h_k h_kᴴ."""
    count, n, antennas = channels.shape
    weighted = channels * np.sqrt(uplink)[:, :, None]
    beams = np.empty((count, antennas, n), complex)
    for listeners, streams in audiences:
        rows = weighted[:, listeners]
        columns = rows.conj().mT
        # Of the two equal forms, the smaller matrix has full rank, so it stays well conditioned at high SNR.
        if len(listeners) <= antennas:
            identity = np.eye(len(listeners))
            beams[:, :, streams] = columns @ np.linalg.solve(
                rows @ columns + identity, identity[:, : len(streams)]
            )
        else:
            beams[:, :, streams] = np.linalg.solve(
                columns @ rows + np.eye(antennas), columns[:, :, : len(streams)]
            )
    return beams


def _towards_balance(coupling: Reals, powers: Reals) -> Reals:
    """Bring power shares closer to the Perron vector of ``coupling``, at which all SINRs are equal.

    Plain steps, λ ← λ/SINR, mend the scale, but alone they oscillate where interference outweighs noise.
    Noda's shifted inverse iteration does not. Neither kind of step lowers the smallest SINR.
    """
    for _ in range(2):
        powers = _shares(_times(coupling, powers))
    relative = coupling * (powers[:, None, :] / powers[:, :, None])
    shift = relative.sum(axis=2).max(axis=1) * (1 + 1e-11)
    return _shares(powers * _shifted_solve(shift, relative, np.ones_like(powers)))


def _downlink_powers(wanted: Reals, leaks: Reals, inverse_sinr: Reals) -> Reals:
    """The power shares that give all users the SINR which unit beams reach in the uplink."""
    coupling = (leaks + 1) / wanted[:, :, None]
    powers = _shares(_shifted_solve(inverse_sinr * (1 + 1e-11), leaks / wanted[:, :, None], 1 / wanted))
    for _ in range(_MOST_STEPS):
        achieved = _times(coupling, powers) / powers
        uneven = achieved.max(axis=1) > achieved.min(axis=1) * (1 + _BALANCE)
        if not uneven.any():
            break
        powers[uneven] = _towards_balance(coupling[uneven], powers[uneven])
    return powers


def _zero_forcing(channels: Complexes, hears: Hears, audiences: list[_Audience]) -> Complexes:
    count, n, antennas = channels.shape
    beams = np.empty((count, antennas, n), complex)
    for listeners, streams in audiences:
        columns = channels[:, listeners].conj().mT
        basis, triangle = np.linalg.qr(columns)
        if (squared(np.diagonal(triangle, axis1=1, axis2=2)) <= 1e-26 * squared(columns).sum(axis=1)).any():
            raise InvalidArgument(
                "channels",
                Summary(f"an array whose rows {sorted(listeners.tolist())} are linearly dependent"),
                "zero forcing cannot tell these users apart; use max_min_beamformers",
            )
        beams[:, :, streams] = basis @ np.linalg.solve(
            triangle.conj().mT, np.eye(len(listeners), len(streams))
        )
    beams /= np.sqrt(_norms(beams).sum(axis=1))[:, None, None]
    return beams


def _gains(channels: Complexes, beams: Complexes, hears: Hears) -> tuple[Reals, Reals]:
    """The power of each user's own stream, and ``[k, j]``, that of another stream j which user k hears."""
    received = squared(channels @ beams)
    return np.diagonal(received, axis1=1, axis2=2), received * (hears & ~np.eye(len(hears), dtype=bool))


def _shifted_solve(shift: Reals, matrix: Reals, right: Reals) -> Reals:
    system = shift[:, None, None] * np.eye(matrix.shape[1]) - matrix
    return np.asarray(np.abs(np.linalg.solve(system, right[:, :, None])[:, :, 0]))


def _times(matrix: Reals, vector: Reals) -> Reals:
    return np.asarray(np.matvec(matrix, vector))


def _shares(powers: Reals) -> Reals:
    return np.asarray(powers / powers.sum(axis=1, keepdims=True))


def _norms(beams: Complexes) -> Reals:
    """The squared length of each column."""
    parts = beams.view(float)
    squares = np.einsum("bij,bij->bj", parts, parts)
    return np.asarray(squares[:, ::2] + squares[:, 1::2])
