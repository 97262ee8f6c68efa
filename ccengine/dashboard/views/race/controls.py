"""The race's own controls."""

from dataclasses import dataclass, field
from functools import partial

import streamlit as st
from streamlit.typing import UploadedFile

from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.parts.pictures.drawn import Pixels
from ccengine.dashboard.parts.pictures.uploads import UnreadablePicture, read_picture
from ccengine.dashboard.state import actions, view
from ccengine.dashboard.views.race.course import LARGEST_SIDE
from ccengine.text import named, plain

SHOWN_USERS = 12
_NOISELESS = "none"
_SNRS = {str(snr): f"{snr} dB" for snr in range(0, 51, 5)} | {_NOISELESS: "No noise"}


@dataclass
class _Album:
    """A visitor's pictures. They outlive the upload box, which Streamlit empties whenever it is not drawn."""

    pictures: list[Pixels] = field(default_factory=list)
    refusals: list[str] = field(default_factory=list)
    uploads: int = 0

    @property
    def box(self) -> str:
        """The upload box's key. Each upload gets a new, empty box."""
        return f"race-upload-{self.uploads}"

    def take(self, files: list[UploadedFile]) -> None:
        read, refusals = [], []
        for file in files[:SHOWN_USERS]:
            try:
                read.append(in_worker(read_picture, file.getvalue(), LARGEST_SIDE))
            except UnreadablePicture as error:
                refusals.append(f"“{file.name[:60]}” was not used. {error}")
        if len(files) > SHOWN_USERS:
            refusals.append(f"Only the first {SHOWN_USERS} of these {len(files)} files were read.")
        self.pictures, self.refusals = (read + self.pictures)[:SHOWN_USERS], refusals
        self.uploads += 1
        if read:
            view.put("users", None)


def snr_slider() -> int | None:
    value = view.showing("race-snr", view.option("snr", _SNRS, _NOISELESS))
    st.select_slider(
        "SNR: power over noise",
        list(_SNRS),
        value,
        format_func=lambda option: _SNRS.get(option, option),
        key="race-snr",
        on_change=actions.on_change("race-snr", partial(view.put, "snr")),
        help="The total transmit power, compared with the noise at each user. Move it left, and bits go wrong.",
        width=200,
    )
    return None if value == _NOISELESS else int(value)


def shown_users(users: int, from_first: bool) -> list[int]:
    """At most twelve users: a sample from the first to the last, or any twelve in a row."""
    if users <= SHOWN_USERS:
        return list(range(1, users + 1))
    windows = {"sample": [1 + place * (users - 1) // (SHOWN_USERS - 1) for place in range(SHOWN_USERS)]}
    for first in range(1, users + 1, SHOWN_USERS):
        start = min(first, users - SHOWN_USERS + 1)
        windows[str(first)] = list(range(start, start + SHOWN_USERS))
    labels = {key: named("User", window) for key, window in windows.items()}
    labels["sample"] = f"{SHOWN_USERS} of the {users}"
    help_text = f"All {users} users are in the race. Choose whose pictures you see."
    return windows[
        view.select("Watch", "users", labels, "1" if from_first else None, help=help_text, width=160)
    ]


def own_pictures() -> list[Pixels]:
    """The upload box, and the pictures that came through it, the newest upload first."""
    album: _Album = st.session_state.setdefault("race-album", _Album())
    # Not in a callback: a run that is cut short while it reads would lose the upload.
    if files := st.session_state.get(album.box):
        album.take(files)
    with st.popover("Your pictures", icon=":material/add_photo_alternate:", key="race-pictures"):
        st.file_uploader(
            "Race your own pictures",
            accept_multiple_files=True,
            key=album.box,
            help=f"Up to {SHOWN_USERS} pictures: JPEG, PNG, HEIC, AVIF, WebP, GIF, BMP or TIFF. "
            "The middle square is used.",
        )
        for refusal in album.refusals:
            st.error(plain(refusal))
        st.caption("They go to the first users. Other visitors never see them, and links leave them out.")
        if album.pictures:
            st.button(
                "Remove my pictures",
                key="race-forget",
                on_click=lambda: st.session_state.update({"race-album": _Album(uploads=album.uploads)}),
            )
    return album.pictures


def has_raced() -> bool:
    return "race-shown" in st.session_state


def starts_anew(course: object, conditions: object) -> bool:
    """A new course is played from the start. On the same course, new conditions show their effect at once."""
    before = st.session_state.get("race-shown")
    anew = before is None or before[0] != course or (before[1] == conditions and before[2])
    st.session_state["race-shown"] = course, conditions, anew
    return anew
