"""What the Overview asks of the engine, and what it does with a touch of the seat map."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from ccengine import Analysis, Network
from ccengine.analysis import Wishes
from ccengine.analysis.seats import Move, best_after, both_strategies, moved, moves_from, nearest_with_b
from ccengine.dashboard.state.scenario import MAX_ALPHA, Scenario
from ccengine.dashboard.state.sizes import MAX_USERS

_MOST_PROFILES_LOOKED_AHEAD = 6


@lru_cache(maxsize=256)
def outcomes(net: Network, wishes: Wishes) -> dict[Move, Analysis]:
    """What each move between two profiles would give, so that the picture can say so before the drop."""
    if net.profiles > _MOST_PROFILES_LOOKED_AHEAD:
        return {}
    between = (move for move in moves_from(net.profile_sizes, MAX_USERS) if move.source and move.target)
    return {move: best_after(net, wishes, move) for move in between}


@lru_cache(maxsize=256)
def evened(scenario: Scenario) -> Scenario | None:
    """The same users spread evenly, with the best design; ``None`` if no spread is more even than theirs."""
    if max(scenario.sizes) - min(scenario.sizes) <= 1:
        return None
    return replace(scenario.following_best(), spread="even").resized(
        scenario.net.users, scenario.net.profiles
    )


def with_b(scenario: Scenario) -> Scenario | None:
    """The nearest scenario in which Strategy B is possible, set to use it."""
    nearest = nearest_with_b(scenario.net, scenario.design, MAX_ALPHA)
    return replace(scenario, alpha=nearest[0].alpha).with_design(nearest[1]) if nearest else None


def after(scenario: Scenario, event: Any) -> Scenario:
    """The scenario after something that the seat map reports. What makes no sense changes nothing."""
    match event:
        case {"move": {"source": int() | None as source, "target": int() | None as target}}:
            sizes = moved(scenario.sizes, Move(source, target), MAX_USERS)
            return scenario if sizes == scenario.sizes else replace(scenario, sizes=sizes, spread="typed")
        case {"etaHat": int(eta_hat)} if 1 <= eta_hat <= max(scenario.sizes):
            return replace(scenario, eta_hat=eta_hat)
        case {"strategy": "A"}:
            return scenario.with_design(both_strategies(scenario.analysis)["A"].design)
        case {"strategy": "B"}:
            return with_b(scenario) or scenario
        case {"best": True}:
            return scenario.following_best()
    return scenario
