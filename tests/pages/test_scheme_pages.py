"""Overview, Elevation windows, Transmissions and Degrees of freedom."""

from ccengine import Design, Network, schedule
from ccengine.dashboard.views.elevation.scene import scene_data
from tests.pages.harness import open_app, rerun, run_shown_code, url, words

EXAMPLE_1 = {"sizes": "5,4,3", "alpha": 6, "eta_hat": 4, "Q": 3, "beta": 3}
TABLE_II = {"sizes": "9,8,6,5,2", "alpha": 8}
FIG_9 = {"K": 50, "P": 25, "t": 2, "alpha": 20, "eta_hat": 2, "Q": 12}


def test_the_seats_of_strategy_b_add_up():
    text = words(open_app("overview", sizes="5,4,3", alpha=6, eta_hat=4, Q=3))  # The paper's Example 2.
    assert "1 whole profile of 4 users apart, with room for 2 more" in text
    assert "Caches make room for 4 more, so a transmission has 10 seats" in text


def test_elevation_shows_fig3():
    data, last = scene_data(schedule(Network((3, 2, 1), 2, 2), Design(3, 3)), 0)
    assert [frame["stage"] for frame in data["frames"]] == list("VRSTTT")
    assert data["frames"][last]["seated"] == [[1, [3, 1]], [2, []], [3, []]]


def test_elevation_shows_example2():
    data, _ = scene_data(schedule(Network((5, 4, 3), 1, 6), Design(4, 3)), 0)
    assert data["frames"][3]["groups"] == [
        {"extra": True, "profiles": [2], "cachedBy": "3"},
        {"extra": False, "profiles": [3], "cachedBy": "2"},
    ]


def test_transmissions_before_and_after_the_split():
    app = open_app("transmissions", **EXAMPLE_1)
    assert list(app.dataframe[0].value["(r, c, l)"]) == ["(1, 1, 1)"] * 2 + ["(1, 2, 1)"] * 2 + ["(1, 3, 1)"]
    assert "Checked in full:** 14 transmissions" in words(app)
    rerun(app.selectbox(key="transmissions-split").set_value("before"))
    assert list(app.dataframe[0].value["Step"]) == ["coded"] * 4 + ["unicast"]
    assert app.latex[0].value.count(r"\sum") == 3
    rerun(app.selectbox(key="transmissions-user").set_value("5"))
    rerun(app.selectbox(key="transmissions-steps").set_value("coded"))
    assert "sends nothing to user 5" in words(app)


def test_the_last_page_of_fig9_opens_and_only_a_part_is_checked():
    app = rerun(open_app("transmissions", **FIG_9).button(key="transmissions-from-Last").click())
    assert list(app.dataframe[0].value["Transmission"])[-1] == "572,033,000"
    assert "Checked in part" in words(app)
    rerun(app.text_input(key="transmissions-from").set_value("300 000 000"))
    assert url(app)["from"] == "300000000"
    rerun(app.text_input(key="transmissions-from").set_value("soon"))
    assert "no row “soon”" in words(app)
    assert url(app)["from"] == "300000000"


def test_dof_of_table2_with_its_formula_and_code():
    app = open_app("dof", code=1, **TABLE_II)
    assert "80/7 ≈ 11.43" in words(app)
    assert r"\frac{960 + 0}{84 + 0}" in app.latex[0].value
    assert "DoF 80/7 no-CC 8 uniform optimum 14" in run_shown_code(app)


def test_theorem_1_is_shown_in_symbols_and_then_in_numbers():
    _, symbols, numbers = (formula.value for formula in open_app("dof", **TABLE_II, eta_hat=4, Q=3).latex)
    assert r"J_U &= K_U \tbinom{P-1}{t} S" in symbols
    # η̂ = 4 leaves 5 + 4 + 2 + 1 = 12 users to unicast. Each lacks 4 mini-files of 4 · C(3, 1) subpackets.
    assert r"J_U &= 12 \cdot \tbinom{4}{1} \cdot 12 = 576" in numbers
    assert r"J_M &= 18 \cdot \tbinom{4}{2} \cdot 4 \cdot 2 = 864" in numbers


def test_a_design_below_no_cc_is_shown_with_the_fallback():
    text = words(open_app("dof", K=30, P=5, alpha=8, eta_hat=1, Q=2))
    assert "5.22" in text
    assert "fall back to unicast" in text
