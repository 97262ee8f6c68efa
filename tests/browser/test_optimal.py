from tests.browser.harness import PROJECTOR, settle


def test_a_click_on_the_picture_opens_that_transmission(visit):
    page = visit("optimal?sizes=9,8,6,5,2&t=1&alpha=8&subpackets=2")
    plot = page.locator(".js-plotly-plot").bounding_box()
    assert plot["y"] + plot["height"] <= PROJECTOR["height"]

    for bars, nth, expected in ((0, 40, ("of=paper", "open=41")), (1, 6, ("of=best", "open=7"))):
        bar = page.locator(".barlayer .trace").nth(bars).locator(".point").nth(nth).bounding_box()
        x, y = bar["x"] + bar["width"] / 2, bar["y"] + bar["height"] / 2
        page.mouse.move(x, y)
        page.wait_for_selector(".hovertext")
        page.mouse.click(x, y)
        page.wait_for_url(lambda url, expected=expected: all(part in url for part in expected))
        settle(page)
        assert page.get_by_label("Start at transmission").input_value() == str(nth + 1)
