import pytest
from playwright.sync_api import expect

from tests.browser.harness import PHONE, PROJECTOR, settle

# Animation frames report a time that runs ten times as fast.
HURRY = """() => {
    const request = window.requestAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) => request((now) => callback(now * 10));
}"""


def test_the_story_plays_to_its_end_and_opens_the_seat_map(visit):
    page = visit("")
    page.evaluate(HURRY)
    endings = ("do better", "no help", "missing half", "40 users", "All 5 streams", "12 subpackets")
    for step, ending in enumerate(endings, 1):
        expect(page.get_by_text(f"Step {step} of 6")).to_be_visible()
        expect(page.locator(".player .caption")).to_contain_text(ending)
        expect(page.get_by_role("button", name="Replay")).to_be_visible()
        onward = page.locator(".st-key-press-next button")
        for part in (page.locator(".player"), page.get_by_text("Try it:"), onward):
            expect(part).to_be_in_viewport(ratio=1)
        onward.click()
    expect(page.locator(".cc-page-name")).to_have_text("Overview")
    expect(settle(page).get_by_test_id("stSidebar").get_by_text("Users K")).to_be_in_viewport()


@pytest.mark.parametrize("viewport", [PHONE, PROJECTOR], ids=["phone", "projector"])
def test_a_link_restores_the_picture_with_next_in_sight(visit, viewport):
    page = visit("?step=3&film=3&at=1", viewport)
    expect(page.locator(".player .caption")).to_contain_text("top of the fish")
    for part in (page.locator(".stage"), page.locator(".st-key-press-next button")):
        expect(part).to_be_in_viewport(ratio=1)


def test_nothing_covers_the_thing_to_try_on_a_short_phone(visit):
    page = visit("?step=6&at=1", PHONE | {"height": 560})
    expect(page.locator(".player .caption")).to_contain_text("5 arrive")
    expect(page.locator(".st-key-press-next button")).to_be_in_viewport(ratio=1)
    choices = page.get_by_test_id("stButtonGroup")
    on_top = """(choices) => {
        choices.scrollIntoView({ block: "end" });
        const { left, bottom } = choices.getBoundingClientRect();
        return choices.contains(document.elementFromPoint(left + 20, bottom - 10));
    }"""
    assert choices.evaluate(on_top)


def test_in_a_lesson_the_picture_makes_room_and_its_controls_stay_in_sight(visit):
    # The rehearsal lives on in a cookie. A setting that no other test uses gives it a browser of its own.
    page = visit("?lesson=3", timezone_id="Europe/Helsinki")
    expect(page.get_by_role("region", name="The live class")).to_be_visible()
    expect(page.locator(".player .caption")).to_be_in_viewport(ratio=1)
    expect(page.get_by_text("the house", exact=True)).to_be_in_viewport(ratio=1)
