"""The page's own controls: who comes, and which profile they get."""

from dataclasses import replace
from functools import partial

import streamlit as st

from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.sizes import MAX_USERS, BadSizes, read_sizes
from ccengine.dashboard.views.living.calls import Presses, Process, Run
from ccengine.dynamics import POLICIES

MAX_PRESSES = 120

_CROWDS = {
    "rush": "A rush hour",
    "emptying": "An emptying room",
    "steady": "A steady flow",
    "buttons": "By button",
}
_PRESETS = {
    "rush": Process(rate=3, stay=8, present=9, rush=True),
    "emptying": Process(rate=0, stay=12, present=60),
    "steady": Process(rate=2, stay=15, present=30),
}
# By the letter that stands for a press in a link.
_BUTTONS = {
    "j": ("1 joins", 1),
    "J": ("5 join", 5),
    "l": ("1 leaves", -1),
    "L": ("5 leave", -5),
    "e": ("All leave", -MAX_USERS),
}
_WIDTH = 170


def choose_run(scenario: Scenario) -> Run:
    """Draw the controls. P, γ, α and the seed come from the sliders."""
    policies = {policy.split()[0]: policy for policy in POLICIES}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        kind = view.select(
            "Who comes and goes",
            "crowd",
            _CROWDS,
            help="An hour of random arrivals, drawn from the sidebar's seed; or your own presses, starting from "
            f"the sidebar's network. The room holds {MAX_USERS} users.",
            width=_WIDTH,
        )
        policy = view.select(
            "A newcomer's profile",
            "policy",
            {key: policy.capitalize() for key, policy in policies.items()},
            "least",
            help="Random: any profile. Round robin: each in turn. Least loaded: the one with the fewest users.",
            width=_WIDTH,
        )
        crowd = _presses(scenario) if kind == "buttons" else _process(kind)
    return Run(crowd, len(scenario.sizes), scenario.t, scenario.alpha, policies[policy], scenario.seed)


def _process(kind: str) -> Process:
    preset = _PRESETS[kind]
    about_rate = "On average over the hour. A rush hour peaks at twice this."
    about_stay = "How long a user stays on average. Most stays are shorter, and a few much longer."
    return replace(
        preset,
        rate=view.slider(
            "Mean arrivals a minute", f"{kind}_rate", 0, 20, preset.rate, help=about_rate, width=_WIDTH
        ),
        stay=view.slider(
            "Mean stay, minutes", f"{kind}_stay", 1, 60, preset.stay, help=about_stay, width=_WIDTH
        ),
    )


def _presses(scenario: Scenario) -> Presses:
    letters = _stored_presses()
    sizes = _stored_start(scenario.sizes) if letters else scenario.sizes
    full = len(letters) == MAX_PRESSES

    def press(letter: str) -> None:
        # Read again: a quick second press arrives before this script has run for the first.
        pressed = (view.get("presses") + letter)[:MAX_PRESSES]
        _store(pressed, sizes)

    with st.container(horizontal=True, gap="xsmall", width="content"):
        for letter, (label, change) in _BUTTONS.items():
            about = (
                "Gets a profile by the policy, and keeps it."
                if change > 0
                else "Nobody else's cache changes."
            )
            if full:
                about = f"A link holds {MAX_PRESSES} presses. Undo one, or start again."
            view.counted_button(label, f"crowd-{letter}", partial(press, letter), disabled=full, help=about)
        for label, kept, about in (
            ("Undo", letters[:-1], "Take back the last press."),
            ("Start again", "", "Forget the presses, and start from the sidebar's network."),
        ):
            st.button(
                label, type="tertiary", on_click=_store, args=(kept, sizes), disabled=not letters, help=about
            )
    return Presses(sizes, tuple(_BUTTONS[letter][1] for letter in letters))


def _store(letters: str, sizes: tuple[int, ...]) -> None:
    view.put("presses", letters or None)
    # The start is kept apart from the sliders, so that loading a moment into them does not rewrite its past.
    view.put("start", ",".join(map(str, sizes)) if letters else None)
    view.put("press", None)


def _stored_presses() -> str:
    given = view.get("presses")
    letters = "".join(letter for letter in given if letter in _BUTTONS)[:MAX_PRESSES]
    if letters != given:
        view.put("presses", letters or None)
        st.toast(
            f"In this link, some presses were ignored: it takes up to {MAX_PRESSES} of {', '.join(_BUTTONS)}."
        )
    return letters


def _stored_start(sliders: tuple[int, ...]) -> tuple[int, ...]:
    try:
        sizes = read_sizes(view.get("start"))
    except BadSizes:
        sizes = ()
    if len(sizes) != len(sliders) or sum(sizes) > MAX_USERS:
        if view.get("start"):
            st.toast("The presses now start from the sidebar's network: their own start does not fit it.")
        view.put("start", ",".join(map(str, sliders)))
        return sliders
    return sizes
