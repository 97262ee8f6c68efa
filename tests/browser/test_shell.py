import csv

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.harness import LAUNCHER, PHONE, STREAMLIT, expect_slider, query, serve, settle


def go_to(page, group, title):
    page.get_by_role("button", name=group).click()
    page.get_by_role("menuitem", name=title).click()
    expect(page.locator(".cc-page-name")).to_have_text(title, timeout=30_000)
    settle(page)


@pytest.fixture
def classroom(browser):
    with serve([*LAUNCHER, "--classroom"]) as running:
        yield running


def test_a_deep_link_as_the_first_request_and_the_join_code(visit, classroom):
    page = visit("dof?sizes=9,8,6,5,2&t=1&alpha=8", at=classroom)
    expect_slider(page, "Users K", 30)
    expect(page.get_by_text("80/7 ≈ 11.43")).to_be_visible()
    assert f"Join at {classroom.url}/" in classroom.output()
    assert "Only this computer can reach it" in classroom.output()
    page.get_by_role("button", name="Join").click()
    expect(page.get_by_alt_text("QR code of the link")).to_be_visible(timeout=30_000)
    expect(page.get_by_text(f"{classroom.url}/dof?K=30&P=5&sizes=9,8,6,5,2&t=1&alpha=8")).to_be_visible()


def test_streamlits_own_command_serves_a_deep_link_first_too(visit):
    with serve(STREAMLIT) as plain:
        expect_slider(visit("overview?K=20", at=plain), "Users K", 20)


def test_each_slider_moves_by_keyboard_and_the_scenario_follows_to_the_next_page(visit):
    page = visit("overview?K=29&P=4&t=1&alpha=7")
    for name, key, changed in [
        ("Users K", "ArrowRight", {"K": "30"}),
        ("Cache profiles P", "ArrowRight", {"P": "5"}),
        ("Cache size γ", "ArrowRight", {"t": "2"}),
        ("Antennas α", "ArrowRight", {"alpha": "8"}),
        ("Coded users per profile η̂", "ArrowLeft", {"eta_hat": "5"}),
        ("Profiles per transmission Q", "ArrowLeft", {"Q": "3"}),
    ]:
        page.get_by_role("slider", name=name).press(key)
        page.wait_for_url(lambda _, changed=changed: changed.items() <= query(page).items())
        settle(page)
    before = query(page)
    go_to(page, "For a class", "Transmissions")
    assert query(page) == before == {"K": "30", "P": "5", "t": "2", "alpha": "8", "eta_hat": "5", "Q": "3"}


def test_the_glossary_and_more_settings_fill_when_opened(visit):
    page = visit("overview?K=20&P=4&t=1&alpha=6")
    page.get_by_text("More settings").click()
    page.get_by_role("slider", name="Antennas in all L").press("ArrowRight")
    page.wait_for_url("**L=7*")
    expect(settle(page).get_by_role("slider", name="Antennas in all L")).to_be_visible()
    page.get_by_role("button", name="Glossary").click()
    expect(page.get_by_test_id("stPopoverBody")).to_contain_text("Subpacketization", timeout=30_000)


def test_back_undoes_a_move(visit):
    page = visit("overview?K=20&P=4&t=1&alpha=6")
    page.get_by_role("slider", name="Users K").press("ArrowRight")
    page.wait_for_url("**K=22*")
    settle(page).go_back()
    expect_slider(page, "Users K", 20)


def test_a_column_pasted_from_a_spreadsheet(visit):
    page = visit("overview", permissions=["clipboard-read", "clipboard-write"])
    page.evaluate("navigator.clipboard.writeText('Classroom 2\\r\\n9\\r\\n8\\r\\n6\\r\\n')")
    for key in ("ControlOrMeta+a", "ControlOrMeta+v", "Enter"):
        page.get_by_role("textbox", name="Profile sizes").press(key)
    page.wait_for_url("**sizes=*")
    assert query(page)["sizes"] == "9,8,6"


def test_a_links_text_stays_text(visit):
    page = visit("overview?K=:red[x]+www.a.bc+$y$&P=<b>:smile:+**z**+q&alpha=a@b.cd+:material/home:+q")
    notice = page.locator('.st-key-header [data-testid="stAlert"]')
    shown = notice.inner_text().replace("\u2060", "")
    assert all(
        text in shown for text in (":red[x] www.a.bc $y$", "<b>:smile: **z**", "a@b.cd :material/home:")
    )
    assert notice.locator("a, b, strong, .katex").count() == 0


def test_clicking_a_bar_loads_its_design(visit):
    page = visit("dof?view=designs")
    page.locator(".barlayer .point path").first.click(force=True)
    page.wait_for_url("**eta_hat=1&Q=2*")
    expect_slider(page, "Coded users per profile η̂", 1)


def test_a_chart_can_be_taken_away(visit):
    page = visit("dof?view=compared&K=30&P=5&alpha=8")

    def download(name):
        with page.expect_download() as started:
            page.get_by_role("button", name=name).click()
        return started.value.path()

    with download("CSV").open(encoding="utf-8-sig", newline="") as table:
        assert list(csv.reader(table))[1:3] == [["No-CC", "8"], ["This design (B)", "14"]]
    assert "Uniform optimum" in download("as SVG").read_text(encoding="utf-8")
    with Image.open(download("as PNG")) as picture:
        assert picture.format == "PNG"


def test_the_sliders_are_one_tap_away_on_a_phone(visit):
    page = visit("overview", PHONE)
    page.get_by_role("button", name="Sliders").click()
    expect(page.get_by_text("Users K")).to_be_in_viewport()
    page.reload()
    expect(settle(page).get_by_role("button", name="Sliders")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("path", "name"),
    [("overview", "Make the profiles even"), ("elevation", "Play Strategy A above")],
)
def test_a_tap_beside_the_open_sliders_counts(visit, path, name):
    page = visit(path, PHONE, has_touch=True, reduced_motion="reduce")
    page.get_by_role("button", name="Sliders").tap()
    expect(page.get_by_text("Users K")).to_be_in_viewport()
    button = page.get_by_role("button", name=name)
    button.evaluate("it => it.closest('.stMain').scrollBy(0, it.getBoundingClientRect().top - 300)")
    button.tap()
    expect(page.locator(".cc-strip")).to_be_visible()
    expect(button).to_have_count(0)


def test_on_a_phone_the_menu_closes_on_the_page_that_was_chosen(visit):
    page = visit("", PHONE)
    for name in ("Overview", "Elevation windows", "Elevation windows"):
        page.get_by_test_id("stExpandSidebarButton").click()
        page.get_by_test_id("stSidebarNav").get_by_role("link", name=name).click()
        expect(page.locator(".cc-page-name")).to_have_text(name)
        expect(settle(page).get_by_test_id("stSidebar")).to_have_attribute("data-collapsed", "true")


def test_a_button_far_down_brings_the_picture_that_it_changes_into_sight(visit):
    page = visit("elevation", PHONE, reduced_motion="reduce")
    page.get_by_role("button", name="Play Strategy A above").click()
    expect(page.get_by_text("Here nothing slides")).to_be_in_viewport()


def test_presenter_mode_enlarges_type(visit):
    page = visit("overview")
    page.get_by_text("Presenter").click()
    page.wait_for_url("**present=1*")
    expect(page.locator("html")).to_have_css("font-size", "20px")


@pytest.mark.parametrize("link", ["dof", "race", "rate", "transmissions"])
def test_the_first_formulas_fit_a_phone(visit, link):
    formulas = visit(f"{link}?notation=1", PHONE).locator(".katex-display")
    expect(formulas.first).to_be_visible(timeout=30_000)
    assert formulas.evaluate_all("(all) => all.filter((f) => f.scrollWidth > f.clientWidth + 4).length") == 0
