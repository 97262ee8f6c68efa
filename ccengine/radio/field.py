"""What a straight array's beams put on the floor in front of it."""

import numpy as np
from numpy.typing import ArrayLike

from ccengine.errors import InvalidArgument
from ccengine.radio.channels import Reals


def field_power(beams: ArrayLike, right: ArrayLike, ahead: ArrayLike) -> Reals:
    """The power that a ``LineOfSight`` user would receive of each stream, at any points in free space.

    At angle θ and distance r, stream j arrives as Σ_n exp(−jπ n sin θ) w_nj / r.

    Args:
        beams: (antennas, streams), as the beamformers return them.
        right: How far the points lie along the array, in units of the distance at which the gain is 0 dB.
        ahead: How far they lie in front of it. It is broadcast against ``right``.

    Returns:
        The shape of the points, and then an axis for the streams.

    Raises:
        InvalidArgument: If ``beams`` is no matrix, or a point lies on the array.

    Two antennas in step add straight ahead, and cancel along their own line:

    >>> field_power([[1], [1]], [0, 0, 1], [1, 2, 0]).round(9).tolist()
    [[4.0], [1.0], [0.0]]
    """
    weights = np.asarray(beams, dtype=complex)
    if weights.ndim != 2:
        raise InvalidArgument("beams", beams, "pass a matrix with a row for each antenna")
    distance = np.hypot(right, ahead)
    if not np.all(distance > 0):
        raise InvalidArgument("ahead", ahead, "every point must lie some way from the array")

    sines = np.divide(right, distance)
    rows = np.exp(-1j * np.pi * sines[..., None] * np.arange(len(weights)))
    return np.asarray(np.abs(rows @ weights / distance[..., None]) ** 2)
