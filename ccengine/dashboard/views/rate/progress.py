"""Show curves as they arrive: first what is known without them, then drafts, then the result."""

from collections.abc import Callable, Sequence
from time import monotonic

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ccengine.dashboard.compute.rates import QUIET_SECONDS, refining
from ccengine.dashboard.parts.rate_chart import Curve, Drawn
from ccengine.dashboard.state.visit import visit

_REDRAW_SECONDS = 1.5

Draw = Callable[[list[Drawn], str], None]
"""Given the curves, or none yet, and an ending for its widgets' keys. That is empty for the result."""


def drawing(wanted: Sequence[Curve], needed: int, status: DeltaGenerator, draw: Draw) -> list[Drawn]:
    """Call ``draw`` now and then, with no curves until the first ``needed`` have an estimate. Returns the result."""
    # A picture that is already on the screen may stay for a moment, so that quick work does not flicker.
    shown = visit().page, visit().view.get("view")
    quiet = QUIET_SECONDS if st.session_state.get("rate-on-screen") == shown else 0
    st.session_state["rate-on-screen"] = shown

    drafts, drawn_at, told = 0, 0.0, False
    bar: tuple[float, str] | None = None
    for estimates, done in refining([curve.request for curve in wanted], quiet):
        drawn = [Drawn(curve, found) for curve, found in zip(wanted, estimates, strict=True) if found]
        if done == 1:
            break
        # Each change of the bar is a message, and a class sends many.
        if (now := (round(done * 20) / 20, "Refining" if drafts else "Simulating")) != bar:
            bar = now
            status.progress(bar[0], f"{bar[1]} the curves", width=220)
        if not all(estimates[:needed]):
            if not told:
                told = True
                draw([], "-slopes")
        elif not drafts or monotonic() - drawn_at > _REDRAW_SECONDS:
            drafts, drawn_at = drafts + 1, monotonic()
            draw(drawn, f"-draft-{drafts}")
    status.empty()
    draw(drawn, "")
    return drawn
