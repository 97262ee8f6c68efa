import json

import pytest

from ccengine.dashboard.views.tradeoffs.measures import PARAMETERS
from tests.pages.harness import EXTREMES, open_app, post, rerun, run_shown_code, url, words

EVEN = {"K": 30, "P": 5, "t": 1, "alpha": 2, "L": 10}


def traces(app):
    (chart,) = app.get("plotly_chart")
    return {trace.get("name"): trace for trace in json.loads(chart.proto.spec)["data"]}


@pytest.mark.parametrize("moved", PARAMETERS)
@pytest.mark.parametrize("shown", ["dof", "rate", "subpacketization", "transmissions"])
def test_every_sweep_has_no_cc_and_marks_the_present(moved, shown):
    drawn = traces(open_app("tradeoffs", **EVEN, x=moved, show=shown))
    table_iv = {"dof": 4, "subpacketization": 10}
    assert drawn["No-CC"]["y"] and drawn["Now"]["y"][0] > 0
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
@pytest.mark.parametrize("view", ["sweep", "map", "cost", "adviser"])
def test_the_other_views_at_the_sliders_extremes(view, extreme):
    assert traces(open_app("tradeoffs", view=view, **EXTREMES[extreme]))


def curves(app):
    (scene,) = [
        json.loads(part.proto.json) for part in app.get("bidi_component") if "glance" in part.proto.json
    ]
    return {curve["key"]: curve for curve in json.loads(scene["scene"])["curves"]}


def test_at_a_glance_shows_what_letting_go_gives():
    app = open_app("tradeoffs", **EVEN)
    along = {key: {point["value"]: point for point in curve["points"]} for key, curve in curves(app).items()}
    assert list(along) == ["K", "P", "t", "alpha", "eta_hat", "Q"]
    table_iv = {5: (4, 10), 10: (6, 90), 15: (8, 910)}
    assert {P: (along["P"][P]["dof"], along["P"][P]["subpackets"]) for P in table_iv} == table_iv
    # With α ≤ η̂ the DoF is α (t + 1): one more antenna and one more fifth of cache both give 6.
    assert (along["alpha"][3]["dof"], along["t"][2]["dof"]) == (6, 6)
    assert ": **6** at once" in words(app)
    post(app, "scene-tradeoffs-glance", {"key": "P", "value": 15}, {"key": "nothing", "value": 1}, None)
    assert "Now **8** users are served at once, with 910 subpackets" in words(app)


def test_gain_against_cost_shows_a_cheaper_scheme():
    app = open_app("tradeoffs", K=30, P=5, t=1, alpha=12, view="cost", optimal=0)
    others = traces(app)["Other schemes"]
    assert (15, 18) in zip(others["x"], others["y"], strict=True)
    assert "gives DoF 18 with 15 subpackets" in words(app)
