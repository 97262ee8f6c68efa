import threading

import pytest

from ccengine.checkpoints import checkpoint
from ccengine.dashboard.compute import turns
from ccengine.dashboard.compute.turns import in_turns


@pytest.fixture(autouse=True)
def every_checkpoint_ends_a_turn(monkeypatch):
    monkeypatch.setattr(turns, "TURN_SECONDS", 0)


def started(work, *arguments):
    thread = threading.Thread(target=in_turns, args=[work, *arguments], daemon=True)
    thread.start()
    return thread


def test_turns_never_overlap():
    inside, seen = [], []

    def work():
        for _ in range(20):
            checkpoint()
            inside.append(1)
            threading.Event().wait(0.001)
            seen.append(len(inside))
            inside.pop()

    for thread in [started(work) for _ in range(4)]:
        thread.join()
    assert seen == [1] * 80


def test_a_failed_turn_frees_the_next():
    with pytest.raises(ZeroDivisionError):
        in_turns(lambda: checkpoint() or 1 / 0)
    done = threading.Event()
    started(lambda: checkpoint() or done.set())
    assert done.wait(30)


def test_turns_are_served_in_order_of_arrival():
    served, threads = [], []

    def hold_the_turn():
        checkpoint()
        for number in range(5):
            threads.append(started(lambda number: checkpoint() or served.append(number), number))
            while len(turns._queue) < number + 2:
                threading.Event().wait(0.001)

    in_turns(hold_the_turn)
    for thread in threads:
        thread.join()
    assert served == [0, 1, 2, 3, 4]


def test_a_stale_run_ends_at_its_next_checkpoint(monkeypatch):
    def stale():
        raise InterruptedError

    monkeypatch.setattr(turns, "end_if_stale", stale)
    steps = []
    with pytest.raises(InterruptedError):
        in_turns(lambda: [steps.append(1), checkpoint(), steps.append(2)])
    assert steps == [1]
    assert not turns._queue
