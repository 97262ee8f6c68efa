"""What a delivery achieves, found without listing it."""

from ccengine.analysis.search import Wishes, merit, search_designs

__all__ = ["Wishes", "merit", "search_designs"]
