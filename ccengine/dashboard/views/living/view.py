"""The page's four views. Each draws itself, and returns the code that prints its numbers."""

from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

import streamlit as st

from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.parts.marks import headline_numbers
from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.living import figures, words
from ccengine.dashboard.views.living.calls import REPEATS, Presses, Run, history, refills, repeated_mean_dof
from ccengine.dashboard.views.living.controls import choose_run
from ccengine.dynamics import POLICIES

_SCENE = Path(__file__).with_name("scene.js")
_MEAN_DOF = "round(float(sum(m.dof for m in moments) / max(sum(m.users > 0 for m in moments), 1)), 2)"


def show(scenario: Scenario) -> None:
    ask(_VIEWS[view.option("view", _VIEWS)][1])
    run = choose_run(scenario)
    *_, draw = _VIEWS[view.tabs({key: label for key, (label, _, _) in _VIEWS.items()})]
    show_the_code(draw(run))


@lru_cache(maxsize=16)
def _film(run: Run) -> tuple[list[dict[str, object]], str]:
    """The frames, and what they show together."""
    snapshots = history(run)
    frames: list[dict[str, object]] = [
        {
            "members": snapshot.moment.members,
            "figures": words.headlines(snapshot),
            "caption": words.moment_in_words(run, snapshots, time),
        }
        for time, snapshot in enumerate(snapshots)
    ]
    return frames, words.history_in_words(snapshots)


def show_profiles(run: Run) -> str:
    (frames, summary), by_button = _film(run), isinstance(run.crowd, Presses)
    time = player(
        _SCENE,
        {"frames": frames},
        key=run.crowd.clock.lower(),
        steps=run.crowd.end,
        alt=f"{run.profiles} profiles fill and drain as users come and go. {summary}",
        seconds_per_step=0.5,
        autoplay=not by_button,
        start=run.crowd.end if by_button else 0,
        on_event=partial(load_moment, run),
    )
    return _moments_code(run) + f"now = moments[{time}]\nprint(now.profile_sizes, now.design, now.dof)"


def show_history(run: Run) -> str:
    snapshots, clock = history(run), run.crowd.clock
    rows, about = figures.history_rows(clock, snapshots), words.history_in_words(snapshots)
    chart(
        figures.dof_figure(clock, rows),
        key="dof-over-time",
        alt=about,
        rows=rows,
        on_click=lambda point: load_moment(run, point["x"]),
    )
    hint = (
        "Click a point to load its moment into the sliders." if run.crowd.end else "Each press adds a point."
    )
    st.markdown(f"{about} {hint}")
    about = (
        "The base station picks the best design anew at each moment, as the profiles grow more or less even."
    )
    chart(figures.design_figure(clock, rows), key="design-over-time", alt=about, rows=rows)
    st.markdown(about)
    return _moments_code(run) + f"print({_MEAN_DOF})"


def show_policies(run: Run) -> str:
    runs = {policy: replace(run, policy=policy) for policy in POLICIES}
    histories = {policy: history(runs[policy]) for policy in POLICIES}
    rows, about = figures.policy_rows(run.crowd.clock, histories), words.policies_in_words(histories)
    chart(figures.policy_figure(run.crowd.clock, rows, POLICIES), key="policies", alt=about, rows=rows)
    st.markdown(about)
    if view.toggle(
        f"Was it luck? Repeat with {REPEATS} seeds", "repeat", help="This seed and the next ones."
    ):
        with st.spinner("Repeating…"):
            means = {policy: repeated_mean_dof(runs[policy]) for policy in POLICIES}
        st.html(
            headline_numbers((f"{mean:.2f} ± {half:.2f}", policy) for policy, (mean, half) in means.items())
        )
        st.caption("Mean DoF, with its 95 % interval.")
    visits, *each = _moments_code(run, policy="policy").splitlines()
    return "\n    ".join([f"{visits}\nfor policy in {POLICIES}:", *each, f"print(policy, {_MEAN_DOF})"])


def show_refills(run: Run) -> str:
    from_scratch, at_least = refills(run)
    rows = figures.refill_rows(run.crowd.clock, from_scratch, at_least)
    about = words.refill_in_words(from_scratch[-1], at_least[-1])
    chart(figures.refill_figure(run.crowd.clock, rows), key="placed-anew", alt=about, rows=rows)
    st.markdown(about)
    st.caption(words.refill_assumption(run))
    return _moments_code(run) + (
        "costs = [cache_refill(before, after) for before, after in zip(moments, moments[1:])]\n"
        "print(sum(c.from_scratch for c in costs), round(float(sum(c.at_least for c in costs)), 1))"
    )


def load_moment(run: Run, time: object) -> None:
    """A callback that moves the sliders to a moment. ``time`` comes from the browser."""
    snapshots, state = history(run), visit()
    if not isinstance(time, int | float) or time not in range(len(snapshots)):
        return
    name, moment = words.moment_name(run, int(time)), snapshots[int(time)].moment
    if not moment.users:
        state.notices.append(
            f"{name} has no users, and the sliders need at least one. They stay as they were."
        )
        return
    load(replace(state.scenario.following_best(), sizes=moment.profile_sizes, t=run.t, spread="typed"))
    state.notices.append(f"{name} is now in the sliders, K = {moment.users}. The other pages show it.")


def _moments_code(run: Run, policy: str = "") -> str:
    network = f"profiles={run.profiles}, t={run.t}, alpha={run.alpha}"
    return (
        f"{run.crowd.code(run.seed)}\n"
        f"living = LivingNetwork(visits, {network}, policy={policy or repr(run.policy)}, seed={run.seed})\n"
        f"moments = [living.at(time) for time in range({run.crowd.end + 1})]\n"
    )


_VIEWS = {
    "profiles": ("Profiles", "What happens as users come and go?", show_profiles),
    "time": ("Over time", "How does the gain move over time?", show_history),
    "policies": ("Policies", "Which profile should a newcomer get?", show_policies),
    "caches": ("Cache refills", "Why share profiles at all?", show_refills),
}
