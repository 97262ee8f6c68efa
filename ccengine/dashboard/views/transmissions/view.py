"""The Transmissions page."""

import streamlit as st

from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.compute.verdicts import verdict_of
from ccengine.dashboard.parts.inspector import MAX_STREAMS, inspect
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.parts.verdict import verdict_in_words
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.transmissions.table import choose_listing, choose_row
from ccengine.text import counted


def show(scenario: Scenario) -> None:
    net, design = scenario.net, scenario.design
    delivery = delivery_of(net, design)

    st.markdown("Each row is one use of the air. Choose one to see who hears what.")
    listing = choose_listing(delivery)
    code, formulas = "", []
    if listing.count:
        position = choose_row(listing)
        sent, code = delivery[position], f"sent = delivery[{position}]"
        if not listing.split and sent.step == "coded":
            if len(sent.streams) * delivery.plan.parts <= MAX_STREAMS:
                sent, code = delivery.unsplit(position), f"sent = delivery.unsplit({position})"
            else:
                st.caption(
                    f"This set has {counted(delivery.plan.parts, 'part')}, too many to draw. Here is the first."
                )
        formulas.append(inspect(net, sent))
        code += "\nfor stream in sent.streams:\n    print(stream)"
    else:
        whom = f"user {listing.user}" if listing.user else "anyone"
        st.info(f"The {listing.step} step sends nothing to {whom} in this design. Choose the other step.")

    st.caption(
        "The numbers in brackets name the paper's sets; the Elevation windows page shows what each one picks. A set "
        "can give a user several subpackets at once. The SIC-free split sends it in parts, one subpacket each."
    )
    verdict = verdict_of(net, design, thorough=False)
    if not verdict.ok and view.toggle(
        "Check more", "thorough", help="Reads more of the list, for about a second."
    ):
        verdict = verdict_of(net, design, thorough=True)
    (st.error if verdict.problems else st.success if verdict.ok else st.info)(verdict_in_words(verdict))
    show_the_code(
        setup_code(net, design),
        "delivery = schedule(net, design)",
        code,
        f"print(check(delivery, limit={verdict.checked}))",
        formulas=formulas,
    )
