"""From a file of any of the formats to a ``Recorded`` channel."""

import io
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from ccengine.arguments import flag, instance_of, whole_number, whole_numbers
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.radio.channels import squared
from ccengine.radio.files.axes import ASK, Axes, arranged
from ccengine.radio.files.contents import (
    MAX_FILE_BYTES,
    MAX_TEXT_BYTES,
    Allowance,
    Stored,
    TooLarge,
    Unreadable,
    joined,
)
from ccengine.radio.files.matlab_files import read_hdf5, read_mat
from ccengine.radio.files.numpy_files import PICKLED, read_npy, read_npz
from ccengine.radio.files.text_files import read_text
from ccengine.radio.recorded import Recorded

_HDF5 = b"\x89HDF\r\n\x1a\n"
_PICKLES = (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05")
_PART_NAMES = (("real", "imag"), ("Real", "Imag"), ("re", "im"), ("Re", "Im"), ("r", "i"))
_MOST_NAMED = 6


def load_channels(
    path: str | os.PathLike[str] | IO[bytes],
    users: int | None = None,
    antennas: int | None = None,
    normalise: bool = True,
    *,
    variable: str | None = None,
    axes: tuple[int, int] | None = None,
) -> Recorded:
    """Read channels from .npy, .npz, MATLAB's .mat (v5 to v7.3) or CSV. Nothing is ever unpickled.

    Args:
        path: The file, or one that is open in binary mode. Its content decides its format.
        users: How many users the file holds. With ``antennas`` this settles which axis is which, and all
            other axes are draws. Without both, an array is taken as (draws, users, antennas).
        antennas: How many antennas it holds.
        normalise: Scale everything by one factor, to a mean gain of 1. Differences between users stay.
        variable: Which array to read, if the file holds several that fit.
        axes: The users' axis and the antennas', counted from 0, if their lengths cannot settle that.

    Returns:
        The channels, as (draws, users, antennas) in ``.channels``.

    Raises:
        InvalidArgument: If the file is missing, damaged or ambiguous, or has NaN, a silent user, or other
            numbers of users or antennas. The message gives the cause, and the shape or the line.
        LimitExceeded: Past 4,000,000 numbers or 80 MB (CSV: 20 MB). This is judged before unpacking.

    >>> load_channels(io.BytesIO(b"1+1i, 1-1i\\n2, 0"), users=2, antennas=2, normalise=False).channels
    array([[[1.+1.j, 1.-1.j],
            [2.+0.j, 0.+0.j]]])
    """
    users = None if users is None else whole_number("users", users, 1)
    antennas = None if antennas is None else whole_number("antennas", antennas, 1)
    normalise, given_axes = flag("normalise", normalise), _checked_axes(axes)
    if variable is not None:
        instance_of("variable", variable, str)
    name = (
        os.fsdecode(path) if isinstance(path, str | os.PathLike) else str(getattr(path, "name", "the file"))
    )

    try:
        with _opened(path) as file:
            channels = _read(file, name, users, antennas, variable, given_axes)
        _refuse_other_counts(channels.shape, users, antennas)
        recorded = Recorded(channels)
    except Unreadable as fault:
        raise (LimitExceeded if isinstance(fault, TooLarge) else InvalidArgument)(
            "path", name, str(fault)
        ) from None
    except InvalidArgument as fault:
        raise (fault if fault.argument == "path" else InvalidArgument("path", name, fault.valid)) from None

    if not normalise:
        return recorded
    scaled = recorded.channels / np.abs(recorded.channels).max()  # first, so that no square overflows
    return Recorded(scaled / np.sqrt(squared(scaled).mean()))


def _checked_axes(axes: object) -> Axes | None:
    if axes is None:
        return None
    given = whole_numbers("axes", axes, -64, 63, limit=2, unit="axes", example="(0, 2)")
    if len(given) != 2:
        raise InvalidArgument("axes", axes, "pass the users' axis and the antennas', as in (0, 2)")
    return given[0], given[1]


def _opened(path: object) -> IO[bytes]:
    if isinstance(path, str | os.PathLike):
        try:
            place = Path(path).expanduser()
            if not place.is_file():
                raise Unreadable("it is a folder; pass a file" if place.is_dir() else "there is no such file")
            _judge_size(place.stat().st_size)
            return place.open("rb")
        except (OSError, ValueError, RuntimeError) as fault:
            raise Unreadable(f"it cannot be opened ({getattr(fault, 'strerror', fault)})") from None
    if not hasattr(path, "read"):
        raise InvalidArgument(
            "path", path, "pass a file's path or an open file; for an array, use Recorded(array)"
        )
    data = path.read(MAX_FILE_BYTES + 1)
    _judge_size(len(data))
    return io.BytesIO(data.encode() if isinstance(data, str) else data)


def _judge_size(size: int) -> None:
    if not size:
        raise Unreadable("it is empty")
    if size > MAX_FILE_BYTES:
        raise TooLarge(f"it is larger than the limit of {MAX_FILE_BYTES // 10**6} MB; save fewer draws")


def _read(
    file: IO[bytes],
    name: str,
    users: int | None,
    antennas: int | None,
    variable: str | None,
    axes: Axes | None,
) -> NDArray[Any]:
    try:
        arrays = _arrays(file, is_mat=name.lower().endswith(".mat"))
    except Unreadable:
        raise
    except Exception as fault:  # Each library has its own errors for a damaged file.
        raise Unreadable(f"it is damaged or cut short ({str(fault)[:80]}); save it again") from None
    if arrays is not None:
        return _chosen(_with_parts_joined(arrays), users, antennas, variable, axes)

    if name.lower().endswith((".npy", ".npz")):
        raise Unreadable(
            "it does not begin as a NumPy file does; save it with np.save, or name a text file .csv"
        )
    if file.seek(0, os.SEEK_END) > MAX_TEXT_BYTES:
        raise TooLarge(f"the limit for text is {MAX_TEXT_BYTES // 10**6} MB; save fewer draws, or use .npy")
    file.seek(0)
    return read_text(file.read(), users, antennas, axes)


def _arrays(file: IO[bytes], is_mat: bool) -> dict[str, Stored] | None:
    """The arrays of a binary file by name, or ``None`` for text."""
    head = file.read(520)
    file.seek(0)
    if head.startswith(b"\x93NUMPY"):
        return read_npy(file)
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return read_npz(file)
    if _HDF5 in (head[:8], head[512:]):
        return read_hdf5(file, from_matlab=is_mat or head.startswith(b"MATLAB"))
    if head.startswith(_PICKLES):
        raise Unreadable(PICKLED)
    if head[124:128] in (b"\x00\x01IM", b"\x01\x00MI") or (is_mat and 0 in head):
        return read_mat(file)
    return None


def _with_parts_joined(arrays: dict[str, Stored]) -> dict[str, Stored]:
    """Real arrays such as H_real and H_imag become one, under the first name."""
    found = dict(arrays)
    for name, stored in arrays.items():
        for real, imaginary in _PART_NAMES:
            partner = re.sub(rf"^{real}|{real}$", imaginary, name, count=1)
            other = found.get(partner)
            if partner != name and other and other.values.shape == stored.values.shape and name in found:
                if "c" not in (stored.values.dtype.kind, other.values.dtype.kind):
                    found[name] = stored._replace(values=joined(stored.values, found.pop(partner).values))
                break
    return found


def _chosen(
    arrays: dict[str, Stored],
    users: int | None,
    antennas: int | None,
    variable: str | None,
    axes: Axes | None,
) -> NDArray[Any]:
    """The named array, or the only one that can be the channels, as (draws, users, antennas)."""
    if not arrays:
        raise Unreadable(
            "it holds no array of numbers; objects, such as QuaDRiGa's channels, must be saved as arrays"
        )
    shapes = [f"{name} {stored.values.shape}" for name, stored in arrays.items()]
    listed = ", ".join(shapes if len(shapes) <= _MOST_NAMED else [*shapes[:_MOST_NAMED], "…"])
    if variable is not None:
        if variable not in arrays:
            raise Unreadable(f"it has no array named {variable!r}, but {listed}")
        arrays = {variable: arrays[variable]}

    for is_likelier in (lambda values: values.size > 1, np.iscomplexobj, lambda values: values.ndim > 1):
        arrays = {name: stored for name, stored in arrays.items() if is_likelier(stored.values)} or arrays
    if (
        len(arrays) == users
        and len({(re.sub(r"\d+", "", n), s.values.shape) for n, s in arrays.items()}) == 1
    ):
        in_order = sorted(arrays, key=lambda name: [int(digits) for digits in re.findall(r"\d+", name)])
        arrays = {"": Stored(np.stack([arrays[name].values for name in in_order]), gathered=True)}
    if len(arrays) == 1:
        (stored,) = arrays.values()
        Allowance().take(stored.values.shape)
        return arranged(stored, users, antennas, axes)

    fitting = []
    for stored in arrays.values():
        with suppress(Unreadable):
            fitting.append(arranged(stored, users, antennas, axes))
    if len(fitting) != 1 or not (users or antennas):
        raise Unreadable(
            f"it holds several arrays: {listed}. Which one? Save it alone, or pass variable=name"
        )
    return fitting[0]


def _refuse_other_counts(shape: tuple[int, ...], users: int | None, antennas: int | None) -> None:
    for noun, has, said in (("users", shape[1], users), ("antennas", shape[2], antennas)):
        if said not in (None, has):
            fault = f"too few {noun}: {has}" if said and has < said else f"more {noun}: {has}"
            raise Unreadable(f"it has the shape {shape}, with {fault}, not {said}; {ASK}")
