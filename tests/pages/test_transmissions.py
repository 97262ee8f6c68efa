from tests.pages.harness import open_app, post, rerun, url, words

EXAMPLE_1 = {"sizes": "5,4,3", "alpha": 6, "eta_hat": 4, "Q": 3, "beta": 3}
FIG_9 = {"K": 50, "P": 25, "t": 2, "alpha": 20, "eta_hat": 2, "Q": 12}
PICTURE = "scene-transmissions-delivery"


def test_transmissions_before_and_after_the_split():
    app = open_app("transmissions", notation=1, **EXAMPLE_1)
    assert list(app.dataframe[0].value["(r, c, l)"]) == ["(1, 1, 1)"] * 2 + ["(1, 2, 1)"] * 2 + ["(1, 3, 1)"]
    assert "Checked in full:** 14 transmissions" in words(app)
    assert "which leaves out user 5. Unicast serves what is left at the end, in 6 transmissions" in words(app)
    rerun(app.selectbox(key="transmissions-split").set_value("before"))
    assert list(app.dataframe[0].value["Kind"]) == ["coded"] * 4 + ["unicast"]
    assert app.latex[0].value.count(r"\sum") == 3
    rerun(app.selectbox(key="transmissions-user").set_value("5"))
    rerun(app.selectbox(key="transmissions-steps").set_value("coded"))
    assert "No coded transmission serves user 5" in words(app)


def test_a_touch_turns_the_list_and_takes_off_a_filter_only_if_it_must():
    app = open_app("transmissions", steps="unicast", **EXAMPLE_1)
    post(app, PICTURE, {"position": "10", "user": 5})
    assert (url(app)["steps"], url(app)["pick"]) == ("unicast", "3")
    assert "Transmission 11 in words" in words(app)
    post(app, PICTURE, {"position": "6", "user": 9}, {"position": "14", "user": 1}, {"position": "-1"}, None)
    assert "steps" not in url(app)
    assert (url(app)["from"], url(app)["pick"], url(app)["explain"]) == ("6", "2", "9")


def test_the_opening_scenario_offers_a_design_with_unicast():
    app = open_app("transmissions")
    assert "**30 transmissions** deliver 12 different files, to **8.8 users at a time**" in words(app)
    assert not app.latex and "(r, c, l, m, s)" not in app.dataframe[0].value
    assert "leaves out user 5" in words(rerun(app.button(key="see-unicast").click()))


def test_the_last_page_of_fig9_opens_and_only_a_part_is_checked():
    app = rerun(open_app("transmissions", **FIG_9).button(key="transmissions-from-Last").click())
    assert list(app.dataframe[0].value["Transmission"])[-1] == "572,033,000"
    assert "Checked in part" in words(app)
    rerun(app.text_input(key="transmissions-from").set_value("300 000 000"))
    assert url(app)["from"] == "300000000"
    rerun(app.text_input(key="transmissions-from").set_value("soon"))
    assert "no row “soon”" in words(app)
    assert url(app)["from"] == "300000000"
