"""The smallest SINR of many transmissions at once, of any mix of patterns, from their Gram matrices."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ccengine.radio.channels import Complexes, Indices, Reals
from ccengine.radio.patterns import Pattern

_MOST_STEPS = 60
_PLAIN_STEPS = 3
_SIZE_WORTH_SORTING = 16


class Batch:
    """Draws of transmissions, laid out as one flat list of users and one of audiences.

    Attributes:
        starts, loads: The first user of each draw, and how many it has.
        seats: (audiences, width). The users of each audience as in ``Pattern.seats``.
        home: For each user, the audience of its own stream.
        spare: For each user, the dimensions that nulling leaves to its beam: L − other listeners.
    """

    def __init__(self, blocks: Sequence[tuple[Pattern, int]], antennas: int) -> None:
        patterns, repeats = zip(*blocks, strict=True)
        self.antennas = antennas
        self.loads = np.repeat([pattern.users for pattern in patterns], repeats)
        self.starts = np.cumsum(self.loads) - self.loads
        self.users = int(self.loads.sum())
        self._draw_of = np.repeat(
            np.arange(len(self.loads)), np.repeat([len(p.crowds) for p in patterns], repeats)
        )
        width = max(max(pattern.crowds) for pattern in patterns)
        seats = np.concatenate([np.tile(pattern.seats(width), (count, 1)) for pattern, count in blocks])
        self.seats = np.where(seats < 0, -1, seats + self.starts[self._draw_of, None])
        streams = np.concatenate([np.tile(pattern.streams, count) for pattern, count in blocks])
        self.home = np.repeat(np.arange(len(streams)), streams)
        self.spare = (antennas + 1 - (seats >= 0).sum(axis=1))[self.home]
        self._served = np.arange(streams.max(), 0, -1) <= streams[:, None]

    def total(self, by_user: Reals) -> Reals:
        """Sum over the users of each draw."""
        return np.add.reduceat(by_user, self.starts)

    def mean(self, by_user: Reals, emphasis: Reals) -> Reals:
        """The weighted mean over the users of each draw."""
        return np.asarray(self.total(by_user * emphasis) / self.total(emphasis))

    def grams(self, channels: Complexes, audiences: NDArray[np.intp] | slice = slice(None)) -> Complexes:
        """H Hᴴ for the rows H of each audience. ``channels`` is (users + 1, L), and its last row is zero."""
        seats = self.seats[audiences]
        rows = channels[seats]
        grams = rows @ rows.conj().mT
        # Padding is kept apart by a 1. The rest gets enough to survive rounding in the deepest fade.
        _diagonal(grams)[...] += np.where(seats < 0, 1, 2e-14 * self.antennas)
        return grams

    def nulling_costs(self, grams: Complexes) -> Reals:
        """For each user, the power that zero forcing spends on one unit of its SINR: [(H Hᴴ)⁻¹]_jj."""
        return _inverse_diagonal(grams, self._served)

    def overlaps(self, grams: Complexes) -> Reals:
        """For each user, the sum of cos² between its channel and those of the others who hear its stream."""
        inverse_gains, own = 1 / _diagonal(grams).real, slice(-self._served.shape[1], None)
        rows = grams[:, own]
        sums = ((rows.real**2 + rows.imag**2) @ inverse_gains[:, :, None])[:, :, 0] * inverse_gains[:, own]
        return np.asarray(sums[self._served] - 1)

    def max_min_sinr(self, grams: Complexes, gains: Reals, costs: Reals, powers: Reals, gap: float) -> Reals:
        """The optimal SINR, (draws, powers), until the certified bracket on log(1 + SINR) is within ``gap``."""
        sinr = np.empty((len(self.loads), len(powers)))
        for at, optimum, _ in self.optima(grams, gains, costs, powers, gap):
            sinr[:, at] = optimum
        return sinr

    def optima(
        self, grams: Complexes, gains: Reals, costs: Reals, powers: Reals, gap: float
    ) -> Iterator[tuple[int, Reals, Reals]]:
        """For each power: its place, each draw's optimal SINR, and each user's uplink power per unit of SINR.

        Each power starts from the uplink of the next higher one, moved as a rough model of the uplink moves.
        """
        load, nulled = np.repeat(self.loads, self.loads), 1 / costs
        correction = np.ones(self.users)
        for at in np.argsort(-powers):
            model = 1 / (nulled + (gains - nulled) / (1 + powers[at] / load * self.spare))
            sinr, uplink = self._balanced(grams, model * correction, powers[at], gap)
            correction = uplink / model
            yield int(at), sinr, uplink

    def directions(self, channels: Complexes, grams: Complexes, uplink: Reals | None) -> Complexes:
        """(users, L). Each user's beam up to its scale: the best receiver for ``uplink``, or else zero forcing."""
        if uplink is not None:
            grams = grams.copy()
            _diagonal(grams)[...] += 1 / np.append(uplink, 1)[self.seats]
        width, served = grams.shape[1], self._served.shape[1]
        mixes = np.linalg.solve(grams, np.eye(width)[:, -served:])
        return np.asarray((mixes.mT @ channels[self.seats].conj())[self._served])

    def places(self) -> Indices:
        """(draws, largest load). The users of each draw, and then −1 as padding."""
        seats = np.arange(self.loads.max())
        return np.where(seats < self.loads[:, None], self.starts[:, None] + seats, -1)

    def disturbs(self) -> NDArray[np.bool_]:
        """(draws, k, j), by ``places``: whether user k hears the stream of another user j."""
        draw = np.repeat(np.arange(len(self.loads)), self.loads)
        streams, listeners = np.arange(self.users), self.seats[self.home]
        stream, seat = np.nonzero((listeners >= 0) & (listeners != streams[:, None]))
        first = self.starts[draw[stream]]
        found = np.zeros((len(self.loads), self.loads.max(), self.loads.max()), bool)
        found[draw[stream], listeners[stream, seat] - first, stream - first] = True
        return found

    def _balanced(self, grams: Complexes, uplink: Reals, power: float, gap: float) -> tuple[Reals, Reals]:
        """Iterate λ ← λ/SINR on the draws whose smallest and largest uplink SINR are still apart."""
        padded, sinr = np.ones(self.users + 1), np.empty(self.users)
        shares = padded[:-1]
        open_draws = np.ones(len(self.loads), dtype=bool)
        for step in range(_MOST_STEPS):
            users, audiences = np.repeat(open_draws, self.loads), open_draws[self._draw_of]
            np.copyto(shares, uplink * np.repeat(power / self.total(uplink), self.loads), where=users)
            loaded = grams[audiences]
            _diagonal(loaded)[...] += 1 / padded[self.seats[audiences]]
            sinr[users] = shares[users] / _inverse_diagonal(loaded, self._served[audiences]) - 1
            np.maximum(sinr, 1e-15, out=sinr)
            # Half steps stop the oscillation of users who mostly disturb each other.
            uplink = shares / (sinr if step < _PLAIN_STEPS or step % 2 == 0 else np.sqrt(sinr))
            low, high = np.minimum.reduceat(sinr, self.starts), np.maximum.reduceat(sinr, self.starts)
            open_draws = np.log1p(high) > np.log1p(low) * (1 + gap)
            if not open_draws.any():
                break
        # This mean lies inside the bracket, and far closer to the optimum than either end.
        return power / self.total(shares / sinr), shares / sinr


def _diagonal(matrices: Complexes) -> Complexes:
    return np.asarray(np.einsum("aii->ai", matrices))


def _inverse_diagonal(matrices: Complexes, wanted: NDArray[np.bool_]) -> Reals:
    """Those of the last diagonal entries of the inverses that ``wanted`` marks, in order.

    They need only the last corner of the Cholesky factor, which is two to five times faster than inverting.
    """
    factors, size = np.asarray(np.linalg.cholesky(matrices), complex), wanted.shape[1]
    if size < _SIZE_WORTH_SORTING:
        return np.asarray(_column_norms_of_inverse(factors[:, -size:, -size:])[wanted])
    diagonals, needed = np.empty(wanted.shape), wanted.sum(axis=1)
    for low, high in ((0, size // 4), (size // 4, size // 2), (size // 2, size)):
        some = (low < needed) & (needed <= high)
        if some.any():
            diagonals[some, -high:] = _column_norms_of_inverse(factors[some, -high:, -high:])
    return np.asarray(diagonals[wanted])


def _column_norms_of_inverse(triangles: Complexes) -> Reals:
    """Squared, by forward substitution on the whole batch. ``triangles`` is overwritten."""
    pivots = 1 / _diagonal(triangles).real
    triangles *= -pivots[:, :, None]
    inverse = np.zeros(triangles.shape, complex)
    _diagonal(inverse)[...] = pivots
    for k in range(1, triangles.shape[1]):
        np.matmul(triangles[:, k : k + 1, :k], inverse[:, :k, :k], out=inverse[:, k : k + 1, :k])
    parts = inverse.view(float)
    squares = np.einsum("aij,aij->aj", parts, parts)
    return np.asarray(squares[:, ::2] + squares[:, 1::2])
