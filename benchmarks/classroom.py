"""Thirty sessions at once, on loopback: ``python -m benchmarks.classroom [SECONDS] [--heavy]``.

Each moves a slider every 1 to 3 s, whether or not its last run has ended, and now and then changes page.
With --heavy, one of them stays at the sliders' limits on the rate page.
"""

import argparse
import asyncio
import random
import time
from collections import defaultdict

import numpy as np
import psutil

from benchmarks.sessions import bytes_used, connect
from ccengine.dashboard.shell.navigation import PAGES
from tests.browser.harness import serve

SESSIONS = 30
CLOSED_FORM = ("overview", "elevation", "transmissions", "dof", "tradeoffs", "practise")
CLASS = ("K=30&P=5&t=1&alpha=8&L=10", {"Users K": (6, 50), "Cache profiles P": (3, 8), "Beams α": (2, 10)})
LIMITS = ("K=200&P=30&t=15&alpha=64&spread=random", {"Users K": (180, 200), "Beams α": (56, 64)})


async def student(server, number, seconds, heavy, waits):
    rng = random.Random(number)
    query, ranges = LIMITS if heavy else CLASS
    pages = ["rate"] if heavy else [name for name, entry in PAGES.items() if entry.follows_sliders]
    await asyncio.sleep(rng.uniform(0, 3))
    end = time.monotonic() + seconds
    async with connect(server) as session:
        await session.open("overview", query)
        action = session.open(rng.choice(pages))
        while True:
            pause = rng.uniform(1, 3)
            due = time.monotonic() + pause
            try:
                wait = await asyncio.wait_for(action, pause)
            except TimeoutError:
                wait = np.inf
            if session.page == "rate":
                waits["rate at the limits, first curve" if heavy else "rate, first curve"].append(
                    session.first_chart or np.inf
                )
            else:
                waits[session.page].append(wait)
            if due > end:
                return session.errors
            await asyncio.sleep(due - time.monotonic())
            label = rng.choice(list(ranges))
            if rng.random() < 0.1:
                action = session.open(rng.choice(pages))
            else:
                action = session.move(label, rng.randint(*ranges[label]))


async def watch(server, seconds):
    """The memory at each tenth of the run, of the server with its workers, and the cores that each kept busy."""

    def cpu_seconds():
        return np.array([sum(process.cpu_times()[:2]) for process in processes])

    processes = [server, *server.children()]
    memory, before = [], cpu_seconds()
    for _ in range(10):
        await asyncio.sleep(seconds / 10)
        memory.append(round(bytes_used(server) / 1e6))
    return memory, (cpu_seconds() - before) / seconds


async def lesson(server, seconds, heavy):
    async with connect(server) as teacher:
        for page in PAGES:
            await teacher.open(page)
    waits = defaultdict(list)
    students = [student(server, n, seconds, heavy and n == 0, waits) for n in range(SESSIONS)]
    (memory, cores), *errors = await asyncio.gather(watch(psutil.Process(server.pid), seconds), *students)
    waits["all closed-form pages"] = [wait for page in CLOSED_FORM for wait in waits.get(page, [])]
    print(f"{'':34}{'runs':>6}{'median':>9}{'95 %':>9}  within 0.5 s   (inf: overtaken by the next move)")
    for name, times in sorted(waits.items()):
        median, slow = np.quantile(times, [0.5, 0.95], method="higher")
        print(f"{name:34}{len(times):6}{median:8.3f}s{slow:8.3f}s{np.mean(np.less(times, 0.5)):9.1%}")
    print(f"Cores: {cores[0]:.2f} for the server, {sum(cores[1:]):.2f} for its {len(cores) - 1} workers.")
    print("Memory of all, in MB, at each tenth of the run:", *memory)
    faults = [error for own in errors for error in own]
    print(f"Errors: {len(faults)} on pages, {server.output().count('Traceback')} in the log.", *faults[:5])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seconds", nargs="?", type=int, default=60, choices=range(5, 1801), metavar="SECONDS")
    parser.add_argument("--heavy", action="store_true")
    arguments = parser.parse_args()
    with serve() as running:
        asyncio.run(lesson(running, arguments.seconds, arguments.heavy))
