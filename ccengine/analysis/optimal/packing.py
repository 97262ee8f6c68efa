"""Packing whole subpackets into few transmissions. A transmission is a vector of streams by kind."""

from math import ceil

import numpy as np

from ccengine.analysis.optimal.frames import Kinds, draw_frames, fill
from ccengine.analysis.optimal.pricing import Array
from ccengine.analysis.optimal.simplex import cover
from ccengine.checkpoints import checkpoint

DIVE_KINDS = 60
WORK = 100_000_000
"""The search stops after this much work: one unit for each kind in each frame, and these for the calls."""
_CALL_WORK, _SOLVE_WORK = 15_000, 150_000


class Packer:
    def __init__(self, kinds: Kinds, prices: Array) -> None:
        """``prices`` say how hard each kind is to place."""
        self.kinds = kinds
        self.prices = prices / prices.max() + 0.1
        self.rng = np.random.default_rng(0)
        self.work = 0

    def pack(self, owed: Array) -> list[Array]:
        """Transmissions that carry exactly ``owed``."""
        return self._dive(owed) if np.count_nonzero(owed) <= DIVE_KINDS else self._greedy(owed)

    def improve(self, packing: list[Array], target: int) -> list[Array]:
        """Unpack the emptiest transmissions with some others and pack them anew, until ``target`` is met."""
        while len(packing) > target and self.work < WORK:
            worth = np.array([streams @ self.prices for streams in packing])
            order = np.argsort(worth, kind="stable")
            self.rng.shuffle(order[self.rng.integers(1, 4) :])
            size = int(self.rng.integers(4, 25))
            old = [packing[at] for at in order[:size]]
            new = self.pack(np.sum(old, axis=0))
            if self._merit(new) >= self._merit(old):
                packing = new + [packing[at] for at in order[size:]]
        return packing

    def _merit(self, packing: list[Array]) -> tuple[int, float]:
        # Among equally long packings, one with a nearly empty transmission is closer to losing it.
        return -len(packing), float(((np.array(packing) @ self.prices) ** 2).sum())

    def _candidates(self, owed: Array, prices: Array, count: int) -> Array:
        checkpoint()
        frames = draw_frames(self.kinds, owed, self.prices, count, self.rng)
        self.work += _CALL_WORK + count * 8 * self.kinds.net.profiles + len(frames.surplus) * len(owed)
        return fill(self.kinds, frames, owed, prices)

    def _greedy(self, owed: Array) -> list[Array]:
        steps = min(2 * int(np.count_nonzero(owed)), ceil(owed.sum() / self.kinds.net.alpha))
        count = min(max(WORK // 2 // steps // (len(owed) + 8 * self.kinds.net.profiles), 10), 300)
        packing: list[Array] = []
        while owed.any():
            behind = owed / self.kinds.users
            prices = self.prices * (1 + 0.3 * behind / behind.max())
            found = self._candidates(owed, prices, count)
            streams = found[np.argmax(found @ prices)].copy()
            repeats = max(int((owed[streams > 0] // streams[streams > 0]).min()) // 2, 1)
            packing += [streams] * repeats
            owed = owed - repeats * streams
        return packing

    def _dive(self, owed: Array) -> list[Array]:
        """Solve the linear programme, keep its whole transmissions or else its most used one, and repeat."""
        packing: list[Array] = []
        pool = np.diag(np.minimum(owed, self.kinds.seats[self.kinds.profile]))[owed > 0]
        pool = np.vstack([pool, self._candidates(owed, self.prices, 300)])
        while owed.any():
            pool, times = self._relax(owed, pool, rounds=3 if packing else 15)
            repeats = (times + 1e-6).astype(int)
            if not repeats.any():
                repeats[np.argmax(times)] = 1
            for streams in np.repeat(pool, repeats, axis=0):
                if (streams := np.minimum(streams, owed)).any():
                    packing.append(streams)
                    owed = owed - streams
        return packing

    def _relax(self, owed: Array, pool: Array, rounds: int) -> tuple[Array, Array]:
        live, prices = owed > 0, np.zeros(len(owed))
        for left in reversed(range(rounds)):
            pool = np.minimum(pool, owed)
            pool = pool[np.unique(pool @ self.rng.integers(2**40, size=len(owed)), return_index=True)[1]]
            times, prices[live], _ = cover(pool[:, live].T, owed[live].astype(float))
            self.work += _SOLVE_WORK + 15 * int(live.sum()) * len(pool)
            if not left:
                break
            found = self._candidates(owed, prices + 1e-7 * self.prices, 300)
            worth = found @ prices
            if worth.max() <= 1 + 1e-6:
                break
            kept = (pool @ prices > 0.85) | (times > 0)
            pool = np.vstack([pool[kept], found[np.argsort(-worth, kind="stable")[:40]]])
        return pool, times
