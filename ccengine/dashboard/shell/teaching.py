"""The live class on every page: the teacher's controls, a phone's way back, and the vote."""

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.dashboard.parts.colours import for_scenes
from ccengine.dashboard.parts.exercise_picture import TAPPING_SCRIPT, picture_styles
from ccengine.dashboard.parts.live import ROOM_SCRIPT
from ccengine.dashboard.parts.questions import offers, question
from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.room import Person, Refused
from ccengine.dashboard.serve.voting import Voting
from ccengine.dashboard.shell import following, lesson
from ccengine.dashboard.shell.following import CLASS_PAGE
from ccengine.dashboard.shell.navigation import PAGES, go_to
from ccengine.dashboard.state import actions
from ccengine.dashboard.state.leading import Leading
from ccengine.dashboard.state.person import person, person_in_class
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load, visit

_BAR = Path(__file__).with_name("class_bar")
_PAGE_WITH_THE_DOF = "dof"


def follows_the_teacher(name: str) -> bool:
    """Start a run of the page ``name``. If this is true, the visit now stands at the teacher's place."""
    if onward := st.session_state.pop("class-onward", None):
        following.stop_following()
        go_to(onward)
    lesson.turn_the_page(name)
    if name == CLASS_PAGE and "teach" in st.query_params:
        del st.query_params["teach"]
        visit().notices.append(_why_the_key_failed())

    someone = person_in_class()
    if name == CLASS_PAGE and someone and someone.member and not someone.teaches:
        following.follow(someone)
        return True
    following.stop_following()
    return False


def draw_class_bar() -> None:
    with st.container():  # Always there, so that the bar keeps its place when a lesson begins.
        lesson.draw_lesson()
    if not (someone := person_in_class()):
        return
    state, tab = visit(), following.following()
    someone.room.activity(Voting)
    leading = someone.room.activity(Leading)
    data: dict[str, object] = {"colours": for_scenes(), "move": tab and tab.move, "page": state.page}
    if someone.teaches:
        data["offers"] = list(
            lesson.with_its_vote_first(offers(state.scenario, state.page, state.view)).items()
        )
        if _has_moved():
            with someone.teaching():
                leading.teacher_heads_for(following.own_place())

    actions.listen("class-follow", following.allow_move)
    actions.listen("class-return", lambda _: _open_next(CLASS_PAGE))
    actions.listen("class-wander", lambda _: _open_next(visit().page))
    for name, act in {"ask": _ask, "answer": _show_answer, "lead": _lead_from_here, "end": _end_demo}.items():
        actions.listen(f"class-{name}", partial(_as_teacher, act))
    _component()(key="class-bar", data=data)


def lead_the_class() -> None:
    """End a run. If it is the teacher's and has moved, the phones follow."""
    someone = person_in_class()
    if not (someone and someone.teaches and _has_moved()):
        return
    place = following.own_place()
    with someone.teaching() as room:
        room.activity(Leading).teacher_is_at(place)
        room.activity(Voting).sliders_show(place.scenario)
    st.session_state["led-to"] = place


def _has_moved() -> bool:
    """A second tab that is only redrawn must not take the class away from the first."""
    return bool(st.session_state.get("led-to") != following.own_place())


def _as_teacher(act: Callable[[Person, object], None], value: object) -> None:
    try:
        act(person(), value)
    except Refused as refusal:
        visit().notices.append(str(refusal))


def _ask(someone: Person, name: object) -> None:
    state = visit()
    room = someone.own_room()
    asked = (
        lesson.poll() if name == lesson.POLL else question(str(name), state.scenario, state.page, state.view)
    )
    with room.changing():
        room.activity(Voting).ask(asked)


def _show_answer(someone: Person, vote_and_round: object) -> None:
    with someone.teaching() as room:
        voting = room.activity(Voting)
        voting.teacher_acts("answer", vote_and_round)
        after = voting.vote and voting.vote.question.after
    if isinstance(after, Scenario):
        load(after)
        page = PAGES[visit().page]
        if not page.follows_sliders or page.has_own_users:
            _open_next(_PAGE_WITH_THE_DOF)


def _lead_from_here(someone: Person, _: object) -> None:
    with someone.teaching():
        st.session_state.pop("led-to", None)


def _end_demo(someone: Person, _: object) -> None:
    with someone.teaching() as room:
        room.running = not room.demo
    lesson.close_lesson()


def _open_next(page: str) -> None:
    st.session_state["class-onward"] = page


def _why_the_key_failed() -> str:
    if not rooms.classroom():
        return "No class is running here. Start the dashboard with --classroom, and open the Teach link it prints."
    return (
        "That Teach link is not valid. Each start of the server prints a new one, after “Teach at”: "
        "open the whole of the latest."
    )


@cache
def _component() -> Any:
    scripts = [ROOM_SCRIPT, TAPPING_SCRIPT, *sorted(_BAR.glob("*.js"))]
    js = "\n".join(file.read_text("utf-8") for file in scripts)
    css = "\n".join([picture_styles(), *(file.read_text("utf-8") for file in sorted(_BAR.glob("*.css")))])
    return st.components.v2.component("class_bar", css=css, js=js, isolate_styles=False)
