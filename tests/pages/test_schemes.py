import json

import pytest

from ccengine import SCHEMES
from tests.pages.harness import open_app, rerun, run_shown_code, url, words

EVEN = {"K": 30, "P": 5, "t": 1}


def test_says_plainly_that_another_scheme_needs_fewer_subpackets():
    app = open_app("schemes", **EVEN, alpha=12, code=1)
    text = words(app)
    assert "The paper's scheme is not the best here" in text
    assert "also serves 18 users at once, with 15 subpackets a file against 90" in text
    assert all(scheme.idea in text for scheme in SCHEMES.values())
    assert text.count("Our reconstruction") == 6
    assert "cyclic (Fraction(18, 1), 15, 20)" in run_shown_code(app)


@pytest.mark.parametrize("name", [name for name in SCHEMES if name not in ("paper", "no_cc")])
def test_one_click_leads_to_where_a_scheme_applies_and_opens_it(name):
    app = open_app("schemes", sizes="9,8,6,5,1", t=1, alpha=4)
    app = rerun(app.button(key=f"nearest-{name}").click())
    assert f"nearest-{name}" not in [button.key for button in app.button]
    assert url(app)["scheme"] == app.selectbox(key="schemes-opened").value == name


def test_a_scheme_that_stops_applying_stays_in_the_link():
    app = open_app("schemes", **EVEN, alpha=5, scheme="cyclic")
    assert "α = 5 must be at least Kγ = 6" in words(app)
    assert url(app)["scheme"] == "cyclic" != app.selectbox(key="schemes-opened").value


def test_draws_a_rate_curve_for_each_scheme_that_applies_on_request():
    link = {"sizes": "3,1", "t": 1, "alpha": 2, "L": 4}
    assert not open_app("schemes", **link).get("plotly_chart")
    app = open_app("schemes", **link, rates=1)
    traces = json.loads(app.get("plotly_chart")[0].proto.spec)["data"]
    curves = {trace["name"]: trace["y"] for trace in traces if "name" in trace}
    assert set(curves) == {"The paper's scheme", "No-CC", "Multi-server", "Grouping", "Cyclic", "Dynamic"}
    # From 40 to 50 dB a rate gains log₂(10) · DoF / (K(1 − γ)).
    assert curves["Grouping"][-1] - curves["Grouping"][-3] == pytest.approx(3.322 * 4 / 2, rel=0.02)


def test_the_visitors_array_joins_the_comparison_for_its_own_users_and_caches():
    array = "* 1 * 2; 1 * 2 *"
    assert "your array ties with the paper's scheme" in words(
        open_app("schemes", K=4, P=2, alpha=1, array=array)
    )
    assert "your array" not in words(open_app("schemes", K=6, P=2, alpha=1, array=array)).lower()
