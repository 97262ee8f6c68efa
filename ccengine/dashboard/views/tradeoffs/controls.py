"""The controls that the views of the Trade-offs page share."""

from collections.abc import Callable, Mapping
from typing import Any, cast

import streamlit as st

from ccengine.analysis.tradeoffs import Parameter
from ccengine.dashboard.state import view
from ccengine.dashboard.views.tradeoffs.measures import MEASURES, PARAMETERS


def row() -> Any:
    return st.container(horizontal=True, vertical_alignment="bottom")


def parameter(label: str, key: str, default: Parameter, without: str = "") -> Parameter:
    options: dict[str, str] = {name: text for name, text in PARAMETERS.items() if name != without}
    explained = "The quantity to vary. The others stay where the sliders have them."
    return cast(Parameter, view.select(label, key, options, default, help=explained, width=215))


def measure(key: str, *names: str) -> str:
    options = {name: MEASURES[name] for name in names}
    explained = "DoF and rate are gains. Subpackets and transmissions are costs."
    return view.select("Show", key, options, help=explained, width=245)


def snr() -> int:
    explained = "Total power over noise. 10 dB more is ten times the power."
    return view.slider("SNR (dB)", "snr", 0, 50, 20, help=explained, width=150)


def fine() -> bool:
    return view.toggle("More points", "fine", help="Thin less, and wait up to a few seconds.")


def by_place(load_at: Callable[[int], None]) -> Callable[[Mapping[str, Any]], None]:
    def clicked(point: Mapping[str, Any]) -> None:
        if place := point.get("customdata"):
            load_at(place[0])

    return clicked
