import threading

import pytest

from ccengine.dashboard.parts import heavy
from ccengine.dashboard.parts.heavy import heavy_turn


def test_turns_never_overlap():
    inside, seen = [], []

    def work():
        for _ in range(20):
            with heavy_turn(), heavy_turn():
                inside.append(1)
                threading.Event().wait(0.001)
                seen.append(len(inside))
                inside.pop()

    threads = [threading.Thread(target=work) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert seen == [1] * 80


def test_a_failed_turn_frees_the_next():
    with pytest.raises(ZeroDivisionError), heavy_turn():
        _ = 1 / 0
    done = threading.Event()

    def work():
        with heavy_turn():
            done.set()

    threading.Thread(target=work, daemon=True).start()
    assert done.wait(30)


def test_whoever_has_had_less_goes_first(monkeypatch):
    later = heavy.monotonic() + 1_000
    accounts = {"greedy": heavy._Account(due=later), "modest": heavy._Account()}
    monkeypatch.setattr(
        heavy, "_account", lambda: accounts.get(threading.current_thread().name, heavy._Account())
    )
    served = []

    def work():
        with heavy_turn():
            served.append(threading.current_thread().name)

    threads = [threading.Thread(target=work, name=name) for name in accounts]
    with heavy_turn():
        for waiting, thread in enumerate(threads, 1):
            thread.start()
            while len(heavy._queue) < waiting:
                threading.Event().wait(0.001)
    for thread in threads:
        thread.join()
    assert served == ["modest", "greedy"]


def test_a_light_run_finishes_before_a_heavy_turn_starts(monkeypatch):
    monkeypatch.setattr(heavy, "_PATIENCE_SECONDS", 1_000)
    order = []

    def work():
        with heavy.light_run(), heavy_turn():
            order.append("heavy")

    thread = threading.Thread(target=work, daemon=True)
    with heavy.light_run():
        thread.start()
        while not heavy._queue and not order:
            threading.Event().wait(0.001)
        order.append("light")
    thread.join(30)
    assert order == ["light", "heavy"]
