"""Tables to take away."""

import csv
import io
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from numbers import Integral
from typing import Any

import streamlit as st

Rows = Iterable[Mapping[str, object]]

_SPREADSHEET_LIMIT = 10**15
"""A spreadsheet keeps 15 digits of a number."""


def csv_button(label: str, key: str, rows: Rows | Callable[[], Rows], **more: Any) -> None:
    """A download that is only made when it is asked for."""
    ready = rows if callable(rows) else list(rows)
    st.download_button(
        label,
        lambda: to_csv(ready() if callable(ready) else ready),
        f"{key}.csv",
        "text/csv",
        key=f"csv-{key}",
        on_click="ignore",
        icon=":material/download:",
        **more,
    )


def to_csv(rows: Rows) -> bytes:
    """CSV that a spreadsheet opens rightly: marked as UTF-8, with no cell rounded or read as a date or a formula."""
    table = list(rows)
    columns = list(dict.fromkeys(column for row in table for column in row))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_cell, columns))
    writer.writerows([_cell(row.get(column)) for column in columns] for row in table)
    return text.getvalue().encode("utf-8-sig")


def _cell(value: object) -> object:
    if isinstance(value, Fraction):
        value = value.numerator if value.denominator == 1 else float(value)
    if isinstance(value, Integral) and abs(int(value)) >= _SPREADSHEET_LIMIT:
        # Text to a spreadsheet in any language, and still a number to Python's int.
        return f"{int(value):_}"
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return "'" + value
    return None if isinstance(value, float) and value != value else value
