import pytest

from tests.pages.harness import open_app, rerun, run_shown_code, url, words


def test_next_walks_the_story_and_ends_at_the_seat_map():
    app = open_app("start")
    titles = []
    for step in range(1, 7):
        assert f"Step {step} of 6" in words(app)
        titles.append(app.title[0].value)
        app = rerun(app.button(key="press-next").click())
    assert len(set(titles)) == 6
    assert ">Overview<" in words(app)


def test_the_antennas_step_leads_to_the_antennas_page():
    app = rerun(open_app("start", step=5).button(key="to-antennas").click())
    assert ">Antennas<" in words(app)


def test_back_keeps_what_was_tried():
    app = open_app("start", step=2, viewers=4)
    app = rerun(next(button for button in app.button if button.label == "Back").click())
    assert url(app)["step"] == "1"
    assert "48 minutes" in words(app)


@pytest.mark.parametrize(
    ("step", "figure"),
    [(1, "24 minutes"), (2, "18"), (3, "6 minutes"), (4, "11.4 minutes"), (5, "5"), (6, "7.4 at once")],
)
def test_the_code_prints_the_steps_figure(step, figure):
    app = open_app("start", step=step, code=1)
    assert run_shown_code(app).startswith(figure)
    assert f"**{figure}" in words(app)


def test_a_broken_link_opens_the_nearest_step():
    app = open_app("start", step=99, wave="many", at=-3)
    assert "Step 6 of 6" in words(app)
    assert "wave" not in url(app)


def test_the_crowd_step_offers_the_memory_load_curve():
    assert len(open_app("start", step=4, curve=1).get("plotly_chart")) == 1
