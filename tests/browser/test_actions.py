"""Every action counts, once."""

import csv
import re

import pytest
from playwright.sync_api import expect

from tests.browser.harness import PHONE, expect_query, expect_slider, query, serve, settle

# Holds each request back on its way to the server, as a poor Wi-Fi does.
SLOW_NETWORK = """(delay) => {
    const send = WebSocket.prototype.send;
    WebSocket.prototype.send = function (data) { setTimeout(send.bind(this, data.slice()), delay); };
}"""
# Moves a player, and clicks shortly before it would report where it rests.
CLICK_BEFORE_REPORT = """async ([reset, target, early]) => {
    reset.click();
    await new Promise((done) => setTimeout(done, 350 - early));
    target.click();
}"""
TRANSLATE = """() => {
    const walker = document.createTreeWalker(document.querySelector(".stApp"), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) if (walker.currentNode.parentElement.closest("p, h1")) texts.push(walker.currentNode);
    for (const text of texts) {
        const font = document.createElement("font");
        font.appendChild(document.createElement("font")).textContent = text.data;
        text.parentNode.replaceChild(font, text);
    }
}"""


@pytest.mark.parametrize(("link", "role", "name", "path"), [
    ("?K=20&P=4&t=1&alpha=5&step=6&at=1", "button", "Open the seat map", "overview"),
    ("elevation?K=20&P=4&t=1&alpha=3&step=1", "link", "Next page", "transmissions"),
])  # fmt: skip
def test_a_click_just_before_a_players_report_counts(visit, link, role, name, path):
    page = visit(link)
    scenario = {key: query(page)[key] for key in ("K", "P", "t", "alpha")}
    page.evaluate(SLOW_NETWORK, 150)
    for early in (25, 100):
        handles = [
            page.get_by_role(*found[:1], name=found[1]).first.element_handle()
            for found in (("button", "Reset"), (role, name))
        ]
        page.evaluate(CLICK_BEFORE_REPORT, [*handles, early])
        page.wait_for_url(f"**/{path}?*")
        assert (settle(page).url.split("?")[0].split("/")[-1], query(page)) == (path, scenario)
        page.go_back()
        expect(page.get_by_role(role, name=name).first).to_be_visible()
        settle(page)


def test_fast_taps_on_a_slow_network_all_count_and_change_nothing_else(visit):
    page = visit("dof?K=12&P=3&t=1&alpha=6", PHONE)
    page.get_by_role("button", name="Sliders").click()
    page.evaluate(SLOW_NETWORK, 200)
    for _ in range(7):
        page.get_by_role("button", name="Raise K").click()
    for _ in range(2):
        page.get_by_role("slider", name="Antennas α").press("ArrowLeft")
    expect_query(page, K=19, alpha=4)
    expect_slider(settle(page), "Users K", 19)
    assert query(page) == {"K": "19", "P": "3", "t": "1", "alpha": "4"}
    expect(page.locator(".cc-headline")).to_be_in_viewport()
    expect(page.locator("h1")).to_be_in_viewport()


def test_one_press_makes_one_history_entry(visit):
    page = visit("?step=2&at=2")
    entries = page.evaluate("history.length")
    page.get_by_role("button", name="Next").click()
    expect_query(page, step=3)
    settle(page).get_by_role("button", name="Reset").click()
    expect_query(page, at=0)
    assert page.evaluate("history.length") == entries + 1 == 3  # The blank page, the link, and Next.
    page.go_back()
    expect(page.get_by_text("Step 2 of")).to_be_visible()
    expect(page.locator(".player")).to_have_attribute("data-position", "2")


def test_the_first_actions_after_a_restart_count(visit):
    with serve() as first:
        page = visit("tradeoffs?view=sweep&K=12&P=3&t=1&alpha=6", at=first)
        page.get_by_role("button", name="Raise K").click()
        expect_query(page, K=13)
        settle(page)
    slider = page.get_by_role("slider", name="Cache profiles P")
    expect(slider).to_be_disabled()
    page.get_by_role("button", name="Raise α").click()
    with serve(port=first.port):
        expect(slider).to_be_enabled(timeout=120_000)
        slider.press("ArrowRight")
        expect_query(page, P=4, alpha=7)
        with settle(page).expect_download() as started:
            page.get_by_role("button", name="CSV").click()
        with started.value.path().open(encoding="utf-8-sig", newline="") as table:
            assert {(row["K"], row["P"]) for row in csv.DictReader(table)} == {("13", "4")}


def test_a_hidden_curve_stays_hidden(visit):
    page = visit("tradeoffs?view=sweep&K=12&P=3&t=1&alpha=6")
    hidden = "() => document.querySelector('.js-plotly-plot')?.data?.filter((trace) => trace.visible === 'legendonly')"
    page.locator(".legend .traces", has_text="No-CC").locator(".legendtoggle").click()
    page.wait_for_function(f"({hidden})()?.length === 1")
    page.get_by_role("button", name="Raise K").click()
    expect_query(page, K=13)
    # Without coded caching the DoF is min(α, K).
    settle(page).wait_for_function(f"({hidden})()?.length === 1 && Math.max(...({hidden})()[0].y) === 13")


def test_a_translated_page_keeps_up_with_the_sliders(visit):
    page = visit("tradeoffs?view=sweep&K=20&P=4&t=1&alpha=5")
    sentence = page.locator(".st-key-answer")
    expect(sentence).to_contain_text(re.compile("the DoF is 10, against 5 "))
    page.evaluate(TRANSLATE)
    page.get_by_role("slider", name="Cache size γ").press("ArrowRight")
    expect(sentence).to_contain_text(re.compile("the DoF is 15, against 5 "))
    page.evaluate(TRANSLATE)
    page.get_by_role("button", name="Lower α").click()
    expect(sentence).to_contain_text(re.compile("at α = 4, the DoF is 12, against 4 "))
    settle(page)


def test_the_first_action_after_a_bare_link_counts(visit):
    page = visit("dof")
    page.get_by_role("button", name="Raise K").click()
    expect_query(page, K=13)
