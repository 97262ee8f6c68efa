"""At a glance: what each of the six sliders would do, if it alone moved."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.analysis import search_designs
from ccengine.checkpoints import checkpoint
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.exports import csv_button
from ccengine.dashboard.parts.lead import answer, try_this
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.state.moves import SLIDERS, move
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.tradeoffs import measures
from ccengine.text import count, decimal

SIX = ("K", "P", "t", "alpha", "eta_hat", "Q")
_SCENE = Path(__file__).with_name("scene.js")
_WORK_PER_CURVE = 60_000
"""In about microseconds."""

Curve = dict[int, Scenario]


def at_a_glance(scenario: Scenario) -> str:
    curves = in_turns(_curves, scenario)
    sentence = _summary(scenario, curves)
    answer(sentence)
    data = {
        "curves": [_drawn(key, scenario, curve) for key, curve in curves.items()],
        "cost": colours.OTHER_SERIES[0],
    }
    alt = f"Users served at once and subpackets, along each of the six sliders. {sentence.replace('*', '')}"
    touchable(_SCENE, data, key="glance", alt=alt, on_event=_let_go)
    try_this("drag along a curve to read it. Letting go moves that slider.")
    st.caption(
        "Each curve moves one slider, along its own uneven stops. Along P, γ goes to the nearest value that P allows. "
        "η̂ and Q follow the best DoF until you move them. More subpackets are a cost: each is smaller, and each "
        "needs its own header and bookkeeping. Their bars rise by the same step for every factor of ten."
    )
    rows = [
        {"slider": SLIDERS[key].symbol} | measures.row(at.analysis)
        for key in SIX
        for at in curves[key].values()
    ]
    csv_button("CSV", "at-a-glance", rows, type="tertiary")
    alphas = list(curves["alpha"])
    held = "".join(f", {name}={value}" for name, value in scenario.wishes._asdict().items() if value)
    return (
        f'for (alpha,), result in sweep(net, {{"alpha": {alphas}}}{held}).items():\n'
        "    print(alpha, result.dof, result.subpacketization)"
    )


@lru_cache(maxsize=128)
def _curves(scenario: Scenario) -> dict[str, Curve]:
    most = max(_WORK_PER_CURVE // search_designs(scenario.net, scenario.wishes).work, 6)
    return {key: _curve(key, scenario, most) for key in SIX}


def _curve(key: str, scenario: Scenario, most: int) -> Curve:
    slider = SLIDERS[key]
    stops, now = slider.stops(scenario), slider.value(scenario)
    here = stops.index(now)
    kept = {*stops[:: len(stops) // most + 1], *stops[max(here - 1, 0) : here + 2], stops[-1]}
    curve = {}
    for value in sorted(kept):
        curve[value] = scenario if value == now else slider.moved(scenario, value)
        checkpoint(curve[value].analysis)
    return curve


def _drawn(key: str, scenario: Scenario, curve: Curve) -> dict[str, object]:
    slider = SLIDERS[key]
    points = [
        {
            "value": value,
            "label": slider.written(scenario, value),
            "also": f"γ = {at.net.gamma}" if key == "P" and at.net.gamma != scenario.net.gamma else "",
            "dof": float(at.analysis.dof),
            "noCc": float(at.analysis.no_cc_dof),
            "subpackets": float(at.analysis.subpacketization),
            "dofText": decimal(at.analysis.dof),
            "subpacketsText": count(at.analysis.subpacketization),
        }
        for value, at in curve.items()
    ]
    return {
        "key": key,
        "name": slider.name,
        "symbol": slider.symbol,
        "now": list(curve).index(slider.value(scenario)),
        "points": points,
        "fixed": slider.why_fixed(scenario) if len(points) == 1 else "",
    }


def _summary(scenario: Scenario, curves: dict[str, Curve]) -> str:
    now = scenario.analysis
    users = "user is" if now.dof == 1 else "users are"
    text = f"Now **{decimal(now.dof)}** {users} served at once, with {count(now.subpacketization)} subpackets a file."
    steps = [
        (key, value, at.analysis)
        for key, curve in curves.items()
        for value, at in curve.items()
        if abs(list(curve).index(value) - list(curve).index(SLIDERS[key].value(scenario))) == 1
    ]
    key, value, best = max(steps, key=lambda step: (step[2].dof, -step[2].subpacketization))
    if best.dof <= now.dof:
        return f"{text} No single step of a slider serves more."
    step = f"{SLIDERS[key].name.lower()} {SLIDERS[key].symbol} = {SLIDERS[key].written(scenario, value)}"
    gives = f"**{decimal(best.dof)}** at once, with {count(best.subpacketization)} subpackets"
    return f"{text} The best single step is to {step}: {gives}."


def _let_go(event: Any) -> None:
    match event:
        case {"key": str(key), "value": int(value)} if key in SIX:
            move(key, value)
