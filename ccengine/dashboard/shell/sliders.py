"""A slider for fingers: uneven stops, a button at either end for single steps, and a reason if it is fixed."""

from fractions import Fraction

import streamlit as st

from ccengine.dashboard.state.actions import listen, may_still_send, on_change, showing
from ccengine.dashboard.state.moves import SLIDERS, move
from ccengine.dashboard.state.scenario import Scenario, nearest_t
from ccengine.dashboard.state.visit import visit


def draw_slider(key: str, scenario: Scenario) -> None:
    slider = SLIDERS[key]
    value, allowed = slider.value(scenario), slider.allowed(scenario)
    fixed = len(allowed) == 1
    # Streamlit refuses a slider of one value.
    stops = [value - 1, value] if fixed else _stops(key, scenario)
    # The options are the labels themselves, so that what the browser sends always means the same value.
    options = [slider.written(scenario, stop) for stop in stops]

    def dragged(label: str) -> None:
        move(key, nearest_t(Fraction(label), visit().scenario.net.profiles) if key == "t" else int(label))

    st.select_slider(
        slider.label,
        options,
        showing(key, slider.written(scenario, value)),
        key=key,
        on_change=on_change(key, dragged),
        disabled=fixed,
        help=slider.help,
    )
    buttons = [
        _step_button(key, "less", "−", f"Lower {slider.symbol}", -1, enabled=value > allowed[0]),
        _step_button(key, "more", "+", f"Raise {slider.symbol}", 1, enabled=value < allowed[-1]),
    ]
    why = f'<p class="cc-why">{slider.why_fixed(scenario)}</p>' if fixed else ""
    # One plain element in place of two widgets, which would slow every redraw.
    st.html(f'<div class="cc-steps">{"".join(buttons)}{why}</div>')


def _stops(key: str, scenario: Scenario) -> list[int]:
    """Streamlit takes a value that is no stop for the present one, and a browser left behind would go unnoticed."""
    slider, held = SLIDERS[key], may_still_send(key)
    lagging = (value for value in slider.allowed(scenario) if slider.written(scenario, value) in held)
    return sorted({*slider.stops(scenario), *lagging})


def _step_button(key: str, side: str, sign: str, name: str, step: int, enabled: bool) -> str:
    def pressed(_: object) -> None:
        now = visit().scenario
        wanted = SLIDERS[key].value(now) + step
        if wanted in SLIDERS[key].allowed(now):
            move(key, wanted)

    listen(f"{key}-{side}", pressed)
    return (
        f'<button data-post="{key}-{side}" aria-label="{name}" title="{name}" '
        f'aria-disabled="{"false" if enabled else "true"}">{sign}</button>'
    )
