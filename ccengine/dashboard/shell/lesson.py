"""Walking the lesson. Its step is the URL key ``lesson``, so a reload, Back and a restart all keep it."""

from functools import partial

import streamlit as st

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.room import Refused
from ccengine.dashboard.serve.voting import Ballot, Question, Voting
from ccengine.dashboard.shell.following import PERSONAL_KEYS
from ccengine.dashboard.shell.lesson_steps import STEPS, Poll, Step
from ccengine.dashboard.shell.navigation import go_to
from ccengine.dashboard.state import actions, view
from ccengine.dashboard.state.keys import FOLLOWING_KEYS, SCENARIO_KEYS
from ccengine.dashboard.state.links import LinkReader, from_query
from ccengine.dashboard.state.person import person
from ccengine.dashboard.state.visit import load, visit

POLL = "lesson"
"""The name under which a step's own ``Poll`` is on offer."""

_KEY = "lesson"
_ONWARD = "lesson-onward"


def open_step(number: int) -> None:
    """For a callback. The page turns in the run that follows."""
    step, state = STEPS[number - 1], visit()
    _finish_a_settled_vote()
    # The keys that follow the visitor are taken from the present page. Only a person's own are to come along.
    state.store(_KEY, str(number))
    for key in set(FOLLOWING_KEYS) - set(PERSONAL_KEYS):
        state.store(key, None)
    following = {key: value for key, value in state.view.items() if key in FOLLOWING_KEYS}
    own = {key: value for key, value in step.query.items() if key not in SCENARIO_KEYS}
    state.views[step.page] = own | following
    if step.query.keys() - own.keys():
        load(from_query(step.query)[0])
    st.session_state[_ONWARD] = step.page


def turn_the_page(name: str) -> None:
    """Start a run of the page ``name``. A link with no key but ``lesson`` opens that step."""
    query = st.query_params.to_dict()
    if set(query) == {_KEY} and _may_teach() and (number := LinkReader(query).number(_KEY, 1, len(STEPS))):
        open_step(number)
        st.query_params.clear()
    if st.session_state.get(_ONWARD, name) != name:
        go_to(st.session_state[_ONWARD])
    st.session_state.pop(_ONWARD, None)


def close_lesson() -> None:
    view.put(_KEY, None)


def draw_lesson() -> None:
    """Without ``--classroom`` a lesson runs the demo, so that its votes work."""
    if not (step := _step()):
        return
    if not (someone := person()).room.running:
        with someone.teaching() as room:
            room.running = True
    actions.listen("lesson-walk", _walk)  # In a browser lesson.js carries the presses.
    with st.container(key="lesson", horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.button("Back", key="lesson-back", on_click=_walk, args=([-1],))
        st.button("Next", key="lesson-next", on_click=_walk, args=([1],), type="primary")
        st.markdown(f"**{_number()}/{len(STEPS)} · minute {step.minute} · {step.title}.** {step.words}")
        view.counted_button("Close", "lesson-close", close_lesson, type="tertiary")


def with_its_vote_first(offers: dict[str, str]) -> dict[str, str]:
    """The class bar asks the first offer in one click."""
    vote = step.vote if (step := _step()) else None
    if isinstance(vote, Poll):
        return {POLL: "this prediction"} | offers
    return {vote: offers[vote]} | offers if vote and vote in offers else offers


def poll() -> Question:
    if not ((step := _step()) and isinstance(asked := step.vote, Poll)):
        raise Refused("The lesson has moved on from that question.")
    return Question(asked.text, step.title, partial(_mark, asked), asked.answer, asked.choices)


def _mark(asked: Poll, choice: str) -> Ballot:
    if choice not in asked.choices:
        raise Refused("That is not one of the choices.")
    return Ballot(choice, choice == asked.right)


def _number() -> int:
    """0 outside the lesson."""
    return view.number(_KEY, 1, len(STEPS), 1) if view.get(_KEY) and _may_teach() else 0


def _step() -> Step | None:
    return STEPS[number - 1] if (number := _number()) else None


def _may_teach() -> bool:
    return not rooms.classroom() or person().teaches


def _walk(presses: object) -> None:
    """Each press is 1 for Next or −1 for Back."""
    number = start = _number()
    for press in presses if isinstance(presses, list) else []:
        number = min(max(number + (1 if press == 1 else -1), 1), len(STEPS))
    if start and number != start:
        open_step(number)


def _finish_a_settled_vote() -> None:
    """One whose results are still hidden stays, so that a slip of the finger loses nothing."""
    with person().teaching() as room:
        voting = room.activity(Voting)
        if voting.vote and voting.vote.rounds[-1].revealed:
            voting.vote = None
