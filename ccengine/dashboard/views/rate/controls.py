"""The page's own controls."""

import streamlit as st

from ccengine import Network
from ccengine.analysis.optimal import budgets
from ccengine.dashboard.compute.rates import SNR_STEP, SNRS
from ccengine.dashboard.shell.navigation import go_to
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate import pins
from ccengine.text import count

_USUAL_SNR = 20


def snr() -> int:
    """The SNR that the sentences describe. A link's is rounded to the nearest that is simulated."""
    asked = view.number("snr", SNRS[0], SNRS[-1], _USUAL_SNR)
    if asked not in SNRS:
        asked = round(asked / SNR_STEP) * SNR_STEP
        view.put("snr", asked)
    return asked


def move_snr(value: object) -> None:
    if type(value) is int and value in SNRS:
        view.put("snr", value)


def snr_slider() -> None:
    explained = (
        "Total transmit power over noise. The sentences describe this SNR. 10 dB more is ten times the power."
    )
    view.slider(
        "Read at SNR (dB)", "snr", SNRS[0], SNRS[-1], _USUAL_SNR, step=SNR_STEP, help=explained, width=190
    )


def pin_buttons(scenario: Scenario, pinned: list[Scenario]) -> None:
    st.button(
        "Pin this curve",
        icon=":material/push_pin:",
        on_click=pins.keep,
        args=([*pinned, scenario],),
        disabled=pins.link_of(scenario) in map(pins.link_of, pinned),
        help=f"Keep the present design's curve, then move a slider to compare. The last {pins.MOST_PINS} stay.",
    )
    if pinned:
        st.button("Clear pins", on_click=pins.keep, args=([],), help="Remove every pinned curve.")


def subpackets_per_minifile(net: Network) -> int:
    """For the best schedule; 0 if the network is too large to search."""
    options = {str(each): count(each * net.minifiles) for each in budgets(net)}
    if not options:
        return 0
    explained = "How finely the best schedule may cut a file. More subpackets can fill more seats."
    return int(view.select("Subpackets a file", "S", options, "2", help=explained, width=160))


def page_button(label: str, page: str, **keys: object) -> None:
    """A way to another page. A callback cannot change the page, so it leaves a note for the run."""
    if st.session_state.pop(f"rate-leaving-{page}", False):
        go_to(page, None, **keys)
    st.button(
        label,
        icon=":material/arrow_forward:",
        icon_position="right",
        type="tertiary",
        on_click=lambda: st.session_state.update({f"rate-leaving-{page}": True}),
    )
