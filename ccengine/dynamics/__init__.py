"""Users who join and leave, and the profiles that they are given."""

from ccengine.dynamics.history import (
    History,
    Snapshot,
    history_of,
    mean_dofs,
    mean_with_margin,
    refills_so_far,
)
from ccengine.dynamics.living import LivingNetwork, Moment
from ccengine.dynamics.policies import POLICIES, Policy
from ccengine.dynamics.refill import CacheRefill, cache_refill
from ccengine.dynamics.visits import Visit, random_visits, scripted_visits

__all__ = [
    "POLICIES",
    "CacheRefill",
    "History",
    "LivingNetwork",
    "Moment",
    "Policy",
    "Snapshot",
    "Visit",
    "cache_refill",
    "history_of",
    "mean_dofs",
    "mean_with_margin",
    "random_visits",
    "refills_so_far",
    "scripted_visits",
]
