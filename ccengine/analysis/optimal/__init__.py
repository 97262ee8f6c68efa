"""The best one-shot schedule. None of this is from the paper."""

from ccengine.analysis.optimal.bounds import DofBounds, dof_bounds, optimal_dof
from ccengine.analysis.optimal.schedules import (
    OptimalSchedule,
    budgets,
    most_subpackets,
    obstacle,
    optimal_schedule,
    require_schedulable,
    schedule_within,
    suggested_budget,
)

__all__ = [
    "DofBounds",
    "OptimalSchedule",
    "budgets",
    "dof_bounds",
    "most_subpackets",
    "obstacle",
    "optimal_dof",
    "optimal_schedule",
    "require_schedulable",
    "schedule_within",
    "suggested_budget",
]
