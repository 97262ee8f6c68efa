"""The Schemes page. Its views share the URL key ``scheme``."""

from collections.abc import Callable

from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.schemes import as_array, own_array, side_by_side

VIEWS: dict[str, tuple[str, Callable[[Scenario], None]]] = {
    "compare": ("Side by side", side_by_side.show),
    "array": ("As an array", as_array.show),
    "own": ("Your own", own_array.show),
}


def show(scenario: Scenario) -> None:
    chosen = view.tabs({name: label for name, (label, _) in VIEWS.items()})
    VIEWS[chosen][1](scenario)
