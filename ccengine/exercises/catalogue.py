"""The kinds of exercise, and the call that sets one."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from types import MappingProxyType
from typing import NamedTuple

from ccengine.arguments import whole_number, within_limit
from ccengine.design import Design, Plan
from ccengine.errors import InvalidArgument, NotApplicable
from ccengine.exercises.building import build_a_transmission
from ccengine.exercises.caches import what_is_cached
from ccengine.exercises.choosing import best_eta_hat
from ccengine.exercises.counting import degrees_of_freedom, subpacketization
from ccengine.exercises.dice import Dice, Variation
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.nulling import who_is_nulled
from ccengine.exercises.windows import next_window
from ccengine.network import Network, paper_network

MAX_USERS, MAX_PROFILES, MAX_SEED = 1_000, 50, 2**64 - 1


class _Kind(NamedTuple):
    title: str
    ask: Callable[[Network, Design, Dice], Exercise]
    variations: tuple[Variation, ...]


_KINDS = {
    "cached": _Kind("What is cached?", what_is_cached, ("same",)),
    "nulled": _Kind("Who must be nulled?", who_is_nulled, ("same", "design")),
    "build": _Kind("Can you fill a transmission?", build_a_transmission, ("users",)),
    "window": _Kind("Who is in the next window?", next_window, ("same", "design", "users")),
    "subpacketization": _Kind("How many subpackets?", subpacketization, ("design",)),
    "dof": _Kind("How many users at once?", degrees_of_freedom, ("design", "users")),
    "best_eta": _Kind("Which η̂ is best?", best_eta_hat, ("users",)),
}
EXERCISE_KINDS: Mapping[str, str] = MappingProxyType({name: kind.title for name, kind in _KINDS.items()})
"""Each kind with its title, in teaching order."""


def exercise(net: Network, design: Design, kind: str, seed: int = 0) -> Exercise:
    """Set an exercise. The same arguments give the same one.

    Args:
        net: The network to start from.
        design: The design to start from.
        kind: One of ``EXERCISE_KINDS``.
        seed: 0 asks about this very network and design, even if the answer is obvious. Any other seed gives a
            question that a guess is unlikely to answer: for that it may change the design, let users come and
            go, or take a small network instead, and the question then says so.

    Returns:
        The question with its picture, its worked answer, and ``mark`` for what a person types.

    Raises:
        NotApplicable: With seed 0, the scenario has no such question, or none that a person could work out.
        InvalidArgument: The kind is unknown, the seed is negative, or the design does not fit the network.
        LimitExceeded: Over 1,000 users or 50 profiles.

    >>> task = exercise(Network((9, 8, 6, 5, 2), t=1, alpha=8), Design(eta_hat=9, q=2), "dof")
    >>> [task.mark(typed).outcome for typed in ("80/7", "11,43", "8", "lots")]
    ['right', 'right', 'wrong', 'unreadable']
    """
    paper_network(net)
    within_limit("net.users", net.users, MAX_USERS, "users in an exercise")
    within_limit("net.profiles", net.profiles, MAX_PROFILES, "profiles in an exercise")
    Plan.of(net, design)
    if not isinstance(kind, str) or kind not in _KINDS:
        raise InvalidArgument("kind", kind, "use one of " + ", ".join(_KINDS))
    request = _Request(net, design, kind, whole_number("seed", seed, 0, MAX_SEED))
    task = _set(request)
    return replace(task, judge=_Judge(request, task.judge))


def opening_seed(net: Network, design: Design, kind: str) -> int:
    """0 if the scenario itself makes a question worth asking of someone who sees its design, and else 1."""
    try:
        task = exercise(net, design, kind)
    except NotApplicable:
        return 1
    given_away = kind == "best_eta" and task.mark(str(design.eta_hat))
    return 1 if task.obvious or given_away else 0


class _Request(NamedTuple):
    net: Network
    design: Design
    kind: str
    seed: int


class _Judge:
    """Marks answers. A closure cannot be pickled, so an unpickled judge sets its exercise again."""

    def __init__(self, request: _Request, judge: Callable[[str], Mark] | None = None) -> None:
        self._request, self._judge = request, judge

    def __call__(self, typed: str) -> Mark:
        self._judge = self._judge or _set(self._request).judge
        return self._judge(typed)

    def __reduce__(self) -> tuple[type, tuple[_Request]]:
        return _Judge, (self._request,)


def _set(request: _Request) -> Exercise:
    kind, dice = _KINDS[request.kind], Dice(request.kind, request.seed)
    if not dice.varies:
        return kind.ask(request.net, request.design, dice)
    scenarios = dice.scenarios(request.net, request.design, kind.variations)
    while True:
        with suppress(NotApplicable):
            task = kind.ask(*next(scenarios), dice)
            if not task.obvious:
                return replace(task, question=_what_changed(request, task) + task.question)


def _what_changed(request: _Request, task: Exercise) -> str:
    old, new = request.net, task.net
    if (old.users, old.profiles, old.t, old.alpha) != (new.users, new.profiles, new.t, new.alpha):
        return "Take another network. "
    if old != new:
        return "Users have come and gone. "
    if task.design and Plan.of(new, task.design) != Plan.of(old, request.design):
        return "Take another design. "
    return ""
