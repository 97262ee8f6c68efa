"""NumPy's .npy and .npz. Each header is judged before its data is read, and nothing is unpickled."""

import zipfile
from math import prod
from typing import IO

from numpy.lib import format as npy

from ccengine.radio.files.contents import Allowance, Stored, Unreadable, numbers_in

PICKLED = (
    "it holds pickled Python objects, which are never opened, as they can run code; "
    "save one plain array, as in np.save(path, np.asarray(h, dtype=complex))"
)


def read_npy(file: IO[bytes]) -> dict[str, Stored]:
    found = _array(file, Allowance())
    if isinstance(found, str):
        raise Unreadable(found)
    return {"": found}


def read_npz(file: IO[bytes]) -> dict[str, Stored]:
    """Members that are not numbers, such as notes, are passed over."""
    arrays, allowance = {}, Allowance()
    fault = "it is a zip archive with no NumPy array in it; unpack it, and pass the file inside"
    with zipfile.ZipFile(file) as archive:
        names = archive.namelist()
        if "[Content_Types].xml" in names or "mimetype" in names:
            raise Unreadable("it is a spreadsheet or document; save the sheet as CSV")
        if any(name.endswith(".pkl") for name in names):
            fault = PICKLED
        for name in names:
            if name.endswith(".npy") and not name.startswith("__MACOSX/"):
                with archive.open(name) as member:
                    found = _array(member, allowance)
                if isinstance(found, str):
                    fault = found
                else:
                    arrays[name.removesuffix(".npy")] = found
    if not arrays:
        raise Unreadable(fault)
    return arrays


def _array(file: IO[bytes], allowance: Allowance) -> Stored | str:
    """The array, or why it is of no use."""
    major, _ = npy.read_magic(file)
    shape, _, dtype = (npy.read_array_header_1_0 if major == 1 else npy.read_array_header_2_0)(file)
    if dtype.hasobject:
        return PICKLED
    allowance.take(shape, prod(shape) * dtype.itemsize)

    file.seek(0)
    values = numbers_in(npy.read_array(file, allow_pickle=False))
    return f"it holds values of type {dtype}, not numbers" if values is None else Stored(values)
