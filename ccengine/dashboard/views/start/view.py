"""The Start here page."""

from functools import partial

import streamlit as st

from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.shell.navigation import go_to
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.start.board import SCRIPT
from ccengine.dashboard.views.start.figures import curve_figure, curve_rows
from ccengine.dashboard.views.start.steps import CURVE_STEP, LAYOUT, STEPS


def show(scenario: Scenario) -> None:
    if st.session_state.pop("story_told", False):
        go_to("overview")
    number = view.number("step", 1, len(STEPS), 1)
    step, last = STEPS[number - 1], number == len(STEPS)
    trial = step.trial
    options = {str(value): label for value, label in trial.options.items()}
    choice = int(view.option(trial.key, options, str(trial.default)))
    chapter = step.tell(choice)

    st.html(LAYOUT)
    with st.container(key="story"):
        with st.container(key="story-words", gap="xsmall"):
            st.header(step.title, anchor=False)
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
        view.segments(f"Try it: {trial.label}", trial.key, options, str(trial.default), help=trial.help)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("Back", on_click=partial(view.put, "step", number - 1), disabled=number == 1)
            st.caption(f"Step {number} of {len(STEPS)}", width="content")
            # Callbacks, since the player's report of its position can cut a run short, and a click with it.
            onward = (
                (lambda: st.session_state.update(story_told=True))
                if last
                else partial(view.put, "step", number + 1)
            )
            st.button(
                "Try the sliders" if last else "Next",
                key="next",
                type="primary",
                on_click=onward,
                width="stretch",
            )

    if number == CURVE_STEP and view.toggle("Show other cache sizes", "curve", help="The memory–load curve."):
        rows = curve_rows(choice)
        about = f"The wait of {choice} viewers falls in a straight line as caches grow, and far faster with mixing."
        chart(curve_figure(rows), key="memory-load", alt=about, rows=rows)
        st.markdown(about)
    show_the_code(chapter.code)
