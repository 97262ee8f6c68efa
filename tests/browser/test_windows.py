from playwright.sync_api import expect

from tests.browser.harness import PHONE, expect_query


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_elevation_opens_moving_and_its_window_can_be_dragged(visit):
    page = visit("elevation")
    page.wait_for_function(
        "player => player.dataset.playing === 'true' || player.dataset.position === '33'",
        arg=page.locator(".player").element_handle(),
    )
    page.get_by_role("button", name="Reset").click()
    page.mouse.move(*middle(page.locator('.card [data-user="1"]')))
    page.mouse.down()
    page.mouse.move(*middle(page.locator('.card [data-user="4"]')), steps=3)
    expect(page.locator(".heading")).to_have_text("Transmission set 7 of 30: 8 of 11 seats taken")
    expect(page.locator(".counter")).to_have_text(["2", "2", "2", "1", "0"] + ["7"] * 7)
    page.mouse.up()
    expect_query(page, step=9)

    page.emulate_media(reduced_motion="reduce")
    page.get_by_text("No phantom users").first.click()
    expect(page.locator(".heading")).to_have_text("Users had 16 to 20 turns")
    expect(page.locator(".counter")).to_have_text(["16"] * 5 + ["18"] * 4 + ["20"] * 3)


def test_the_grid_follows_the_finger_and_fits_a_phone(visit):
    page = visit("transmissions?eta_hat=4&Q=3&beta=3&pick=3", viewport=PHONE)
    listeners = page.locator("button.line .chip")
    expect(listeners).to_have_text(["2", "3", "4", "7", "8", "9", "10", "11", "12"])
    row = page.locator("button.line").last.bounding_box()
    assert row["x"] + row["width"] <= PHONE["width"]
    last_mark, its_count = (page.locator(cell).last.bounding_box() for cell in (".line .mark", ".nulls span"))
    assert abs(last_mark["x"] - its_count["x"]) < 1
    page.get_by_role("button", name="Follow user 10").click()
    expect(page.locator(".story")).to_contain_text("What user 10 makes of the 9 streams")
    expect_query(page, explain=10)

    expect(page.locator(".touchable")).to_have_attribute("data-waiting", "false")
    x, y = 200, page.locator(".stage").bounding_box()["y"] + 100
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(PHONE["width"] - 5, y, steps=3)
    expect(page.locator(".title.opened")).to_have_text("Transmission 14: unicast, 1 user")
    page.mouse.up()
    expect_query(page, pick=4, **{"from": 11})
    page.locator(".delivery").press("Home")
    expect(page.get_by_text("Transmission 1 in words")).to_be_attached()
