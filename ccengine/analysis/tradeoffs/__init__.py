"""Questions that the paper leaves open: sweeps, gain against cost, and which design to use."""

from ccengine.analysis.tradeoffs.adviser import Advice, Option, advise, simulate_option
from ccengine.analysis.tradeoffs.cloud import Cloud, design_cloud, most_promising
from ccengine.analysis.tradeoffs.front import alternatives, own_cache_subpacketization, pareto_front
from ccengine.analysis.tradeoffs.grids import Grid, Limits, sweep_grid, value_of
from ccengine.analysis.tradeoffs.spreads import Spread, apportion, spread_users
from ccengine.analysis.tradeoffs.sweeps import Parameter, SweepStart, Value, sweep

__all__ = [
    "Advice",
    "Cloud",
    "Grid",
    "Limits",
    "Option",
    "Parameter",
    "Spread",
    "SweepStart",
    "Value",
    "advise",
    "alternatives",
    "apportion",
    "design_cloud",
    "most_promising",
    "own_cache_subpacketization",
    "pareto_front",
    "simulate_option",
    "spread_users",
    "sweep",
    "sweep_grid",
    "value_of",
]
