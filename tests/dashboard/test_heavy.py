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


def test_turns_are_served_in_order_of_arrival():
    served = []

    def work(number):
        with heavy_turn():
            served.append(number)

    threads = [threading.Thread(target=work, args=[number]) for number in range(5)]
    with heavy_turn():
        for queued, thread in enumerate(threads, 2):
            thread.start()
            while len(heavy._queue) < queued:
                threading.Event().wait(0.001)
    for thread in threads:
        thread.join()
    assert served == [0, 1, 2, 3, 4]
