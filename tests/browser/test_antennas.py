"""The Antennas page in use: by mouse, keyboard and touch, and through its links."""

import re

from playwright.sync_api import expect

from tests.browser.harness import PHONE, query, settle
from tests.browser.test_every_page import assert_accessible


def user(page, number):
    return page.locator(f'.room [data-focus="user-{number}"]')


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def linked(page, key):
    page.wait_for_url(re.compile(rf"[?&]{key}="))
    return query(page)[key]


def says(page, words):
    expect(page.locator(".sentence")).to_contain_text(words)


def test_a_drag_answers_before_it_ends_and_is_one_step_back(visit):
    page = visit("antennas?step=2", reduced_motion="reduce")
    x, y = middle(user(page, 1))
    page.mouse.move(*middle(user(page, 2)))
    page.mouse.down()
    page.mouse.move(x - 14, y + 40, steps=5)
    says(page, "times the power")
    assert "pos2" not in page.url
    page.mouse.up()
    assert linked(page, "pos2").startswith("2_")
    sentence = settle(page).locator(".sentence").inner_text()

    page.go_back()
    says(page, "cancel at users 2 and 3")
    page.go_forward()
    says(page, sentence)


def test_four_predictions_lead_through_the_page_by_keyboard(visit):
    page = visit("antennas", reduced_motion="reduce")
    rounds = (
        ("Half", "You said “Half”, but no", "At user 1 their waves cancel"),
        ("No", "Right", "It fails"),
        ("5", "Right", "5 users can be served"),
        ("Yes", "Right", "nulled in part"),
    )
    for step, (guess, verdict, outcome) in enumerate(rounds, 1):
        if step > 1:
            page.locator(".prediction .primary").press("Enter")
            expect(page.locator(f".step-{step} .prediction p")).to_be_focused()
        page.locator(f".step-{step}").get_by_role("button", name=guess, exact=True).press("Enter")
        expect(page.locator(".prediction")).to_contain_text(verdict)
        says(page, outcome)
        for part in (".floor", ".sentence", ".try"):
            expect(page.locator(part)).to_be_in_viewport(ratio=1)

    for key in ("ArrowLeft", "ArrowLeft", "ArrowUp"):
        user(page, 6).press(key)
    assert linked(page, "pos").startswith("6_")
    expect(user(settle(page), 6)).to_be_focused()
    page.get_by_role("button", name="Antennas in all L: more").press("Enter")
    assert linked(page, "L") == "7"
    expect(page.locator(".below")).to_contain_text("from 6 to 7 antennas")
    assert_accessible(settle(page))


def test_a_finger_drags_a_user_without_scrolling_and_a_tap_frees_a_null(visit):
    page = visit("antennas?step=3", PHONE, has_touch=True, is_mobile=True, reduced_motion="reduce")
    x, y = middle(user(page, 8))
    device = page.context.new_cdp_session(page)
    for kind, moved in [("touchStart", 0), *(("touchMove", dy) for dy in range(20, 140, 20))]:
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y - moved}]})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert linked(page, "pos3").startswith("8_")
    assert abs(middle(user(page, 8))[1] - (y - 120)) < 2
    assert "cached" not in page.url

    user(page, 2).tap()
    says(page, "4 users can be served")
    expect(user(page, 4)).to_contain_text("silent")
    assert linked(page, "cached") == "2"
