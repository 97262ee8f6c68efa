from playwright.sync_api import expect

from tests.browser.harness import expect_slider, query


def test_a_click_on_the_front_loads_that_design(visit):
    page = visit("tradeoffs?K=30&P=5&t=1&alpha=8&eta_hat=3&view=cost&optimal=0")
    point = page.locator(".scatterlayer .trace").last.locator(".point").last
    point.hover(force=True)
    page.wait_for_selector(".hovertext")
    point.click(force=True)
    page.wait_for_url("**eta_hat=6&Q=3*")
    expect(page.get_by_text("The present design is on the front")).to_be_visible(timeout=30_000)


def test_a_curve_is_read_while_dragging_and_moves_its_slider_when_let_go(visit):
    page = visit("tradeoffs?K=20&P=4&t=1&alpha=5")
    curve = page.get_by_role("slider", name="Curve along γ")
    box = curve.locator("svg").bounding_box()
    page.mouse.move(box["x"] + 5, box["y"] + 20)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 20)
    expect(curve).to_contain_text("γ = 1/215 at once")  # Kγ + α
    assert query(page)["t"] == "1"
    page.mouse.up()
    expect_slider(page, "Cache size γ", "1/2")
