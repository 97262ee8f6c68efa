"""The Elevation windows page."""

from pathlib import Path
from typing import Any, cast

import streamlit as st

from ccengine import Design, Network, analyze
from ccengine.analysis.windows import Turns
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.pager import pager
from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.elevation import calls, figures, notation, words
from ccengine.dashboard.views.elevation.frames import scene_data
from ccengine.design import Plan, Strategy

_HERE = Path(__file__).parent
SCENE = [_HERE / name for name in ("layout.js", "seats.js", "profiles.js", "scene.js")]
SUGGESTION_WIDTH = 440


def show(scenario: Scenario) -> None:
    ask(words.QUESTION)
    net, design = scenario.net, scenario.design
    designed = calls.turns_of(net, design, None)
    what_ifs = {name: calls.turns_of(net, design, name) for name in calls.ingredients(designed)}
    variants: dict[str, Turns] = {"nothing": designed} | {str(name): each for name, each in what_ifs.items()}

    asked = variants[view.option("without", variants)]
    answer(words.answer_without(asked) if asked.without else words.answer(designed))
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        chosen = _offer_something(scenario, variants)
    first = _play(variants[chosen])
    if "phantoms" in what_ifs:
        _show_phantoms(designed, what_ifs["phantoms"])
    st.caption(words.SEATS_EXPLAINED)
    if view.notation():
        explained = notation.LABELS_EXPLAINED[designed.plan.strategy]
        st.caption(f"Profiles are drawn largest first, and r counts in that order. {explained}")

    st.html(_HERE / "figures.css")
    if what_ifs:
        _show_outcomes(variants)
    _show_strategies(scenario, designed.plan)
    st.caption(words.WHEN_B)
    last = min(first + calls.SETS_AT_A_TIME, designed.sets)
    show_the_code(
        setup_code(net, design),
        f"""
        delivery, parts = schedule(net, design), {designed.plan.parts}  # each set is sent in this many parts
        for sent in delivery[{first} * parts : {last} * parts : parts]:
            print(sent.label, sent.users)
        print("turns", [delivery.count_for(user) for user in range(1, net.users + 1)])
        """,
    )


def _offer_something(scenario: Scenario, variants: dict[str, Turns]) -> str:
    """Offer to take an ingredient out or, where nothing slides, to go where something does."""
    options = {name: words.WITHOUT[name] for name in variants}
    if len(options) > 1:
        with st.container(width=SUGGESTION_WIDTH):
            try_this(words.SUGGESTION)
        return view.segments("Try it without", "without", options, label_visibility="collapsed")
    plan = variants["nothing"].plan
    for strategy in calls.STRATEGIES:
        _offer_nearest(scenario, plan, strategy, f"See Strategy {strategy} slide", "nearest")
    return view.option("without", options)


def _offer_nearest(scenario: Scenario, plan: Plan, strategy: Strategy, label: str, key: str) -> None:
    if near := calls.sliding_near(plan, strategy):
        label = f"{label}: {words.changes(plan, Plan.of(*near))}"
        help = "The nearest scenario in which it does."
        st.button(label, key=f"{key}-{strategy}", on_click=_load, args=(scenario, *near), help=help)


def _load(scenario: Scenario, net: Network, design: Design) -> None:
    for key in ("without", "step", "tour", "from"):
        view.put(key, None)
    load(Scenario.of(net, design, scenario.seed))


def _play(turns: Turns) -> int:
    """Play the scene, and return the place of its first set. A long delivery opens as a tour of the whole."""
    long = turns.sets > calls.SETS_AT_A_TIME
    touring = long and not (view.get("from") or view.get("step"))
    first = view.number("from", 1, max(turns.sets, 1), 1) - 1
    if long and not touring:
        # The player forgets its position when the scenario changes, but that should not end the paging.
        view.put("from", first + 1)
    data = scene_data(turns, calls.moments_of(turns, None if touring else first), view.notation())
    seconds = [frame["seconds"] for frame in cast(list[dict[str, Any]], data["frames"])[:-1]]
    player(
        SCENE,
        data,
        key="tour" if touring else "step",
        steps=len(seconds),
        alt=f"Strategy {turns.plan.strategy}: the seats of a transmission, and each profile's users with a window "
        "and a bar of turns. The caption below tells each step.",
        seconds_per_step=seconds,
        autoplay=True,
    )
    if touring:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.caption("The play skips ahead between sets. The bars count all of them.", width="content")
            st.button("Go set by set", key="set-by-set", on_click=view.put, args=("from", 1))
    elif long:
        with st.container(horizontal=True, vertical_alignment="center"):
            pager("from", turns.sets, calls.SETS_AT_A_TIME, "set")
            st.button("Tour the whole delivery", key="tour", on_click=_start_tour)
    return first


def _start_tour() -> None:
    for key in ("step", "tour", "from"):
        view.put(key, None)


def _show_phantoms(designed: Turns, without: Turns) -> None:
    st.header("What is a phantom user for?", anchor=False)
    if not designed.plan.efficient_multicast:  # It may skip the very set that is drawn.
        st.html(figures.phantom_stop(designed.phantom_stop()))
        st.markdown(words.phantom_stop(designed, without))
    st.markdown(words.phantoms_explained(without))


def _show_outcomes(variants: dict[str, Turns]) -> None:
    st.header("What would go wrong otherwise?", anchor=False)
    tallest = max(had for turns in variants.values() for had in turns.at_end.values())
    outcomes = [
        figures.final_turns(words.WITHOUT[name], turns, tallest, words.PURPOSES[name])
        for name, turns in variants.items()
    ]
    st.html(figures.side_by_side(outcomes))
    st.caption(
        "A bar is one user's turns at the end. The dashed line is what it needs; hatched turns are missing."
    )


def _show_strategies(scenario: Scenario, plan: Plan) -> None:
    st.header("How do Strategies A and B differ?", anchor=False)
    designs = calls.both_strategies(scenario.net, scenario.design)
    for column, strategy in zip(st.columns(2, border=True), calls.STRATEGIES, strict=True):
        with column:
            playing = strategy == plan.strategy
            st.markdown(f"**Strategy {strategy}**" + (" · playing above" if playing else ""))
            if strategy not in designs:
                st.markdown(words.why_not_b(plan))
                _offer_nearest(scenario, plan, strategy, "See where it is possible", "above-possible")
                continue
            other = Plan.of(scenario.net, designs[strategy])
            st.html(figures.seats(other))
            st.markdown(words.strategy(analyze(scenario.net, designs[strategy])))
            if not playing:
                arguments = (scenario, scenario.net, designs[strategy])
                st.button(
                    f"Play Strategy {strategy} above",
                    key=f"above-play-{strategy}",
                    on_click=_load,
                    args=arguments,
                )
