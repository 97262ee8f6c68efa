"""The Transmissions page."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.compute.verdicts import verdict_of
from ccengine.dashboard.parts.inspector import MAX_STREAMS, followed_user, inspect
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.parts.verdict import verdict_in_words
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.transmissions import table, words
from ccengine.dashboard.views.transmissions.figures import scene_data
from ccengine.dashboard.views.transmissions.listing import Listing
from ccengine.text import counted

SCENE = [Path(__file__).with_name(name) for name in ("delivery.js", "grid.js", "scene.js")]


def show(scenario: Scenario) -> None:
    ask(words.QUESTION)
    net, design = scenario.net, scenario.design
    delivery = delivery_of(net, design)
    listing = table.stored_listing(delivery)
    position = table.stored_position(listing) or 0

    answer(words.answer(delivery))
    try_this(words.SUGGESTION)
    touchable(
        SCENE,
        scene_data(delivery, position, followed_user(delivery[position]), view.notation()),
        key="delivery",
        alt="The whole delivery as users against time, and what each user makes of each stream of one transmission.",
        on_event=_open,
    )
    st.caption(words.how_to_read_the_grid(net.alpha))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(words.why_unicast(delivery))
        if delivery.coded_count == delivery.count and design.eta_hat > 1:
            fewer = replace(scenario.following_best(), eta_hat=design.eta_hat - 1)
            st.button(
                f"See who waits at η̂ = {fewer.eta_hat}", key="see-unicast", on_click=load, args=(fewer,)
            )

    st.header("The transmission sets", anchor=False)
    st.markdown(words.sets_explained(delivery))
    table.show_filters(delivery)
    code, formulas = "", []
    if listing.count:
        table.show_rows(listing)
        code, signal = _show_detail(listing, position)
        formulas.append(signal)
    else:
        st.info(words.nothing_listed(listing.step, listing.user))

    verdict = verdict_of(net, design, thorough=False)
    help = "Reads more of the list, for about a second."
    if not verdict.ok and view.toggle("Check more", "thorough", help=help):
        verdict = verdict_of(net, design, thorough=True)
    (st.error if verdict.problems else st.success if verdict.ok else st.info)(verdict_in_words(verdict))
    show_the_code(
        setup_code(net, design),
        "delivery = schedule(net, design)",
        code,
        f"print(check(delivery, limit={verdict.checked}))",
        formulas=formulas,
    )


def _open(touched: Any) -> None:
    """Open the transmission that was touched in the picture, which may be older than the sliders."""
    scenario = visit().scenario
    delivery = delivery_of(scenario.net, scenario.design)
    match touched:
        case {"position": str(digits), "user": int() | None as user} if (
            digits.isdecimal() and len(digits) < 99
        ):
            if int(digits) < delivery.count:
                table.choose_position(delivery, int(digits))
                view.put("explain", user)


def _show_detail(listing: Listing, position: int) -> tuple[str, str]:
    """Tell the chosen row's decoding. Returns the code that prints it, and its signal."""
    delivery = listing.delivery
    sent, code, name = delivery[position], f"delivery[{position}]", f"Transmission {position + 1:,}"
    parts = delivery.plan.parts
    whole_set = not listing.split and sent.step == "coded" and parts > 1
    if whole_set and len(sent.streams) * parts > MAX_STREAMS:
        st.caption(f"This set has {counted(parts, 'part')}, too many to draw. Here is the first.")
        whole_set = False
    if whole_set:
        sent, code = delivery.unsplit(position), f"delivery.unsplit({position})"
        name = f"Set {position // parts + 1:,}, all parts at once,"
    st.markdown(f"**{name} in words**")
    signal = inspect(delivery.net, sent, with_grid=whole_set)
    return f"sent = {code}\nfor stream in sent.streams:\n    print(stream)", signal
