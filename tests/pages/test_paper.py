import pytest

from tests.pages.harness import open_app, rerun, url, words


@pytest.mark.parametrize(
    ("view", "page", "setting"),
    [
        ("fig4", "dof", {"K": "30", "alpha": "8", "eta_hat": "1", "Q": "2", "efficient": "1"}),
        ("fig5", "dof", {"K": "30", "P": "5", "alpha": "5"}),
        ("fig6", "rate", {"alpha": "10", "eta_hat": "7", "efficient": "1"}),
        ("fig7", "rate", {"sizes": "7,6,6,6,5", "alpha": "8", "L": "10"}),
        ("fig8", "rate", {"sizes": "9,8,5,5,3", "alpha": "8", "L": "10"}),
        ("fig9", "rate", {"K": "50", "P": "25", "t": "2", "L": "50"}),
        ("table2", "schemes", {"K": "30", "alpha": "8", "eta_hat": "6", "Q": "3"}),
        ("table3", "rate", {"K": "30", "alpha": "9", "L": "10"}),
        ("table4", "rate", {"K": "30", "alpha": "2", "L": "10"}),
    ],
)
def test_each_result_opens_its_setting_in_the_sliders(view, page, setting):
    app = rerun(open_app("paper", view=view).button(key="open").click())
    assert app.session_state["visit"].page == page
    assert setting.items() <= url(app).items()


def test_what_is_inferred_and_what_is_duplicated_is_said():
    assert "chosen because it fits" in words(open_app("paper", view="fig6"))
    assert "“A, η̂ = 7” is off by up to **+5." in words(open_app("paper", view="fig7"))


def test_table_2_names_the_cells_that_are_not_met():
    text = words(open_app("paper", view="table2"))
    assert "we meet **10 of 12** cells" in text
    assert "prints 11.43, and ours reaches 10.26. The printed value is what η̂ = 8" in text
    assert "prints 14, but the antennas α = 8 must be a multiple of the profile size, 6" in text
    assert "our reconstructions" in text
