from playwright.sync_api import expect

from tests.browser.harness import PHONE, settle
from tests.browser.test_every_page import assert_accessible


def test_a_student_builds_a_transmission_on_a_phone(visit):
    page = visit("practise?view=build&hide=all", PHONE, has_touch=True)

    def tap(profile, *labels):
        for label in labels:
            page.locator(f".st-key-profile-{profile} button").get_by_text(str(label), exact=True).tap()

    def send(expected):
        page.get_by_role("button", name="Send").tap()
        expect(page.locator('[data-testid="stAlert"]')).to_contain_text(expected)
        settle(page)

    tap(1, 1, 2, 3, 4, 5, "{2}")
    tap(2, 6, 7, 8, 9, "{1}")
    tap(3, 10, 11)
    send("Choose a subpacket for users 10, 11")
    tap(3, "{1}")
    send("user 11 cannot decode")
    expect(page.locator(".cc-grid tbody tr")).to_have_count(11)
    tap(1, 5)
    send("All 10 users decode")
    expect(page.get_by_text("1 solved, 1 wrong try")).to_be_visible()
    assert_accessible(page)
    assert page.locator('[data-testid="stMain"]').evaluate("main => main.scrollWidth <= main.clientWidth")

    page.reload()
    settle(page)
    expect(page.get_by_text("1 solved, 1 wrong try")).to_be_visible()
    expect(page.locator('.st-key-profile-1 [aria-pressed="true"]')).to_have_text(["1", "2", "3", "4"])
    page.get_by_role("button", name="Next").tap()
    page.get_by_role("textbox", name="Your answer").fill("twelve")
    page.keyboard.press("Enter")
    expect(page.locator('[data-testid="stAlert"]')).to_contain_text("Not marked")


def test_tapping_and_typing_write_one_answer_and_one_check_is_one_step_back(visit):
    page = visit("practise?sizes=5,4,3&t=1&alpha=6&eta_hat=4&Q=3&beta=3&view=nulled", PHONE, has_touch=True)
    box, chosen = (
        page.get_by_role("textbox", name="Your answer"),
        page.locator('.cc-choice[aria-pressed="true"]'),
    )
    box.fill("10～12")
    expect(chosen).to_have_text(["10", "11", "12"])
    page.locator('[data-entry="11"]').tap()
    expect(box).to_have_value("10, 12")
    entries = page.evaluate("history.length")
    page.get_by_role("button", name="Check").tap()
    expect(page.get_by_text("0 solved, 1 wrong try")).to_be_visible()
    settle(page)
    assert "answer=10%2C+12" in page.url and page.evaluate("history.length") == entries + 1
    assert_accessible(page)
    page.get_by_role("button", name="Another").tap()
    expect(box).to_have_value("")
    expect(chosen).to_have_count(0)
    settle(page)
    box.fill("never sent")
    page.get_by_role("button", name="Next").tap()
    expect(page.get_by_role("button", name="Send")).to_be_visible()
    page.get_by_role("button", name="Next").tap()
    expect(box).to_have_value("")
    box.fill("never sent")
    page.get_by_role("button", name="Another").tap()
    expect(box).to_have_value("")


def test_a_teacher_downloads_a_key_that_opens_by_itself(visit):
    page = visit("practise?sheet=7")
    page.get_by_text("For teachers").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Key").click()
    assert download.value.suggested_filename == "worksheet-7-key.html"
    page.set_content(download.value.path().read_text(encoding="utf-8"))
    expect(page.locator("h1")).to_have_text("Coded caching: key to worksheet 7")
    expect(page.locator("section ol")).to_have_count(7)
