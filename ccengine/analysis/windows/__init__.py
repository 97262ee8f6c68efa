"""The elevation windows: where they stand, whose turn it is, and what would happen without them."""

from ccengine.analysis.windows.sliding import nearest_sliding, phantom_count, slides
from ccengine.analysis.windows.turns import Moment, Turns
from ccengine.analysis.windows.what_if import Ingredient, Window

__all__ = ["Ingredient", "Moment", "Turns", "Window", "nearest_sliding", "phantom_count", "slides"]
