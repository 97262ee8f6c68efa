"""The paper's figures and tables, recomputed and set beside their published values."""

from ccengine.paper.comparison import Reproduced, reproduce
from ccengine.paper.unevenness import dof_by_unevenness

__all__ = ["Reproduced", "dof_by_unevenness", "reproduce"]
