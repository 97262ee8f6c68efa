"""The same scene in the paper's own symbols, for when they are asked for."""

from collections.abc import Iterable
from itertools import groupby

from ccengine.analysis.windows import Moment, Turns
from ccengine.delivery import Slot, StrategyA, StrategyB
from ccengine.text import runs

MAX_LINES, MAX_CELLS = 6, 6

Line = dict[str, object]
"""A name, and cells that are each a text, a profile and whether it is the present one."""

_TRAILS = {
    "A": {"users": "V users", "sweep": "R windows", "padding": "S padded", "set": "T transmission"},
    "B": {"users": "V users", "phantoms": "Y phantoms", "sweep": "E extra window", "set": "Transmission"},
}
LABELS_EXPLAINED = {
    "A": "r is the first profile of a set, c the window, and l the choice of the other profiles.",
    "B": "r is the extra profile and m its window; c and l choose the whole profiles, and s its terms C(n).",
}


def trail(turns: Turns) -> dict[str, str]:
    return _TRAILS[turns.plan.strategy]


def panel(turns: Turns, stage: str, moment: Moment | None) -> dict[str, object]:
    """A sentence of symbols, and the paper's lists."""
    plan, step = turns.plan, turns.step
    ranks = range(min(plan.net.profiles, MAX_LINES))
    text, lines = "", []
    if turns.without:
        text = "This is not the paper's schedule."
    elif moment:
        names = "triple (r, c, l)" if plan.strategy == "A" else "quintuple (r, c, l, m, s)"
        text, lines = f"The {names} = {step.label(moment.slot)}.", _set_lines(step, moment)
    elif stage == "users":
        text = f"V: the δ users of each profile that get coded transmissions, at most η̂ = {plan.eta_hat}."
        lines = [_line(step, "V", rank, [runs(plan.coded_users[rank]) or "∅"]) for rank in ranks]
    elif stage == "phantoms":
        text = f"Y: phantom users f* fill every V up to η̂ = {plan.eta_hat}."
        lines = [_line(step, "Y", rank, [_users(step, rank, range(plan.eta_hat))]) for rank in ranks]
    elif stage in ("sweep", "padding"):
        if isinstance(step, StrategyB):
            letter, text = (
                "E",
                f"E: the η̂ = {plan.eta_hat} windows of θ = α mod η̂ = {plan.theta} along each Y.",
            )
        elif stage == "sweep":
            letter, text = "R", f"R: the max(β, δ) windows of β = {plan.beta} along each V."
        else:
            letter, text = "S", f"S: empty windows ∅ fill every R up to η̂ = {plan.eta_hat}."
        lines = [_windows_line(step, letter, rank, None) for rank in ranks]
    if lines and not moment and plan.net.profiles > MAX_LINES:
        text += f" The first {MAX_LINES} of {plan.net.profiles} profiles are listed."
    return {"text": text, "lines": lines}


def _set_lines(step: StrategyA | StrategyB, moment: Moment) -> list[Line]:
    slot = moment.slot
    seated = {
        window.profile: runs(filter(None, window.seats)) or ("f*" if isinstance(step, StrategyB) else "∅")
        for window in moment.windows
    }
    if isinstance(step, StrategyB):
        terms = [_term(step, slot, n, seated) for n in range(min(step.plan.nu2, MAX_LINES - 1))]
        if len(terms) < step.plan.nu2:
            terms.append({"name": f"… ν₂ = {step.plan.nu2:,} terms", "cells": []})
        return [_windows_line(step, "E", slot.lead, slot.variant), *terms]
    ranks = (slot.lead, *slot.companions)[: MAX_LINES - 1]
    served: Line = {"name": "T", "cells": [[users, profile, True] for profile, users in seated.items()]}
    return [*(_windows_line(step, "S", rank, slot.window) for rank in ranks), served]


def _term(step: StrategyB, slot: Slot, n: int, seated: dict[int, str]) -> Line:
    order, served = step.plan.order, step.group(slot, n)
    cached_by = runs(sorted(order[rank] for rank in slot.companions if rank not in served))
    ranks = (slot.lead, *served) if step.extra_joins(slot, n) else served
    cells = [[seated[order[rank]], order[rank], True] for rank in ranks]
    return {"name": f"C({n + 1}), Λ = {{{cached_by}}}", "cells": cells}


def _windows_line(step: StrategyA | StrategyB, letter: str, rank: int, present: int | None) -> Line:
    total = step.window_count(rank) if isinstance(step, StrategyA) and letter == "R" else step.plan.eta_hat
    focus = total - 1 if letter == "S" and present is None else present or 0
    first = max(min(focus - MAX_CELLS // 2, total - MAX_CELLS), 0)
    shown = range(first, min(first + MAX_CELLS, total))
    texts = [
        _users(step, rank, step.window(rank, at) if isinstance(step, StrategyA) else step.extra_seats(at))
        for at in shown
    ]
    before, after = (["…"] if first else []), (["…"] if shown.stop < total else [])
    at = None if present is None else present - first + len(before)
    return _line(step, letter, rank, [*before, *texts, *after], at)


def _line(
    step: StrategyA | StrategyB, letter: str, rank: int, texts: list[str], present: int | None = None
) -> Line:
    profile = step.plan.order[rank]
    cells = [[text, profile, at == present] for at, text in enumerate(texts)]
    return {"name": f"{letter} of profile {profile}", "cells": cells}


def _users(step: StrategyA | StrategyB, rank: int, places: Iterable[int]) -> str:
    users, texts = step.plan.coded_users[rank], []
    for real, run in groupby(places, key=lambda place: place < len(users)):
        alike = list(run)
        phantoms = ", ".join(["f*"] * len(alike)) if len(alike) <= 3 else f"{len(alike)} × f*"
        texts.append(runs(users[place] for place in alike) if real else phantoms)
    return ", ".join(texts) or "∅"
