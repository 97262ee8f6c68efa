"""The engine's answers for this page."""

from dataclasses import replace
from functools import lru_cache

from ccengine import Design, Network
from ccengine.analysis.windows import Ingredient, Moment, Turns, nearest_sliding, phantom_count, slides
from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.compute.turns import in_turns
from ccengine.design import Plan, Strategy, valid_q

SETS_AT_A_TIME = 48
TOUR_SETS = 24
STRATEGIES: tuple[Strategy, ...] = ("A", "B")


@lru_cache(maxsize=64)
def turns_of(net: Network, design: Design, without: Ingredient | None) -> Turns:
    turns = Turns(delivery_of(net, design), without)
    in_turns(lambda: turns.at_end)
    return turns


@lru_cache(maxsize=32)
def moments_of(turns: Turns, first: int | None) -> list[Moment]:
    """The sets from place ``first`` on or, with ``None``, a tour of the whole delivery."""
    if first is None:
        return in_turns(turns.tour, TOUR_SETS)
    return in_turns(turns.page, first, SETS_AT_A_TIME)


def ingredients(turns: Turns) -> list[Ingredient]:
    """What this delivery uses, and so could go without."""
    used: dict[Ingredient, bool] = {"sliding": slides(turns.plan), "phantoms": phantom_count(turns.plan) > 0}
    return [name for name, is_used in used.items() if is_used and turns.sets]


@lru_cache(maxsize=256)
def sliding_near(plan: Plan, strategy: Strategy) -> tuple[Network, Design] | None:
    return nearest_sliding(plan, strategy)


def both_strategies(net: Network, design: Design) -> dict[Strategy, Design]:
    """This design, and the other strategy with the same η̂ and the most profiles, if there is one."""
    others = [replace(design, q=q, beta=None) for q in valid_q(net, design.eta_hat)]
    return {Plan.of(net, each).strategy: each for each in (*others, design)}
