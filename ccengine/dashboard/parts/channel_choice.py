"""The choice of channel that the rate and the race share. The link holds all of it but an upload."""

from dataclasses import dataclass, replace
from math import sqrt

import streamlit as st

from ccengine import ChannelModel, InvalidArgument, LineOfSight, Network, Rayleigh, Recorded
from ccengine.dashboard.parts import channel_upload
from ccengine.dashboard.state import actions, view
from ccengine.dashboard.state.positions import angles_and_gains
from ccengine.text import decimal, plain

KINDS = {"equal": "Equal", "near_far": "Near and far", "sight": "Line of sight", "upload": "Upload"}
FARTHEST_DB = -20

_ERRORS = ("0", "0.001", "0.003", "0.01", "0.02", "0.05", "0.1", "0.2", "0.3", "0.5")
_GOLDEN = (sqrt(5) - 1) / 2


@dataclass(frozen=True)
class Choice:
    """The channel in use.

    Attributes:
        kind: One of ``KINDS``. It is ``"equal"`` while there is no upload that fits.
        model: ``None`` for equal users whose channels are perfectly known.
        obstacle: Why the chosen kind is not in use, as Markdown.
    """

    kind: str
    error: float
    model: ChannelModel | None
    obstacle: str = ""

    @property
    def phrase(self) -> str:
        """To follow "with": near and far users and 1 % estimation error."""
        kinds = {"near_far": "near and far users", "sight": "line of sight", "upload": "your channels"}
        parts = [kinds[self.kind]] if self.kind in kinds else []
        if self.error:
            parts.append(f"{_percent(self.error)} estimation error")
        return " and ".join(parts) or "equal users"

    @property
    def code(self) -> str:
        """The Python that makes the model."""
        if isinstance(self.model, Recorded):
            _, users, antennas = self.model.channels.shape
            read = f"load_channels({channel_upload.name()!r}, users={users}, antennas={antennas})"
            return f"Recorded({read}.channels, csi_error={self.error})" if self.error else read
        return repr(self.model).replace("rician_k_db=inf, ", "")


def chosen(net: Network) -> Choice:
    """The visitor's channel for this network, without a widget."""
    kind, error = view.option("channel", KINDS), float(_error())
    equal = Choice("equal", error, Rayleigh(csi_error=error) if error else None)
    if kind == "near_far":
        return Choice(kind, error, Rayleigh(near_and_far(net.users), error))
    if kind == "sight":
        return Choice(kind, error, LineOfSight(*angles_and_gains(net.users), csi_error=error))
    if kind == "equal":
        return equal

    recorded = channel_upload.recorded(net, error)
    if recorded is None:
        return replace(equal, obstacle="No file of channels is loaded, and links leave files out.")
    try:
        recorded.check(net.users, net.antennas)
    except InvalidArgument as refusal:
        return replace(equal, obstacle=f"Your file does not fit: {plain(refusal.valid.split('. ')[0])}.")
    return Choice(kind, error, recorded)


def near_and_far(users: int) -> list[float]:
    """Gains in even steps from 0 dB down, dealt so that users with neighbouring numbers lie far apart."""
    nearest_first = sorted(range(users), key=lambda user: user * _GOLDEN % 1)
    step = FARTHEST_DB / max(users - 1, 1)
    gains = {user: round(rank * step, 1) + 0.0 for rank, user in enumerate(nearest_first)}
    return [gains[user] for user in range(users)]


def controls(net: Network) -> Choice:
    """The buttons, the slider, and for an upload its box."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        kind = view.segments("Channel", "channel", KINDS)
        _error_slider()
    if kind == "upload":
        channel_upload.controls(net)
    return chosen(net)


def explanation(choice: Choice) -> str:
    """What the choice means, as Markdown."""
    meanings = {
        "equal": "A channel is the radio path from the antennas to one user. Here all are equally strong on "
        "average, and change at random with every transmission.",
        "near_far": f"The nearest user has the stated SNR, and the farthest {-FARTHEST_DB} dB less, a hundredth of "
        "the power. Near and far users are mixed over the profiles.",
        "sight": "Users stand where they do on the Antennas page, and each hears the antennas along one straight "
        "path. The stated SNR is that of a user 60 m away.",
        "upload": "Each transmission meets one of your file's draws, picked at random.",
    }
    text = meanings[choice.kind]
    if choice.error:
        text += f" The base station does not know {_percent(choice.error)} of each channel's power, so its nulls leak."
    return text


def reminder(choice: Choice) -> None:
    """For a view without the controls: say what is in use, unless it is the usual channel."""
    if choice.model is None and not choice.obstacle:
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption(f"{choice.obstacle} Shown with {choice.phrase}.".strip(), width="content")
        st.button("Back to equal users", on_click=forget, type="tertiary", icon=":material/undo:")


def forget() -> None:
    view.put("channel", None)
    view.put("csi", None)


def _percent(error: float) -> str:
    return f"{decimal(100 * error, 1)}\u00a0%"


def _error() -> str:
    return view.option("csi", dict.fromkeys(_ERRORS))


def _error_slider() -> None:
    key = "channel-error"
    st.select_slider(
        "Estimation error",
        _ERRORS,
        view.showing(key, _error()),
        format_func=lambda error: _percent(float(error)) if error in _ERRORS else error,
        key=key,
        on_change=actions.on_change(key, lambda error: view.put("csi", None if error == "0" else error)),
        help="The base station has to measure each channel. This is the share of its power that it gets wrong.",
        width=240,
    )
