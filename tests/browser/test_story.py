import pytest
from playwright.sync_api import expect

from tests.browser.harness import PHONE, PROJECTOR, settle

PATIENCE = 60_000
# Animation frames report a time that runs ten times as fast.
HURRY = """() => {
    const request = window.requestAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) => request((now) => callback(now * 10));
}"""


def test_the_story_plays_to_its_end_and_opens_the_sliders(visit):
    page = visit("")
    page.evaluate(HURRY)
    endings = ("do better", "no help", "missing half", "40 viewers", "another group of 5", "5 arrive")
    for step, ending in enumerate(endings, 1):
        expect(page.get_by_text(f"Step {step} of 6")).to_be_visible(timeout=PATIENCE)
        expect(page.locator(".player .caption")).to_contain_text(ending, timeout=PATIENCE)
        expect(page.get_by_role("button", name="Replay")).to_be_visible(timeout=PATIENCE)
        onward = page.locator(".st-key-next button")
        for part in (page.locator(".player"), page.get_by_text("Try it:"), onward):
            expect(part).to_be_in_viewport(ratio=1)
        onward.click()
    expect(page.locator("h1")).to_have_text("Overview", timeout=PATIENCE)
    expect(settle(page).get_by_test_id("stSidebar").get_by_text("Users K")).to_be_in_viewport()


@pytest.mark.parametrize("viewport", [PHONE, PROJECTOR], ids=["phone", "projector"])
def test_a_link_restores_the_picture_with_next_in_sight(visit, viewport):
    page = visit("?step=3&film=3&at=1", viewport)
    expect(page.locator(".player .caption")).to_contain_text("top of the fish")
    for part in (page.locator(".stage"), page.locator(".st-key-next button")):
        expect(part).to_be_in_viewport(ratio=1)
