"""MATLAB's .mat: up to version 7 through SciPy, and version 7.3, which is HDF5, through h5py.

Structures are opened, and a cell or structure array of like arrays, such as one for each user, becomes one array.
"""

import struct
import zlib
from typing import IO, Any

import numpy as np

from ccengine.radio.files.contents import Allowance, Stored, Unreadable, gathered, numbers_in

_HEADER_BYTES = 128
_COMPRESSED = 15
_DEEPEST = 8


def read_mat(file: IO[bytes]) -> dict[str, Stored]:
    from scipy.io import loadmat, whosmat  # slow to load, and rarely needed

    allowance = Allowance()
    _judge_unpacked_sizes(file, allowance)
    file.seek(0)
    for _, shape, _ in whosmat(file):  # type: ignore[arg-type]
        allowance.take(tuple(shape))

    file.seek(0)
    loaded = loadmat(file)  # type: ignore[arg-type]
    variables = {name: value for name, value in loaded.items() if not name.startswith("__")}
    return _named({name: _in_value(value, 0) for name, value in variables.items()})


def read_hdf5(file: IO[bytes], from_matlab: bool) -> dict[str, Stored]:
    import h5py  # type: ignore[import-untyped]  # slow to load, and rarely needed

    allowance = Allowance()

    def arrays_in(node: Any, depth: int) -> dict[str, Stored]:
        if depth > _DEEPEST:
            return {}
        if isinstance(node, h5py.Group):
            allowance.take()
            # Links and external storage could lead to other files on this computer.
            names = [name for name in node if isinstance(node.get(name, getlink=True), h5py.HardLink)]
            return _named({name: arrays_in(node[name], depth + 1) for name in names if name[0] != "#"})
        if not isinstance(node, h5py.Dataset) or node.is_virtual or node.external or not node.shape:
            return {}
        if "MATLAB_empty" in node.attrs or node.attrs.get("MATLAB_class") in (b"char", b"logical"):
            return {}

        # MATLAB writes its axes in reverse order.
        reverse = from_matlab or "MATLAB_class" in node.attrs
        allowance.take(node.shape[::-1] if reverse else node.shape, node.size * node.dtype.itemsize)
        if h5py.check_ref_dtype(node.dtype):
            return gathered([arrays_in(node.file[cell], depth + 1) for cell in node[()].flat if cell])
        values = None if node.dtype.hasobject else numbers_in(node[()])
        return {} if values is None else {"": Stored(values.T if reverse else values)}

    with h5py.File(file, "r") as root:
        return arrays_in(root, 0)


def _judge_unpacked_sizes(file: IO[bytes], allowance: Allowance) -> None:
    """Each variable opens with its size. In a compressed one, only those eight bytes are unpacked here."""
    order = {b"IM": "<", b"MI": ">"}.get(file.read(_HEADER_BYTES)[-2:])
    while order and len(tag := file.read(8)) == 8:  # version 4 has no such mark, and no compression
        kind, stored = struct.unpack(f"{order}II", tag)
        end, size = file.tell() + stored, stored
        if kind == _COMPRESSED:
            inner_tag = zlib.decompressobj().decompress(file.read(min(stored, 4096)), 8)
            _, size = struct.unpack(f"{order}II", inner_tag)
        allowance.take(size=size)
        file.seek(end)


def _in_value(value: object, depth: int) -> dict[str, Stored]:
    if not isinstance(value, np.ndarray) or not value.size:
        return {}
    if depth > _DEEPEST:
        raise Unreadable("its cells and structures lie too deep; save the channels as one array")
    if fields := value.dtype.names:
        return _named({field: _in_value(value[field], depth + 1) for field in fields})
    if value.dtype == object:
        return gathered([_in_value(cell, depth + 1) for cell in value.ravel(order="F")])
    return {} if numbers_in(value) is None else {"": Stored(value)}


def _named(parts: dict[str, dict[str, Stored]]) -> dict[str, Stored]:
    """One mapping, with names such as results.H."""
    return {
        f"{outer}.{inner}" if inner else outer: stored
        for outer, arrays in parts.items()
        for inner, stored in arrays.items()
    }
