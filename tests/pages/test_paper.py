import pytest

from tests.pages.harness import open_app, rerun, url, words


@pytest.mark.parametrize(
    ("view", "title", "setting"),
    [
        ("fig4", "Degrees of freedom", {"K": "30", "alpha": "8", "eta_hat": "1", "Q": "2", "efficient": "1"}),
        ("fig5", "Degrees of freedom", {"K": "30", "P": "5", "alpha": "5"}),
        ("fig6", "Symmetric rate", {"alpha": "10", "eta_hat": "7", "efficient": "1"}),
        ("fig7", "Symmetric rate", {"sizes": "7,6,6,6,5", "alpha": "8", "L": "10"}),
        ("fig8", "Symmetric rate", {"sizes": "9,8,5,5,3", "alpha": "8", "L": "10"}),
        ("fig9", "Symmetric rate", {"K": "50", "P": "25", "t": "2", "L": "50"}),
        ("table2", "Degrees of freedom", {"K": "30", "alpha": "8", "eta_hat": "6", "Q": "3"}),
        ("table3", "Symmetric rate", {"K": "30", "alpha": "9", "L": "10"}),
        ("table4", "Symmetric rate", {"K": "30", "alpha": "2", "L": "10"}),
    ],
)
def test_each_result_opens_its_setting_in_the_sliders(view, title, setting):
    app = rerun(open_app("paper", view=view).button(key="open").click())
    assert app.title[0].value == title
    assert setting.items() <= url(app).items()


def test_what_is_inferred_and_what_is_duplicated_is_said():
    assert "chosen because it fits" in words(open_app("paper", view="fig6"))
    assert "“A, η̂ = 7” is off by up to **+5." in words(open_app("paper", view="fig7"))
