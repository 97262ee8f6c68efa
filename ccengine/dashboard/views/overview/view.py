"""The Overview page: the seat map, and then the rule, the strategies, the design and the cost."""

from pathlib import Path
from typing import Any

import streamlit as st

from ccengine import Analysis
from ccengine.analysis.seats import HEADER_BYTES, PAYLOAD_BYTES, both_strategies, packet_cost
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.parts.seat_map import (
    SEATS_SCRIPT,
    seat_map_data,
    seatings_of,
    show_seat_map,
    window_data,
)
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.parts.worked import worked
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.overview import calls, words
from ccengine.dashboard.views.overview.figures import FILES, packets_picture, sources_picture
from ccengine.text import decimal

_STREAM_SCRIPTS = [SEATS_SCRIPT, Path(__file__).with_name("stream.js")]
_MOST_SAMPLES = 999_999


def show(scenario: Scenario) -> None:
    result, best = scenario.analysis, scenario.following_best().analysis
    ask(words.QUESTION)
    even = calls.evened(scenario)
    answer(words.answer(result, even.analysis if even else None))
    _seat_map(scenario)

    st.header("The rule: Kγ + α users at once", anchor=False)
    st.markdown(words.DOF)
    st.html(worked(words.rule_terms(scenario.net)))
    st.markdown(words.rule_in_words(result, best))
    with st.container():
        if even:
            st.button("Make the profiles even", key="even-out", on_click=load, args=[even])
    _one_stream(result)

    st.header("How do A and B differ?", anchor=False)
    both = both_strategies(result)
    st.markdown(words.THE_PAPER)
    st.html(sources_picture(both.values()))
    paragraphs = [
        words.strategy_a_in_words(both["A"]),
        words.strategy_b_in_words(both["A"], both.get("B")),
        words.conditions_in_words(scenario.net, scenario.design.eta_hat),
    ]
    if view.notation():
        paragraphs.append(words.notation_in_words(result))
    st.markdown("\n\n".join(paragraphs))

    st.header("What do η̂ and Q do?", anchor=False)
    st.markdown(words.knobs_in_words(result, best))

    st.header("What does it cost?", anchor=False)
    _cost(result)
    show_the_code(
        setup_code(scenario.net, scenario.design),
        """
        result = analyze(net, design)
        print("Strategy", result.strategy, "DoF", result.dof, "no-CC", result.no_cc_dof)
        print(result.seats, "seats;", "Kγ + α =", net.users * net.gamma + net.alpha)
        print(result.subpacketization, "subpackets,", result.transmissions, "transmissions")
        """,
    )


def _seat_map(scenario: Scenario) -> None:
    outcomes = calls.outcomes(scenario.net, scenario.wishes)
    data = seat_map_data(scenario.net, scenario.design)
    data |= {
        "outcomes": {f"{move.source}>{move.target}": decimal(after.dof) for move, after in outcomes.items()},
        "followsBest": scenario.follows_best,
        "mostUsers": MAX_USERS,
        "sample": view.number("sample", 0, _MOST_SAMPLES, 0),
    }
    panel_b = data["panels"][1]
    if "whyNot" in panel_b and (nearest := calls.with_b(scenario)):
        changed = f"α = {nearest.alpha}" if nearest.alpha != scenario.alpha else f"η̂ = {nearest.eta_hat}"
        panel_b["offer"] = f"See B with {changed}"
    show_seat_map(data, key="seat-map", on_event=_take)
    try_this(words.thing_to_try(scenario.analysis, outcomes))


def _take(event: Any) -> None:
    match event:
        case {"sample": int(sample)}:
            view.put("sample", sample % _MOST_SAMPLES)
        case _:
            load(calls.after(visit().scenario, event))
            view.put("sample", None)
            view.put("follow", None)


def _one_stream(result: Analysis) -> None:
    seatings = seatings_of(result.net, result.design)
    if not seatings:
        return
    seating = max(seatings, key=lambda one: one.load)
    users = [user for window in seating.windows for user in window.users]
    followed = view.number("follow", 1, MAX_USERS, users[0])
    windows = [
        window_data(window)
        | {"cachedBy": window.cached_by, "words": words.stream_in_words(result.net, seating, window)}
        for window in seating.windows
    ]
    st.markdown(words.STREAMS)
    touchable(
        _STREAM_SCRIPTS,
        {"windows": windows, "followed": followed if followed in users else users[0]},
        key="stream",
        alt="One transmission, with each user marked by what it makes of one stream.",
        on_event=lambda user: view.put("follow", user if isinstance(user, int) else None),
    )


def _cost(result: Analysis) -> None:
    sentence = st.empty()
    file = FILES[view.segments("A real file", "file", {key: file.label for key, file in FILES.items()})]
    sentence.markdown(words.cost_in_words(result, packet_cost(result.subpacketization, file.size), file.name))
    st.html(packets_picture(result, file))
    st.markdown(
        "Each bar is what goes on the air: headers (striped) and data. A subpacket travels in packets of up to "
        f"{PAYLOAD_BYTES:,} bytes, each with a {HEADER_BYTES}-byte header: the address label that the "
        "internet needs (IPv4 and TCP). With more "
        "profiles, the subpackets multiply far faster than the DoF grows. Once they are as small as a header, "
        "**headers eat the gain**, and every tiny transmission still needs its own aiming of the antennas. That is "
        "why users share a few profiles, and do not each get their own."
    )
