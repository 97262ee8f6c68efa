import json
from io import BytesIO
from unittest import mock

import pytest
from PIL import Image

from ccengine import InvalidArgument
from ccengine.dashboard.views.race import calls
from tests.pages.harness import EXTREMES, open_app, rerun, run_shown_code, url, words


def player(app):
    (found,) = [each for each in app.get("bidi_component") if "player_race" in each.proto.component_name]
    settings = json.loads(found.proto.json)
    return settings | json.loads(settings["scene"])


def button(app, label):
    (found,) = [each for each in app.button if each.label == label]
    return found


def upload(app, *files):
    return rerun(app.file_uploader[0].set_value([(name, data, "image/png") for name, data in files]))


def photo():
    file = BytesIO()
    Image.new("RGB", (40, 30), "#123456").save(file, "PNG")
    return file.getvalue()


def test_the_default_race_plays_by_itself_and_coded_caching_wins():
    shown = player(open_app("race"))
    # 12 users lack 22 of 33 pieces each. No-CC sends 6 at a time.
    assert (shown["steps"], shown["play"], shown["start"]) == (12 * 22 // 6, True, 0)
    assert [sum(lane["loads"]) for lane in shown["lanes"]] == [12 * 22] * 2
    assert "1.47 times as fast" in shown["verdict"]
    assert "Every bit arrived intact" in shown["verdict"]


def test_noise_shows_its_errors_at_once_and_enters_the_link():
    app = open_app("race")
    shown = player(rerun(app.select_slider(key="race-snr").set_value("10")))
    assert (shown["play"], shown["start"]) == (False, shown["steps"])
    assert all(lane["wrong"] and not any(lane["intact"]) for lane in shown["lanes"])
    assert url(app)["snr"] == "10"


def test_without_cancellation_only_the_coded_lane_is_garbled():
    shown = player(open_app("race", cancel=0))
    assert [lane["garbled"] for lane in shown["lanes"]] == [True, False]
    assert shown["lanes"][1]["wrong"] is None
    assert "as fast" not in shown["verdict"]


@pytest.mark.parametrize(
    ("link", "verdict"),
    [
        ({"sizes": "2,2", "alpha": 6}, "A dead heat: no-CC can already serve every user"),
        ({"sizes": "4,0", "alpha": 2, "cancel": 0}, "A dead heat: all users cache the same subpackets"),
        ({"sizes": "4,4,4", "alpha": 6, "eta_hat": 1, "Q": 2}, "would fall back to no-CC"),
    ],
)
def test_it_says_where_coded_caching_is_no_faster(link, verdict):
    assert verdict in player(open_app("race", t=1, **link))["verdict"]


def test_a_losing_design_offers_the_best_one():
    app = open_app("race", sizes="4,4,4", t=1, alpha=4, eta_hat=1, Q=2)
    assert "2 times as fast" in player(rerun(button(app, "Race the best design").click()))["verdict"]


def test_one_click_leads_from_too_many_subpackets_to_a_race():
    app = open_app("race", K=16, P=16, t=8, alpha=1)
    assert "12,870 subpackets" in words(app)
    assert "as fast" in player(rerun(button(app, "Race that one").click()))["verdict"]


@pytest.mark.parametrize("name", EXTREMES)
def test_extremes_show_a_race_or_offer_one(name):
    app = open_app("race", **EXTREMES[name])
    assert "The nearest race that fits" in words(app) or 1 <= len(player(app)["users"]) <= 12


def test_many_users_are_watched_through_a_window():
    app = open_app("race", K=30, P=2, t=1, alpha=3)
    sample = [each["user"] for each in player(app)["users"]]
    assert (len(set(sample)), sample[0], sample[-1]) == (12, 1, 30)
    rerun(app.selectbox(key="race-users").set_value("25"))
    assert [each["user"] for each in player(app)["users"]] == list(range(19, 31))


def test_the_shown_code_gives_the_numbers_of_the_table():
    app = open_app("race", snr=10, seed=3, code=1)
    table = app.table[0].value.set_index("Result")
    for line, lane in zip(run_shown_code(app).splitlines(), table, strict=True):
        transmissions, duration, _, theory = line.split()
        assert table[lane].iloc[1] == transmissions
        assert table[lane].iloc[2].startswith(duration)
        assert table[lane].iloc[5] == f"{100 * float(theory):.2g} %"


def test_the_winner_is_named_before_any_worker_answers():
    with mock.patch.object(calls, "job_for", side_effect=InvalidArgument("x", 0, "no worker")):
        text = words(open_app("race", sizes="4,4,4", alpha=4, seed=41))
    assert "**2 times as fast**: it serves 8 users at once, and no coded caching (no-CC) serves 4" in text
    assert "width:50.0%" in text


def test_the_race_takes_the_chosen_channel():
    link = {"sizes": "2,2", "alpha": 2}
    assert all(
        lane["wrong"] is None for lane in player(open_app("race", **link, channel="near_far"))["lanes"]
    )
    assert all(lane["wrong"] for lane in player(open_app("race", **link, csi=0.3))["lanes"])
    assert "cannot tell some users apart" in words(
        open_app("race", **link, channel="sight", pos="1_5_40,2_5_70")
    )


def test_uploads_stay_out_of_shared_caches_and_the_link():
    app = open_app("race")
    drawn, link, shared = player(app), url(app), calls._small_race.cache_info()
    own = player(upload(app, ("holiday.png", photo())))
    assert [each["picture"] for each in own["users"][:2]] == ["yours", "rocket"]
    assert own["lanes"][0]["pictures"] != drawn["lanes"][0]["pictures"]
    assert (url(app), calls._small_race.cache_info()) == (link, shared)
    assert player(open_app("race"))["scene"] == drawn["scene"]
    assert player(rerun(button(app, "Remove my pictures").click()))["scene"] == drawn["scene"]
    assert "race-private" not in app.session_state


def test_a_broken_upload_is_named_as_text_and_the_good_ones_stay():
    app = upload(open_app("race"), ("good.png", photo()))
    upload(app, ("**bold** [x](y).png", b"no picture"), ("also good.png", photo()))
    (message,) = app.error
    assert r"\*\*bold\*\* \[x\]\(y\)" in message.value
    assert "not a picture" in message.value
    assert [each["picture"] for each in player(app)["users"][:3]] == ["yours", "yours", "fish"]
