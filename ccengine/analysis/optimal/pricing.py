"""Pricing: which transmission is worth most, at given prices for the streams of each row?"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from math import ceil, lcm
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ccengine.analysis.optimal.programme import Column

Array = NDArray[Any]
_SCALE = 2**44  # times at most 10,000 users, a worth stays within int64


class Pricer(ABC):
    """A numbered family of candidates, each of which yields its best transmission at given prices."""

    work: int
    """The cost of pricing them all once."""

    @abstractmethod
    def worth(self, prices: Array, among: Array | None = None) -> Array:
        """The worth of each candidate, or of those ``among``, in the arithmetic of ``prices.dtype``."""

    @abstractmethod
    def columns(self, prices: Array, among: Array) -> list[Column]:
        """The best transmission of each candidate ``among``."""

    def greatest_worth(self, prices: Sequence[Fraction]) -> Fraction:
        """The worth of the best candidate, with no floating point. Prices lie from 0 to 1."""
        denominator = lcm(*(price.denominator for price in prices))
        whole = [int(price * denominator) for price in prices]
        if denominator <= _SCALE:
            return Fraction(int(self.worth(np.array(whole, dtype=np.int64)).max()), denominator)
        # Prices rounded up overrate a candidate by less than 1 a stream, which leaves few for big integers.
        rough = self.worth(np.array([ceil(price * _SCALE) for price in prices], dtype=np.int64))
        close = np.flatnonzero(rough >= rough.max() - 2**14)
        return Fraction(self.worth(np.array(whole, dtype=object), close).max(), denominator)
