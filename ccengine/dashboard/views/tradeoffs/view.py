"""The Trade-offs page. Each of its views draws itself, and returns the script that gives its numbers."""

from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.tradeoffs.adviser import adviser
from ccengine.dashboard.views.tradeoffs.cost import gain_against_cost
from ccengine.dashboard.views.tradeoffs.glance import at_a_glance
from ccengine.dashboard.views.tradeoffs.sweep import heat_map, sweep

_VIEWS = {
    "glance": ("At a glance", "What does each slider buy, and at what cost?", at_a_glance),
    "sweep": ("Sweep", "What happens as one quantity moves?", sweep),
    "map": ("Heat map", "What happens as two quantities move?", heat_map),
    "cost": ("Gain against cost", "Which design gains most for its subpackets?", gain_against_cost),
    "adviser": ("Adviser", "Which design should I use?", adviser),
}


def show(scenario: Scenario) -> None:
    # A link that sets up the sweep need not name its view.
    default = "sweep" if any(map(view.get, ("x", "show", "snr", "fine"))) else "glance"
    _, question, draw = _VIEWS[view.tabs({name: title for name, (title, _, _) in _VIEWS.items()}, default)]
    ask(question)
    show_the_code(setup_code(scenario.net), draw(scenario))
