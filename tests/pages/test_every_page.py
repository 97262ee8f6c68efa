import re
from fractions import Fraction

import pytest

from ccengine.dashboard.shell.navigation import PAGES
from ccengine.dashboard.state.keys import keys_of
from tests.pages.harness import EXTREMES, open_app, run_shown_code, url, view_names, words


@pytest.mark.parametrize("extreme", EXTREMES)
@pytest.mark.parametrize("page", [name for name, entry in PAGES.items() if entry.follows_sliders])
def test_opens_at_the_sliders_extremes(page, extreme):
    app = open_app(page, **EXTREMES[extreme])
    assert len(app.title) == 1
    assert "not quite valid" not in words(app)
    assert not re.search(r"(?<![\d.,–])\b1\** (users|beams|antennas|transmissions|subpackets)\b", words(app))


# The opening scenario, by hand. Sizes 5, 4, 3 with t = 1 and α = 6 give Strategy B 2 · 5 + 1 = 11 seats, of
# which 12 in 15 are taken: a DoF of 44/5, with 3 · 11 = 33 subpackets and 12 · 22 / 8.8 = 30 transmissions.
# Strategy A has 10 seats, and so a DoF of 8. The rates and the ceiling are from an independent implementation.
RATE_B, RATE_A = r"4\.2[3-9]", r"4\.(5[6-9]|6[0-2])"
STILL = {"crowd": "buttons"}
VALUES = {
    # By page and view: further keys, what its script prints, and what it shows.
    ("start", None): ({}, "24 minutes", "24 minutes"),  # Two files of 12 minutes.
    ("overview", None): (
        {},
        r"DoF 44/5 no-CC 6\n11 seats; Kγ \+ α = 10\n33 subpackets, 30 ",
        r"8\.8 users at once",
    ),
    ("race", None): ({}, r"30 10/11 0.0 0.0\n\d+ 4/3 0.0", r"1\.47"),  # 8 files over 8.8, and over 6.
    ("living", "profiles"): (STILL, r"\(5, 4, 3\) .* 44/5", r"8\.8"),
    ("living", "time"): (STILL, r"^8\.8\n", r"serves 8\.8 at once"),
    ("living", "policies"): (STILL, r"least loaded 8\.8\n", r"least loaded 8\.8"),
    ("living", "caches"): (STILL, r"^0 0", "no scheme has had to place a cache anew"),
    ("antennas", None): ({}, r"\[100\. +50\.\]", "-30"),  # At −30° the two waves are a quarter turn apart.
    ("elevation", None): ({}, r"\(1, 1, 1, 1, 1\) \(1, 6, 7, 8, 9, 10, 11, 12\)", "has had 22 turns"),
    ("transmissions", None): ({}, r"user=1, cached_by=\(3,\)", r"30 transmissions.*8\.8 users"),
    ("dof", "losses"): ({}, "11 - 11/5 - 0 = 44/5", r"less 2\.2 empty"),
    ("dof", "designs"): ({}, r"5 2 8\n5 3 44/5", r"8\.8"),
    ("dof", "compared"): ({}, "uniform optimum 10", r"9\.39"),
    ("rate", "gain"): ({}, RATE_B, RATE_B),
    ("rate", "channels"): ({}, RATE_B, RATE_B),
    ("rate", "strategies"): ({}, RATE_A, RATE_A),
    ("rate", "beams"): ({}, RATE_B, RATE_B),
    ("rate", "optimal"): ({}, RATE_B, RATE_B),
    ("class", "join"): ({}, "44/5", "120 phones"),
    # Nine simulated users, a third cached and 3 antennas: Kγ + α = 6, which is twice no-CC.
    ("class", "network"): ({}, r"DoF 6 intact True\nno-CC takes 2(\.0)? times", "simulated"),
    ("class", "lesson"): ({}, None, "steps"),
    # C(12, 4) · C(7, 5), and 12 · 10 / 2².
    ("schemes", "compare"): (
        {},
        r"10395.*\n.*\ncyclic \(Fraction\(10, 1\), 30,",
        "10 users at once against 8.8",
    ),
    ("schemes", "array"): ({}, r"^(([*\d]+,){11}[*\d]+\n){33}(?![*\d]+,)", "33"),
    ("schemes", "own"): ({}, r"\(3, 3, 1, 3\) 2 True", "2 users"),  # The classic array of three users.
    ("tradeoffs", "glance"): ({}, r"\n5 8 15\n6 44/5 33\n", r"8\.8\*\* users"),
    ("tradeoffs", "sweep"): ({}, r"\n6 44/5 6 33 30\n", r"the DoF is \*\*8\.8"),
    ("tradeoffs", "map"): ({}, r"\n6 12 44/5 6 33 30\n", r"the DoF is \*\*8\.8"),
    ("tradeoffs", "cost"): ({}, " 33 44/5", "DoF 10 with 30 subpackets"),
    ("tradeoffs", "adviser"): ({}, r"rate=4\.[6-9]", r"C\(12, 4\) = \*\*495"),  # At least Strategy A's rate.
    ("optimal", None): ({}, "DoF 44/5 against", r"216/23 ≈ 9\.39"),
}
# Their own tests hold their values to brute force and to the published ones.
TESTED_ELSEWHERE = ("practise", "paper")


def shown(app):
    return words(app) + "".join(scene.proto.json for scene in app.get("bidi_component"))


@pytest.mark.parametrize("page", [page for page in PAGES if page not in TESTED_ELSEWHERE])
def test_every_view_shows_the_right_values_and_its_link_restores_it(page):
    for name in view_names(page):
        keys, printed, on_the_page = VALUES[page, name]
        app = open_app(page, code=1, **keys, **({"view": name} if name else {}))
        assert printed is None or re.search(printed, run_shown_code(app)), name
        assert re.search(on_the_page, shown(app)), name
        assert app.title[0].value.endswith("?"), name
        assert app.session_state["visit"].asked <= set(keys_of(page)), name
        assert url(open_app(page, **url(app))) == url(app)


@pytest.mark.parametrize(
    ("table", "printed"),
    [("table2", "dof None 80/7 11.43"), ("table3", "P = 5, Q = 2, A subpacketization None 30 30")],
)
def test_the_papers_scripts(table, printed):
    assert printed in run_shown_code(open_app("paper", code=1, view=table))


def test_an_exercises_script_marks_the_right_answer():
    printed = run_shown_code(open_app("practise", code=1, view="dof", K=20, P=4, alpha=5))
    users, subpackets, cached = re.search(
        r"(\d+) users .* (\d+) subpackets, with γ = (\S+)", printed
    ).groups()
    transmissions = int(re.search(r"in (\d+) transmissions", printed)[1])
    assert f"{int(users) * int(subpackets) * (1 - Fraction(cached)) / transmissions} is right" in printed
