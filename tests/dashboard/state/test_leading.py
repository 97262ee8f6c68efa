import pytest

from ccengine.dashboard.serve.room import Room
from ccengine.dashboard.state import leading
from ccengine.dashboard.state.leading import Leading, Place
from ccengine.dashboard.state.scenario import START

RACE = Place("race", START, {}, False)


def test_a_quick_run_that_changes_its_keys_is_one_move_and_a_redraw_is_none():
    lead = Room().activity(Leading)
    lead.teacher_heads_for(RACE._replace(view={"step": "3"}))
    for _ in range(2):
        lead.teacher_is_at(RACE)
    assert not lead.tick(float("inf"))
    assert (lead.moves, lead.place) == (1, RACE)


@pytest.mark.parametrize(("cpu_seconds", "sent_at"), [(0.03, 0.5), (1.4, 1.5)])
def test_phones_go_ahead_of_a_slow_run_but_later_if_they_would_repeat_its_work(
    monkeypatch, cpu_seconds, sent_at
):
    monkeypatch.setattr(leading, "monotonic", lambda: 0.0)
    monkeypatch.setattr(leading, "process_time", lambda: 0.0)
    lead = Room().activity(Leading)
    lead.teacher_heads_for(RACE)
    monkeypatch.setattr(leading, "process_time", lambda: cpu_seconds)
    assert [now for now in (0.1, 0.5, 1.5) if lead.tick(now)] == [sent_at]
    assert lead.place == RACE
