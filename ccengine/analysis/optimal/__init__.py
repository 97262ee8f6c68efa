"""The best one-shot schedule. None of this is from the paper."""

from ccengine.analysis.optimal.bounds import DofBounds, dof_bounds, optimal_dof

__all__ = ["DofBounds", "dof_bounds", "optimal_dof"]
