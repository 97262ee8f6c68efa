"""The view "Your own": a verdict on the visitor's array, and its place among the schemes."""

import streamlit as st

from ccengine import InvalidArgument, LimitExceeded, Schedule
from ccengine.dashboard.compute.workers import WorkerStopped
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.marks import headline_numbers
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.state import actions, view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.schemes import array_words, own_text
from ccengine.dashboard.views.schemes.array_calls import rate_of, verdict_on
from ccengine.dashboard.views.schemes.array_grid import can_draw, export_buttons, show_array, show_faults
from ccengine.dashboard.views.schemes.array_jobs import SNR_DB
from ccengine.dashboard.views.schemes.comparison import show_place
from ccengine.schemes.arrays import ArraySchedule, InvalidArray, decoded
from ccengine.text import count, counted, plain

MAX_CHARACTERS = 2_000_000
MAX_RATED_USERS = 200
"""The most users of one transmission whose beams the page simulates."""

_RATED_UNASKED_CELLS = 2_500
_MAX_SCRIPTED_CHARACTERS = 5_000
_FIRST_EXAMPLE = next(iter(own_text.EXAMPLES.values()))[0]
_BOX, _FILE, _FILE_FAULT = "own-array-text", "own-array-file", "own-array-file-fault"


def current() -> Schedule | None:
    """The visitor's array, if they have brought one and it is valid."""
    text = own_text.text()
    verdict = _verdict(text, own_text.alpha()) if text else None
    return verdict if isinstance(verdict, ArraySchedule) else None


def show(scenario: Scenario) -> None:
    ask("Does your own array work?")
    text, alpha = own_text.text(), own_text.alpha()
    text = _FIRST_EXAMPLE if text is None else text
    # The editor is drawn first, so that it is there whatever becomes of the check.
    top = st.container()
    _editor(text)
    verdict = _verdict(text, alpha)
    with top:
        if isinstance(verdict, ArraySchedule):
            _show_valid(verdict)
        else:
            _show_invalid(verdict, alpha)

    rate_place = st.container()
    if isinstance(verdict, ArraySchedule):
        st.header("Its place among the schemes", anchor=False)
        show_place(verdict)
    st.markdown(array_words.HOW_TO_READ)
    if isinstance(verdict, ArraySchedule):
        _show_code(text, alpha, scenario.seed)
        with rate_place:
            _show_figures(verdict, text, scenario.seed)


def _verdict(text: str, alpha: int) -> ArraySchedule | InvalidArgument:
    return _too_long(text) or verdict_on(text, alpha)


def _too_long(text: str) -> LimitExceeded | None:
    if len(text) <= MAX_CHARACTERS:
        return None
    mend = (
        f"this page takes up to {MAX_CHARACTERS:,} characters; for a larger array call read_array in Python"
    )
    return LimitExceeded("len(text)", len(text), mend)


def _show_valid(schedule: ArraySchedule) -> None:
    answer(array_words.valid(schedule))
    if can_draw(schedule.array.rows):
        show_array(schedule.array, "array_number")
    else:
        st.caption("It is too large to draw, but was checked in full.")
    if schedule.notes:
        st.caption(plain(" ".join(schedule.notes)))
    try_this("change a cell below, or paste an array of your own.")


def _show_invalid(error: InvalidArgument, alpha: int) -> None:
    is_drawn = isinstance(error, InvalidArray) and can_draw(error.table)
    answer(array_words.invalid(error, alpha))
    if not isinstance(error, InvalidArray):
        return
    if is_drawn:
        show_faults(error, "array_faults")
    if error.notes:
        st.caption(plain(" ".join(error.notes)))
    if error.alpha_needed:
        try_this(f"set the antennas below to {count(error.alpha_needed)}, or mend a marked cell in the text.")
    elif is_drawn:
        try_this("touch a marked cell for the reason, then mend it in the text below.")


def _editor(text: str) -> None:
    writing, settings = st.columns([3, 2])
    with writing:
        st.text_area(
            "Your array",
            actions.showing(_BOX, text),
            height=150,
            key=_BOX,
            on_change=actions.on_change(_BOX, own_text.edit),
            help=array_words.FORMS,
        )
        with st.container(horizontal=True):
            # Leaving the box sends its text. On a phone that takes something to press.
            st.button("Check", key="array-check", type="primary")
            if own_text.has_earlier():
                st.button("Bring back my array", key="array-back", on_click=own_text.bring_back)
    with settings:
        view.number_box(
            "Antennas α for this array",
            "array_alpha",
            1,
            1_024,
            1,
            help="How many users the antennas can tell apart.",
        )
        st.file_uploader("Or upload it: CSV, text, LaTeX or MATLAB", key=_FILE, on_change=_take_file)
        if st.session_state.get(_FILE) and (fault := st.session_state.get(_FILE_FAULT)):
            st.error(plain(fault))

    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("Examples:", width="content")
        for at, (name, example) in enumerate(own_text.EXAMPLES.items()):
            st.button(name, key=f"array-example-{at}", on_click=own_text.replace, args=example)
    own_text.keep_if_long()
    st.html(f"<style>.st-key-{_BOX} textarea {{ font-family: monospace; white-space: pre; }}</style>")


def _take_file() -> None:
    st.session_state[_FILE_FAULT] = None
    if (file := st.session_state[_FILE]) is None:
        return
    try:
        text = decoded(file.getvalue())
        if error := _too_long(text):
            raise error
    except InvalidArgument as error:
        st.session_state[_FILE_FAULT] = f"The file was not taken: {error.valid}."
    else:
        # As a browser's text box would hand it back.
        own_text.replace(text.replace("\r\n", "\n").replace("\r", "\n"))


def _show_figures(schedule: ArraySchedule, text: str, seed: int) -> None:
    place, figures = st.empty(), array_words.figures(schedule)
    place.html(headline_numbers(figures))
    with st.container(horizontal=True, vertical_alignment="center"):
        export_buttons(schedule, "array")
        is_wanted = schedule.net.users * schedule.subpacketization <= _RATED_UNASKED_CELLS or view.toggle(
            "Simulate its rate", "array_rate", help="A large array takes a few seconds."
        )
    if not is_wanted:
        return
    if schedule.most_served > MAX_RATED_USERS:
        st.caption(f"This page simulates no rate where a transmission serves over {MAX_RATED_USERS} users.")
        return
    try:
        estimate = rate_of(text, schedule.net.alpha, seed)
    except (InvalidArgument, WorkerStopped) as error:
        st.caption(plain(f"No rate: {error}"))
        return
    meaning = f"symmetric rate in bit/s/Hz, simulated at {SNR_DB} dB with {counted(schedule.net.antennas, 'antenna')}"
    rate = array_words.estimated(float(estimate.rate), float(estimate.half_width))
    place.html(headline_numbers([*figures, (rate, meaning)]))


def _show_code(text: str, alpha: int, seed: int) -> None:
    source = repr(text) if len(text) <= _MAX_SCRIPTED_CHARACTERS else 'open("array.csv", "rb").read()'
    show_the_code(
        f"s = read_array({source}, alpha={alpha})",
        "print(s.array.parameters, s.dof, check(s).ok)",
        f"print(symmetric_rate(s.net, s, {SNR_DB}, seed={seed}).rate)",
    )
