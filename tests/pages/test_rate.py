import json
import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from ccengine import Design, Network, optimal_schedule, symmetric_rate
from ccengine.dashboard.compute import rates
from ccengine.dashboard.compute.rates import SNRS, Request, curve_so_far, refining
from ccengine.dashboard.parts.exports import to_csv
from ccengine.dashboard.parts.rate_chart import Curve, Drawn, rate_rows
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate.pins import differences
from ccengine.dashboard.views.rate.words import compared, with_margin
from ccengine.radio import RateEstimate
from tests.pages.harness import EXTREMES, open_app, post, rerun, run_shown_code, slide, url, words

TABLE_III = {"K": 30, "P": 5, "t": 1, "alpha": 9, "L": 10, "eta_hat": 6, "Q": 2}
SLOW = Request(Network([7] * 20 + [6] * 10, 1, 64), Design(7, 11), seed=0)


@pytest.fixture
def little_effort(monkeypatch):
    monkeypatch.setattr(rates, "EFFORT", 0.01)
    rates._shared_curve.cache_clear()
    yield
    rates._shared_curve.cache_clear()


def lines(app):
    (plot,) = app.get("plotly_chart")
    return {trace["name"]: trace["y"] for trace in json.loads(plot.proto.spec)["data"] if "name" in trace}


def button(app, label):
    return next(each for each in app.button if each.label == label)


def made_up(name, values, half_width=0.01):
    estimate = RateEstimate(
        np.array(SNRS), np.array(values, float), np.full(11, half_width), 1, True, False, 1
    )
    return Drawn(Curve(None, name, "", "#000000", "circle"), estimate)


def test_the_page_gives_the_rate_of_table_iii_and_its_code_the_same_digits():
    app = open_app("rate", **TABLE_III, code=1, chart=1)
    shown = lines(app)
    assert list(shown) == ["Coded caching", "No-CC (no coded caching)"]
    assert shown["Coded caching"][4] == pytest.approx(2.5936, rel=0.02)
    assert re.search(r"downloads 2\.5\d ± 0\.01 bit/s/Hz, .*\(SNR\) of 20 dB", words(app))
    assert r"\frac{30}{60 \,/\, 5.1" in app.latex[0].value
    assert str(np.round(shown["No-CC (no coded caching)"], 3)) in run_shown_code(app)


def test_the_opening_scenario_explains_its_gain_and_loads_the_design_with_the_best_rate():
    app = open_app("rate")
    text = words(app)
    # 8.8 and 6 users at once, of the 8 files that are missing: log₂10 · DoF / 8 for each 10 dB.
    assert "3.65 bit/s/Hz for each 10 dB with 8.8 users, and 2.49 with no-CC's 6" in text
    assert re.search(r"race gives 1\.47×.* 1\.09× as fast.* makes 1\.(59|60)×", text)
    assert "Why does coded caching win at low SNR too?" in [header.value for header in app.header]
    assert "each stream gets 32 % less power" in text
    assert re.search(r"Strategy A with η̂ = 5 and Q = 2: 4\.(58|59|60) ", text)

    assert rerun(button(open_app("rate"), "Watch the race").click()).title[0].value.startswith("Who gets")

    app = rerun(button(app, "Load this design").click())
    assert (url(app)["eta_hat"], url(app)["Q"]) == ("5", "2")
    assert "none of the 10 designs has a clearly higher rate" in words(app)


def test_the_marker_moves_the_sentence_and_takes_only_simulated_snrs():
    app = post(open_app("rate"), "scene-rate-curves", 0, 7, "45", None)
    assert url(app)["snr"] == "0"
    assert "(SNR) of 0 dB" in words(app)


@pytest.mark.parametrize(
    ("link", "expected"),
    [
        (EXTREMES["smallest"], "serves 1 user at once, and no-CC 1, so it has no extra streams"),
        ({"sizes": "1,1", "alpha": 1}, "has 1 of the other streams cached, and subtracts them. None is left"),
        ({"sizes": "0,9", "alpha": 3}, "hardly any of the other streams"),
        (EXTREMES["largest"], "about "),
    ],
)
def test_the_reasons_stay_true_at_the_extremes(link, expected, little_effort):
    text = words(open_app("rate", **link))
    assert expected in text
    assert not re.search(r"\b(nan|inf)\b|\de[+-]\d|\b1 users", text)


def test_a_against_b_shows_the_crossing_of_fig_7():
    app = open_app("rate", sizes="7,6,6,6,5", alpha=8, L=10, eta_hat=6, Q=3, view="strategies")
    a, b, _ = lines(app).items()
    assert (a[0], b[0]) == ("Strategy A (η̂ = 6, Q = 2)", "Strategy B (η̂ = 6, Q = 3)")
    assert (a[1][-1], b[1][-1]) == pytest.approx((5.804, 6.1618), rel=0.02)
    assert "ahead from 0 to 25 dB, and behind from 30 to 50 dB" in words(app)
    assert "no Strategy B" in words(open_app("rate", K=4, P=2, alpha=2, view="strategies"))


def test_zero_forcing_at_full_load_is_said_to_settle_slowly():
    app = open_app("rate", view="beams", snr=3)
    shown = lines(app)
    assert shown["Zero forcing"][0] < shown["Optimised beamforming"][0] / 2
    assert "settle slowly: Zero forcing" in words(app)
    assert url(app)["snr"] == "5"
    assert "settle slowly" not in words(open_app("rate", **TABLE_III, view="beams"))


def test_the_best_schedule_is_marked_and_shown_although_it_loses():
    app = open_app("rate", sizes="9,8,6,5,2", alpha=8, view="optimal", code=1)
    net = Network((9, 8, 6, 5, 2), 1, 8)
    curve = lines(app)["The best schedule (not from the paper)"]
    assert curve[4] == pytest.approx(symmetric_rate(net, optimal_schedule(net, 2), 20, seed=1).rate, rel=0.01)
    assert "% less** than the paper's design" in words(app)
    assert "10 subpackets a file, the best that was found serves 12 users" in words(app)
    assert "serves 11.43 with 40. Serving more at once need not be faster" in words(app)
    assert str(np.round(curve, 3)) in run_shown_code(app)


def test_a_schedule_with_too_few_subpackets_is_not_said_to_serve_more():
    text = words(open_app("rate", sizes="5,4,3", alpha=6, view="optimal", S=2))
    assert "serves 8 users at once; the paper's design serves 8.8 with 33. More subpackets" in text


def test_a_fall_below_no_cc_is_said():
    assert "fall back" in words(open_app("rate", K=30, P=5, alpha=8, eta_hat=1, Q=2))


def test_a_pin_stays_when_a_slider_moves_and_travels_in_the_link():
    app = open_app("rate", **TABLE_III, chart=1)
    before = lines(app)["Coded caching"]
    app = rerun(button(app, "Pin this curve").click())
    assert button(app, "Pin this curve").disabled
    app = slide(app, alpha=4)
    for each in (app, open_app("rate", **url(app))):
        assert lines(each)["Pin 1 (α = 9)"] == before != lines(each)["Coded caching"]
    app = rerun(button(app, "Clear pins").click())
    assert "pin1" not in url(app)
    assert len(lines(app)) == 2


def test_a_fifth_pin_replaces_the_oldest():
    app = open_app(
        "rate", K=8, P=2, alpha=5, L=8, **{f"pin{n}": f"K=8&P=2&alpha={n}&L=8" for n in range(1, 5)}
    )
    app = rerun(button(app, "Pin this curve").click())
    assert [re.search(r"alpha=(\d)", url(app)[f"pin{n}"])[1] for n in range(1, 5)] == list("2345")


def test_broken_pins_are_mended_or_dropped():
    app = open_app("rate", pin1="<b>nonsense</b>", pin2="K=6&P=2&alpha=-4", pin3="K=6&P=2&alpha=1", chart=1)
    assert "pin1 holds no scenario" in words(app)
    assert "pin2 was not quite valid" in words(app)
    assert [key for key in url(app) if key.startswith("pin")] == ["pin1"]
    assert len(lines(app)) == 3


def test_pins_are_named_by_what_differs():
    present = Scenario((6, 6, 6), alpha=6, eta_hat=6, q=2)
    assert differences(present, present) == "as now"
    assert differences(Scenario((6, 6, 6), alpha=4, eta_hat=6, q=2), present) == "α = 4"
    assert (
        differences(Scenario((7, 6, 5), alpha=6, antennas=9, eta_hat=6, q=2), present) == "sizes 7,6,5, L = 9"
    )
    assert differences(Scenario((2,) * 8, alpha=2), present) == "K = 16, P = 8, γ = 1/8, …"


@pytest.mark.parametrize(
    ("extreme", "view"),
    [
        ("smallest", "strategies"),
        ("smallest", "optimal"),
        ("two users", "beams"),
        ("one antenna", "beams"),
        ("one profile", "strategies"),
        ("largest", "optimal"),
        ("largest B", "beams"),
    ],
)
def test_views_at_the_sliders_extremes(extreme, view, little_effort):
    app = open_app("rate", **EXTREMES[extreme], view=view, snr=0)
    assert len(lines(app)) >= 2
    assert all(0 < curve[0] < curve[-1] for curve in lines(app).values())
    assert not re.search(r"\b(nan|inf)\b|\de[+-]\d", words(app) + app.latex[0].value)


def test_an_abandoned_curve_is_kept_and_the_next_visitors_finish_it():
    rates._shared_curve.cache_clear()
    rough, done = next((found, done) for (found,), done in refining([SLOW], 0) if found)
    assert done < 1
    assert curve_so_far(SLOW).estimate is rough
    with ThreadPoolExecutor(3) as visitors:
        finals = list(visitors.map(lambda _: list(refining([SLOW]))[-1][0][0], range(3)))
    rates._shared_curve.cache_clear()
    assert finals[0] is finals[1] is finals[2]
    assert finals[0].draws > rough.draws
    assert finals[0].half_width[0] < rough.half_width[0]


def test_sentences_claim_only_what_the_intervals_show():
    rising = made_up("ours", np.linspace(0.5, 1.5, 11))
    flat = made_up("theirs", [1] * 11)
    assert "**50 % less** than theirs" in compared(rising, flat, 0)
    assert "too close to tell apart" in compared(rising, flat, 25)
    assert compared(rising, flat, 0).endswith("It is behind from 0 to 20 dB, and ahead from 30 to 50 dB.")
    assert "level at every SNR" in compared(rising, made_up("theirs", [1] * 11, half_width=0.6), 50)
    assert (with_margin(2.5936, 0.0001), with_margin(0.012345, 0.00021)) == ("2.59 ± 0.01", "0.0123 ± 0.0003")
    assert to_csv(rate_rows([flat])).decode("utf-8-sig").splitlines()[2] == "Theirs,5,1.0,0.01"
