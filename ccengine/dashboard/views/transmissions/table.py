"""The table of transmissions, in which one row is chosen."""

from typing import Any

import pandas as pd
import streamlit as st

from ccengine.dashboard.parts.exports import csv_button
from ccengine.dashboard.parts.pager import pager
from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit
from ccengine.dashboard.views.transmissions.listing import Listing
from ccengine.delivery import CodedSchedule
from ccengine.text import counted

PAGE_ROWS = 5
_STEPS = {"all": "Coded and unicast", "coded": "Coded only", "unicast": "Unicast only"}
_SPLIT = {"after": "Each transmission", "before": "Each whole set"}
_SPLIT_IN_THE_PAPER = {"after": "After the SIC-free split", "before": "Before the split"}
_FILTERS = ("split", "steps", "user")


def stored_listing(delivery: CodedSchedule) -> Listing:
    """The list that the URL asks for."""
    split, step = view.option("split", _SPLIT), view.option("steps", _STEPS)
    user = view.option("user", _users(delivery))
    return Listing(delivery, split == "after", step, None if user == "all" else int(user))


def stored_position(listing: Listing) -> int | None:
    """Where in the schedule the chosen row is, unless the list is empty."""
    if not listing.count:
        return None
    first = view.number("from", 1, listing.count, 1) - 1
    return listing.position(first + view.number("pick", 1, min(PAGE_ROWS, listing.count - first), 1) - 1)


def choose_position(delivery: CodedSchedule, position: int) -> None:
    """Turn the list to a transmission. Filters that hide it are taken off."""
    row = stored_listing(delivery).row_of(position)
    if row is None:
        for key in _FILTERS:
            view.put(key, None)
        row = position
    view.put("from", row - row % PAGE_ROWS + 1)
    view.put("pick", row % PAGE_ROWS + 1)


def show_filters(delivery: CodedSchedule) -> None:
    bare: dict[str, Any] = {"label_visibility": "collapsed", "width": 210 if view.notation() else 176}
    splits = _SPLIT_IN_THE_PAPER if view.notation() else _SPLIT
    with st.container(horizontal=True, gap="xsmall"):
        view.select("A row for", "split", splits, help="A set can take several transmissions.", **bare)
        view.select("Kind", "steps", _STEPS, help="Coded transmissions come first.", **bare)
        view.select("Serving", "user", _users(delivery), help="List only what serves this user.", **bare)


def _users(delivery: CodedSchedule) -> dict[str, str]:
    return {"all": "All users"} | {str(user): f"User {user}" for user in range(1, delivery.net.users + 1)}


def show_rows(listing: Listing) -> None:
    """Draw a page of the table, with its download."""
    with st.container(horizontal=True, vertical_alignment="center"):
        first = pager("from", listing.count, PAGE_ROWS, "row")
        start = 0 if listing.csv_size(0) == listing.count else first
        size = listing.csv_size(start)
        help = "The whole list." if size == listing.count else f"{counted(size, 'row')} from this page on."
        if listing.delivery.count >= 10**15:
            help += (
                " Long numbers are written as 1_000_…, so that a spreadsheet does not round them. "
                "In pandas: `read_csv(file, converters={'transmission': int})`."
            )
        label = "CSV" if size == listing.count else "CSV (part)"
        csv_button(label, "transmissions", lambda: listing.csv_rows(start), help=help)
    table = listing.table(first, PAGE_ROWS, view.notation())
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
        alt="Transmissions. Choose a row to open it.",
    )
