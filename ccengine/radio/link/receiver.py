"""A user's device. It holds a cache and is handed receptions; nothing here leads to the library."""

from dataclasses import dataclass

import numpy as np

from ccengine.radio.channels import Complexes, Indices
from ccengine.radio.link.framing import Framing
from ccengine.radio.link.modem import SYMBOLS_PER_BYTE, Bytes, demodulate, modulate


@dataclass(frozen=True, eq=False)
class Reception:
    """All that reaches one user from b transmissions of n streams each.

    Attributes:
        samples: (b, symbols). What its antenna picked up.
        gains: (b, n). The effective gain h_kᴴ w_j of each stream at this user.
        files: (b, n). The header: which file each stream belongs to,
        pieces: (b, n). and which piece of that file it is.
        offset: The byte of the pieces at which the samples start.
        coded: Whether this is the coded step.
    """

    samples: Complexes
    gains: Complexes
    files: Indices
    pieces: Indices
    offset: int
    coded: bool


class Receiver:
    """Rebuilds the file of one user, counted from 0.

    Args:
        cache: (K, cached pieces, piece_bytes). Its profile's pieces of every file, in order.
        cancellation: Whether it subtracts the streams that it has cached.
    """

    def __init__(self, user: int, framing: Framing, cache: Bytes, cancellation: bool = True) -> None:
        self._user, self._framing, self._cache, self._cancellation = user, framing, cache, cancellation
        self._holds = framing.caches[framing.profile_of[user]]
        self._file = np.zeros((framing.pieces, framing.piece_bytes), np.uint8)
        self._file[self._holds] = cache[user]

    def listen(self, heard: Reception) -> None:
        """Subtract what is cached, undo the own stream's phase, and demodulate."""
        span = slice(heard.offset, heard.offset + heard.samples.shape[1] // SYMBOLS_PER_BYTE)
        samples = heard.samples
        if heard.coded and self._cancellation:
            samples = samples - self._cached_signal(heard, span)
        own = heard.files == self._user
        pieces = heard.pieces[own]
        scrambled = demodulate(samples * heard.gains[own].conj()[:, None])
        self._file[pieces, span] = scrambled ^ self._framing.scrambler[self._user, pieces, span]

    def file(self, length: int) -> bytes:
        """The file as it stands, without its padding."""
        return self._file.reshape(-1)[:length].tobytes()

    def _cached_signal(self, heard: Reception, span: slice) -> Complexes:
        """Σ_j gain_j · s_j over the cached streams j, with each s_j rebuilt from the cache."""
        cached = self._holds[heard.pieces]
        # Rows differ in how many streams are cached: take the most, and give the spare ones no gain.
        columns = np.argsort(~cached, axis=1, kind="stable")[:, : max(cached.sum(axis=1).max(), 1)]
        chosen = np.arange(len(cached))[:, None], columns
        files, pieces = heard.files[chosen], heard.pieces[chosen]
        places_in_cache = np.cumsum(self._holds)[pieces] - 1
        symbols = modulate(
            self._cache[files, places_in_cache, span] ^ self._framing.scrambler[files, pieces, span]
        )
        gains = heard.gains[chosen] * cached[chosen]
        signal: Complexes = (gains[:, None, :] @ symbols)[:, 0]
        return signal
