"""A seeded random walk over all controls, pages and malformed links.

For a long one: ``python -m tests.pages.walk SEED STEPS``.
"""

import logging
import random
import sys
import time

from ccengine.dashboard.shell.navigation import PAGES
from ccengine.dashboard.state.keys import SCENARIO_KEYS
from tests.pages.harness import open_app, rerun, sliders, url

JUNK = ["", " ", "-1", "0", "1", "2", "7", "30", "64", "1.5", "1e9", "nan", "9" * 80, "9,8,6", "0,0", "80/7"]
JUNK += ["1/0", "<b>x</b>", "$\\x$", "**x**", "١٢", "²", "\x00", "all", "a,b;c", "%", "🙂"]
KINDS = ("slider", "select_slider", "selectbox", "button_group", "radio", "toggle", "checkbox", "button")
KINDS += ("text_input", "number_input", "multiselect")
PANELS = ("more", "more", "glossary", "share")


def walk(seed, steps, report=lambda line: None):
    """Take the steps, and return the pages that were seen. An exception on a page fails with the trail."""
    rng, page = random.Random(seed), "overview"
    app, trail, seen = open_app(), [], set()
    keys = {name: {"view", "present", "hide", "embed"} for name in PAGES}
    for _ in range(steps):
        began, dice = time.process_time(), rng.random()
        # Each control's key ends in its URL key, so the walk learns which keys to spoil.
        keys[page] |= {w.key.split("-", 1)[-1] for w in widgets(app.main) if w.key} | set(url(app))
        try:
            if dice < 0.15:
                page = rng.choice(list(PAGES))
                trail.append(f"go to {page}")
                rerun(app.switch_page(f"pages/{page}.py"))
            elif dice < 0.27:
                spoilt = rng.sample(sorted(keys[page] | set(SCENARIO_KEYS)), rng.randint(1, 4))
                query = url(app) | {key: rng.choice(JUNK) for key in spoilt}
                trail.append(f"open {page} {query}")
                app = open_app(page, **query)
            elif dice < 0.35:
                panel = rng.choice(PANELS)
                trail.append(f"open or close {panel} on {page} {url(app)}")
                app.session_state[panel] = not app.session_state.get(panel)
                rerun(app)
            else:
                widget = rng.choice((dice < 0.6 and widgets(app.sidebar)) or widgets(app.main))
                trail.append(f"{widget.type} {widget.key or widget.label} on {page} {url(app)}")
                rerun(moved(widget, rng))
            assert_sliders_show_the_scenario(app)
        except Exception as error:
            raise AssertionError(f"seed {seed}, after:\n" + "\n".join(trail[-4:])) from error
        page = app.session_state["visit"].page
        seen.add(page)
        report(f"{time.process_time() - began:.1f} s  {trail[-1]}")
    return seen


def assert_sliders_show_the_scenario(app):
    scenario = app.session_state["visit"].scenario
    net, design = scenario.net, scenario.design
    wanted = {"K": net.users, "P": net.profiles, "t": net.gamma, "alpha": net.alpha, "L": net.antennas}
    wanted |= {"eta_hat": design.eta_hat, "Q": design.q, "beta": scenario.analysis.beta}
    shown = sliders(app)
    assert shown.items() <= wanted.items(), (shown, wanted)


def widgets(block):
    return [widget for kind in KINDS for widget in getattr(block, kind) if not widget.disabled]


def moved(widget, rng):
    if widget.type == "button":
        return widget.click()
    if widget.type in ("toggle", "checkbox"):
        return widget.set_value(not widget.value)
    if widget.type == "text_input":
        return widget.set_value(rng.choice(JUNK))
    if widget.type in ("slider", "number_input"):
        low, high, stride = int(widget.min), int(widget.max), max(int(widget.step), 1)
        value = rng.choice(
            [low, high, *(rng.randrange(low, top + 1, stride) for top in (high, min(low + 8, high)))]
        )
        return widget.set_value(type(widget.value)(value))
    # A browser sends an option's label, whatever value stands behind it.
    label = rng.choice(widget.options)
    return widget.set_value([label] if isinstance(widget.value, list) else label)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    print("No exception on", *sorted(walk(int(sys.argv[1]), int(sys.argv[2]), print)))
