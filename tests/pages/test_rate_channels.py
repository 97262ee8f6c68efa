import io
import re

import numpy as np
import pytest

from ccengine import Design, Network, Rayleigh, load_channels, symmetric_rate
from ccengine.dashboard.compute import channel_files, rates
from ccengine.dashboard.parts.channel_choice import near_and_far
from tests.pages.harness import open_app, rerun, run_shown_code, slide, url, words

SMALL = {"sizes": "2,2", "alpha": 2, "view": "channels"}


def upload(app, name, data):
    return rerun(app.file_uploader[0].set_value((name, data, "application/octet-stream")))


def npy(array):
    np.save(file := io.BytesIO(), array)
    return file.getvalue()


def own_rate(app):
    return float(re.search(r"own rate goes from [\d.]+ to ([\d.]+) ±", words(app))[1])


def test_near_and_far_users_say_what_became_of_the_gain_and_the_code_gives_the_same_digits():
    app = open_app("rate", view="channels", channel="near_far", code=1)
    assert re.search(
        r"near and far users, the gain over no-CC \*\*falls from \+(59|60) % to \+3\d %", words(app)
    )
    channel = Rayleigh(near_and_far(12))
    expected = symmetric_rate(Network((5, 4, 3), 1, 6), Design(5, 3), 20, seed=1, channel=channel)
    assert own_rate(app) == pytest.approx(expected.rate, rel=0.02)
    coded = run_shown_code(app).split("]")[0].split("[")[1].split()
    assert float(coded[4]) == pytest.approx(own_rate(app), abs=0.0051)


def test_near_and_far_spans_20_db_for_any_number_of_users():
    assert near_and_far(1) == [0]
    assert sorted(near_and_far(5)) == [-20, -15, -10, -5, 0]


def test_the_choice_is_in_the_link_and_other_views_say_so():
    app = open_app("rate", **SMALL)
    app = rerun(app.select_slider(key="channel-error").set_value("0.01"))
    app = rerun(app.segmented_control(key="rate-channel").set_value("sight"))
    assert (url(app)["channel"], url(app)["csi"]) == ("sight", "0.01")

    app = open_app("rate", **url(app) | {"view": "strategies"})
    assert "Shown with line of sight and 1 % estimation error" in words(app)
    app = rerun(next(each for each in app.button if each.label == "Back to equal users").click())
    assert not {"channel", "csi"} & set(url(app))


@pytest.mark.parametrize("view", ["channels", "beams"])
def test_two_users_in_one_direction_slow_the_delivery_and_break_nothing(view):
    app = open_app("rate", **SMALL | {"view": view}, channel="sight", pos="1_10_60,2_10_60", snr=50)
    assert not re.search(r"\b(nan|inf)\b|\de[+-]\d", words(app))
    if view == "channels":
        # They must share one beam's worth of signal, so each has an SINR of 1, and R_sym = DoF / 2 files.
        assert own_rate(app) == pytest.approx(2, abs=0.01)


def test_an_upload_is_used_kept_private_and_outgrown():
    # Orthogonal users of gain 1: each of four streams gets a quarter of the power, times two antennas.
    channels = 7 * np.array([[1, 1], [1, -1], [1, 1j], [1, -1j]])
    app = open_app("rate", **SMALL, channel="upload")
    assert "No file of channels is loaded" in words(app)
    shared = rates._shared_curve.cache_info().currsize

    app = upload(app, "mine*.npy", npy(channels.T))
    assert "mine*.npy: 1 draw of 4 users and 2 antennas, scaled to a mean gain of 1" in words(app)
    assert own_rate(app) == pytest.approx(2 * np.log2(1 + 100 / 4 * 2), abs=0.06)
    assert rates._shared_curve.cache_info().currsize == shared
    assert "No file of channels is loaded" in words(open_app("rate", **url(app)))

    assert "too few users: 4, where the network has 5" in words(slide(app, K=5))


def test_a_refused_upload_names_its_shape_and_is_read_once_the_counts_are_given():
    channels = np.random.default_rng(0).normal(size=(6, 1, 3, 10)) * 1j
    app = upload(open_app("rate", **SMALL, channel="upload"), "rays.npy", npy(channels))
    assert "shape (6, 1, 3, 10)" in words(app)
    next(box for box in app.number_input if box.label == "Users in the file").set_value(6)
    app = rerun(next(box for box in app.number_input if box.label == "Antennas in the file").set_value(3))
    assert "10 draws of 6 users and 3 antennas" in words(app)
    assert "takes the first 4 users and 2 antennas" in words(app)


def test_the_sample_can_be_read_and_a_long_file_is_thinned(monkeypatch):
    sample = channel_files.sample_csv(5, 5)
    whole = load_channels(io.BytesIO(sample)).channels
    assert whole.shape == (100, 5, 5)
    monkeypatch.setattr(channel_files, "MOST_KEPT", 1000)
    kept, draws = channel_files.read_upload("sample.csv", sample, 5, 5, False)
    assert draws == 100
    assert (kept.channels == whole[::3]).all()
