"""The Start here page."""

from functools import partial

import streamlit as st

from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.shell.navigation import go_to
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.start.board import SCRIPT
from ccengine.dashboard.views.start.figures import curve_figure, curve_rows
from ccengine.dashboard.views.start.steps import ANTENNAS_STEP, CURVE_STEP, LAYOUT, STEPS

_LEAVING_FOR = "story-leaving-for"


def show(scenario: Scenario) -> None:
    if page := st.session_state.pop(_LEAVING_FOR, None):
        go_to(page)
    number = _step_number()
    step = STEPS[number - 1]
    ask(step.question)
    trial = step.trial
    options = {str(value): label for value, label in trial.options.items()}
    choice = int(view.option(trial.key, options, str(trial.default)))
    chapter = step.tell(choice)

    st.html(LAYOUT)
    with st.container(key="story"):
        with st.container(key="story-pager", horizontal=True, vertical_alignment="center"):
            view.counted_button("Back", "back", partial(_turn, -1), disabled=number == 1)
            st.caption(f"Step {number} of {len(STEPS)}", width="content")
            onward = "Open the seat map" if number == len(STEPS) else "Next"
            view.counted_button(onward, "next", partial(_turn, 1), type="primary", width="stretch")
        with st.container(key="story-words", gap="xsmall"):
            st.markdown("\n\n".join(chapter.sentences))
        with st.container():
            player(
                SCRIPT,
                chapter.data,
                key="at",
                steps=chapter.beats,
                alt=" ".join(chapter.captions),
                seconds_per_step=step.seconds_per_beat,
                autoplay=True,
            )
        with st.container(gap="xsmall"):
            label = f"Try it: {trial.label}"
            view.segments(label, trial.key, options, str(trial.default), help=trial.help, width="stretch")
            if number == ANTENNAS_STEP:
                st.button(
                    "Steer the waves yourself on the Antennas page",
                    key="to-antennas",
                    type="tertiary",
                    icon=":material/arrow_forward:",
                    on_click=partial(_leave_for, "antennas"),
                )

    if number == CURVE_STEP and view.toggle("Show other cache sizes", "curve", help="The memory–load curve."):
        rows = curve_rows(choice)
        about = (
            f"The wait of {choice} users falls steadily as caches grow, and far faster with coded caching."
        )
        chart(curve_figure(rows), key="memory-load", alt=about, rows=rows)
        st.markdown(about)
    show_the_code(chapter.code)


def _step_number() -> int:
    return view.number("step", 1, len(STEPS), 1)


def _turn(by: int) -> None:
    number = _step_number() + by
    if number > len(STEPS):
        _leave_for("overview")
    else:
        view.put("step", max(number, 1))


def _leave_for(page: str) -> None:
    """A callback cannot change the page, so the run that follows does."""
    st.session_state[_LEAVING_FOR] = page
