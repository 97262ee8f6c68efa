"""Send real files through the air::

    y_k = h_kᴴ Σ_j w_j s_j + z_k,    h_k ~ CN(0, I),  z_k ~ CN(0, 1),  Σ_j ‖w_j‖² = SNR

Each transmission has its own channel. User k subtracts the s_j that it can rebuild from its cache.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set, Sized
from itertools import islice
from numbers import Real
from typing import Literal

import numpy as np

from ccengine.checkpoints import checkpoint
from ccengine.delivery.checker import check
from ccengine.delivery.lazy import as_schedule
from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.design import Design
from ccengine.errors import InvalidArgument, whole_number
from ccengine.network import Network
from ccengine.radio.beamformers import max_min_beamformers, zero_forcing_beamformers
from ccengine.radio.channels import Complexes, rayleigh_channels
from ccengine.radio.link.framing import Framing
from ccengine.radio.link.limits import refuse_past_limits
from ccengine.radio.link.modem import SYMBOLS_PER_BYTE
from ccengine.radio.link.receiver import Receiver, Reception
from ccengine.radio.link.result import CACHED, Delivery, scored
from ccengine.radio.link.station import BaseStation, Method
from ccengine.radio.link.timetable import Batch, timetable

MAX_SNR_DB = 100
_METHODS: dict[str, Method] = {"max_min": max_min_beamformers, "zero_forcing": zero_forcing_beamformers}
_BATCH_ENTRIES = 500_000


def deliver(
    net: Network,
    design: Design | Schedule | None,
    files: Iterable[bytes],
    snr_db: float | None = None,
    seed: int = 0,
    *,
    beamformer: Literal["zero_forcing", "max_min"] = "zero_forcing",
    cancellation: bool = True,
    laps: int = 1,
    pause: Callable[[], None] = lambda: None,
) -> Delivery:
    """Cut the files, fill the caches, send every transmission as QPSK, and let each user decode.

    Args:
        design: A design, None for no-CC, or any schedule of ``net``.
        files: K bytes objects of any lengths. User k asks for the k-th.
        snr_db: Total transmit power over the noise power. None is noiseless.
        seed: Sets the channels and the noise. They are the same at every SNR.
        beamformer: Without noise the two kinds are the same.
        cancellation: False stops receivers from subtracting what they have cached.
        laps: Cut each subpacket into this many pieces, and run through each step as often.
        pause: Called between batches of transmissions. It may wait, or raise to stop the delivery.

    >>> net = Network((1, 1), t=1, alpha=1)
    >>> delivery = deliver(net, Design(eta_hat=1, q=2), [b"a cat", b"a rocket"])
    >>> delivery.received, delivery.transmissions
    ((b'a cat', b'a rocket'), 1)
    """
    schedule = as_schedule(net, design)
    library = _checked_files(files, net.users)
    _check_options(snr_db, beamformer, cancellation)
    seed, laps = whole_number("seed", seed, 0), whole_number("laps", laps, 1)
    longest = max(map(len, library))
    refuse_past_limits(net, design, schedule, longest, laps)
    if isinstance(schedule, ListedSchedule) and not (verdict := check(schedule)).ok:
        raise InvalidArgument("design", design, f"mend this schedule. {verdict.problems[0].rstrip('.')}")

    framing = Framing(net, schedule.subpackets_per_minifile * laps, longest)
    if snr_db is None:
        station = BaseStation(library, framing, zero_forcing_beamformers, power=1.0)
    else:
        station = BaseStation(library, framing, _METHODS[beamformer], power=10 ** (float(snr_db) / 10))
    caches = {profile: station.cache_for(profile) for profile in set(framing.profile_of)}
    receivers = [
        Receiver(user, framing, caches[profile], cancellation)
        for user, profile in enumerate(framing.profile_of)
    ]

    fading, noise = np.random.default_rng(seed).spawn(2)
    arrivals = np.full((net.users, framing.pieces), CACHED, np.intp)
    sinr = np.full(schedule.count * laps, np.inf)
    for batch, spans in _portions(timetable(schedule, framing, laps), framing):
        pause()
        checkpoint()
        channels = rayleigh_channels(fading, (*batch.users.shape, net.antennas))
        beams, reached = station.aim(batch, channels)
        gains = channels @ beams
        for span in spans:
            samples = channels @ station.transmit(batch, beams, span)
            if snr_db is not None:
                samples += rayleigh_channels(noise, samples.shape)
            for user, heard in _receptions(batch, samples, gains, span.start):
                receivers[user].listen(heard)
        arrivals[batch.users, batch.pieces] = batch.positions[:, None]
        sinr[batch.positions] = np.inf if snr_db is None else reached

    received = tuple(receiver.file(len(file)) for receiver, file in zip(receivers, library, strict=True))
    return scored(library, received, framing, arrivals, sinr)


def _portions(batches: list[Batch], framing: Framing) -> Iterator[tuple[Batch, list[slice]]]:
    """Batches, and spans of bytes within their pieces, small enough to keep memory flat."""
    for batch in batches:
        width = max(batch.users.shape[1], framing.net.antennas)
        step = max(_BATCH_ENTRIES // (width * SYMBOLS_PER_BYTE), 1)
        spans = [slice(start, start + step) for start in range(0, framing.piece_bytes, step)]
        entries = width * max(framing.piece_bytes * SYMBOLS_PER_BYTE, width)
        for part in batch.split(max(_BATCH_ENTRIES // entries, 1)):
            yield part, spans


def _receptions(
    batch: Batch, samples: Complexes, gains: Complexes, offset: int
) -> Iterator[tuple[int, Reception]]:
    """Each served user's own rows, as copies: a view would keep the other users' samples within reach."""
    served = batch.users.ravel()
    by_user = np.argsort(served, kind="stable")
    for places in np.split(by_user, np.flatnonzero(np.diff(served[by_user])) + 1):
        rows, seats = np.divmod(places, batch.users.shape[1])
        header = batch.users[rows], batch.pieces[rows]
        yield (
            served[places[0]],
            Reception(samples[rows, seats], gains[rows, seats], *header, offset, batch.coded),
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


def _check_options(snr_db: object, beamformer: object, cancellation: object) -> None:
    is_number = isinstance(snr_db, Real) and not isinstance(snr_db, bool)
    if snr_db is not None and not (is_number and abs(snr_db) <= MAX_SNR_DB):  # type: ignore[arg-type]
        valid = f"use one number from −{MAX_SNR_DB} to {MAX_SNR_DB}, or None for no noise"
        raise InvalidArgument("snr_db", snr_db, valid)
    if not isinstance(beamformer, str) or beamformer not in _METHODS:
        raise InvalidArgument("beamformer", beamformer, "use " + " or ".join(map(repr, _METHODS)))
    if not isinstance(cancellation, bool):
        raise InvalidArgument("cancellation", cancellation, "use True or False")
