"""DoF against subpacketization: every scheme that applies as a point, and the visitor's array among them."""

from collections.abc import Callable, Sequence
from math import log10
from pathlib import Path

import streamlit as st

from ccengine import SCHEMES, InvalidArgument, Schedule
from ccengine.dashboard.compute.schemes import comparison
from ccengine.dashboard.parts.colours import CODED, NO_CC, OPTIMAL, OTHER_SERIES
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.views.schemes import words
from ccengine.dashboard.views.schemes.words import OWN
from ccengine.schemes import Standing, standings
from ccengine.text import count

_SCENE = [Path(__file__).with_name(name) for name in ("labels.js", "comparison.js")]


def colour(name: str) -> str:
    fixed = {"paper": CODED, "no_cc": NO_CC, OWN: OPTIMAL}
    others = [each for each in SCHEMES if each not in fixed]
    return fixed.get(name) or OTHER_SERIES[others.index(name) % len(OTHER_SERIES)]


def standing_of(array: Schedule) -> Standing:
    return Standing(OWN, array.dof, array.subpacketization)


def picture(
    points: Sequence[Standing], chosen: str, on_choice: Callable[[object], None] | None = None
) -> None:
    """``on_choice`` is given the name of a scheme that the visitor touches."""
    marks = [
        {
            "name": point.name,
            "title": words.title(point.name),
            "dof": float(point.dof),
            "power": log10(point.subpacketization),
            "subpackets": count(point.subpacketization),
            "summary": words.summary(point),
            "colour": colour(point.name),
            "shape": _shape(point),
            "reported": on_choice is not None and point.name != OWN,
        }
        for point in points
    ]
    alt = "Users served at once against subpackets in a file, for each scheme that applies"
    touchable(_SCENE, {"points": marks, "chosen": chosen}, key="comparison", alt=alt, on_event=on_choice)


def show_place(array: Schedule) -> None:
    """An array among the schemes for its own K, γ and α, whatever the sliders say."""
    try:
        ranked = standings(comparison(array.net))
    except InvalidArgument as refusal:
        st.markdown(f"There is no scheme to compare it with: {refusal.valid}.")
        return
    own = standing_of(array)
    st.markdown(words.place(own, ranked, array.net))
    picture([own, *ranked], OWN)
    st.caption(
        f"Where users share profiles, they are spread evenly over {array.net.gamma.denominator} of them. "
        + words.RECONSTRUCTIONS
    )


def _shape(point: Standing) -> str:
    if point.name == OWN:
        return "diamond"
    return "filled" if point.survives_joining else "hollow"
