"""Every step of the lesson opens as written, and each number in its words is the engine's."""

import re

import pytest

from ccengine import Network, analyze, best_design, schedule
from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.voting import Voting
from ccengine.dashboard.shell.lesson_steps import MINUTES, STEPS, Poll
from ccengine.dashboard.state.links import from_query
from ccengine.design import Plan
from tests.pages.harness import APP, open_app, post, rerun, run_shown_code, url, words


def seat_map(result):
    return [result.net.alpha, result.dof, result.net.users]


def silence(_):
    crowded = analyze(net := Network((2, 2), t=1, alpha=3), best_design(net))
    return [net.alpha, crowded.no_cc_dof - 1, net.alpha, crowded.no_cc_dof]


def gains(_):
    net = Network((1,) * 8, t=2, alpha=3)
    cached = net.users * net.gamma
    return [net.users, cached, net.alpha, cached, net.alpha, analyze(net, best_design(net)).dof]


def drop(result):
    assert result.lost_to_empty_seats == 0 and result.dof < analyze(result.net, best_design(result.net)).dof
    return [result.design.eta_hat, result.unicast_users, result.net.users, result.dof]


NUMBERS = {
    "The seat map": seat_map,
    "Antennas make silence": silence,
    "Caches and antennas add up": gains,
    "Why windows slide": lambda result: [max(result.net.profile_sizes), result.beta],
    "Why phantom users": lambda result: [Plan.of(result.net, result.design).theta],
    "One transmission": lambda result: [result.net.alpha, len(schedule(result.net, result.design)[0].users)],
    "Uneven profiles": lambda result: [result.net.users, result.dof],
    "The drop at small η̂": drop,
}
EACH_STEP = pytest.mark.parametrize("step", STEPS, ids=[step.title for step in STEPS])


def room_of(app):
    return rooms.identify({rooms.MEMBER_COOKIE: app.session_state["member-token"]}).room


def step_shown(app):
    return int(url(app).get("lesson", 0)), app.session_state["visit"].page


@EACH_STEP
def test_the_numbers_in_a_steps_words_are_the_engines(step):
    text = step.words + (f" {step.vote.text} {step.vote.answer}" if isinstance(step.vote, Poll) else "")
    computed = NUMBERS.get(step.title, lambda _: [])(from_query(step.query)[0].analysis)
    stated = re.findall(r"\d+(?:\.\d+)?", text)
    assert list(map(float, stated)) == [round(float(number), 2) for number in computed]
    if isinstance(step.vote, Poll):
        assert step.vote.right in step.vote.choices and re.search(rf"\b{step.vote.right}\b", step.vote.answer)


@EACH_STEP
def test_a_step_opens_as_written_and_its_vote_in_one_click(step):
    number = STEPS.index(step) + 1
    app = open_app("start", lesson=number)
    assert step_shown(app) == (number, step.page)
    assert step.query.items() <= url(app).items()
    assert not app.toast and not app.warning and "ignored" not in words(app)
    assert step.words in words(app)
    assert ("**Ask**" in step.words) == bool(step.vote)
    if step.vote:
        (bar,) = [each.proto.json for each in app.get("bidi_component") if '"offers"' in each.proto.json]
        first = re.search(r'"offers": ?\[\["(.+?)"', bar)[1]
        assert first == ("lesson" if isinstance(step.vote, Poll) else step.vote)
        post(app, "class-ask", first)
        assert room_of(app).activity(Voting).vote.rounds[0].open


def test_the_minutes_rise_and_fit():
    minutes = [step.minute for step in STEPS]
    assert minutes == sorted(set(minutes)) and minutes[-1] < MINUTES


def test_every_press_counts_and_a_reload_keeps_the_step_and_the_sliders():
    app = open_app("class", view="lesson")
    rerun(app.button(key="lesson-start").click())
    post(app, "lesson-walk", [-1])
    assert step_shown(app) == (1, "class")
    post(app, "lesson-walk", [-1, 1, 1], [1, 1])
    assert step_shown(app) == (5, "antennas")
    rerun(app.button(key="lesson-back").click())
    assert step_shown(app) == (4, "overview")

    reloaded = open_app("overview", **url(app) | {"alpha": 7})
    assert step_shown(reloaded) == (4, "overview") and url(reloaded)["alpha"] == "7"
    post(reloaded, "press-lesson-close", None)
    assert step_shown(reloaded) == (0, "overview")


def test_a_student_gets_neither_the_words_nor_the_buttons(monkeypatch):
    monkeypatch.setattr(rooms, "_classroom", rooms.Classroom())
    app = open_app("overview", K=12, lesson=4)
    assert STEPS[3].words not in words(app)
    post(app, "lesson-walk", [1])
    assert step_shown(app) == (4, "overview")


def test_the_docs_list_the_same_steps():
    text = (APP.parent / "docs" / "lesson.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| (\d+) \| (\d+) \| (.+?) \| (Vote)?", text, re.MULTILINE)
    assert listed == [
        (str(number), str(step.minute), step.title, "Vote" if step.vote else "")
        for number, step in enumerate(STEPS, 1)
    ]


def test_the_code_of_the_class_network_gives_the_demos_numbers():
    """Three profiles of three: 3 seats in each of 2 profiles, against 3 antennas."""
    printed = run_shown_code(open_app("class", view="network", code=1))
    assert printed == "DoF 6 intact True\nno-CC takes 2 times as long\n"
