"""The kinds of exercise, and the call that sets one."""

from collections.abc import Callable, Mapping
from types import MappingProxyType

from ccengine.arguments import instance_of, whole_number, within_limit
from ccengine.design import Design, Plan
from ccengine.errors import InvalidArgument
from ccengine.exercises.building import build_a_transmission
from ccengine.exercises.caches import what_is_cached
from ccengine.exercises.choosing import best_eta_hat
from ccengine.exercises.counting import degrees_of_freedom, subpacketization
from ccengine.exercises.dice import Dice
from ccengine.exercises.model import Exercise
from ccengine.exercises.nulling import who_is_nulled
from ccengine.exercises.windows import next_window
from ccengine.network import Network

MAX_USERS, MAX_PROFILES, MAX_SEED = 1_000, 50, 2**64 - 1

_KINDS: dict[str, tuple[str, Callable[[Network, Design, Dice], Exercise]]] = {
    "cached": ("What is cached?", what_is_cached),
    "nulled": ("Who must be nulled?", who_is_nulled),
    "build": ("Build a transmission", build_a_transmission),
    "window": ("The next window", next_window),
    "subpacketization": ("Subpacketization", subpacketization),
    "dof": ("Degrees of freedom", degrees_of_freedom),
    "best_eta": ("The best η̂", best_eta_hat),
}
EXERCISE_KINDS: Mapping[str, str] = MappingProxyType({kind: title for kind, (title, _) in _KINDS.items()})
"""Each kind with its title, in teaching order."""


def exercise(net: Network, design: Design, kind: str, seed: int = 0) -> Exercise:
    """Set an exercise. The same arguments give the same one.

    Seed 0 asks about this very network and design. With another seed, *subpacketization* and *dof* ask about
    another design, and *build* and *best_eta* about the network after some users have come and gone.

    Raises:
        NotApplicable: The scenario has no such question, or none that a person could work out.

    >>> task = exercise(Network((9, 8, 6, 5, 2), t=1, alpha=8), Design(eta_hat=9, q=2), "dof")
    >>> [task.mark(typed).outcome for typed in ("80/7", "11,43", "8", "lots")]
    ['right', 'right', 'wrong', 'unreadable']
    """
    instance_of("net", net, Network)
    within_limit("net.users", net.users, MAX_USERS, "users in an exercise")
    within_limit("net.profiles", net.profiles, MAX_PROFILES, "profiles in an exercise")
    Plan.of(net, design)
    if not isinstance(kind, str) or kind not in _KINDS:
        raise InvalidArgument("kind", kind, "use one of " + ", ".join(_KINDS))
    return _KINDS[kind][1](net, design, Dice(kind, whole_number("seed", seed, 0, MAX_SEED)))
