"""The Antennas page."""

from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.parts.field_shades import FIELD_SHADES
from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.shell.navigation import go_to
from ccengine.dashboard.state import positions, view
from ccengine.dashboard.state.scenario import MAX_ALPHA, Scenario
from ccengine.dashboard.views.antennas import calls
from ccengine.dashboard.views.antennas.choices import RANGES, Choices, read_choices, store_changes
from ccengine.dashboard.views.antennas.words import ALT, MODEL, STEPS
from ccengine.text import count

_HERE = Path(__file__).parent
_PARTS = ("vectors", "beams", "field", "floor", "pieces", "spare_antennas")
_STEP_PARTS = ("step_waves", "step_nulls", "step_caches", "step_transmission")
SCRIPTS = (*(_HERE / "scripts" / f"{name}.js" for name in _PARTS + _STEP_PARTS), _HERE / "scene.js")

FLOOR = {
    "halfWidth": positions.HALF_WIDTH,
    "depth": positions.DEPTH,
    "nearest": positions.NEAREST,
    "widestAngle": positions.WIDEST_ANGLE,
    "reference": positions.REFERENCE_DISTANCE,
    "shades": FIELD_SHADES,
}
_SNR_DB = (0, 40, 10)
"""The least, the most, and the default, at which the two kinds of beam visibly differ."""
_LAST_TRANSMISSION = 10**15
"""A number box holds little more."""
_OWN_EXAMPLE = """<style>
.cc-strip { display: none; }
@media (max-width: 767px) { [data-testid="stElementContainer"]:has(.cc-own-example) { display: none; } }
</style><small class="cc-own-example">A small example of its own. The sliders act on step 4.</small>"""


def show(scenario: Scenario) -> None:
    if st.session_state.pop("antennas-done", False):
        go_to("rate")
    tabs = {str(number): step.tab for number, step in enumerate(STEPS, 1)}
    with st.container(horizontal=True, vertical_alignment="center"):
        number = int(view.segments("Step", "step", tabs, label_visibility="collapsed"))
        if number < len(STEPS):
            st.html(_OWN_EXAMPLE, width="content")
    step, choices = STEPS[number - 1], read_choices(number)
    ask(step.title)

    net, design = scenario.net, scenario.design
    data: dict[str, object] = {
        "step": number,
        "floor": FLOOR,
        "places": choices.usual,
        "state": choices.state,
        "ranges": RANGES | {"L": (net.alpha, MAX_ALPHA)},
        "prediction": step.prediction._asdict(),
        "suggestion": step.suggestion,
    }
    picture = st.container()
    st.markdown(step.conclusion)
    if number == len(STEPS):
        index, snr_db = _choose_transmission(scenario)
        data["transmission"] = calls.transmission_data(net, design, index, snr_db)
        code = [
            calls.channels_code(choices.places, net.antennas),
            setup_code(net, design),
            calls.transmission_code(index, snr_db, choices.state["beams"]),
        ]
    else:
        code = _small_step_code(number, choices)
    with picture:
        touchable(SCRIPTS, data, key="floor", alt=ALT, on_event=_take)
    st.caption(MODEL.format(width=2 * positions.HALF_WIDTH, depth=positions.DEPTH))
    show_the_code(*code)


def _take(event: dict[str, Any]) -> None:
    step = int(event["step"])
    if "changes" in event:
        store_changes(step, event["changes"])
    elif step < len(STEPS):
        view.put("step", step + 1)
    else:
        st.session_state["antennas-done"] = True


def _choose_transmission(scenario: Scenario) -> tuple[int, int]:
    """The transmission's place in the delivery, from 0, and the SNR in dB."""
    total = delivery_of(scenario.net, scenario.design).count
    fullest = calls.full_transmission(scenario.net, scenario.design)
    left, right = st.columns(2)
    with left:
        chosen = view.number_box(
            f"Transmission, of {count(total)}",
            "sent",
            1,
            min(total, _LAST_TRANSMISSION),
            fullest + 1 if fullest < _LAST_TRANSMISSION else 1,
            help="Each serves its own set of users. Those who wait are drawn small, and can be moved too.",
        )
    with right:
        about = f"The total power over the noise, for a user {positions.REFERENCE_DISTANCE:g} m away."
        snr_db = view.slider("SNR (dB)", "snr", *_SNR_DB, help=about)
    return chosen - 1, snr_db


def _small_step_code(step: int, choices: Choices) -> list[str]:
    state = choices.state
    if step == 1:
        return [calls.channels_code(choices.places, 2), calls.waves_code(state["phase"])]
    antennas = state["antennas" if step == 2 else "antennas3"]
    places = choices.places[: state.get("users")]
    others = [user for user in range(1, len(places)) if user + 1 not in state.get("cached", ())]
    if step == 3:
        others = others[: antennas - 1]
    # Users in one direction share a null.
    one_a_direction = {places[user].angle_deg: user for user in others}
    nulled = list(one_a_direction.values())[: antennas - 1]
    return [calls.channels_code(places, antennas), calls.nulls_code([0, *nulled])]
