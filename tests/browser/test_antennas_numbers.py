"""The Antennas page computes in the browser. Its numbers and its picture are held to the engine's here."""

import json
import re
from base64 import b64decode
from pathlib import Path

import numpy as np
import pytest

from ccengine import (
    LineOfSight,
    Network,
    best_design,
    hears,
    max_min_beamformers,
    schedule,
    zero_forcing_beamformers,
)
from ccengine.dashboard import parts
from ccengine.dashboard.parts.colours import for_scenes
from ccengine.dashboard.parts.field_shades import FIELD_SHADES
from ccengine.dashboard.state.positions import REFERENCE_DISTANCE, Position, default_positions
from ccengine.dashboard.views.antennas.view import SCRIPTS
from ccengine.radio import field_power
from tests.pages.harness import EXTREMES, open_app, run_shown_code

SOLVE = """([solver, places, antennas, hears, power]) => {
    const channels = places.map(([angle, distance]) => lineOfSight(antennas, angle, 60 / distance));
    const beams = window[solver](channels, hears, power);
    return beams && receptions(channels, hears, beams);
}"""
MOUNT = """([data, colours]) => {
    document.body.replaceChildren();
    const stage = makeHtml("div", {}, document.body);
    window.mounted = new Page(stage, data, sceneTools(stage, colours, () => {}));
}"""
# The brightest that a pixel gets in a cycle, as its green part.
PEAKS = """() => {
    const { field } = mounted.floor;
    const peaks = new Uint8Array(field.pixels.length);
    for (let moment = 0; moment < 32; moment++) {
        field.paint((moment / 32) * SECONDS_PER_CYCLE);
        peaks.forEach((peak, at) => (peaks[at] = Math.max(peak, field.image.data[4 * at + 1])));
    }
    return [mounted.floor.plan, field.image.width, btoa(Array.from(peaks, (x) => String.fromCharCode(x)).join(""))];
}"""
ENGINE = {"zeroForcingBeams": zero_forcing_beamformers, "maxMinBeams": max_min_beamformers}
NETWORKS = [
    Network((5, 4, 3), 1, 6),
    Network((5, 4, 3), 1, 6, antennas=8),
    Network((9, 8, 6, 5, 2), 1, 8),
    Network((1,) * 8, 2, 3),
    Network((3, 3, 3, 3), 2, 1),
    Network((1, 0), 1, 4),
    Network((20, 20, 20), 1, 16, antennas=24),
]


@pytest.fixture(scope="module")
def blank(browser):
    """The page's scripts, without a server."""
    page = browser.new_page(reduced_motion="reduce")
    scripts = (Path(parts.__file__).with_name("scene.js"), *SCRIPTS)
    page.add_script_tag(content="\n".join(script.read_text(encoding="utf-8") for script in scripts))
    yield page
    page.close()


def mount(page, **query):
    """Show a link's scene, and return the page as the server drew it."""
    app = open_app("antennas", **query)
    sent = [json.loads(part.proto.json) for part in app.get("bidi_component")]
    (data,) = [json.loads(settings["scene"]) for settings in sent if "scene" in settings]
    page.evaluate(MOUNT, [data, for_scenes()])
    return app


def rows_of(places, antennas):
    """The rows hᴴ that the engine's line-of-sight model gives for these positions."""
    model = LineOfSight([place.angle_deg for place in places], [place.gain_db for place in places])
    return model.draw(np.random.default_rng(0), np.arange(len(places)), antennas).conj()


@pytest.mark.parametrize("solver", ENGINE)
@pytest.mark.parametrize("net", NETWORKS, ids=str)
def test_power_interference_and_sinr_are_the_engines(blank, net, solver):
    rng, delivery = np.random.default_rng(net.users), schedule(net, best_design(net))
    for index, snr_db in ((0, 20), (delivery.count // 2, 0), (delivery.count - 1, 40)):
        sent, usual = delivery[index], default_positions(net.users)
        places = [
            Position(usual[k - 1].angle_deg + rng.uniform(-0.5, 0.5), rng.uniform(20, 100))
            for k in sent.users
        ]
        rows, heard, power = rows_of(places, net.antennas), hears(net, sent), 10 ** (snr_db / 10)
        expected = ENGINE[solver](rows, heard, power)
        received = np.abs(rows @ expected.beams) ** 2 * heard

        found = blank.evaluate(SOLVE, [solver, list(map(list, places)), net.antennas, heard, power])
        got = {name: np.array([user[name] for user in found]) for name in found[0]}
        assert got["sinr"] == pytest.approx(float(expected.sinr), rel=1e-6)
        assert got["power"] == pytest.approx((np.abs(expected.beams) ** 2).sum(axis=0), rel=2e-3)
        assert got["signal"] == pytest.approx(received.diagonal(), rel=2e-3)
        assert got["interference"] == pytest.approx(received.sum(axis=1) - received.diagonal(), 2e-3, 1e-6)


def test_users_in_one_direction_defeat_zero_forcing_and_share_under_max_min(blank):
    problem = [[[20, 60], [20, 60]], 4, [[True, True], [True, True]], 100]
    assert blank.evaluate(SOLVE, ["zeroForcingBeams", *problem]) is None
    # Each gets half the power at an array gain of 4, and the other's stream as loud as its own.
    assert blank.evaluate(SOLVE, ["maxMinBeams", *problem])[0]["sinr"] == pytest.approx(200 / 201)


def test_every_pixel_shows_the_engines_field(blank):
    places = [Position(-20, 50), Position(10, 80), Position(35, 40), Position(-55, 60)]
    moved = ",".join(f"{user}_{angle}_{distance}" for user, (angle, distance) in enumerate(places, 1))
    mount(blank, step=2, antennas=8, users=4, pos2=moved)
    plan, columns, peaks = blank.evaluate(PEAKS)
    green = np.frombuffer(b64decode(peaks), np.uint8).reshape(-1, columns)

    rows = rows_of(places, 8)
    beam = zero_forcing_beamformers(rows, np.ones((4, 4)), 1).beams[:, :1]
    metres = plan["width"] / columns
    right = plan["left"] + metres * np.arange(0.5, columns)
    ahead = plan["top"] - metres * np.arange(0.5, len(green))[:, None]
    power = field_power(beam / (rows[0] @ beam), right / REFERENCE_DISTANCE, ahead / REFERENCE_DISTANCE)
    strength = np.sqrt(power[..., 0])
    levels, colours = zip(*FIELD_SHADES, strict=True)
    expected = np.interp(strength / (strength + 1), levels, [colour[1] for colour in colours])
    away = np.hypot(right, ahead) > 10
    assert np.abs(green - expected)[away].max() < 5


@pytest.mark.parametrize(
    ("query", "claim"),
    [
        ({}, "At user 1 their waves add (100 % of the most it can get). At user 2 they partly add (50 %)"),
        ({"phase": 180}, "At user 1 their waves cancel"),
        ({"phase": 90}, "At user 2 they cancel"),  # sin(−30°) is a quarter of a wave
        ({"step": 2, "antennas": 2, "users": 3}, "It fails: 2 antennas have only 2 − 1 = 1 null, so user 3"),
        ({"step": 2, "antennas": 8, "users": 8}, "cancel at 7 users"),
        # 1 / sin²(π/2 · sin 2°)
        ({"step": 2, "antennas": 2, "users": 2, "pos2": "1_0_60,2_2_80"}, "333 times the power"),
        ({"step": 2, "pos2": "1_9_60,3_9_40"}, "Users 1 and 3 stand in exactly the same direction"),
        ({"step": 2, "users": 4, "pos2": "1_0_60,2_40_60,3_-40_60,4_40_40"}, "two users share a direction"),
        ({"step": 3}, "3 users can be served"),
        ({"step": 3, "antennas3": 1}, "1 user can be served"),
        (
            {"step": 3, "cached": "5"},
            "User 5 has this stream cached, subtracts it, and needs no null, so 4 users",
        ),
        (
            {"step": 3, "cached": "2,3,4", "antennas3": 7},
            "3 + 7 = 10 can be served at once, but only 8 are here",
        ),
        ({"step": 4, "K": 2, "P": 2, "pos": "1_0_60,2_0_60", "alpha": 1, "snr": 20}, "SINR of 17.0 dB"),
        ({"step": 4, "sizes": "2,0", "pos": "1_0_60,2_0_40"}, "Zero forcing fails"),
    ],
)
def test_sentences_by_hand(blank, query, claim):
    mount(blank, **query)
    assert claim in blank.inner_text("body").replace("\u00a0", " ")


@pytest.mark.parametrize(
    "query",
    [
        {"phase": 35, "pos1": "2_50_40"},
        {"step": 2, "antennas": 5, "users": 6},
        {"step": 4},
        {"step": 4, "beams": "maxmin", "L": 8, "snr": 5, "sent": 3, "pos": "1_30_30"},
    ],
)
def test_the_shown_code_prints_what_the_scene_says(blank, query):
    printed = run_shown_code(mount(blank, code=1, **query))
    shown = set(map(float, re.findall(r"\d+\.?\d*", blank.inner_text("body"))))
    assert set(map(float, re.findall(r"\d+\.?\d*", printed))) <= shown


@pytest.mark.parametrize("extreme", EXTREMES)
def test_the_real_transmission_reads_well_at_the_sliders_extremes(blank, extreme):
    mount(blank, step=4, **EXTREMES[extreme])
    text = blank.inner_text("body")
    assert "SINR" in text
    assert not re.search(r"NaN|undefined|Infinity|(?<![\d.,])\b1 (users|antennas|are|subtract it)\b", text)
