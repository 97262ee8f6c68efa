"""Files of channels, as a worker reads a visitor's and as the page offers a sample."""

import io
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from ccengine import InvalidArgument, LineOfSight, Recorded, load_channels

MOST_KEPT = 300_000
"""Numbers that a visitor's session holds."""
_SAMPLE_NUMBERS = 20_000
_SAMPLE_DRAWS = 100


def read_upload(name: str, data: bytes, users: int, antennas: int, or_as_usual: bool) -> tuple[Recorded, int]:
    """The channels, thinned to what a session may hold, and how many draws the file has.

    With ``or_as_usual``, a file with other numbers of users and antennas is read if it explains itself.
    """

    def read(*counts: int) -> Recorded:
        file = io.BytesIO(data)
        file.name = name
        return load_channels(file, *counts)  # type: ignore[arg-type]

    try:
        recorded = read(users, antennas)
    except InvalidArgument:
        if not or_as_usual or not (usual := _if_readable(read)):
            raise
        recorded = usual

    channels = recorded.channels
    if channels[0].size > MOST_KEPT:
        mend = f"one draw has {channels[0].size:,} numbers, and the page's limit is {MOST_KEPT:,}; save fewer users"
        raise InvalidArgument("path", name, mend)
    stride = -(-len(channels) // (MOST_KEPT // channels[0].size))
    return Recorded(channels[::stride]), len(channels)


def _if_readable(read: Callable[[], Recorded]) -> Recorded | None:
    """Only several draws show that the axes were not merely guessed."""
    with suppress(InvalidArgument):
        return recorded if len((recorded := read()).channels) > 1 else None
    return None


def sample_csv(users: int, antennas: int) -> bytes:
    """Users at different angles and distances, with a direct path and some scattering."""
    model = LineOfSight(np.linspace(-55, 55, users), np.resize([0, -6, -3, -9], users), rician_k_db=3)
    draws = min(max(_SAMPLE_NUMBERS // (users * antennas), 2), _SAMPLE_DRAWS)
    channels = model.draw(np.random.default_rng(0), np.tile(np.arange(users), (draws, 1)), antennas)
    rows = (
        f"{draw + 1},{user + 1},{antenna + 1},{value.real:.4f},{value.imag:.4f}\n"
        for (draw, user, antenna), value in np.ndenumerate(channels)
    )
    return ("draw,user,antenna,real,imag\n" + "".join(rows)).encode()
