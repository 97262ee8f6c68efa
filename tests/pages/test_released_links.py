"""Commands and links of the release a5d3508 keep working. Only ever add to these tables."""

import tomllib
from importlib import import_module
from unittest import mock
from urllib.parse import parse_qsl

import pytest
import streamlit as st

from ccengine.dashboard.launcher import plan_launch
from ccengine.dashboard.state import view
from tests.pages.harness import APP, open_app, url

SMALL = "sizes=3,2,1&t=1&alpha=2"
VIEWS = {
    "living": "profiles time policies caches",
    "dof": "compared designs losses",
    "rate": "gain strategies beams optimal",
    "practise": "cached nulled build window subpacketization dof best_eta",
    "paper": "all fig4 fig5 fig6 fig7 fig8 fig9 table2 table3 table4",
    "tradeoffs": "sweep map cost adviser",
}
LINKS = [
    "start?step=1&at=1&viewers=3",
    "start?step=2&parts=4",
    "start?step=3&film=3",
    "start?step=4&crowd=10&curve=1",
    "start?step=5&antennas=2",
    "start?step=6&wave=5",
    "overview?code=1&present=1&hide=presets,K,P,t,alpha,eta_hat,Q,sizes,more",
    "race?snr=20&cancel=0&step=1",
    "living?view=profiles&crowd=rush&rush_rate=1&rush_stay=3&policy=round&minute=2",
    "living?crowd=emptying&emptying_rate=1&emptying_stay=3",
    "living?view=policies&crowd=steady&steady_rate=0&steady_stay=3&repeat=1",
    "living?crowd=buttons&presses=jJlLe&start=1,1,1&press=2",
    "elevation?step=1&from=1",
    "transmissions?split=before&steps=coded&user=2&from=1&pick=1&explain=2",
    "rate?view=optimal&snr=10&S=1",
    "practise?view=dof&question=2&answer=3&reveal=1&sheet=4",
    "paper?view=fig4&sigma=0",
    "tradeoffs?view=sweep&x=alpha&show=transmissions&fine=0",
    "tradeoffs?view=map&x=alpha&y=gamma&colour=gain",
    "tradeoffs?view=cost&gain=dof&optimal=0",
    "tradeoffs?view=adviser&snr=10&most=3",
    "transmissions?sizes=20,20,20,20,20,20,20,20&t=2&alpha=40&thorough=0",
    "optimal?subpackets=1&of=paper&open=1&explain=1",
]


def complaints(app):
    return [box.value for box in (*app.toast, *app.warning, *app.info) if "link" in box.value]


@pytest.mark.parametrize("link", LINKS)
def test_a_pages_keys_are_still_understood(link):
    page, _, query = link.partition("?")
    app = open_app(page, **dict(parse_qsl(f"{SMALL}&{query}")))
    assert complaints(app) == [] and "sizes" in url(app)


@pytest.mark.parametrize(("page", "name"), [(page, name) for page in VIEWS for name in VIEWS[page].split()])
def test_a_view_still_opens_by_its_name(page, name):
    read, chosen = view.option, []

    def stop_once_chosen(key, *arguments):
        value = read(key, *arguments)
        if key == "view":
            chosen.append(value)
            st.stop()
        return value

    with mock.patch.object(view, "option", stop_once_chosen):
        open_app(page, view=name)
    assert chosen == [name]


@pytest.mark.parametrize(
    "query",
    [
        "sizes=9,8,6,5,2&t=1&alpha=8&L=10&eta_hat=6&Q=2&beta=5&efficient=1&seed=7",
        "K=20&P=4&spread=random&t=2&alpha=5&hide=all",
    ],
)
def test_the_shared_keys_are_kept_as_written(query):
    written = dict(parse_qsl(query))
    assert written.items() <= url(open_app("overview", **written)).items()


def test_the_commands_and_their_flags():
    project = tomllib.loads(APP.with_name("pyproject.toml").read_text(encoding="utf-8"))["project"]
    module, _, function = project["scripts"]["ccengine"].partition(":")
    assert callable(getattr(import_module(module), function))
    assert all(
        (APP.parent / script).exists() for script in ("run.py", "app.py", "ccengine/paper/__main__.py")
    )

    flags = "--server.address 127.0.0.1 --server.port 8765 --server.baseUrlPath class --server.headless true"
    launch = repr(plan_launch(["--classroom", *flags.split()]))
    assert all(value in launch for value in flags.split()[1::2])
