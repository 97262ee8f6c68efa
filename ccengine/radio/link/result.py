"""What came out of a delivery, and how it compares with what went in."""

from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ccengine.radio.channels import Indices, Reals
from ccengine.radio.link.framing import Framing
from ccengine.radio.link.modem import qpsk_bit_error_rate

CACHED = -1
_ONES_IN_BYTE = np.array([byte.bit_count() for byte in range(256)], np.uint8)
_Z_95 = 1.96


@dataclass(frozen=True, eq=False)
class Delivery:
    """The result of ``deliver``. Entry k − 1 of a tuple, and row k − 1 of an array, belong to user k.

    Attributes:
        received: The file that each user rebuilt, as long as the one it asked for.
        bit_errors: The wrong bits in each of those files.
        bits_sent: The bits of each file that went over the air: neither cached nor padding.
        arrivals: (K, pieces). The transmission, from 0, that brought each piece; −1 if it was cached.
        sinr: (transmissions). The smallest among its users, once they cancel what they cache; inf where
            there is neither noise nor estimation error.
        theory_bit_error_rate: Q(√SINR) over the bits sent. Exact for zero forcing with cancellation and
            no estimation error.
        half_width: Of the 95 % interval of ``bit_error_rate`` over channels and noise; nan if unknown.
    """

    received: tuple[bytes, ...] = field(repr=False)
    bit_errors: tuple[int, ...]
    bits_sent: tuple[int, ...]
    arrivals: Indices = field(repr=False)
    sinr: Reals = field(repr=False)
    theory_bit_error_rate: float
    half_width: float

    @property
    def bit_error_rate(self) -> float:
        """The share of the bits sent that came out wrong."""
        return sum(self.bit_errors) / max(sum(self.bits_sent), 1)

    @property
    def transmissions(self) -> int:
        return len(self.sinr)

    @property
    def duration(self) -> Fraction:
        """The air time, where 1 is the time that one whole (padded) file takes."""
        return Fraction(self.transmissions, self.arrivals.shape[1])


def scored(
    files: tuple[bytes, ...],
    received: tuple[bytes, ...],
    framing: Framing,
    arrivals: Indices,
    sinr: Reals,
    piece_sinr: Reals,
) -> Delivery:
    """Compare the received files with the library. This happens after the receivers have finished.

    ``piece_sinr`` has the shape of ``arrivals``: the SINR at which each user got each piece.
    """
    errors = _ONES_IN_BYTE[framing.cut(files) ^ framing.cut(received)].sum(axis=2, dtype=np.int64)
    starts = np.arange(framing.pieces) * framing.piece_bytes
    lengths = np.array([len(file) for file in files])
    sent = arrivals != CACHED
    bits = 8 * np.clip(lengths[:, None] - starts, 0, framing.piece_bytes) * sent

    def by_transmission(counts: NDArray[np.int64]) -> Reals:
        return np.bincount(arrivals[sent], counts[sent], len(sinr)).astype(float)

    carried = by_transmission(bits)
    return Delivery(
        received=received,
        bit_errors=tuple(errors.sum(axis=1).tolist()),
        bits_sent=tuple(bits.sum(axis=1).tolist()),
        arrivals=arrivals,
        sinr=sinr,
        theory_bit_error_rate=float((bits * qpsk_bit_error_rate(piece_sinr)).sum() / max(carried.sum(), 1)),
        half_width=0.0 if np.isinf(sinr).all() else _half_width(by_transmission(errors), carried),
    )


def _half_width(errors: Reals, bits: Reals) -> float:
    """Bits of one transmission share its fade, so the independent draws are transmissions, not bits."""
    draws = np.count_nonzero(bits)
    if draws < 2 or not errors.any():
        return float("nan")
    residuals = errors - bits * errors.sum() / bits.sum()
    return float(_Z_95 * np.sqrt(residuals @ residuals * draws / (draws - 1)) / bits.sum())
