"""Counting subsets by their weight, without listing them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from math import comb


@dataclass(frozen=True, slots=True)
class Tally:
    """How many subsets of some weighted items, of each size, weigh less than each bound up to ``cap``.

    ``series[k]`` is the generating function of the k-subsets' weights, divided by 1 − x and cut off at
    x^cap. It is packed into one integer, ``bits`` to a coefficient, so that a whole series is shifted or
    added in one operation.
    """

    series: tuple[int, ...]
    cap: int
    bits: int

    def lighter_than(self, bound: int, size: int) -> int:
        if bound <= 0 or size < 0:
            return 0
        return (self.series[size] >> (self.bits * (bound - 1))) & ((1 << self.bits) - 1)

    def plus(self, weight: int) -> "Tally":
        shift, mask = self._shift_and_mask(weight)
        smaller = (0, *self.series)
        series = ((own + (below << shift)) & mask for own, below in zip(self.series, smaller, strict=False))
        return Tally(tuple(series), self.cap, self.bits)

    def minus(self, weight: int, largest_size: int) -> "Tally":
        """The tally without one item, for subsets of up to ``largest_size``."""
        shift, mask = self._shift_and_mask(weight)
        series = [self.series[0]]
        for own in self.series[1 : largest_size + 1]:
            series.append((own - (series[-1] << shift)) & mask)
        return Tally(tuple(series), self.cap, self.bits)

    def _shift_and_mask(self, weight: int) -> tuple[int, int]:
        return self.bits * min(weight, self.cap), (1 << (self.bits * self.cap)) - 1


def tally(weights: tuple[int, ...], largest_size: int, cap: int) -> Tally:
    """Tally the subsets of ``weights`` that have up to ``largest_size`` items."""
    # Rounding the width up lets pools that end alike share their work.
    return _tally(weights, largest_size, cap, 32 * (len(weights) // 32 + 1))


@lru_cache(maxsize=320)
def _tally(weights: tuple[int, ...], largest_size: int, cap: int, bits: int) -> Tally:
    if weights:
        return _tally(weights[1:], largest_size, cap, bits).plus(weights[0])
    ones = ((1 << (bits * cap)) - 1) // ((1 << bits) - 1)
    return Tally((ones,) + (0,) * largest_size, cap, bits)


def subset_kinds(weights: Sequence[int], size: int, least: int) -> Iterator[tuple[tuple[int, ...], int]]:
    """Subsets of descending ``weights`` that weigh ``least`` or more, merged where their weights are equal.

    Yields the places of one subset of each kind, and how many are like it.
    """
    runs = [len(list(run)) for _, run in groupby(weights)]

    def extend(run: int, start: int, size: int, least: int) -> Iterator[tuple[tuple[int, ...], int]]:
        if len(weights) - start < size or sum(weights[start : start + size]) < least:
            return
        if size == 0:
            yield (), 1
            return
        for taken in range(min(size, runs[run]), -1, -1):
            rest = extend(run + 1, start + runs[run], size - taken, least - taken * weights[start])
            for places, count in rest:
                yield (*range(start, start + taken), *places), count * comb(runs[run], taken)

    return extend(0, 0, size, least)
