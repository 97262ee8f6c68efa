"""What the base station and all users agree on beforehand. None of it depends on what the files hold."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ccengine.network import Network
from ccengine.radio.link.modem import Bytes

_SCRAMBLER_SEED = 0x5C4A


@dataclass(frozen=True)
class Framing:
    """How files are cut. A *piece* is a subpacket by its place in the file: by mini-file, then q.

    Files, users and pieces are array indices here, so they count from 0.
    """

    net: Network
    pieces_per_minifile: int
    longest_file: int

    @property
    def pieces(self) -> int:
        return self.net.minifiles * self.pieces_per_minifile

    @property
    def piece_bytes(self) -> int:
        return -(-self.longest_file // self.pieces)

    @cached_property
    def profile_of(self) -> NDArray[np.intp]:
        """The profile of each user."""
        return np.repeat(np.arange(self.net.profiles), self.net.profile_sizes)

    @cached_property
    def caches(self) -> NDArray[np.bool_]:
        """(P, pieces): whether a profile caches a piece, of every file alike."""
        holds = np.zeros((self.net.profiles, self.net.minifiles), bool)
        for place, cached_by in enumerate(self.net.placement):
            holds[np.array(cached_by, np.intp) - 1, place] = True
        return holds.repeat(self.pieces_per_minifile, axis=1)

    @cached_property
    def scrambler(self) -> Bytes:
        """(K, pieces, piece_bytes): a public random sequence that is XORed onto whatever is sent.

        Without it, padding and flat colours would be long runs of one symbol, and not look like noise.
        """
        shape = (self.net.users, self.pieces, self.piece_bytes)
        return np.random.default_rng(_SCRAMBLER_SEED).integers(0, 256, shape, np.uint8)

    def cut(self, files: tuple[bytes, ...]) -> Bytes:
        """(K, pieces, piece_bytes): the files, padded with zeros to one length."""
        padded = np.zeros((len(files), self.pieces * self.piece_bytes), np.uint8)
        for row, file in zip(padded, files, strict=True):
            row[: len(file)] = np.frombuffer(file, np.uint8)
        return padded.reshape(len(files), self.pieces, self.piece_bytes)
