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
