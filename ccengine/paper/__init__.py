"""The paper's figures and tables, recomputed and set beside their published values."""

from ccengine.paper.comparison import Reproduced, furthest, recompute, reproduce
from ccengine.paper.earlier import SCHEMES, earlier_schemes
from ccengine.paper.published import CREDIT, TABLE2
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
    "MODERATE_SIGMA",
    "RESULTS",
    "SCHEMES",
    "SIZES_BY_SIGMA",
    "TABLE2",
    "Case",
    "Reproduced",
    "SameSigma",
    "cases",
    "dof_by_unevenness",
    "earlier_schemes",
    "furthest",
    "moderate_gain",
    "recompute",
    "reproduce",
]
