import re

import pytest

from ccengine.dashboard.shell.navigation import PAGES
from tests.pages.harness import EXTREMES, open_app, run_shown_code, url, view_names, words


@pytest.mark.parametrize("extreme", EXTREMES)
@pytest.mark.parametrize("page", [name for name, entry in PAGES.items() if entry.follows_sliders])
def test_opens_at_the_sliders_extremes(page, extreme):
    app = open_app(page, **EXTREMES[extreme])
    assert len(app.title) == 1
    assert "not quite valid" not in words(app)
    assert not re.search(r"(?<![\d.,–])\b1\** (users|beams|antennas|transmissions|subpackets)\b", words(app))


@pytest.mark.parametrize("page", PAGES)
def test_every_view_has_a_link_and_code_that_runs(page):
    for name in view_names(page):
        app = open_app(page, code=1, **({"view": name} if name else {}))
        assert any(char.isdigit() for char in run_shown_code(app))
        assert url(open_app(page, **url(app))) == url(app)
