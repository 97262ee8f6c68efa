from playwright.sync_api import expect


def test_a_click_on_the_front_loads_that_design(visit):
    page = visit("tradeoffs?K=30&P=5&t=1&alpha=8&eta_hat=3&view=cost&optimal=0")
    point = page.locator(".scatterlayer .trace").last.locator(".point").last
    point.hover(force=True)
    page.wait_for_selector(".hovertext")
    point.click(force=True)
    page.wait_for_url("**eta_hat=6&Q=3*")
    expect(page.get_by_text("The present design is on the front")).to_be_visible(timeout=30_000)
