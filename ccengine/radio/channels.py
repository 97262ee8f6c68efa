"""Random channels."""

import numpy as np
from numpy.typing import NDArray

from ccengine.errors import instance_of, whole_number

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Indices = NDArray[np.intp]


def rayleigh_channels(rng: np.random.Generator, shape: int | tuple[int, ...]) -> Complexes:
    """Independent CN(0, 1) gains. Beamformers take the shape (..., users, antennas).

    >>> rayleigh_channels(np.random.default_rng(0), (5, 3, 4)).shape
    (5, 3, 4)
    """
    instance_of("rng", rng, np.random.Generator)
    lengths = shape if isinstance(shape, tuple | list) else (shape,)
    parts = rng.standard_normal((*(whole_number("shape", length, 0) for length in lengths), 2))
    parts *= np.sqrt(0.5)
    return parts.view(np.complex128)[..., 0]
