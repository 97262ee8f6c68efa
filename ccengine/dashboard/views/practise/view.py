"""The Practise page."""

import streamlit as st

from ccengine import NotApplicable
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import visit
from ccengine.dashboard.views.practise import panels
from ccengine.dashboard.views.practise.answering import picked_answer, typed_answer
from ccengine.dashboard.views.practise.drawing import given_picture, style_sheet
from ccengine.dashboard.views.practise.progress import progress_on
from ccengine.text import counted, plain


def show(scenario: Scenario) -> None:
    st.html(style_sheet())
    kind, seed = panels.choose_exercise(scenario)

    try:
        task = panels.exercise_for(scenario.net, scenario.design, kind, seed)
    except NotApplicable as refusal:
        progress = progress_on(None)
        panels.offer_preset(refusal)
        code = "print(worksheet(net, design, key=True))  # the exercises that do apply"
    else:
        progress = progress_on(task)
        mark = task.mark(view.get("answer")) if "answer" in visit().view else None
        st.markdown(plain(task.question))
        form, feedback = st.columns([3, 2]) if kind == "build" else (st.container(), st.container())
        with form:
            if kind == "build":
                picked_answer(task, progress.submit)
            else:
                st.html(given_picture(kind, task))
                typed_answer(task, progress.submit)
        if mark is not None:
            with feedback:
                panels.show_mark(task, mark)
        with st.container(horizontal=True, vertical_alignment="center"):
            with st.popover("Hint", icon=":material/lightbulb:"):
                st.markdown(plain(task.rule))
            revealed = panels.reveal_switch(task, mark, progress)
        if revealed:
            panels.show_worked_answer(task)
        code = f"""
        task = exercise(net, design, "{kind}", seed={seed})
        print(task.question, *task.worked, sep="\\n")
        print(task.answer, "is", task.mark(task.answer).outcome)
        """

    st.caption(
        f"So far: {len(progress.solved)} solved, {counted(progress.mistakes, 'wrong try', 'wrong tries')}."
    )
    if "all" not in visit().hidden:
        panels.offer_worksheet(scenario)
    show_the_code(setup_code(scenario.net, scenario.design), code)
