"""The Practise page."""

import streamlit as st

from ccengine import EXERCISE_KINDS
from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import visit
from ccengine.dashboard.views.practise import calls, figures, panels, progress
from ccengine.dashboard.views.practise.answering import picked_answer, typed_answer
from ccengine.text import counted, plain


def show(scenario: Scenario) -> None:
    st.html(figures.style_sheet())
    kind = panels.choose_exercise()
    ask(EXERCISE_KINDS[kind])
    seed = calls.shown_seed(scenario, kind)
    task = calls.exercise_for(scenario.net, scenario.design, kind, seed)
    progress.turn_to(task)
    if seed == 0 and kind in ("subpacketization", "dof"):
        # The sidebar's headline holds the answer.
        st.html("<style>.cc-headline > * { visibility: hidden; }</style>")

    st.markdown(plain(task.question))
    form, feedback = st.columns([3, 2]) if kind == "build" else (st.container(), st.container())
    with form:
        if kind == "build":
            picked_answer(task)
        else:
            figures.show_given(
                task.picture, progress.fingerprint(task), view.get("answer"), only_one=kind == "best_eta"
            )
            typed_answer(task)
    if "answer" in visit().view:
        with feedback:
            panels.show_mark(task, task.mark(view.get("answer")))

    with st.container(horizontal=True, vertical_alignment="center"):
        with st.popover("Hint", icon=":material/lightbulb:"):
            st.markdown(plain(task.rule))
        revealed = panels.reveal_switch(task)
    if revealed:
        panels.show_worked_answer(task)

    tally = progress.Tally.stored()
    st.caption(f"So far: {tally.solved} solved, {counted(tally.mistakes, 'wrong try', 'wrong tries')}.")
    if "all" not in visit().hidden:
        panels.offer_worksheet(scenario)
    code = f"""
    task = exercise(net, design, "{kind}", seed={seed})
    print(task.question, *task.worked, sep="\\n")
    print(task.answer, "is", task.mark(task.answer).outcome)
    """
    show_the_code(setup_code(scenario.net, scenario.design), code)
