from playwright.sync_api import expect

from tests.browser.harness import settle


def test_a_moment_loads_into_the_sliders_and_keeps_its_past(visit):
    page = visit("living?crowd=buttons&sizes=5,4,1")
    caption, load = page.locator(".player .caption"), page.get_by_role("button", name="Load into the sliders")
    page.get_by_role("button", name="5 join").click()
    expect(caption).to_contain_text("Press 1: 5 came")
    page.get_by_role("button", name="All leave").click()
    expect(caption).to_contain_text("The network is empty")
    expect(load).to_be_disabled()

    page.get_by_role("button", name="Step back").click()
    page.wait_for_url("**press=1**")
    load.click()
    page.wait_for_url("**sizes=5%2C5%2C5**")
    expect(settle(page).locator(".player .figures b").first).to_have_text("15")
    expect(caption).to_contain_text("Press 1: 5 came")


def test_a_click_on_the_chart_loads_that_minute(visit):
    page = visit("living?view=time&crowd=emptying")
    point = page.locator(".st-key-chart-dof-over-time .point").first
    point.hover(force=True)
    point.click(force=True)
    page.wait_for_url("**sizes=20%2C20%2C20**")
    expect(page.get_by_text("Minute 0 is now in the sliders")).to_be_visible()
