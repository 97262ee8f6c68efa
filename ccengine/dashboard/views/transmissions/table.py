"""The table of transmissions, in which one row is chosen."""

from typing import Any

import pandas as pd
import streamlit as st

from ccengine.dashboard.parts.charts import csv_button
from ccengine.dashboard.parts.pager import pager
from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit
from ccengine.dashboard.views.transmissions.listing import Listing
from ccengine.delivery import CodedSchedule
from ccengine.text import counted

PAGE_ROWS = 5
_STEPS = {"all": "Both steps", "coded": "Coded step", "unicast": "Unicast step"}
_SPLIT = {"after": "After the SIC-free split", "before": "Before the split"}


def choose_listing(delivery: CodedSchedule) -> Listing:
    users = {"all": "All users"} | {str(user): f"User {user}" for user in range(1, delivery.net.users + 1)}
    bare = {"label_visibility": "collapsed"}
    with st.container(horizontal=True, gap="xsmall"):
        split = view.select(
            "Split", "split", _SPLIT, help="After it, a user gets one stream at a time.", **bare
        )
        step = view.select("Step", "steps", _STEPS, help="The coded step comes first.", **bare)
        user = view.select("Serving", "user", users, help="List only what serves this user.", **bare)
    return Listing(delivery, split == "after", step, None if user == "all" else int(user))


def choose_row(listing: Listing) -> int:
    """Draw a page of the table, and return the position in the schedule of the chosen row."""
    with st.container(horizontal=True, vertical_alignment="center"):
        first = pager("from", listing.count, PAGE_ROWS, "row")
        start = 0 if listing.csv_size(0) == listing.count else first
        size = listing.csv_size(start)
        help = "The whole list." if size == listing.count else f"{counted(size, 'row')} from this page on."
        label = "CSV" if size == listing.count else "CSV (part)"
        csv_button(label, "transmissions", lambda: listing.csv_rows(start), help=help)
    table = listing.table(first, PAGE_ROWS)
    row = view.number("pick", 1, len(table), 1) - 1
    chosen: Any = {"selection": {"rows": [row]}}
    if st.session_state.get("transmission-table", chosen)["selection"]["rows"] != [row]:
        st.session_state["transmission-table"] = chosen

    def picked() -> None:
        if rows := st.session_state["transmission-table"]["selection"]["rows"]:
            view.put("pick", rows[0] + 1)

    st.dataframe(
        pd.DataFrame(table),
        key="transmission-table",
        on_select=picked,
        selection_mode="single-row-required",
        selection_default=chosen,
        hide_index=True,
        row_height=32 if visit().presenter else 26,
        height="content",
        alt="Transmissions. Choose a row to open it below.",
    )
    return listing.position(first + row)
