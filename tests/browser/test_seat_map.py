"""The Overview's seat map and the DoF's η̂, by mouse, finger and keyboard."""

from playwright.sync_api import expect

from tests.browser.harness import PHONE, expect_query


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_users_move_by_drag_and_keyboard(visit):
    page = visit("overview")
    expect(page.locator(".panel.in-use .seat")).to_have_count(11)
    page.mouse.move(*centre(page.get_by_role("button", name="User 2 of profile 1")))
    page.mouse.down()
    page.mouse.move(*centre(page.locator(".profile").nth(2)), steps=3)
    expect(page.locator(".profile.over")).to_contain_text("Move here: DoF 10")
    page.mouse.up()
    expect_query(page, sizes="4,4,4")
    expect(page.locator(".panel.in-use .seat .user")).to_have_count(10)
    expect(page.locator(".panels .seat.empty")).to_have_count(0)

    page.get_by_role("button", name="User 1 of profile 1").focus()
    page.keyboard.press("ArrowRight")
    expect_query(page, sizes="3,5,4")
    page.keyboard.press("Delete")
    expect_query(page, sizes="3,4,4")


def test_no_fast_tap_is_lost_on_a_phone(visit):
    page = visit("overview", PHONE, has_touch=True)
    plus = centre(page.get_by_role("button", name="Add a user to profile 3"))
    for _ in range(8):
        page.touchscreen.tap(*plus)
    page.get_by_role("button", name="User 1 of profile 1").tap()
    page.get_by_role("button", name="Move the user to profile 2").tap()
    expect_query(page, sizes="4,5,11")


def test_the_dof_answers_while_eta_hat_is_dragged(visit):
    page = visit("dof")
    page.mouse.move(*centre(page.locator(".thumb")))
    page.mouse.down()
    page.mouse.move(*centre(page.locator(".tick", has_text="4")))
    expect(page.locator(".value.dof")).to_have_text("= 5.45")
    assert "eta_hat" not in page.url
    page.mouse.up()
    expect_query(page, eta_hat=4)
    page.keyboard.press("Home")
    expect_query(page, eta_hat=1)
