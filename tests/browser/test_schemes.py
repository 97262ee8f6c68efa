from itertools import combinations

from playwright.sync_api import expect

from tests.browser.harness import PHONE, expect_query

ALL_EIGHT_APPLY = "schemes?K=30&P=5&t=1&alpha=6"


def test_on_a_phone_labels_stand_clear_and_a_touch_opens_a_scheme(visit):
    page = visit(ALL_EIGHT_APPLY, PHONE, has_touch=True, reduced_motion="reduce")
    labels = page.locator(".label button")
    expect(labels).to_have_count(8)
    boxes = [label.bounding_box() for label in labels.all()]
    assert all(box["x"] >= 0 and box["x"] + box["width"] <= PHONE["width"] for box in boxes)
    for a, b in combinations(boxes, 2):
        assert any(
            a[start] + a[size] <= b[start] or b[start] + b[size] <= a[start]
            for start, size in (("x", "width"), ("y", "height"))
        )

    page.locator('[data-focus="dynamic"]').tap()
    page.locator('[data-focus="cyclic"]').tap()
    expect(page.locator(".caption")).to_contain_text("Cyclic: 12 users at once, with 10 subpackets")
    expect_query(page, scheme="cyclic")
    expect(page.get_by_text("Transmission, of 20")).to_have_count(1)

    page.locator('[data-focus="no_cc"]').press("Enter")
    expect_query(page, scheme="no_cc")
    page.go_back()
    expect(page.locator('[data-focus="cyclic"]')).to_have_attribute("aria-pressed", "true")
