"""Send real files through the air::

    y_k = h_kᴴ Σ_j w_j s_j + z_k,    z_k ~ CN(0, 1),  Σ_j ‖w_j‖² = SNR

Each transmission has its own channel h_k, from the channel model. User k subtracts the s_j that it can
rebuild from its cache.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set, Sized
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from ccengine.arguments import flag, real_number, whole_number
from ccengine.checkpoints import checkpoint
from ccengine.delivery.checker import refuse_faulty
from ccengine.delivery.lazy import as_schedule
from ccengine.delivery.schedule import Schedule
from ccengine.design import Design
from ccengine.errors import InvalidArgument
from ccengine.network import Network
from ccengine.radio.beamformers import (
    Beamformer,
    is_zero_forcing,
    max_min_beamformers,
    zero_forcing_beamformers,
)
from ccengine.radio.channels import Complexes, Reals, rayleigh_channels, squared
from ccengine.radio.link.framing import Framing
from ccengine.radio.link.limits import refuse_past_limits
from ccengine.radio.link.modem import SYMBOLS_PER_BYTE
from ccengine.radio.link.receiver import Receiver, Reception
from ccengine.radio.link.result import CACHED, Delivery, scored
from ccengine.radio.link.station import BaseStation
from ccengine.radio.link.timetable import Bundle, timetable
from ccengine.radio.model_fit import checked_gains, fitted
from ccengine.radio.models import ChannelModel, checked_draw

MAX_SNR_DB = 100
_BUNDLE_ENTRIES = 500_000


def deliver(
    net: Network,
    design: Design | Schedule | None,
    files: Iterable[bytes],
    snr_db: float | None = None,
    seed: int = 0,
    *,
    beamformer: Beamformer = "zero_forcing",
    cancellation: bool = True,
    laps: int = 1,
    pause: Callable[[], None] = lambda: None,
    channel: ChannelModel | None = None,
) -> Delivery:
    """Cut the files, fill the caches, send every transmission as QPSK, and let each user decode.

    Args:
        net: The network.
        design: A design, None for no-CC, or any schedule of ``net``.
        files: K bytes objects of any lengths. User k asks for the k-th.
        snr_db: Total transmit power over the noise power. None is noiseless.
        seed: Sets the channels and the noise. They are the same at every SNR.
        beamformer: ``"zero_forcing"``, or ``"optimised"`` (also called ``"max_min"``). Without noise they are
            the same.
        cancellation: False stops receivers from subtracting what they have cached.
        laps: Cut each subpacket into this many pieces, and run through each step as often.
        pause: Called between bundles of transmissions. It may wait, or raise to stop the delivery.
        channel: The channel model. ``None`` is ``Rayleigh()``. With an estimation error the beams are aimed at
            the estimate, while each user still knows the true gain of every stream that reaches it.

    Returns:
        The files that the users rebuilt, their errors, and the air time.

    Raises:
        InvalidArgument: Also for a listed schedule that is incomplete or undecodable, a channel model that does
            not fit the network, and zero forcing between users whose channels are parallel.
        LimitExceeded: If the files or the schedule are too large to simulate. The message has the limit.

    >>> net = Network((1, 1), t=1, alpha=1)
    >>> delivery = deliver(net, Design(eta_hat=1, q=2), [b"a cat", b"a rocket"])
    >>> delivery.received, delivery.transmissions
    ((b'a cat', b'a rocket'), 1)
    """
    schedule = as_schedule(net, design)
    library = _checked_files(files, net.users)
    if snr_db is not None:
        snr_db = real_number("snr_db", snr_db, -MAX_SNR_DB, MAX_SNR_DB, "or None for no noise")
    zero_forcing, cancellation = (
        is_zero_forcing(beamformer) or snr_db is None,
        flag("cancellation", cancellation),
    )
    model = fitted(channel, net.users, net.antennas)
    mean_gains = checked_gains(model, net.users, net.antennas, np.array(snr_db or 0.0))
    seed, laps = whole_number("seed", seed, 0), whole_number("laps", laps, 1)
    longest = max(map(len, library))
    refuse_past_limits(net, design, schedule, longest, laps)
    refuse_faulty("design", schedule)

    framing = Framing(net, schedule.subpackets_per_minifile * laps, longest)
    method = zero_forcing_beamformers if zero_forcing else max_min_beamformers
    station = BaseStation(library, framing, method, power=10 ** ((snr_db or 0) / 10))
    caches = {profile: station.cache_for(profile) for profile in set(framing.profile_of)}
    receivers = [
        Receiver(user, framing, caches[profile], cancellation)
        for user, profile in enumerate(framing.profile_of)
    ]

    fading, noise, errors = np.random.default_rng(seed).spawn(3)
    arrivals = np.full((net.users, framing.pieces), CACHED, np.intp)
    sinr, piece_sinr = np.full(schedule.count * laps, np.inf), np.full(arrivals.shape, np.inf)
    for bundle, spans in _portions(timetable(schedule, framing, laps), framing):
        pause()
        checkpoint()
        known = checked_draw(model, fading, bundle.users, net.antennas)
        beams, expected = station.aim(bundle, known)
        channels = _true_channels(errors, known, mean_gains[bundle.users], model.csi_error)
        gains = channels @ beams
        for span in spans:
            samples = channels @ station.transmit(bundle, beams, span)
            if snr_db is not None:
                samples += rayleigh_channels(noise, samples.shape)
            for user, heard in _receptions(bundle, samples, gains, span.start):
                receivers[user].listen(heard)

        if model.csi_error:
            reached = _true_sinr(gains, bundle.hears(framing), noise_power=0 if snr_db is None else 1)
        else:
            reached = np.full((len(expected), 1), np.inf) if snr_db is None else expected[:, None]
        arrivals[bundle.users, bundle.pieces] = bundle.positions[:, None]
        piece_sinr[bundle.users, bundle.pieces], sinr[bundle.positions] = reached, reached.min(axis=1)

    received = tuple(receiver.file(len(file)) for receiver, file in zip(receivers, library, strict=True))
    return scored(library, received, framing, arrivals, sinr, piece_sinr)


def _portions(bundles: list[Bundle], framing: Framing) -> Iterator[tuple[Bundle, list[slice]]]:
    """Bundles, and spans of bytes within their pieces, small enough to keep memory flat."""
    for bundle in bundles:
        width = max(bundle.users.shape[1], framing.net.antennas)
        step = max(_BUNDLE_ENTRIES // (width * SYMBOLS_PER_BYTE), 1)
        spans = [slice(start, start + step) for start in range(0, framing.piece_bytes, step)]
        entries = width * max(framing.piece_bytes * SYMBOLS_PER_BYTE, width)
        for part in bundle.split(max(_BUNDLE_ENTRIES // entries, 1)):
            yield part, spans


def _receptions(
    bundle: Bundle, samples: Complexes, gains: Complexes, offset: int
) -> Iterator[tuple[int, Reception]]:
    """Each served user's own rows, as copies: a view would keep the other users' samples within reach."""
    served = bundle.users.ravel()
    by_user = np.argsort(served, kind="stable")
    for places in np.split(by_user, np.flatnonzero(np.diff(served[by_user])) + 1):
        rows, seats = np.divmod(places, bundle.users.shape[1])
        header = bundle.users[rows], bundle.pieces[rows]
        yield (
            served[places[0]],
            Reception(samples[rows, seats], gains[rows, seats], *header, offset, bundle.coded),
        )


def _checked_files(files: Iterable[bytes], users: int) -> tuple[bytes, ...]:
    valid = f"pass a list of K = {users} bytes objects, one for each user"
    if isinstance(files, str | bytes | bytearray | Set | Mapping) or not isinstance(files, Iterable):
        raise InvalidArgument("type(files)", type(files), valid)
    given = tuple(islice(files, users + 1))
    if len(given) != users:
        raise InvalidArgument("len(files)", len(files) if isinstance(files, Sized) else len(given), valid)
    for place, file in enumerate(given):
        if not isinstance(file, bytes | bytearray | memoryview):
            advice = "pass bytes, from text.encode(), array.tobytes() or Path.read_bytes()"
            raise InvalidArgument(f"files[{place}]", file, advice)
    return tuple(map(bytes, given))


def _true_channels(rng: np.random.Generator, known: Complexes, mean_gains: Reals, error: float) -> Complexes:
    if not error:
        return known
    errors = np.sqrt(error * mean_gains)[:, :, None] * rayleigh_channels(rng, known.shape)
    return np.asarray(np.sqrt(1 - error) * known + errors)


def _true_sinr(gains: Complexes, hears: NDArray[np.bool_], noise_power: float) -> Reals:
    """(b, n). Each user's SINR, from the gains (b, n, n) of all streams at all users."""
    received, own = squared(gains), np.eye(gains.shape[1], dtype=bool)
    with np.errstate(divide="ignore"):
        return np.asarray(received[:, own] / (noise_power + (received * (hears & ~own)).sum(axis=2)))
