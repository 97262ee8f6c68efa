"""An array as a picture: touch a number to light up its transmission, or a marked cell to learn what is wrong."""

from collections.abc import Sequence
from pathlib import Path

import streamlit as st

from ccengine import Schedule
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.state import view
from ccengine.schemes.arrays import DeliveryArray, InvalidArray, write_array
from ccengine.text import counted

MAX_DRAWN_CELLS = 120_000

_HERE = Path(__file__).parent
_SCRIPTS = (_HERE / "array_table.js", _HERE / "array_grid.js")
_LONGEST_CELL = 18


def show_array(array: DeliveryArray, key: str) -> None:
    """A valid array. ``key`` is the URL key of the number that is lit."""
    rows = [["*" if cell is None else str(cell) for cell in row] for row in array.rows]
    size = f"{counted(array.subpackets, 'subpacket')} by {counted(array.users, 'user')}"

    def lit(number: object) -> None:
        if isinstance(number, str) and number.isdecimal() and len(number) <= _LONGEST_CELL:
            view.put(key, number)

    data = {"rows": rows, "lit": view.get(key)}
    touchable(_SCRIPTS, data, key=key, alt=f"An array of {size}.", on_event=lit)


def show_faults(error: InvalidArray, key: str) -> None:
    """A wrong array, with its offending cells marked."""
    data = {
        "rows": [[cell[:_LONGEST_CELL] for cell in row] for row in error.table],
        "faults": [{"reason": sentence(fault.reason), "cells": fault.cells} for fault in error.faults],
        "offending": error.cells,
    }
    touchable(_SCRIPTS, data, key=key, alt=f"An array with {counted(len(error.cells), 'marked cell')}.")


def can_draw(rows: Sequence[Sequence[object]]) -> bool:
    return 0 < sum(map(len, rows)) <= MAX_DRAWN_CELLS


def sentence(clause: str) -> str:
    return f"{clause[0].upper()}{clause[1:]}."


def export_buttons(schedule: Schedule, name: str) -> None:
    """Downloads that are only written when they are asked for."""
    for label, form, suffix, kind in (
        ("CSV", "csv", "csv", "text/csv"),
        ("LaTeX", "latex", "tex", "text/plain"),
    ):

        def written(form: str = form) -> str:
            return write_array(schedule, form)

        st.download_button(
            label,
            written,
            f"{name}.{suffix}",
            kind,
            key=f"array-{form}",
            on_click="ignore",
            icon=":material/download:",
        )
