"""The best one-shot schedule. None of this is from the paper."""

from ccengine.analysis.optimal.bounds import DofBounds, dof_bounds, optimal_dof
from ccengine.analysis.optimal.schedules import OptimalSchedule, optimal_schedule

__all__ = ["DofBounds", "OptimalSchedule", "dof_bounds", "optimal_dof", "optimal_schedule"]
