"""One lesson, with a teacher and two phones. Each test leaves the class ready for any other."""

import csv
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.browser.harness import PATIENCE_MS, PHONE, PROJECTOR, settle
from tests.dashboard.serve.servers import free_port, proxy, started

TWELVE = "K=12&P=3&t=1&alpha=4"


@pytest.fixture(scope="module")
def lesson(browser):
    faults = []
    with ExitStack() as contexts, ExitStack() as running:

        def join(url, viewport):
            page = contexts.enter_context(
                browser.new_context(viewport=viewport, reduced_motion="reduce")
            ).new_page()
            page.set_default_timeout(PATIENCE_MS)
            page.on("pageerror", lambda error: faults.append(str(error)))
            page.goto(url)
            return settle(page)

        def restart():
            assert "Traceback" not in it.server.output(), it.server.output()
            running.close()
            it.server = running.enter_context(started("--server.port", str(it.server.port)))

        it = SimpleNamespace(server=running.enter_context(started("--server.port", str(free_port()))))
        it.teacher, it.restart = join(it.server.teach_url, PROJECTOR), restart
        it.ann, it.ben = (join(it.server.join_url, PHONE) for _ in range(2))
        yield it
        assert "Traceback" not in it.server.output(), it.server.output()
    assert faults == []


def bar(page):
    return page.get_by_role("region", name="The live class")


def press(page, name):
    bar(page).get_by_role("button", name=name).click()


def lead(lesson, link):
    lesson.teacher.goto(f"{lesson.server.url}/{link}")
    settle(lesson.teacher)


def results(page):
    rows = page.get_by_role("table", name="Results").locator("tbody tr")
    return [row.split() for row in rows.all_inner_texts()]


def test_the_key_shows_nowhere_and_only_the_teacher_acts(lesson):
    teacher, ann, server = lesson.teacher, lesson.ann, lesson.server
    key = server.teach_url.partition("key=")[2]
    teacher.get_by_role("button", name="Join").click()
    expect(teacher.locator("code").first).to_have_text(server.join_url)
    for page in (teacher, ann):
        assert key not in page.url + page.content() + page.evaluate("document.cookie + document.referrer")
    teacher.keyboard.press("Escape")

    ann.goto(server.teach_url[:-1] + "x")
    expect(ann.get_by_text("That Teach link is not valid")).to_be_visible()
    expect(bar(ann)).to_contain_text("You follow the teacher")
    assert (
        ann.evaluate("ccRoom.teach('leading', 'pause', true)")["refused"] == "Only the teacher can do that."
    )
    ann.evaluate("dispatchEvent(new CustomEvent('cc-post', {detail: {name: 'class-ask', value: 'alpha'}}))")
    expect(ann.get_by_text("Only the teacher can do that.")).to_be_visible()
    assert ann.request.get(f"{server.url}/class/votes.csv").status == 403
    expect(bar(teacher)).to_contain_text("2 of 2 phones follow")
    expect(teacher.locator(".cc-vote")).to_be_hidden()


def test_phones_follow_wander_and_keep_what_is_typed(lesson):
    teacher, ann, ben = lesson.teacher, lesson.ann, lesson.ben
    entries = ann.evaluate("history.length")
    lead(lesson, "elevation?sizes=3,2,1&t=2&alpha=2&eta_hat=3&Q=3&step=1")
    expect(ann.locator(".player")).to_have_attribute("data-position", "1")
    expect(ann.locator(".cc-strip")).to_contain_text("6 users")

    press(ben, "Explore")
    ben.wait_for_url("**/elevation?*sizes=3*")
    expect(bar(teacher)).to_contain_text("1 of 2 phones follows")
    lead(lesson, f"practise?{TWELVE}&view=dof")
    ann.get_by_role("textbox").fill("7/")
    teacher.get_by_role("slider", name="α").press("ArrowRight")
    expect(bar(ann)).to_contain_text("The teacher has moved on")
    expect(ann.get_by_role("textbox")).to_have_value("7/")
    expect(ann.locator(".cc-strip")).to_contain_text("4 antennas")
    expect(ben.locator(".cc-strip")).to_contain_text("6 users")

    press(ann, "Catch up")
    press(ben, "Back to the class")
    for phone in (ann, ben):
        expect(phone.locator(".cc-strip")).to_contain_text("5 antennas")
    expect(bar(teacher)).to_contain_text("2 of 2 phones follow")
    assert ann.evaluate("history.length") == entries
    assert ben.url == lesson.server.join_url


def test_a_vote_in_two_rounds_through_a_reload_and_a_time_offline(lesson):
    teacher, ann, ben = lesson.teacher, lesson.ann, lesson.ben
    lead(lesson, f"overview?{TWELVE}")
    ben.context.set_offline(True)
    expect(bar(ben)).to_contain_text("No connection")
    press(teacher, "Ask: α from 4 to 6")
    expect(bar(ann)).to_contain_text("α goes from 4 to 6: what does the DoF do?")
    press(ann, "It falls")
    press(ann, "It stays the same")
    expect(bar(ann)).to_contain_text("Your vote is in: It stays the same.")
    ann.reload()
    expect(bar(ann)).to_contain_text("Your vote is in: It stays the same.")
    expect(bar(teacher)).to_contain_text("1 of")
    assert results(teacher) == results(ann) == []
    bar(teacher).get_by_role("button", name="Reveal").dblclick()
    ben.context.set_offline(False)
    expect(bar(ben)).to_contain_text("Voting has closed. You did not vote.")

    press(teacher, "Vote again")
    press(ann, "exactly 2")
    expect(bar(ben)).to_contain_text("Second round")
    ben.context.set_offline(True)
    expect(bar(ben)).to_contain_text("No connection")
    press(ben, "exactly 2")
    expect(bar(ben)).to_contain_text("Not sent yet")
    ben.context.set_offline(False)
    expect(bar(teacher)).to_contain_text("2 of 2 voted")
    press(teacher, "Reveal")
    press(teacher, "Show the answer")
    # Kγ + α with even profiles.
    expect(bar(ann)).to_contain_text("The DoF rises from 8 to 10.")
    expect(bar(ben)).to_contain_text("✓ Right.")
    expect(ann.locator(".cc-strip")).to_contain_text("6 antennas")
    teacher.wait_for_url("**alpha=6*")
    assert [row[-2:] for row in results(teacher)] == [
        ["0", "0"],
        ["1", "0"],
        ["0", "0"],
        ["0", "2"],
        ["0", "0"],
    ]

    with teacher.expect_download() as download:
        bar(teacher).get_by_role("link", name="CSV", exact=True).click()
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    cast = [
        (row["round"], row["answer"], row["votes"], row["right votes"]) for row in rows if row["votes"] != "0"
    ]
    assert cast == [("1", "It stays the same", "1", "0"), ("2", "It rises by exactly 2", "2", "2")]
    press(teacher, "Finish")
    expect(ann.locator(".cc-vote")).to_be_hidden()


def test_after_a_restart_phones_rejoin_and_are_told(lesson):
    teacher, ann = lesson.teacher, lesson.ann
    lesson.restart()
    expect(bar(ann)).to_contain_text("The server was restarted, and you have rejoined the class.")
    expect(bar(teacher)).to_contain_text("open the new Teach link")
    teacher.goto(lesson.server.teach_url)
    lead(lesson, "overview?K=21")
    for phone in (ann, lesson.ben):
        expect(phone.locator(".cc-strip")).to_contain_text("21 users")
    expect(bar(teacher)).to_contain_text("2 of 2 phones follow")


def test_behind_a_proxy_and_over_plain_http_the_links_are_right_and_can_be_copied(lesson, browser):
    server = lesson.server
    with proxy(server.port, "/radio/myclass") as root, browser.new_context(viewport=PROJECTOR) as context:
        # Loopback counts as secure. Over plain http elsewhere, a browser has no such thing.
        context.add_init_script("delete Navigator.prototype.clipboard")
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.goto(server.teach_url.replace(f"{server.url}/", root))
        expect(bar(page)).to_contain_text("phones follow")
        assert page.url.startswith(f"{root}class")
        settle(page).get_by_role("button", name="Join").click()
        join, view = (page.get_by_test_id("stCode").nth(place) for place in range(2))
        expect(join).to_have_text(f"{root}class")
        expect(view).to_contain_text(f"{root}class?K=12")

        page.get_by_role("radiogroup", name="another address").get_by_text(f"{server.url}/").click()
        expect(join).to_have_text(server.join_url)
        settle(page)
        join.hover()
        join.get_by_role("button", name="Copy to clipboard").click()
        expect(join.get_by_role("button", name="Copied")).to_be_attached()
        page.evaluate("document.body.innerHTML = '<textarea></textarea>'")
        page.locator("textarea").press("ControlOrMeta+V")
        expect(page.locator("textarea")).to_have_value(server.join_url)
