from contextlib import contextmanager

import psutil
from playwright.sync_api import expect

from tests.browser.harness import PHONE, expect_query, settle


def test_the_marker_answers_while_it_is_dragged_and_by_keyboard(visit):
    page = visit("rate")
    marker, product = page.get_by_role("slider", name="SNR in dB"), page.locator(".product")
    expect(product).to_contain_text("1.47×")
    box = marker.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 100)
    page.mouse.down()
    page.mouse.move(box["x"], box["y"] + 100)
    expect(page.locator(".reason")).to_contain_text("at 0 dB (power equal to the noise)")
    expect(product).to_contain_text("0.82×")
    expect(page.locator(".reason .why")).to_contain_text("32\u00a0% less power")  # 1 − 6/8.8
    coded, no_cc = (bar.bounding_box()["width"] for bar in page.locator(".lens .bar").all())
    assert 1.19 < coded / no_cc < 1.23  # 1.47 × 0.82
    expect_query(page, snr=None)
    page.mouse.up()
    expect(page.locator(".st-key-answer")).to_contain_text("(SNR) of 0 dB")

    for _ in range(3):
        marker.press("ArrowRight")
    expect_query(page, snr=15)
    expect(marker).to_be_focused()
    expect(page.locator(".lens")).to_have_count(0)


def test_a_pin_survives_a_slider_move_and_a_reload(visit):
    page = visit("rate?K=6&P=3&alpha=2&L=4")
    page.get_by_role("button", name="Pin this curve").first.click()
    settle(page).get_by_role("slider", name="Antennas α").press("ArrowRight")
    expect(page.locator(".rate .key").first).to_contain_text("Pin 1 (α = 2")
    settle(page).reload()
    expect(settle(page).locator(".rate .key")).to_contain_text("Pin 1 (α = 2")


def test_the_sample_can_be_downloaded_and_uploaded_on_a_phone(visit):
    page = visit("rate?sizes=2,2&alpha=2&view=channels&channel=upload", PHONE)
    with page.expect_download() as download:
        page.get_by_role("button", name="Sample file").click()
    sample = {"name": "sample.csv", "mimeType": "text/csv", "buffer": download.value.path().read_bytes()}
    page.locator('input[type="file"]').set_input_files(sample)
    expect(
        page.get_by_text("100 draws of 4 users and 2 antennas, scaled to a mean gain of 1")
    ).to_be_visible()
    expect(page.locator(".st-key-answer")).to_contain_text("With your channels, the gain over no-CC")


@contextmanager
def workers_held_up(server):
    workers = psutil.Process(server.pid).children()
    for worker in workers:
        worker.suspend()
    try:
        yield
    finally:
        for worker in workers:
            worker.resume()


def test_long_work_shows_the_exact_slopes_and_is_abandoned_for_the_next(visit, server):
    page = visit("rate?K=200&P=30&t=15&alpha=1&L=64&eta_hat=7")
    antennas = page.get_by_role("slider", name="Antennas α")
    with workers_held_up(server):
        antennas.press("End")
        expect(page.locator('.rate[data-shows="slopes"]')).to_be_visible()
        expect(page.locator(".rate:visible")).to_have_count(1)
        expect(page.locator(".st-key-answer")).to_contain_text("(no-CC) serves 64")
        expect(page.get_by_role("progressbar")).to_be_in_viewport()
        antennas.press("Home")
    expect_query(page, alpha=1)
    expect(settle(page).get_by_role("progressbar")).to_have_count(0)
    expect(page.locator(".reason")).to_contain_text("No-CC: 1 user at once")
