"""The page's sentences, computed from a history."""

from collections.abc import Mapping
from fractions import Fraction

from ccengine.dashboard.views.living.calls import Run
from ccengine.dynamics import History, Policy, Snapshot, mean_dofs
from ccengine.text import counted, decimal

NOBODY = "Nobody is here at any time, so there is nothing to send. Let some users in."


def moment_name(run: Run, time: int) -> str:
    return f"{run.crowd.clock} {time}" if time or run.crowd.clock == "Minute" else "The start"


def moment_in_words(run: Run, snapshots: History, time: int) -> str:
    now, result = snapshots[time]
    before = snapshots[max(time - 1, 0)].moment.present
    came, went = len(now.present - before), len(before - now.present)
    change = f": {came} came, {went} left, and nobody else's cache changed" if came or went else ""
    if result is None:
        state = "The network is empty. The profiles wait for the next user."
    else:
        design = result.design
        state = f"Best design: Strategy {result.strategy}, η̂ = {design.eta_hat}, Q = {design.q}."
        if result.dof < now.no_cc_dof:
            state += " No-CC does better, so the base station would fall back to it."
    return f"{moment_name(run, time)}{change}. {state}"


def headlines(snapshot: Snapshot) -> list[tuple[str, str]]:
    moment = snapshot.moment
    return [
        (str(moment.users), "users, K"),
        (decimal(moment.sigma), "unevenness, σ"),
        (decimal(snapshot.dof), "served at once, DoF"),
        (decimal(moment.no_cc_dof), "with no-CC"),
    ]


def history_in_words(snapshots: History) -> str:
    busy = [snapshot.moment for snapshot in snapshots if snapshot.analysis]
    if not busy:
        return NOBODY
    coded, no_cc, uniform = mean_dofs(snapshots)
    return (
        f"With up to {counted(max(moment.users for moment in busy), 'user')}, coded caching serves "
        f"{decimal(coded)} at once on average while anyone is present, against {decimal(no_cc)} "
        f"for no-CC. Perfectly even profiles would average at most {decimal(uniform)}."
    )


def policies_in_words(histories: Mapping[Policy, History]) -> str:
    means = {policy: mean_dofs(snapshots).coded for policy, snapshots in histories.items()}
    if not any(means.values()):
        return NOBODY
    ranking = ", ".join(
        f"{policy} {decimal(means[policy])}" for policy in sorted(means, key=lambda p: -means[p])
    )
    return (
        f"The same users come and go under each policy. Mean DoF in this one run: {ranking}. "
        "No policy decides who leaves, so departures can unbalance any of them."
    )


def refill_in_words(from_scratch: int, at_least: Fraction) -> str:
    if not from_scratch:
        return "Nobody has stayed through a change of K, so no scheme has had to place a cache anew."
    return (
        "With one cache per user, what each user caches depends on K. Those who stayed would have fetched "
        f"{counted(from_scratch, 'whole cache')} again, or {decimal(at_least, 1)} with the cleverest reuse. With "
        "shared profiles they fetch nothing."
    )


def refill_assumption(run: Run) -> str:
    return (
        "Assumed: the classic Maddah-Ali–Niesen placement with the same cache size, renewed after each "
        f"{run.crowd.clock.lower()} that changed K. The cleverest reuse cuts files anew, however finely, to keep "
        "all it can; no renewal costs less. A newcomer's first fill is the same in every scheme and is left "
        "out. These figures are not from the paper."
    )
