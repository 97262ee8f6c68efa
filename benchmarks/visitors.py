"""Visitors who each go their own way, and visitors who have gone."""

import asyncio
import random
import time
from collections import defaultdict

import numpy as np

from benchmarks.sessions import bytes_used, connect, cpu_seconds, upload
from ccengine.dashboard.shell.navigation import PAGES

SLIDER_PAGES = [name for name, entry in PAGES.items() if entry.follows_sliders]
SLOW_PAGES = ["race", "rate", "optimal"]
USUAL = ("K=30&P=5&t=1&alpha=8&L=10", {"Users K": (6, 50), "Cache profiles P": (3, 8), "Antennas α": (2, 10)})
LIMITS = ("K=200&P=30&t=15&alpha=64&spread=random", {"Users K": (180, 200), "Antennas α": (56, 64)})


async def visitor(server, number, seconds, pages, at_the_limits, waits):
    """Move a slider every 1 to 3 s, whether or not the last run has ended, and now and then change page."""
    rng = random.Random(number)
    query, ranges = LIMITS if at_the_limits else USUAL
    await asyncio.sleep(rng.uniform(0, 3))
    end = time.monotonic() + seconds
    async with connect(server) as session:
        await session.open("overview", query)
        await session.move("Users K", rng.randint(*ranges["Users K"]))
        action = session.open(rng.choice(pages))
        while True:
            pause = rng.uniform(1, 3)
            due = time.monotonic() + pause
            try:
                whole = await asyncio.wait_for(action, pause)
            except TimeoutError:
                whole = np.inf
            name = f"{session.page} at the limits" if at_the_limits else session.page
            waits[name].append((session.first_answer or whole, whole))
            if due > end:
                return session.errors
            await asyncio.sleep(due - time.monotonic())
            label = rng.choice(list(ranges))
            if rng.random() < 0.1:
                action = session.open(rng.choice(pages))
            else:
                action = session.move(label, rng.randint(*ranges[label]))


async def browse(server, visitors, seconds, pages, heavy):
    async with connect(server) as first:
        for page in pages:  # So that its libraries are loaded.
            await first.open(page)
    waits, before = defaultdict(list), np.array(cpu_seconds(server))
    crowd = [
        visitor(server, number, seconds, ["rate"] if limits else pages, limits, waits)
        for number in range(visitors)
        for limits in [heavy and number == 0]
    ]
    memory, *errors = await asyncio.gather(_watch_memory(server, seconds), *crowd)
    own, workers = (cpu_seconds(server) - before) / seconds

    print(f"{visitors} visitors, from a move to the first computed sentence (inf: the next move came first)")
    print(f"{'':22}{'views':>6}{'median':>9}{'95 %':>9}{'within 0.5 s':>14}{'final, median':>15}")
    waits["race, rate, optimal"] = [wait for page in SLOW_PAGES for wait in waits.get(page, [])]
    for name, times in waits.items():
        if times:
            first, final = np.transpose(times)
            median, slow = np.quantile(first, [0.5, 0.95], method="higher")
            print(
                f"{name:22}{len(times):6}{median:8.3f}s{slow:8.3f}s{np.mean(first < 0.5):14.1%}"
                f"{np.quantile(final, 0.5, method='higher'):14.3f}s"
            )
    print(f"Cores: {own:.2f} for the server, {workers:.2f} for its workers.")
    print("Memory with the workers, in MB, at each tenth of the run:", *memory)
    return [error for each in errors for error in each]


async def come_and_go(server, visitors, pages):
    """Each opens a page and disconnects, and its session is kept for its return. Every fifth leaves 15 MB of upload."""
    memory, errors = [], []
    for number in range(1, visitors + 1):
        async with connect(server) as session:
            await session.open(pages[number % len(pages)], USUAL[0])
            if number % 5 == 0:
                upload(server, session, bytes(15 * 10**6))
        errors += session.errors
        if number % max(visitors // 10, 1) == 0:
            memory.append(round(bytes_used(server) / 1e6))
    print(f"Memory with the workers, in MB, after each tenth of {visitors} visitors who left:", *memory)
    return errors


async def _watch_memory(server, seconds):
    memory = []
    for _ in range(10):
        await asyncio.sleep(seconds / 10)
        memory.append(round(bytes_used(server) / 1e6))
    return memory
