import threading

from ccengine.dashboard.parts import first_screen
from ccengine.dashboard.parts.first_screen import as_one_of, drew
from ccengine.dashboard.serve import crowd
from ccengine.dashboard.serve.crowd import Crowd


def test_every_first_screen_comes_before_any_rest(monkeypatch):
    monkeypatch.setattr(crowd, "LULL_SECONDS", 60)
    phones, drawn = Crowd(11), []

    def draw(parts):
        with as_one_of(phones):
            drawn.append("first screen")
            for part in parts:
                drew(part)
            if len(parts) > 1:
                drawn.append("rest")

    pages = [["answer", "picture", "picture"]] * 10 + [["answer"]]
    threads = [threading.Thread(target=draw, args=[parts]) for parts in pages]
    for step in (threading.Thread.start, threading.Thread.join):
        list(map(step, threads))
    assert drawn == ["first screen"] * 11 + ["rest"] * 10


def test_a_phone_that_sleeps_holds_the_others_up_once(monkeypatch):
    monkeypatch.setattr(first_screen, "thread_time", lambda: 0.0)
    phones, drawn = Crowd(3), []
    for wait in (0.001, 3600):
        monkeypatch.setattr(crowd, "LULL_SECONDS", wait)
        with as_one_of(phones):
            drew("picture")
            drew("answer")
            drawn.append(wait)
    assert drawn == [0.001, 3600]
