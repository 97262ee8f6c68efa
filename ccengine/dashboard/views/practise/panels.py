"""The parts of the page around the form: the mark, the worked answer, and the teacher's downloads."""

from functools import lru_cache, partial

import streamlit as st

from ccengine import EXERCISE_KINDS, Design, Exercise, Mark, Network, NotApplicable, exercise, worksheet
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.state import view
from ccengine.dashboard.state.presets import PRESETS
from ccengine.dashboard.state.scenario import MAX_SEED, Scenario
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.practise.drawing import drawn, grid
from ccengine.dashboard.views.practise.progress import Progress
from ccengine.text import plain

SMALL_PRESET = "Example 1: Strategy A"
"""Every kind of exercise applies to it."""


@lru_cache(maxsize=256)
def exercise_for(net: Network, design: Design, kind: str, seed: int) -> Exercise:
    return in_turns(exercise, net, design, kind, seed)


def choose_exercise(scenario: Scenario) -> tuple[str, int]:
    """Draw the row that moves between exercises, and return the kind and the seed."""
    kinds = list(EXERCISE_KINDS)
    titles = {kind: f"{place}. {EXERCISE_KINDS[kind]}" for place, kind in enumerate(kinds, 1)}
    number = view.number("question", 0, MAX_SEED, 0)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        kind = view.select("Exercise", "view", titles, help="", label_visibility="collapsed", width=208)
        st.button(
            "Another",
            on_click=view.put,
            args=("question", (number + 1) % (MAX_SEED + 1)),
            help="A new question of this kind.",
        )
        st.button(
            "Next",
            on_click=_start_on,
            args=(kinds[(kinds.index(kind) + 1) % len(kinds)],),
            help="The next kind of exercise.",
        )
    # While the slider for η̂ follows the best design, it would give the answer to seed 0 away.
    return kind, number + (kind == "best_eta" and scenario.eta_hat is None)


def _start_on(kind: str) -> None:
    view.put("view", kind)
    view.put("question", None)


def offer_preset(refusal: NotApplicable) -> None:
    st.info(plain(f"This exercise does not apply: {refusal.valid}."))
    st.button("Try it with 12 users", type="primary", on_click=load, args=(PRESETS[SMALL_PRESET],))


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


def reveal_switch(task: Exercise, mark: Mark | None, progress: Progress) -> bool:
    """Predict first: the worked answer opens after a try, for a presenter, or by a link that asks for it."""
    tried = hash(task) in progress.attempted or (mark is not None and mark.outcome != "unreadable")
    locked = not (tried or visit().presenter or view.get("reveal"))
    revealed = view.toggle(
        "Worked answer" + " (predict first)" * locked,
        "reveal",
        help="Opens once you have tried an answer. An answer given after this does not count as solved.",
        disabled=locked,
    )
    if revealed:
        progress.revealed.add(hash(task))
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
        st.markdown("One exercise of each kind, for this network. Open the file in a browser, and print it.")
        with st.container(horizontal=True, vertical_alignment="bottom"):
            seed = view.number_box(
                "Sheet number",
                "sheet",
                0,
                MAX_SEED,
                0,
                help="The same number gives the same sheet. Sheet 0 keeps to the design of the sliders.",
                width=150,
            )
            for label, key in (("Worksheet", False), ("Key", True)):
                st.download_button(
                    label,
                    partial(worksheet, scenario.net, scenario.design, seed, key=key),
                    f"worksheet-{seed}{'-key' * key}.html",
                    "text/html",
                    on_click="ignore",
                    icon=":material/download:",
                )
