from base64 import b64decode
from io import BytesIO

import numpy as np
from PIL import Image

from ccengine.dashboard.parts.pictures.drawn import drawn_picture
from tests.browser.harness import settle

DRAWN = np.array([drawn_picture(user, 96) for user in range(1, 13)])


def canvases(page):
    """(lane, user, y, x, RGBA), as painted."""
    page.wait_for_selector(".lane + .lane .cell[data-state]")
    page.wait_for_selector(".lane:first-child .cell[data-state]")
    urls = page.locator(".cell canvas").evaluate_all("all => all.map((canvas) => canvas.toDataURL())")
    pictures = [Image.open(BytesIO(b64decode(url.split(",")[1]))).convert("RGBA") for url in urls]
    return np.array(pictures).reshape(2, 12, 96, 96, 4)


def scrub(page, position):
    page.get_by_label("Position", exact=True).fill(str(position))


def test_the_race_plays_to_its_end_without_a_rerun_and_every_pixel_arrives(visit):
    page = visit("race")
    page.wait_for_selector('.player[data-playing="true"]')
    page.evaluate(
        """() => {
            window.reruns = 0;
            new MutationObserver(() => window.reruns++)
                .observe(document.querySelector('.stApp'), {attributeFilter: ['data-test-script-state']});
        }"""
    )
    page.wait_for_selector('.lane[data-standing="won"] + .lane[data-standing="behind"]', timeout=60_000)
    assert page.evaluate("window.reruns") == 0
    page.wait_for_selector('.player[data-playing="false"][data-position="44"]', timeout=60_000)
    assert "1.47 times as fast" in page.locator(".player .caption").inner_text()
    assert (canvases(page)[..., :3] == DRAWN).all()

    # Back at the start, each user holds just its profile's third, in both lanes.
    scrub(page, 0)
    rows_held = (canvases(page)[..., 3] == 255).all(axis=3)
    thirds = np.repeat([0, 1, 2], [5, 4, 3])
    assert (rows_held == (np.arange(96) // 32 == thirds[:, None])).all()

    scrub(page, 29)
    assert (canvases(page)[0, ..., 3] < 255).any()
    page.get_by_label("Step forward").click()
    page.wait_for_selector('.player[data-position="30"]')
    assert (canvases(page)[..., 3] == 255).all(axis=(1, 2, 3)).tolist() == [True, False]

    page.wait_for_url("**step=30*")
    settle(page).get_by_text("Subtract cached subpackets", exact=True).click()
    page.wait_for_selector('.lane[data-standing="garbled"]')
    assert (canvases(page)[0, ..., :3] != DRAWN).mean() > 0.3


def test_an_uploaded_picture_arrives_and_is_seen_by_no_one_else(visit):
    file = BytesIO()
    Image.new("RGB", (300, 200), (10, 20, 30)).save(file, "PNG")
    page = visit("race", reduced_motion="reduce")
    page.get_by_role("button", name="Your pictures").click()
    page.locator('input[type="file"]').set_input_files(
        [
            {"name": "mine.png", "mimeType": "image/png", "buffer": file.getvalue()},
            {"name": "<b>IMG_1.heic", "mimeType": "image/heic", "buffer": b"\0\0\0\x18ftypheic"},
        ]
    )
    page.get_by_text("“<b>IMG_1.heic” was not used.").wait_for()
    page.wait_for_selector('.cell[title$="yours"]')
    assert (canvases(page)[:, 0] == (10, 20, 30, 255)).all()
    link = page.url.rsplit("/", 1)[1]
    assert (canvases(visit(link, reduced_motion="reduce"))[..., :3] == DRAWN).all()
