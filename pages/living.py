from ccengine.dashboard.living.controls import choose_run
from ccengine.dashboard.living.views import show_history, show_policies, show_profiles, show_refills
from ccengine.dashboard.parts.takeaway import show_the_code
from ccengine.dashboard.shell.frame import open_page
from ccengine.dashboard.state import view

VIEWS = {
    "profiles": ("Profiles", show_profiles),
    "time": ("Over time", show_history),
    "policies": ("Policies", show_policies),
    "caches": ("Cache refills", show_refills),
}

run = choose_run(open_page())
_, show = VIEWS[view.tabs({key: label for key, (label, _) in VIEWS.items()})]
show_the_code(show(run))
