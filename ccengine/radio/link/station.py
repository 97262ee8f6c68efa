"""The base station: the only holder of the library."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ccengine.errors import InvalidArgument
from ccengine.radio.beamformers import Beamformers
from ccengine.radio.channels import Complexes, Reals
from ccengine.radio.link.framing import Framing
from ccengine.radio.link.modem import Bytes, modulate
from ccengine.radio.link.timetable import Bundle

Method = Callable[[Complexes, NDArray[np.bool_], float], Beamformers]


class BaseStation:
    def __init__(self, files: tuple[bytes, ...], framing: Framing, method: Method, power: float) -> None:
        self._library, self._framing, self._method, self._power = framing.cut(files), framing, method, power

    def cache_for(self, profile: int) -> Bytes:
        """The placement phase: a copy of the pieces that a profile, counted from 0, keeps of every file."""
        cache = self._library.compress(self._framing.caches[profile], axis=1)
        cache.flags.writeable = False
        return cache

    def aim(self, bundle: Bundle, channels: Complexes) -> tuple[Complexes, Reals]:
        """The beams (b, L, n) and the SINR (b) for channels (b, n, L)."""
        hears = bundle.hears(self._framing)
        # Sorting the streams makes patterns equal that differ only in order, so fewer solver calls remain.
        orders = np.lexsort((hears.argmax(axis=2), hears.sum(axis=1), hears.sum(axis=2)))
        rows_of: defaultdict[bytes, list[int]] = defaultdict(list)
        for row, order in enumerate(orders):
            rows_of[hears[row][order][:, order].tobytes()].append(row)

        beams, sinr = np.empty_like(channels), np.empty(len(channels))
        for pattern, rows in rows_of.items():
            seats = np.array(rows)[:, None], orders[rows]
            found = self._solve(channels[seats], np.frombuffer(pattern, bool).reshape(hears.shape[1:]))
            beams[seats], sinr[rows] = found.beams.swapaxes(1, 2), found.sinr
        return beams.swapaxes(1, 2), sinr

    def _solve(self, channels: Complexes, hears: NDArray[np.bool_]) -> Beamformers:
        try:
            return self._method(channels, hears, self._power)
        except InvalidArgument as refusal:
            if refusal.argument != "channels":
                raise
            fault = (
                "zero forcing cannot tell users apart whose channels are linearly dependent, as at one angle"
            )
            mend = 'move them apart, or pass an SNR and beamformer="optimised"'
            raise InvalidArgument("beamformer", "zero_forcing", f"{fault}; {mend}") from None

    def transmit(self, bundle: Bundle, beams: Complexes, span: slice) -> Complexes:
        """(b, L, symbols): x = Σ_j w_j s_j at the antennas, for the bytes ``span`` of each piece."""
        where = bundle.users, bundle.pieces, span
        return beams @ modulate(self._library[where] ^ self._framing.scrambler[where])
