"""The view "As an array": one scheme on the present scenario, as a table of stars and numbers."""

import streamlit as st

from ccengine import SCHEMES, LimitExceeded, Network, Schedule, write_array
from ccengine.dashboard.compute.schemes import comparison, schedule_of
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.schemes import array_words, own_text
from ccengine.dashboard.views.schemes.array_calls import scheme_array
from ccengine.dashboard.views.schemes.array_grid import MAX_DRAWN_CELLS, export_buttons, show_array
from ccengine.schemes.arrays import MAX_CELLS
from ccengine.text import counted

SMALL = Scenario((2, 2, 2), 1, 2)
_MAX_EDITED_CELLS = 5_000


def show(scenario: Scenario) -> None:
    ask("How does a whole scheme fit in one table?")
    net = scenario.net
    rows = {row.name: row for row in comparison(net)}
    sizes = {name: row.subpacketization for name, row in rows.items() if row.subpacketization}
    drawable = [name for name, size in sizes.items() if size * net.users <= MAX_DRAWN_CELLS]
    lead = st.container()
    bar = st.container(horizontal=True, vertical_alignment="center")
    with bar:
        name = view.select(
            "Scheme",
            "scheme",
            {
                name: f"{SCHEMES[name].title} ({counted(sizes[name], 'row') if name in sizes else 'does not apply'})"
                for name in rows
            },
            next(iter(drawable), None),
            help="The scheme to write out, for the scenario of the sliders.",
            label_visibility="collapsed",
        )

    if name in drawable:
        schedule = schedule_of(name, net)
        with lead:
            answer(array_words.scheme_as_array(schedule))
        show_array(scheme_array(name, net), "number")
        try_this("touch a number, and see who shares its transmission.")
        _offer_copies(schedule, name)
    else:
        with lead:
            if name in sizes:
                answer(array_words.too_large(sizes[name], net.users, MAX_DRAWN_CELLS))
            else:
                answer(f"This scheme has no array here, because {rows[name].why_not}.")
        _offer_smaller(sorted(drawable, key=sizes.__getitem__)[:3], sizes)
        if name in sizes and sizes[name] * net.users <= MAX_CELLS:
            _offer_downloads(name, net)

    if SCHEMES[name].reconstruction:
        st.caption(
            "This construction is our reconstruction. It was not checked against the scheme's own paper."
        )
    st.markdown(array_words.HOW_TO_READ)
    if name in drawable:
        show_the_code(setup_code(net), f'print(write_array(scheme_schedule("{name}", net)))')


def _offer_copies(schedule: Schedule, name: str) -> None:
    def edit() -> None:
        own_text.replace(write_array(schedule), schedule.net.alpha)
        view.put("view", "own")

    with st.container(horizontal=True):
        export_buttons(schedule, name)
        if schedule.net.users * schedule.subpacketization <= _MAX_EDITED_CELLS:
            st.button("Edit a copy", key="array-edit", icon=":material/edit:", on_click=edit)


def _offer_smaller(names: list[str], sizes: dict[str, int]) -> None:
    try_this("take a smaller scenario" + (", or a scheme with few subpackets." if names else "."))
    with st.container(horizontal=True):
        st.button(
            f"Take {counted(sum(SMALL.sizes), 'user')}", key="array-small", on_click=load, args=(SMALL,)
        )
        for name in names:
            label = f"{SCHEMES[name].title} ({counted(sizes[name], 'row')})"
            st.button(label, key=f"array-of-{name}", on_click=view.put, args=("scheme", name))


def _offer_downloads(name: str, net: Network) -> None:
    try:
        schedule = schedule_of(name, net)
    except LimitExceeded:
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("It can still be saved:", width="content")
        export_buttons(schedule, name)
