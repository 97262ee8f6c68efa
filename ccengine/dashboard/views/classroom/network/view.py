"""The projector's side and a phone's. The room pushes every step, so only the seat map needs a run of the page."""

from functools import cache
from pathlib import Path

import streamlit as st

from ccengine import Network, minifiles
from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.parts.live import live_scene
from ccengine.dashboard.parts.pictures.drawn import drawn_picture, picture_name, png_data_url
from ccengine.dashboard.parts.seat_map import seat_map
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.serve.room import Person
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.classroom.network.activity import MOST_SIMULATED, ClassNetwork
from ccengine.dashboard.views.classroom.network.cast import PICTURES, PROFILES, Cast
from ccengine.dashboard.views.classroom.network.words import WHAT_IS_REAL

_HERE = Path(__file__).parent
_PROJECTOR = [_HERE / name for name in ("pictures.js", "wall.js", "projector.js")]
_PHONE = [_HERE / name for name in ("pictures.js", "decoding.js", "phone.js")]
_LIBRARY_SIDE = 144
_DEMO_PHONE_WIDTH = 350


def show(scenario: Scenario, someone: Person) -> None:
    with someone.room.lock:
        network = someone.room.activity(ClassNetwork)
        cast, seatings = network.cast, network.seatings
    if not someone.teaches:
        ask("How does your picture reach you?")
        _show_phone(framed=False)
        st.caption(WHAT_IS_REAL)
        return

    ask("How soon can this class have its pictures?")
    st.html(_HERE / "page.css")
    with st.container(horizontal=True, gap="medium", key="projector-and-phone"):
        with st.container(key="projector"):
            _show_projector(cast, seatings)
        if someone.member:
            with st.container(width=_DEMO_PHONE_WIDTH):
                _show_phone(framed=True)
    st.caption(WHAT_IS_REAL)
    if cast.users:
        show_the_code(
            setup_code(cast.analysis.net, cast.analysis.design),
            """
            files = [f"The picture of user {user}".encode() for user in range(1, net.users + 1)]
            coded, no_cc = deliver(net, design, files), deliver(net, None, files)
            print("DoF", analyze(net, design).dof, "intact", list(coded.received) == files)
            print("no-CC takes", no_cc.duration / coded.duration, "times as long")
            """,
        )


def _show_projector(cast: Cast, seatings: int) -> None:
    alt = "The delivery: its controls, its progress, and every user's picture."
    live_scene(_PROJECTOR, {"seatings": seatings, "mostSimulated": MOST_SIMULATED}, key="projector", alt=alt)
    if cast.users:
        labels = {number: user.label for number, user in enumerate(cast.users, 1)}
        seat_map(cast.analysis.net, cast.analysis.design, key="class-seats", labels=labels)


def _show_phone(*, framed: bool) -> None:
    alt = "Your phone as a user: its cache, its picture, and what it makes of each transmission."
    live_scene(_PHONE, {**_library(), "framed": framed}, key="phone", alt=alt)


@cache
def _library() -> dict[str, object]:
    """The pictures, and for each profile the row of them that it caches."""
    cached_by = list(minifiles(Network((1,) * PROFILES, t=1, alpha=1)))
    return {
        "library": [
            {"name": picture_name(number), "image": png_data_url(drawn_picture(number, _LIBRARY_SIDE))}
            for number in range(1, PICTURES + 1)
        ],
        "cachedRows": [cached_by.index((profile,)) for profile in range(1, PROFILES + 1)],
    }
