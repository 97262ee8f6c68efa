from urllib.parse import parse_qsl

import pytest

from tests.pages.harness import open_app, post, rerun, slide, sliders, url, words


def design(app):
    return sliders(app)["eta_hat"], sliders(app)["Q"]


def test_starts_on_the_network_of_examples_1_and_2():
    app = open_app()
    assert [sliders(app)[key] for key in ("K", "P", "alpha")] == [12, 3, 6]
    assert (app.select_slider(key="t").options, app.text_input(key="sizes").value) == (
        ["1/3", "2/3"],
        "5, 4, 3",
    )
    # Corollary 1: 12 · (5 + 6) / (3 · 5).
    assert "<b>8.8</b>" in words(app)


def test_gamma_stays_if_it_can_and_otherwise_says_where_it_went():
    app = slide(open_app(), P=6)
    assert (url(app)["t"], len(app.info)) == ("2", 0)
    slide(app, P=5)
    assert app.select_slider(key="t").value == "2/5"
    assert "γ moved from 1/3 to 2/5" in words(app)
    rerun(app.select_slider(key="t").set_value("4/5"))
    assert (url(app)["t"], len(app.info)) == ("4", 0)


def test_the_design_follows_the_best_until_moved_and_one_click_returns():
    app = open_app(K=30, P=5, t=1, alpha=8)
    assert design(app) == (6, 3)
    assert design(slide(app, K=20)) == (4, 3)
    assert design(slide(app, eta_hat=3, Q=2, K=30)) == (3, 2)
    assert design(slide(app, K=10)) == (2, 2)
    assert "η̂ is 2, not 3" in words(app)
    assert design(slide(app, K=30)) == (3, 2)
    assert design(rerun(app.button(key="best").click())) == (6, 3)
    assert not {"eta_hat", "Q"} & set(url(app))


def test_bad_sizes_keep_the_network_and_the_text():
    app = rerun(open_app().text_input(key="sizes").set_value("(9, 8, 6)"))
    assert url(app)["sizes"] == "9,8,6"
    rerun(app.text_input(key="sizes").set_value("9, x_y_z, 6"))
    assert "Entry 2, “x_y_z”" in words(app)
    assert r"x\_y\_z" in app.error[0].value
    assert (url(app)["sizes"], app.text_input(key="sizes").value) == ("9,8,6", "9, x_y_z, 6")
    assert len(slide(app, K=46).error) == 0
    assert app.text_input(key="sizes").value == "18, 16, 12"


def test_presets_and_the_tucked_away_controls():
    app = open_app()
    app.session_state["more"] = True
    rerun(app.selectbox(key="preset").set_value("Example 1: Strategy A"))
    assert (design(app), sliders(app)["beta"]) == ((4, 3), 3)
    assert app.session_state["visit"].scenario.analysis.strategy == "A"
    slide(app, beta=4, L=9)
    rerun(app.toggle(key="efficient").set_value(True))
    assert app.session_state["visit"].scenario.analysis.strategy == "B"
    assert {"L": "9", "efficient": "1"}.items() <= url(app).items()


def test_the_scenario_is_kept_across_pages():
    app = slide(open_app(), K=40, alpha=9)
    rerun(app.switch_page("pages/dof.py"))
    assert (app.session_state["visit"].page, url(app)["K"], sliders(app)["alpha"]) == ("dof", "40", 9)


def test_a_broken_link_says_what_changed():
    app = open_app("dof", K=999, view="nowhere")
    assert "K is 200, not “999”" in words(app)
    assert "view = “nowhere” was ignored" in words(app)
    assert (url(app)["K"], "view" in url(app)) == ("200", False)


def test_a_lesson_link_hides_controls():
    assert len(open_app(hide="all").sidebar.select_slider) == 0
    assert set(sliders(open_app(hide="K,P,more"))) == {"t", "alpha", "eta_hat", "Q"}


def test_a_run_that_still_carries_the_old_url_does_not_undo_a_move():
    app = open_app(K=20, P=4)
    old = url(app)
    slide(app, K=21)
    app.query_params.update(old)
    assert url(rerun(app))["K"] == "21"


def test_small_values_have_room_and_single_steps_reach_the_rest():
    app = open_app(K=57, P=4)
    stops = [int(option) for option in app.select_slider(key="K").options]
    assert stops[:16] == list(range(1, 17))
    assert {57, 200} <= set(stops)
    assert len(stops) < 40
    assert sliders(post(app, "K-more", None, None, None, None))["K"] == 61
    assert sliders(post(app, "P-less", None, None, None, None))["P"] == 2


@pytest.mark.parametrize(
    ("query", "key", "why"),
    [
        ({"K": 20, "P": 2}, "t", "2 profiles keep half of each file"),
        ({"K": 3, "P": 4}, "eta_hat", "no profile has more than one user"),
        ({"K": 12, "P": 3, "t": 2}, "Q", "Q must exceed P·γ, and cannot exceed P"),
        ({"K": 20, "P": 3, "alpha": 6}, "Q", "the antennas cannot null one more profile"),
    ],
)
def test_a_fixed_slider_says_why(query, key, why):
    app = open_app(**query)
    assert app.select_slider(key=key).disabled
    assert why in words(app)


def test_values_from_a_browser_that_lags_do_not_rewrite_the_scenario():
    app = open_app(K=12, P=3)
    old = url(app)
    slide(app, K=13)
    assert app.text_input(key="sizes").value == "5, 4, 4"
    # The second key press leaves before the answer to the first has come.
    app.query_params.update(old)
    app.text_input(key="sizes").set_value("4, 4, 4")
    app.select_slider(key="eta_hat").set_value("4")
    rerun(app.select_slider(key="K").set_value("14"))
    assert url(app) == old | {"K": "14"}
    assert (app.text_input(key="sizes").value, sliders(app)["eta_hat"]) == ("5, 5, 4", 5)


def test_a_slider_can_be_moved_back_to_where_a_button_took_it_from():
    app = post(open_app(K=12, P=3), "K-more", None)
    assert url(slide(app, K=12))["K"] == "12"


def open_link(text):
    return open_app("dof", **dict(parse_qsl(text, keep_blank_values=True)))


def test_a_mangled_link_opens_the_network_that_was_meant():
    app = open_link("k=20&amp;P=4&amp;alpha=8).&fbclid=x")
    assert (url(app), len(app.info)) == ({"K": "20", "P": "4", "t": "1", "alpha": "8"}, 0)


def test_an_unknown_key_is_named_and_dropped():
    app = open_link("K=20&users=30&a b-c=1&utm_source=mail")
    assert "does not know “users”, “ab-c” in its link" in words(app)
    assert "utm" not in words(app)
    assert set(url(app)) == {"K", "P", "t", "alpha"}


def test_a_browser_that_lags_on_a_value_between_stops_is_set_right():
    app = post(open_app(K=17, alpha=6), "K-more", None, None)
    app.select_slider(key="K").set_value("17")
    app = rerun(app.select_slider(key="alpha").set_value("5"))
    slider = app.select_slider(key="K").proto
    assert (url(app)["K"], url(app)["alpha"]) == ("19", "5")
    assert (slider.set_value, list(slider.raw_value)) == (True, ["19"])
