"""The paper's scheme and those that it compares itself with, side by side."""

from ccengine.schemes.comparison import (
    SchemeRow,
    Standing,
    comparable_network,
    compare_schemes,
    scheme_schedule,
    standings,
)
from ccengine.schemes.nearest import nearest_network
from ccengine.schemes.registry import SCHEMES
from ccengine.schemes.scheme import Scheme

__all__ = [
    "SCHEMES",
    "Scheme",
    "SchemeRow",
    "Standing",
    "comparable_network",
    "compare_schemes",
    "nearest_network",
    "scheme_schedule",
    "standings",
]
