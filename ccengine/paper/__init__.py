"""The paper's figures and tables, recomputed and set beside their published values."""

from ccengine.paper.comparison import Reproduced, furthest, recompute, reproduce
from ccengine.paper.earlier import EARLIER_SCHEMES, EarlierCell, dynamic_with_full_unicast, earlier_cells
from ccengine.paper.published import CREDIT
from ccengine.paper.settings import RESULTS, SIZES_BY_SIGMA, Case, cases
from ccengine.paper.unevenness import (
    ALPHAS,
    CLAIMED_GAIN,
    MODERATE_SIGMA,
    SameSigma,
    dof_by_unevenness,
    moderate_gain,
)

__all__ = [
    "ALPHAS",
    "CLAIMED_GAIN",
    "CREDIT",
    "EARLIER_SCHEMES",
    "MODERATE_SIGMA",
    "RESULTS",
    "SIZES_BY_SIGMA",
    "Case",
    "EarlierCell",
    "Reproduced",
    "SameSigma",
    "cases",
    "dof_by_unevenness",
    "dynamic_with_full_unicast",
    "earlier_cells",
    "furthest",
    "moderate_gain",
    "recompute",
    "reproduce",
]
