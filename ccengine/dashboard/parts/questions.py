"""Questions for the class to vote on, made from the live scenario and marked by the engine."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ccengine import Exercise, Network, minifiles
from ccengine.dashboard.parts.exercise_picture import drawn_for_tapping
from ccengine.dashboard.serve.room import Refused
from ccengine.dashboard.serve.voting import Ballot, Question
from ccengine.dashboard.state.scenario import MAX_ALPHA, MAX_SEED, Scenario
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.exercises import EXERCISE_KINDS, braces, exercise, opening_seed
from ccengine.text import count, counted, exact

_FALLS, _STAYS, _RISES = "It falls", "It stays the same", "It rises"


class _Move(NamedTuple):
    """A move of one slider, and what to predict of it."""

    label: str
    words: str
    after: Scenario
    of_subpackets: bool = False


def offers(scenario: Scenario, page: str, view: Mapping[str, str]) -> dict[str, str]:
    """The names of the questions that can be asked, with their labels. The one that suits the page comes first."""
    predictions = {name: move.label for name, move in _moves(scenario).items()}
    exercises = {f"practise {kind}": f"Practise: {title}" for kind, title in EXERCISE_KINDS.items()}
    if page != "practise":
        return predictions | exercises
    del exercises[shown := f"practise {_shown_kind(view)}"]
    return {shown: "this question"} | predictions | exercises


def question(
    name: str, scenario: Scenario, page: str = "", view: Mapping[str, str] | None = None
) -> Question:
    """One of the ``offers``. On the Practise page, its own kind is the very question that it shows.

    Raises:
        Refused: No such question is on offer.
    """
    view = view or {}
    if name not in offers(scenario, page, view):
        raise Refused("That question no longer fits the sliders. Choose again.")
    if not name.startswith("practise "):
        return _prediction(scenario, _moves(scenario)[name])
    kind = name.removeprefix("practise ")
    seed = view.get("question", "") if (page, kind) == ("practise", _shown_kind(view)) else ""
    number = min(int(seed), MAX_SEED) if seed.isdecimal() else 0
    return _practise(scenario, kind, number or opening_seed(scenario.net, scenario.design, kind))


def _shown_kind(view: Mapping[str, str]) -> str:
    return view["view"] if view.get("view") in EXERCISE_KINDS else next(iter(EXERCISE_KINDS))


def _moves(now: Scenario) -> dict[str, _Move]:
    net = now.net
    alpha = net.alpha + (2 if net.alpha + 2 <= MAX_ALPHA else -2)
    users = 2 * net.users if 2 * net.users <= MAX_USERS else net.users // 2
    moves = {
        "alpha": _Move(
            f"α from {net.alpha} to {alpha}", f"α goes from {net.alpha} to {alpha}", replace(now, alpha=alpha)
        ),
        "users": _Move(
            f"Users from {net.users} to {users}",
            f"The number of users goes from {net.users} to {users}",
            now.resized(users, net.profiles),
        ),
    }
    if net.profiles > 2:
        t = net.t + (1 if net.t + 1 < net.profiles else -1)
        span = f"from {net.gamma} to {Fraction(t, net.profiles)}"
        move = _Move(f"Cache {span}", f"The cache goes {span} of every file", replace(now, t=t))
        moves["cache"] = move
        moves["subpackets"] = move._replace(label=f"Cache {span}: the subpackets", of_subpackets=True)
    if max(now.sizes) - min(now.sizes) > 1:
        even = replace(now, spread="even").resized(net.users, net.profiles)
        moves["even"] = _Move("Users spread evenly", "The users spread evenly over the profiles", even)
    return moves


def _prediction(now: Scenario, move: _Move) -> Question:
    def written(value: Fraction | int) -> str:
        return count(int(value)) if move.of_subpackets else exact(Fraction(value))

    measure = "number of subpackets" if move.of_subpackets else "DoF"
    before, after = (
        each.analysis.subpacketization if move.of_subpackets else each.analysis.dof
        for each in (now, move.after)
    )
    change = after - before
    choices: tuple[str, ...] = (_FALLS, _STAYS, _RISES)
    right = _FALLS if change < 0 else _RISES if change else _STAYS
    # That more antennas help is no surprise. The question is whether each one still adds a user.
    if (added := move.after.alpha - now.alpha) > 0:
        less, same, more = (f"It rises by {words} {added}" for words in ("less than", "exactly", "more than"))
        choices = (_FALLS, _STAYS, less, same, more)
        if change > 0:
            right = less if change < added else more if change > added else same

    def mark(choice: str) -> Ballot:
        if choice not in choices:
            raise Refused("That is not one of the choices.")
        return Ballot(choice, choice == right)

    held = "" if now.follows_best else f" · η̂ = {now.design.eta_hat} and Q = {now.design.q} set by hand"
    outcome = f"stays at {written(before)}"
    if change:
        outcome = f"{'rises' if change > 0 else 'falls'} from {written(before)} to {written(after)}"
    return Question(
        text=f"{move.words}: what does the {measure} do?",
        setting=f"{_setting(now.net)} · {measure}\u00a0{written(before)}{held}",
        mark=mark,
        answer=f"The {measure} {outcome}.",
        choices=choices,
        after=move.after,
    )


def _practise(scenario: Scenario, kind: str, seed: int) -> Question:
    task = exercise(scenario.net, scenario.design, kind, seed)
    net, picker = task.net, None
    if kind == "build":
        profiles = [(p, list(net.users_of(p))) for p, size in enumerate(net.profile_sizes, 1) if size]
        picker = {"profiles": profiles, "subpackets": [braces(cached_by) for cached_by in minifiles(net)]}
    return Question(
        text=task.question,
        setting=_setting(net),
        mark=partial(_mark_exercise, task, kind == "build"),
        answer=f"{'One answer' if kind == 'build' else 'The answer'} is {task.answer}.",
        form=task.form,
        picture=drawn_for_tapping(task.picture),
        picker=picker,
        only_one=kind == "best_eta",
    )


def _mark_exercise(task: Exercise, built: bool, typed: str) -> Ballot:
    """The label is the engine's reading, so that equal answers share a bar, and no phone can write on the wall."""
    mark = task.mark(typed)
    if built and mark.transmission:
        return Ballot(f"Serves {counted(len(mark.transmission.users), 'user')}", bool(mark), mark.message)
    if mark.outcome in ("unreadable", "incomplete"):
        raise Refused(f"Not counted. {mark.message}")
    if mark:
        return Ballot(task.mark(task.answer).read_as, True)
    return Ballot(mark.read_as, False, mark.message)


def _setting(net: Network) -> str:
    sizes = ", ".join(map(str, net.profile_sizes))
    return f"Profiles of {sizes} users · cache {net.gamma} · {counted(net.alpha, 'antenna')}"
