"""Questions that the paper leaves open: sweeps, gain against cost, and which design to use."""

from ccengine.analysis.tradeoffs.adviser import Advice, advise
from ccengine.analysis.tradeoffs.front import alternatives, pareto_front
from ccengine.analysis.tradeoffs.sweeps import sweep

__all__ = ["Advice", "advise", "alternatives", "pareto_front", "sweep"]
