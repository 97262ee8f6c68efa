from ccengine.dashboard.parts.takeaway import setup_code, show_the_code
from ccengine.dashboard.shell.frame import open_page
from ccengine.dashboard.state import view
from ccengine.dashboard.tradeoffs import views

VIEWS = {
    "sweep": ("Sweep", views.sweep),
    "map": ("Heat map", views.heat_map),
    "cost": ("Gain against cost", views.gain_against_cost),
    "adviser": ("Adviser", views.adviser),
}

scenario = open_page()
_, draw = VIEWS[view.tabs({name: title for name, (title, _) in VIEWS.items()})]
show_the_code(setup_code(scenario.net), draw(scenario))
