"""A visitor's own channels. They stay in that visitor's session."""

from dataclasses import dataclass
from functools import partial

import streamlit as st

from ccengine import InvalidArgument, Network, Recorded
from ccengine.dashboard.compute.channel_files import read_upload, sample_csv
from ccengine.dashboard.compute.rates import forget_private_curves
from ccengine.dashboard.compute.workers import WorkerStopped, in_worker
from ccengine.text import counted, plain

MOST_MEGABYTES = 10
_STATE = "channel-upload"


@dataclass
class _Upload:
    """It outlives the upload box, which Streamlit empties whenever it is not drawn.

    Attributes:
        counts: The users and antennas that the file is said to hold.
        draws: How many the file has. ``recorded`` may keep fewer.
    """

    boxes: int = 0
    name: str = ""
    data: bytes = b""
    counts: tuple[int, int] = (1, 1)
    recorded: Recorded | None = None
    draws: int = 0
    refusal: str = ""

    @property
    def box(self) -> str:
        """The upload box's key. Each upload gets a new, empty box."""
        return f"channel-box-{self.boxes}"

    def read(self, counts: tuple[int, int], or_as_usual: bool = False) -> None:
        recorded, draws, refusal = None, 0, ""
        try:
            recorded, draws = in_worker(read_upload, self.name, self.data, *counts, or_as_usual)
            counts = recorded.channels.shape[1], recorded.channels.shape[2]
        except InvalidArgument as fault:
            refusal = fault.valid
        except WorkerStopped:
            refusal = "reading it failed, so it may be damaged; save it again"
        self.counts, self.recorded, self.draws, self.refusal = counts, recorded, draws, refusal
        forget_private_curves()


def recorded(net: Network, error: float) -> Recorded | None:
    """The uploaded channels, if there are any. A file that has just arrived is first read for this network."""
    upload = _upload()
    # Not in a callback: a run that is cut short while it reads would lose the upload.
    if file := st.session_state.get(upload.box):
        upload.name, upload.data = file.name, file.getvalue()
        upload.read((net.users, net.antennas), or_as_usual=True)
        upload.boxes += 1
    elif upload.data and (said := _said_counts(upload)) != upload.counts:
        upload.read(said)
    if upload.recorded and upload.recorded.csi_error != error:
        upload.recorded = Recorded(upload.recorded.channels, error)
    return upload.recorded


def name() -> str:
    return _upload().name


def controls(net: Network) -> None:
    upload = _upload()
    recorded(net, upload.recorded.csi_error if upload.recorded else 0.0)
    if not upload.data:
        st.file_uploader(
            "Your channels: .npy, .npz, .mat or CSV",
            key=upload.box,
            max_upload_size=MOST_MEGABYTES,
            help="Complex numbers with an axis of users and one of antennas. All other axes are draws.",
        )
    elif upload.recorded:
        st.caption(_as_read(upload, upload.recorded, net))
    else:
        st.error(plain(f"“{upload.name[:60]}” was not used: {upload.refusal}."))

    with st.container(horizontal=True, vertical_alignment="bottom"):
        if upload.data:
            for noun, count in zip(("Users", "Antennas"), upload.counts, strict=True):
                st.number_input(f"{noun} in the file", 1, value=count, key=f"{upload.box}-{noun}", width=150)
            st.button("Remove my file", on_click=_forget)
        st.download_button(
            "Sample file",
            partial(sample_csv, net.users, net.antennas),
            "sample-channels.csv",
            "text/csv",
            on_click="ignore",
            icon=":material/download:",
            help="Simulated channels for this network, in a form that can be uploaded.",
        )
    st.caption("Other visitors never see your file, and links leave it out.")


def _upload() -> _Upload:
    upload: _Upload = st.session_state.setdefault(_STATE, _Upload())
    return upload


def _forget() -> None:
    st.session_state[_STATE] = _Upload(boxes=_upload().boxes + 1)
    forget_private_curves()


def _said_counts(upload: _Upload) -> tuple[int, int]:
    users, antennas = upload.counts
    state = st.session_state
    return state.get(f"{upload.box}-Users", users), state.get(f"{upload.box}-Antennas", antennas)


def _as_read(upload: _Upload, read: Recorded, net: Network) -> str:
    kept, users, antennas = read.channels.shape
    text = (
        f"{plain(upload.name[:60])}: {counted(upload.draws, 'draw')} of {counted(users, 'user')} and "
        f"{counted(antennas, 'antenna')}, scaled to a mean gain of 1. The differences between users are kept."
    )
    if kept < upload.draws:
        text += f" The page uses {kept:,} of the draws, evenly spaced."
    if users >= net.users and antennas >= net.antennas and (users, antennas) != (net.users, net.antennas):
        text += f" This network takes the first {counted(net.users, 'user')} and {counted(net.antennas, 'antenna')}."
    return text
