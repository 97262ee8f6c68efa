from pathlib import Path

from playwright.sync_api import expect

from ccengine import read_array
from tests.browser.harness import PHONE, expect_query, settle


def cell(page, row, column):
    return page.locator(f'.cell[data-at="{row},{column}"]')


def test_a_number_lights_its_transmission_by_touch_and_by_key(visit):
    page = visit("schemes?view=array&scheme=multi_server&sizes=1,1,1&t=1&alpha=1", PHONE)
    cell(page, 2, 3).click()
    expect(page.locator(".cell.wanted")).to_have_text(["3", "3"])
    expect(page.locator(".cell.cached")).to_have_count(2)
    expect_query(page, number=3)
    page.keyboard.press("ArrowUp")
    expect(page.locator(".stepper b")).to_have_text("Transmission 2 serves 2 users")
    expect_query(page, number=2)
    with settle(page).expect_download() as saved:
        page.get_by_role("button", name="LaTeX").click()
    assert read_array(Path(saved.value.path()).read_bytes()).array.parameters == (3, 3, 1, 3)


def test_an_upload_is_marked_and_outlives_a_reload(visit):
    page = visit("schemes?view=own")
    rows = [f"*\t{n}\r\n{n}\t*\r\n" for n in range(1, 300)]
    saved = ("".join(rows) + "*\t<b>x</b>\r\n300\t*\r\n").encode("utf-16")
    page.locator("input[type=file]").set_input_files(
        {"name": "a.txt", "mimeType": "text/plain", "buffer": saved}
    )
    expect(page.locator(".cell.at-fault")).to_have_text("<b>x</b>")
    expect(cell(page, 599, 2)).to_be_in_viewport()
    page.wait_for_function("sessionStorage.getItem('cc-own-array') && location.search.includes('array_kept')")
    page.reload()
    expect(page.locator(".cell.at-fault")).to_have_text("<b>x</b>")

    page.get_by_role("textbox", name="Your array").fill("* 1\n1 *")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator(".st-key-answer")).to_contain_text("1 transmission serves 2 users")
