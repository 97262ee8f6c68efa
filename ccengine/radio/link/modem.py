"""Gray-coded QPSK: a byte is four symbols of power 1, and each axis of a symbol carries one bit."""

import numpy as np
from numpy.typing import NDArray
from scipy.special import erfc

from ccengine.radio.channels import Complexes, Reals

Bytes = NDArray[np.uint8]

SYMBOLS_PER_BYTE = 4
_BITS_OF_BYTE = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1)
_SYMBOLS_OF_BYTE = ((1.0 - 2.0 * _BITS_OF_BYTE) * np.sqrt(0.5)).view(np.complex128)


def modulate(data: Bytes) -> Complexes:
    """(..., m) bytes to (..., 4m) symbols. The first bit of a pair sets the real axis, and 0 is positive.

    >>> (modulate(np.array([0b00_01_10_11], np.uint8)) * 2**0.5).round().tolist()
    [(1+1j), (1-1j), (-1+1j), (-1-1j)]
    """
    symbols: Complexes = _SYMBOLS_OF_BYTE.take(data, axis=0)
    return symbols.reshape(*data.shape[:-1], -1)


def demodulate(samples: Complexes) -> Bytes:
    """(..., 4m) samples to the (..., m) bytes of the nearest symbols."""
    return np.packbits(np.ascontiguousarray(samples).view(np.float64) < 0, axis=-1)


def qpsk_bit_error_rate(sinr: Reals) -> Reals:
    """Q(√SINR), the chance of a wrong bit in Gaussian noise."""
    return np.asarray(erfc(np.sqrt(sinr / 2)) / 2)
