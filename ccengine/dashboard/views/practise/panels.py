"""The parts of the page around the form: the mark, the worked answer, and the teacher's downloads."""

from functools import partial

import streamlit as st

from ccengine import EXERCISE_KINDS, Exercise, Mark, worksheet
from ccengine.dashboard.parts.exercise_picture import drawn
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import MAX_SEED, Scenario
from ccengine.dashboard.state.visit import visit
from ccengine.dashboard.views.practise import calls, progress
from ccengine.dashboard.views.practise.figures import grid
from ccengine.text import plain

_KINDS = list(EXERCISE_KINDS)


def choose_exercise() -> str:
    """Draw the row that moves between exercises, and return the kind."""
    titles = {kind: f"{place}. {EXERCISE_KINDS[kind]}" for place, kind in enumerate(_KINDS, 1)}
    with st.container(key="practise-moves", horizontal=True, vertical_alignment="center", gap="xsmall"):
        kind = view.select("Exercise", "view", titles, help="", label_visibility="collapsed", width=270)
        view.counted_button("Another", "practise-another", _another, help="A new question of this kind.")
        view.counted_button("Next", "practise-next", _next_kind, help="The next kind of exercise.")
    return kind


def _another() -> None:
    seed = calls.shown_seed(visit().scenario, view.option("view", EXERCISE_KINDS))
    view.put("question", seed % MAX_SEED + 1)


def _next_kind() -> None:
    place = _KINDS.index(view.option("view", EXERCISE_KINDS))
    view.put("view", _KINDS[(place + 1) % len(_KINDS)])
    view.put("question", None)


def show_mark(task: Exercise, mark: Mark) -> None:
    box, verdict, icon = {
        "right": (st.success, "Right.", "check"),
        "wrong": (st.error, "Not yet.", "close"),
        "incomplete": (st.info, "Keep going.", "trending_up"),
        "unreadable": (st.warning, "Not marked.", "edit"),
    }[mark.outcome]
    lines = "\n\n".join(map(plain, mark.message.splitlines()))
    box(f"**{verdict}** {lines}", icon=f":material/{icon}:")
    if mark.transmission:
        st.html(grid(task.net, mark.transmission))


def reveal_switch(task: Exercise) -> bool:
    """Predict first: the worked answer opens after a try, for a presenter, or by a link that asks for it."""
    locked = not (progress.was_tried(task) or visit().presenter or view.get("reveal"))
    revealed = view.toggle(
        "Worked answer (predict first)" if locked else "Worked answer",
        "reveal",
        help="Opens once you have tried an answer. An answer given after this does not count as solved.",
        disabled=locked,
    )
    if revealed:
        progress.give_away(task)
    return revealed


def show_worked_answer(task: Exercise) -> None:
    with st.container(border=True):
        words, picture = st.columns(2) if task.solved_picture or task.transmission else (st.container(), None)
        steps = "\n".join(f"{place}. {plain(step)}" for place, step in enumerate(task.worked, 1))
        words.markdown(f"**Answer:** {plain(task.answer)}\n\n{steps}")
        if picture and task.solved_picture:
            (words if task.transmission else picture).html(drawn(task.solved_picture))
        if picture and task.transmission:
            picture.html(grid(task.net, task.transmission))


def offer_worksheet(scenario: Scenario) -> None:
    with st.expander("For teachers: a worksheet and its key"):
        st.markdown(
            "One exercise of each kind, starting from this network. Open the file in a browser, and print it."
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            seed = view.number_box(
                "Sheet number",
                "sheet",
                0,
                MAX_SEED,
                1,
                help="The same number gives the same sheet. Sheet 0 keeps to the sliders, however easy that is.",
                width=150,
            )
            for label, key in (("Worksheet", False), ("Key", True)):
                st.download_button(
                    label,
                    partial(worksheet, scenario.net, scenario.design, seed, key=key),
                    f"worksheet-{seed}{'-key' if key else ''}.html",
                    "text/html",
                    on_click="ignore",
                    icon=":material/download:",
                )
