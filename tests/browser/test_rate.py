from playwright.sync_api import expect

from tests.browser.harness import settle


def test_a_pin_survives_a_slider_move_and_a_reload(visit):
    page = visit("rate?K=12&P=3&alpha=4&L=8")
    page.get_by_role("button", name="Pin this curve").first.click()
    settle(page).get_by_role("slider", name="Beams α").press("ArrowRight")
    expect(page.locator(".legend").first).to_contain_text("Pin 1 (α = 4", timeout=30_000)
    settle(page).reload()
    expect(settle(page).locator(".legend")).to_contain_text("Pin 1 (α = 4")


def test_long_work_shows_a_rough_curve_and_is_abandoned_for_the_next(visit):
    page = visit("rate?K=200&P=30&t=15&alpha=1&L=64&eta_hat=7")
    beams = page.get_by_role("slider", name="Beams α")
    beams.press("End")
    expect(page.get_by_text("% so far")).to_be_visible(timeout=60_000)
    expect(page.get_by_role("progressbar")).to_be_in_viewport()
    expect(page.locator(".legend").first).to_contain_text("Coded caching")
    beams.press("Home")
    page.wait_for_url("**alpha=1&**")
    expect(settle(page).get_by_role("progressbar")).to_have_count(0)
    expect(page.get_by_text("hide behind the lines")).to_be_visible()
