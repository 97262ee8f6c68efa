"""Random channels, and the array types that all of the radio shares."""

import numpy as np
from numpy.typing import NDArray

from ccengine.arguments import instance_of, whole_number

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Indices = NDArray[np.intp]


class Summary(str):
    """Stands for an array in an error message."""

    __repr__ = str.__str__


def rayleigh_channels(rng: np.random.Generator, shape: int | tuple[int, ...]) -> Complexes:
    """Independent CN(0, 1) gains.

    Args:
        rng: As from ``numpy.random.default_rng(seed)``.
        shape: Beamformers take (..., users, antennas).

    Returns:
        A complex array of that shape.

    Raises:
        InvalidArgument: If ``rng`` is no generator, or a length is not a whole number.

    >>> rayleigh_channels(np.random.default_rng(0), (5, 3, 4)).shape
    (5, 3, 4)
    """
    instance_of("rng", rng, np.random.Generator)
    is_many = isinstance(shape, tuple | list | range) or np.ndim(shape) == 1
    lengths = [whole_number("shape", length, 0) for length in (shape if is_many else [shape])]  # type: ignore[union-attr]
    parts = rng.standard_normal((*lengths, 2))
    parts *= np.sqrt(0.5)
    return parts.view(np.complex128)[..., 0]


def squared(values: Complexes) -> Reals:
    """|x|², entry by entry."""
    return values.real**2 + values.imag**2
