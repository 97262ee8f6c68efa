"""A teacher walks the lesson to its delivery, and two phones decode their pictures."""

import base64
import io
from contextlib import ExitStack

import numpy as np
from PIL import Image
from playwright.sync_api import expect

from ccengine.dashboard.parts.pictures.drawn import drawn_picture
from tests.browser.harness import PHONE, PROJECTOR, expect_query, expect_slider, settle
from tests.dashboard.serve.servers import free_port, started

OWL, ROCKET = 8, 2


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def picture_on(phone):
    """The image in each cell of the phone's own picture, put together."""
    urls = phone.locator(".own .mosaic > span").evaluate_all(
        "cells => cells.map((cell) => cell.style.backgroundImage)"
    )
    tiles = [
        np.array(Image.open(io.BytesIO(base64.b64decode(url.split(",")[1].rstrip('")'))))) for url in urls
    ]
    return np.vstack([np.hstack(tiles[first : first + 3]) for first in (0, 3, 6)])


def test_the_lesson_leads_to_a_delivery_that_two_phones_decode(browser):
    faults = []
    with started("--server.port", str(free_port())) as server, ExitStack() as contexts:

        def join(url, viewport):
            context = contexts.enter_context(browser.new_context(viewport=viewport, reduced_motion="reduce"))
            (page := context.new_page()).on("pageerror", lambda error: faults.append(str(error)))
            page.set_default_timeout(60_000)
            page.goto(url)
            return settle(page)

        teacher = join(server.teach_url, PROJECTOR)
        teacher.goto(f"{server.url}/?lesson=11")
        lesson = teacher.locator(".st-key-lesson")
        expect_slider(teacher, "Antennas α", 8)
        lesson.get_by_role("button", name="Next").click(click_count=3)
        expect_query(teacher, lesson=14, alpha=4)
        expect_slider(teacher, "Antennas α", 4)
        teacher.reload()
        lesson.get_by_role("button", name="Next").click()
        expect(teacher.locator(".sentence")).to_contain_text("With 8 users")

        ann, ben = (join(server.join_url, PHONE) for _ in range(2))
        expect(teacher.locator(".sentence")).to_contain_text("With 10 users")
        expect(teacher.locator(".seat-map .profiles .user")).to_have_count(10)
        expect(ben.locator(".phone")).to_contain_text("middle third")
        expect(ann.locator(".st-key-lesson")).to_have_count(0)
        press(ann, "owl")
        ann.wait_for_function(f"ccRoom.topic('network').mine.picture === {OWL}")
        assert ann.evaluate("ccRoom.teach('network', 'start')")["refused"] == "Only the teacher can do that."

        press(teacher, "Start the delivery")
        press(teacher, "Step")
        for phone in (ann, ben):
            expect(phone.locator(".state")).to_have_text("★ Served now")
            expect(phone.locator(".of-cached .tile")).to_have_count(3)
            expect(phone.locator(".of-nulled .tile")).to_have_count(2)
            expect(phone.get_by_role("img", name="4 of 9 subpackets")).to_be_visible()
            assert phone.locator(".decoding").evaluate(
                "card => card.getBoundingClientRect().bottom < innerHeight"
            )
        press(teacher, "Step")
        ben.reload()
        expect(ben.locator(".state")).to_have_text("Others' turn")

        press(teacher, "To the end")
        for phone, chosen in ((ann, OWL), (ben, ROCKET)):
            expect(phone.locator(".state")).to_have_text("✓ Complete")
            assert np.array_equal(picture_on(phone), drawn_picture(chosen, 192))
        press(teacher, "Now with no-CC")
        expect(ann.locator(".decoding")).to_contain_text("You subtract nothing")
        press(teacher, "To the end")
        # Profiles of 4, 3 and 3 users: 4 + 4 + 3 coded transmissions, against 10 × 6 subpackets sent 3 at a time.
        for page in (teacher, ann):
            expect(page.get_by_text("No-CC took 20 transmissions and coded caching 11.")).to_be_visible()
        assert "Traceback" not in server.output(), server.output()
    assert faults == []
