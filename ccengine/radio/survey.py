"""The draws that one estimate of the rate has made so far, and how to make more in bounded slices."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ccengine.radio.channels import Indices, Reals
from ccengine.radio.draws import Draws, Sampler
from ccengine.radio.estimate import Estimate, estimate
from ccengine.radio.patterns import Pattern
from ccengine.radio.strata import ListedStratum, Stratum

_BATCH_ENTRIES = 100_000
_WORK_PER_SAMPLED_SHAPE = 600.0
_FADE_ALLOWANCE = 1.25


def work_per_draw(sampler: Sampler, stratum: Stratum) -> float:
    total = stratum.examples.total()
    mean = sum(count / total * sampler.work(pattern) for pattern, count in stratum.examples.items())
    return mean + (0 if isinstance(stratum, ListedStratum) else _WORK_PER_SAMPLED_SHAPE)


class Survey:
    """``bias`` bounds, as a share of the rate, what drawing like transmissions for one another gets wrong."""

    def __init__(
        self, sampler: Sampler, strata: Sequence[Stratum], rng: np.random.Generator, bias: float = 0.0
    ) -> None:
        self.sampler, self.strata, self._rng, self._bias = sampler, strata, rng, bias
        self.prices = np.array([work_per_draw(sampler, stratum) for stratum in strata])
        self.sizes = np.zeros(len(strata), dtype=np.intp)
        self.diversity = min(sampler.diversity(kind) for stratum in strata for kind in stratum.examples)
        self._draws: list[list[Draws]] = [[] for _ in strata]

    @property
    def work(self) -> float:
        return float(self.sizes @ self.prices)

    def add(self, more: Indices, slice_work: float) -> Iterator[None]:
        """Draw ``more`` from each stratum, and pause between slices of about ``slice_work``."""
        slices = int(np.clip(np.ceil(more @ self.prices / slice_work), 1, more.sum()))
        for at in range(slices):
            if at:
                yield
            sizes = (more * (at + 1) // slices - more * at // slices).tolist()
            for blocks in self._batches(sizes):
                self._run(blocks)

    def estimate(self) -> Estimate:
        self._draws = [[Draws(*map(np.concatenate, zip(*parts, strict=True)))] for parts in self._draws]
        counts = [stratum.count for stratum in self.strata]
        # The solver's mean error was measured at under a hundredth of the gap at which it stops.
        solver_error = self.sampler.gap / 50
        found = estimate(
            counts, [parts[0] for parts in self._draws], solver_error, self.strata[0].names_users
        )

        if self.diversity == 1 and self.sampler.misses_fades():
            # Each tenfold of transmissions meets deeper fades, which add as much as the draws' deepest did.
            unseen = np.log1p(self.sampler.transmissions / self.sizes.sum())
            # More draws for a stratum that has met a fade would thin that fade out, and so bias the estimate.
            needs = np.array([stratum.count * stratum.weakness for stratum in self.strata])
            found = found._replace(margin=found.margin * (_FADE_ALLOWANCE + unseen / 2), needs=needs)
        return found._replace(margin=found.margin + self._bias)

    def keep_powers(self, kept: NDArray[np.bool_]) -> None:
        """Go on with only some of the powers. The others' draws are dropped, and their work is forgotten."""
        self.sampler = replace(self.sampler, powers=self.sampler.powers[kept])
        self.prices = np.array([work_per_draw(self.sampler, stratum) for stratum in self.strata])
        self._draws = [
            [part._replace(times=part.times[:, kept], chances=part.chances[:, kept]) for part in parts]
            for parts in self._draws
        ]

    def total_time(self) -> Reals:
        """The delivery time at each power, if every transmission takes as long as its stratum's first draw."""
        times = np.array([parts[0].times[0, :, 0] for parts in self._draws])
        return np.asarray(np.array([stratum.count for stratum in self.strata], float) @ times)

    def _batches(self, sizes: list[int]) -> Iterator[list[tuple[int, Pattern, int]]]:
        """Runs of (stratum, pattern, draws) that are small enough to stay in the processor's cache."""
        drawn = [
            (at, pattern, count)
            for at, size in enumerate(sizes)
            for pattern, count in self.strata[at].draw(self._rng, size).items()
        ]
        blocks: list[tuple[int, Pattern, int]] = []
        room, width = _BATCH_ENTRIES, 0
        for at, pattern, count in sorted(drawn, key=lambda block: -max(block[1].crowds)):
            while count:
                width = width if blocks else max(pattern.crowds)
                entries = self.sampler.entries(pattern, width)
                taken = min(count, max(room // entries, 1))
                blocks.append((at, pattern, taken))
                count, room = count - taken, room - taken * entries
                if room < entries:
                    yield blocks
                    blocks, room = [], _BATCH_ENTRIES
        if blocks:
            yield blocks

    def _run(self, blocks: list[tuple[int, Pattern, int]]) -> None:
        times, chances, weights, controls = self.sampler.draw(self._rng, [block[1:] for block in blocks])
        counts = [count for _, _, count in blocks]
        oddness = np.repeat([self.strata[at].oddness(kind) for at, kind, _ in blocks], counts, axis=0)
        controls = np.column_stack([oddness[:, 0], controls[:, :4], oddness[:, 1:], controls[:, 4:]])

        chosen = np.repeat([self.strata[at].weight(kind) for at, kind, _ in blocks], counts)
        weights, controls = weights * chosen, controls * chosen[:, None]
        controls[:, 1] += chosen - 1  # this control is the weight less 1

        origins = np.repeat([at for at, _, _ in blocks], counts)
        for at in {at for at, _, _ in blocks}:
            mine = origins == at
            self._draws[at].append(Draws(times[mine], chances[mine], weights[mine], controls[mine]))
            self.sizes[at] += mine.sum()
        self.diversity = min(self.diversity, *(self.sampler.diversity(kind) for _, kind, _ in blocks))
