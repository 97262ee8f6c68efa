"""The lesson's steps, and the way into any of them."""

import streamlit as st

from ccengine.dashboard.parts.lead import answer, ask
from ccengine.dashboard.serve.room import Person
from ccengine.dashboard.shell.lesson import open_step
from ccengine.dashboard.shell.lesson_steps import MINUTES, STEPS
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.classroom import lobby

_COLUMNS = 2


def show(scenario: Scenario, someone: Person) -> None:
    if not someone.teaches:
        lobby.show(scenario, someone)
        return
    ask(f"What can I teach in {MINUTES} minutes?")
    votes = sum(step.vote is not None for step in STEPS)
    answer(
        f"Coded caching from nothing, in **{len(STEPS)} steps** with {votes} votes. **Next** opens each step's "
        "page, and gives you a few words for it."
    )
    st.button("Start the lesson", key="lesson-start", type="primary", on_click=open_step, args=(1,))
    rows = -(-len(STEPS) // _COLUMNS)
    columns = [column.container(gap=None) for column in st.columns(_COLUMNS, gap=None)]
    for place, step in enumerate(STEPS):
        label = f"Minute {step.minute} · {step.title}{' · vote' if step.vote else ''}"
        with columns[place // rows]:
            st.button(
                label, key=f"lesson-{place + 1}", type="tertiary", on_click=open_step, args=(place + 1,)
            )
