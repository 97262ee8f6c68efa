"""Users who join and leave, and the profiles that they are given."""

from ccengine.dynamics.living import LivingNetwork, Moment
from ccengine.dynamics.refill import CacheRefill, cache_refill
from ccengine.dynamics.visits import Visit, random_visits, scripted_visits

__all__ = [
    "CacheRefill",
    "LivingNetwork",
    "Moment",
    "Visit",
    "cache_refill",
    "random_visits",
    "scripted_visits",
]
