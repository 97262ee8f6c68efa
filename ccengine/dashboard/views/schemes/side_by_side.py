"""The view "Side by side": which scheme suits the sliders' network?"""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from ccengine import SCHEMES, Network, Schedule, SchemeRow
from ccengine.dashboard.compute.schemes import comparison, schedule_of
from ccengine.dashboard.parts.exports import csv_button
from ccengine.dashboard.parts.inspector import inspect
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import actions, view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.schemes import calls, own_array, rates, words
from ccengine.dashboard.views.schemes.comparison import picture, standing_of
from ccengine.schemes import standings
from ccengine.text import count

_LAST_OPENED = 10**12
"""A number box holds no more digits."""

_CODE = """
    for row in compare_schemes(net):
        print(row.name, row.why_not or (row.dof, row.subpacketization, row.transmissions))
    """


def show(scenario: Scenario) -> None:
    ask("Which scheme suits this network?")
    net = scenario.net
    rows = comparison(net)
    ranked = standings(rows)
    # A scheme that does not apply just now stays in the link, for when the sliders come back.
    wanted = view.option("scheme", SCHEMES, words.recommended(ranked).name)
    applying = [point.name for point in ranked]
    chosen = wanted if wanted in applying else words.recommended(ranked).name

    answer(words.recommendation(ranked))
    array = _comparable_array(net)
    picture([standing_of(array), *ranked] if array else ranked, chosen, _choose)
    if array:
        st.markdown(words.place(standing_of(array), ranked, net))
    try_this("touch a scheme to read its idea, then move the antennas α and watch schemes come and go.")

    st.caption(words.JOINING)

    paper = next(point for point in ranked if point.name == "paper")
    if remark := words.efficient_multicast(paper.dof, calls.dof_with_efficient_multicast(net)):
        st.caption(remark)

    st.header("Every scheme", anchor=False)
    _show_cards(rows, net)
    rates_place = st.container()
    st.header("Inside one transmission", anchor=False)
    _show_transmission(net, chosen, applying)
    rate_code = f"# Its rate: symmetric_rate(sent.net, sent, {rates.SNR_DB}, seed={scenario.seed})"
    show_the_code(
        setup_code(net), _CODE, f'sent = scheme_schedule("{chosen}", net)\nprint(sent[0])', rate_code
    )
    # Last, so that the rest of the page does not wait for the simulation.
    with rates_place:
        st.header("Which has the best rate?", anchor=False)
        rates.show_rates(scenario, applying, array)


def _comparable_array(net: Network) -> Schedule | None:
    """The visitor's array, if it is for the K, γ and α of the sliders."""
    array = own_array.current()
    if array and (array.net.users, array.net.gamma, array.net.alpha) == (net.users, net.gamma, net.alpha):
        return array
    return None


def _choose(name: object) -> None:
    if isinstance(name, str) and name in SCHEMES:
        view.put("scheme", name)


def _show_cards(rows: Sequence[SchemeRow], net: Network) -> None:
    st.caption(f"{words.RECONSTRUCTIONS} {words.total_cache(net)}")
    for first in range(0, len(rows), 2):
        for column, row in zip(st.columns(2, border=True), rows[first : first + 2], strict=False):
            with column:
                st.markdown(words.card(row))
                if row.why_not and (nearest := calls.nearest(row.name, net)):
                    label = f"It applies with {words.changes(net, nearest)}: go there"
                    st.button(label, key=f"nearest-{row.name}", on_click=_go_to_nearest, args=(row.name,))
                st.caption(words.credit(row.name))
    csv_button("CSV", "schemes", map(vars, rows), type="tertiary")


def _go_to_nearest(name: str) -> None:
    now = visit().scenario
    if nearest := calls.nearest(name, now.net):
        spread = now.spread if nearest.profile_sizes == now.sizes else "typed"
        load(replace(now, sizes=nearest.profile_sizes, t=nearest.t, alpha=nearest.alpha, spread=spread))
        view.put("scheme", name)


def _show_transmission(net: Network, chosen: str, applying: Sequence[str]) -> None:
    sent = schedule_of(chosen, net)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(
            "Scheme",
            applying,
            applying.index(view.showing("schemes-opened", chosen, list(applying))),
            format_func=words.title,
            key="schemes-opened",
            on_change=actions.on_change("schemes-opened", _choose),
            help="The schemes that apply, best first.",
            width=240,
        )
        position = view.number_box(
            f"Transmission, of {count(sent.count)}",
            "at",
            1,
            min(sent.count, _LAST_OPENED),
            1,
            help="Its place in the delivery. Coded transmissions come first, then unicast.",
            width=240,
        )
    if regrouping := words.regrouping(chosen, net, sent.net):
        st.caption(regrouping)
    inspect(sent.net, sent[position - 1])
