import io
import pickle
import zipfile
from pathlib import Path

import h5py
import numpy as np
import pytest
from numpy.lib import format as npy
from scipy.io import savemat

from ccengine import InvalidArgument, LimitExceeded, load_channels, rayleigh_channels
from ccengine.radio.files import contents, matlab_files

H = rayleigh_channels(np.random.default_rng(0), (6, 5, 4)) * np.array([1, 0.5, 3, 0.1, 1])[:, None]
COUNTS = {"users": 5, "antennas": 4}


def read(path, **options):
    return load_channels(path, normalise=False, **options).channels


def saved(array):
    np.save(file := io.BytesIO(), array)
    return io.BytesIO(file.getvalue())


def write_v73(path, **variables):
    """As MATLAB does: a text header, reversed axes, a pair of fields, and cells as references."""

    def write(group, name, array):
        pairs = np.empty(array.T.shape, [("real", float), ("imag", float)])
        pairs["real"], pairs["imag"] = array.T.real, array.T.imag
        dataset = group.create_dataset(name, data=pairs, compression="gzip")
        dataset.attrs["MATLAB_class"] = np.bytes_("double")
        return dataset

    with h5py.File(path, "w", userblock_size=512) as file:
        for name, value in variables.items():
            if isinstance(value, list):
                cells = [
                    write(file.require_group("#refs#"), str(at), each).ref for at, each in enumerate(value)
                ]
                file.create_dataset(name, data=np.array([cells], h5py.ref_dtype).T)
            else:
                write(file, name, value)
    with Path(path).open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")


def cells(arrays):
    held = np.empty(len(arrays), object)
    held[:] = list(arrays)
    return held


WRITERS = {
    "h.npy": lambda path: np.save(path, np.asfortranarray(H.astype(">c16"))),
    "h.npz": lambda path: np.savez_compressed(
        path, H=H, fc=3.5e9, note="text", meta={"a": 1}, xy=np.ones((5, 3))
    ),
    "parts.npz": lambda path: np.savez(path, H_real=H.real, H_imag=H.imag),
    "v5.mat": lambda path: savemat(path, {"H": H, "name": "hall", "snr": [1.0, 2.0]}),
    "v7.mat": lambda path: savemat(path, {"results": {"H": H, "fc": 1.0}}, do_compression=True),
    "v73.mat": lambda path: write_v73(path, H=H),
}


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_gives_the_array_that_was_saved(name, tmp_path):
    WRITERS[name](path := tmp_path / name)
    assert (read(path) == H).all()
    assert (read(str(path), users=5.0, antennas=np.int8(4)) == H).all()
    assert (read(io.BytesIO(path.read_bytes()), **COUNTS) == H).all()


BY_USER = H.transpose(1, 0, 2)
LAYOUTS = {
    "Sionna": H.reshape(2, 3, 5, 4).transpose(0, 2, 3, 1)[:, :, None, None, :, None, :],
    "DeepMIMO": H.transpose(1, 2, 0)[:, None],
    "QuaDRiGa": BY_USER[:, :, None, :, None],
    "MATLAB's habit": H.T,
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_the_counts_settle_any_order_of_axes(name):
    assert (read(saved(LAYOUTS[name]), **COUNTS) == H).all()


def test_one_array_for_each_user_is_stacked(tmp_path):
    quadriga = [each[:, None, :, None] for each in BY_USER]
    savemat(tmp_path / "cells.mat", {"H": cells(quadriga)})
    savemat(
        tmp_path / "deep.mat", {"data": {"user": cells([{"channel": h, "loc": [1.0, 2.0]} for h in BY_USER])}}
    )
    write_v73(tmp_path / "cells73.mat", H=quadriga)
    np.savez(tmp_path / "each.npz", **{f"user{8 + at}": each for at, each in enumerate(quadriga)})
    for path in tmp_path.iterdir():
        assert (read(path, **COUNTS) == H).all()


def test_axes_of_length_one():
    assert (read(saved(H[None, :, :, None])) == H).all()
    assert (read(saved(H[0])) == H[:1]).all()
    assert (read(saved(H[:, :, 0]), users=5, antennas=1) == H[:, :, :1]).all()
    assert (read(saved(H[:, :1].T), users=1, antennas=4) == H[:, :1]).all()
    assert (read(saved(H[:, :4]), users=4, antennas=4) == H[:, :4]).all()


def test_what_is_ambiguous_can_be_settled(tmp_path):
    assert (read(saved(H[:5].T), axes=(1, 0)) == H[:5]).all()
    np.savez(tmp_path / "two.npz", up=H, down=2 * H)
    with pytest.raises(InvalidArgument, match=r"up \(6, 5, 4\), down \(6, 5, 4\). Which one"):
        read(tmp_path / "two.npz", **COUNTS)
    assert (read(tmp_path / "two.npz", variable="down") == 2 * H).all()


@pytest.mark.parametrize("scale", [1, 1e-200, 1e200])
def test_normalising_sets_the_mean_gain_and_keeps_the_differences(scale):
    expected = H / np.sqrt((np.abs(H) ** 2).mean())
    assert load_channels(saved(H * scale)).channels == pytest.approx(expected)


@pytest.mark.parametrize(
    ("array", "counts", "message"),
    [
        (H[:5], COUNTS, r"shape \(5, 5, 4\).*Which is which"),
        (LAYOUTS["Sionna"], {}, r"shape \(2, 5, 1, 1, 4, 1, 3\).*say how many users and antennas"),
        (LAYOUTS["DeepMIMO"], {}, "say how many"),
        (LAYOUTS["QuaDRiGa"], {}, "say how many"),
        (np.ones((4, 5, 100), complex), {}, "say how many"),
        (H, {"users": 12, "antennas": 4}, r"shape \(6, 5, 4\).*too few users"),
        (H, {"users": 5, "antennas": 8}, "too few antennas"),
        (np.stack([H.real, H.imag], axis=-1), COUNTS, "real and imaginary parts"),
        (H * np.array([1, 1, 0, 1, 1])[:, None], {}, "user 3 is silent"),
        (np.where(H[2, 1, 0] == H, np.nan, H), {}, "user 2's channel from antenna 1 is NaN in draw 3"),
        (H[:0], {}, "is empty"),
        (np.array(["a", "b"]), {}, "not numbers"),
    ],
)
def test_refusals_name_the_cause(array, counts, message):
    with pytest.raises(InvalidArgument, match=message):
        read(saved(array), **counts)


class Tripwire:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return Path.touch, (self.path,)


def test_nothing_is_unpickled(tmp_path):
    trap = np.array([Tripwire(tmp_path / "sprung")], object)
    np.savez(tmp_path / "h.npz", H=trap)
    for file in (saved(trap), tmp_path / "h.npz", io.BytesIO(pickle.dumps(trap))):
        with pytest.raises(InvalidArgument, match="pickled Python objects"):
            read(file)
    assert not (tmp_path / "sprung").exists()


def test_sizes_are_judged_from_headers_alone(tmp_path):
    """These files hold no data at all, so any attempt to read it would fail in another way."""
    header, huge = io.BytesIO(), (10**6, 1000, 64)
    npy.write_array_header_1_0(header, {"descr": "<c16", "fortran_order": False, "shape": huge})
    (tmp_path / "h.npy").write_bytes(header.getvalue())
    with zipfile.ZipFile(tmp_path / "h.npz", "w") as archive:
        archive.writestr("H.npy", header.getvalue())
    with h5py.File(tmp_path / "h.mat", "w") as file:
        file.create_dataset("H", huge[::-1], complex, chunks=(1, 10, 10))
    for path in tmp_path.iterdir():
        with pytest.raises(LimitExceeded, match=r"shape \(1000000, 1000, 64\).*4,000,000 numbers"):
            read(path)


def test_a_compressed_cell_is_judged_before_it_is_unpacked(tmp_path, monkeypatch):
    savemat(tmp_path / "h.mat", {"H": cells([np.zeros(200_000)] * 2)}, do_compression=True)
    monkeypatch.setattr(contents, "MAX_FILE_BYTES", 10**6)
    monkeypatch.setattr(matlab_files, "_in_value", None)
    with pytest.raises(LimitExceeded, match="unpacks to more than the limit of 1 MB"):
        read(tmp_path / "h.mat")


@pytest.mark.parametrize("name", WRITERS)
def test_a_file_that_is_cut_short_is_called_damaged(name, tmp_path):
    WRITERS[name](path := tmp_path / name)
    path.write_bytes(path.read_bytes()[:700])
    with pytest.raises(InvalidArgument, match="damaged or cut short"):
        read(path)


def test_what_is_no_file_of_channels(tmp_path):
    (tmp_path / "empty.csv").touch()
    for path, message in (
        (tmp_path / "absent.npy", "no such file"),
        (tmp_path, "a folder"),
        (tmp_path / "empty.csv", "is empty"),
        (H, r"Recorded\(array\)"),
        (io.BytesIO(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "none of .npy"),
    ):
        with pytest.raises(InvalidArgument, match=message):
            read(path)
