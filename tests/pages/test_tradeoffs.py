import json

import pytest

from ccengine.dashboard.views.tradeoffs.measures import PARAMETERS
from tests.pages.harness import EXTREMES, open_app, rerun, run_shown_code, url, words

EVEN = {"K": 30, "P": 5, "t": 1, "alpha": 2, "L": 10}


def traces(app):
    (chart,) = app.get("plotly_chart")
    return {trace.get("name"): trace for trace in json.loads(chart.proto.spec)["data"]}


@pytest.mark.parametrize("moved", PARAMETERS)
@pytest.mark.parametrize("shown", ["dof", "rate", "subpacketization", "transmissions"])
def test_every_sweep_has_no_cc_and_marks_the_present(moved, shown):
    drawn = traces(open_app("tradeoffs", **EVEN, x=moved, show=shown))
    table_iv = {"dof": 4, "subpacketization": 10}
    assert drawn["No coded caching"]["y"] and drawn["Now"]["y"][0] > 0
    if shown in table_iv:
        assert drawn["Now"]["y"] == [table_iv[shown]]


def test_a_sweep_over_p_gives_table_iv():
    app = open_app("tradeoffs", **EVEN, x="P", code=1)
    points = traces(app)["Strategy A"]
    assert list(zip(points["x"], points["y"], strict=True))[:3] == [(5, 4), (10, 6), (15, 8)]
    assert "15 8 2 910 " in run_shown_code(app)


@pytest.mark.parametrize("across", PARAMETERS)
def test_a_heat_map_over_any_two(across):
    for up in PARAMETERS.keys() - {across}:
        cells = traces(open_app("tradeoffs", **EVEN, view="map", x=across, y=up))[None]["z"]
        assert all(1 <= dof <= 64 for row in cells for dof in row if dof is not None)
        assert any(any(row) for row in cells)


def test_a_design_from_the_front_loads():
    app = open_app("tradeoffs", K=30, P=5, t=1, alpha=8, eta_hat=3, view="cost")
    assert "The present design is beaten" in words(app)
    assert "Best schedule (not from the paper)" in traces(app)
    front = app.selectbox(key="front")
    rerun(front.set_value(front.options[0]))
    assert (url(app)["eta_hat"], url(app)["Q"]) == ("6", "3")
    assert "The present design is on the front" in words(app)


def test_the_advice_loads_and_is_set_against_one_cache_per_user():
    app = open_app("tradeoffs", K=30, P=5, t=1, alpha=10, view="adviser", most=50)
    assert "C(30, 6) = **593,775**" in words(app)
    rerun(app.button(key="load-advice").click())
    assert {"alpha": "6", "L": "10", "eta_hat": "6", "Q": "2"}.items() <= url(app).items()


@pytest.mark.parametrize("extreme", ["smallest", "two users", "largest", "one profile"])
@pytest.mark.parametrize("view", ["map", "cost", "adviser"])
def test_the_other_views_at_the_sliders_extremes(view, extreme):
    assert traces(open_app("tradeoffs", view=view, **EXTREMES[extreme]))
