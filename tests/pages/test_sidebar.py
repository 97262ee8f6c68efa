from tests.pages.harness import open_app, rerun, url, words


def slide(app, **values):
    for key, value in values.items():
        rerun(app.slider(key=key).set_value(value))
    return app


def design(app):
    return app.slider(key="eta_hat").value, app.slider(key="Q").value


def test_starts_on_the_network_of_examples_1_and_2():
    app = open_app()
    assert [app.slider(key=key).value for key in ("K", "P", "alpha")] == [12, 3, 6]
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
    rerun(app.text_input(key="sizes").set_value("9, **x**, 6"))
    assert "Entry 2, “**x**”" in words(app)
    assert r"\*\*x\*\*" in app.error[0].value
    assert (url(app)["sizes"], app.text_input(key="sizes").value) == ("9,8,6", "9, **x**, 6")
    assert len(slide(app, K=46).error) == 0
    assert app.text_input(key="sizes").value == "18, 16, 12"


def test_presets_and_the_tucked_away_controls():
    app = open_app()
    app.session_state["more"] = True
    rerun(app.selectbox(key="preset").set_value("Example 1: Strategy A"))
    assert (design(app), app.slider(key="beta").value) == ((4, 3), 3)
    assert "**Strategy A.**" in words(app)
    slide(app, beta=4, L=9)
    rerun(app.toggle(key="efficient").set_value(True))
    assert "**Strategy B.**" in words(app)
    assert {"L": "9", "efficient": "1"}.items() <= url(app).items()


def test_the_scenario_is_kept_across_pages():
    app = slide(open_app(), K=40, alpha=9)
    rerun(app.switch_page("pages/dof.py"))
    assert (app.title[0].value, url(app)["K"], app.slider(key="alpha").value) == (
        "Degrees of freedom",
        "40",
        9,
    )


def test_a_broken_link_says_what_changed():
    app = open_app("dof", K=999, view="nowhere")
    assert "K is 200, not “999”" in words(app)
    assert "view = “nowhere” was ignored" in words(app)
    assert (url(app)["K"], "view" in url(app)) == ("200", False)


def test_a_lesson_link_hides_controls():
    assert len(open_app(hide="all").sidebar.slider) == 0
    assert {slider.key for slider in open_app(hide="K,P,more").sidebar.slider} == {"alpha", "eta_hat", "Q"}


def test_a_run_that_still_carries_the_old_url_does_not_undo_a_move():
    app = open_app(K=20, P=4)
    old = url(app)
    rerun(app.slider(key="K").set_value(21))
    app.query_params.update(old)
    assert url(rerun(app))["K"] == "21"
