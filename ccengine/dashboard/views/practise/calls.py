"""The page's calls to the engine."""

from functools import lru_cache

from ccengine import Design, Exercise, Network, exercise
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import MAX_SEED, Scenario
from ccengine.exercises import opening_seed


@lru_cache(maxsize=256)
def exercise_for(net: Network, design: Design, kind: str, seed: int) -> Exercise:
    return in_turns(exercise, net, design, kind, seed)


def shown_seed(scenario: Scenario, kind: str) -> int:
    return view.number("question", 0, MAX_SEED, 0) or _opening_seed(scenario.net, scenario.design, kind)


@lru_cache(maxsize=256)
def _opening_seed(net: Network, design: Design, kind: str) -> int:
    return in_turns(opening_seed, net, design, kind)
