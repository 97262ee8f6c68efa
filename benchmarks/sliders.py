"""The server's work for a slider move, and how the closed forms grow: ``python -m benchmarks.sliders``."""

import asyncio
import random
import statistics

from benchmarks.clock import timed
from benchmarks.sessions import bytes_used, connect
from ccengine import Design, Network, analyze, best_design, designs, schedule
from tests.browser.harness import serve

VIEWS = ("overview", "elevation", "transmissions", "dof", "dof?view=designs", "dof?view=compared", "practise")
VIEWS += ("tradeoffs", "tradeoffs?view=sweep", "tradeoffs?view=map", "tradeoffs?view=cost&optimal=0")
SETTINGS = {
    "paper": ("sizes=9,8,6,5,2&t=1&alpha=8", range(22, 40)),
    "Fig. 9": ("K=50&P=25&t=2&alpha=20", range(41, 59)),
    "limits": ("K=200&P=30&t=15&alpha=64&spread=random", range(182, 200)),
    "limits, efficient": ("K=200&P=30&t=8&alpha=64&spread=skewed&efficient=1", range(182, 200)),
}


async def slider_moves():
    print("Milliseconds from a move of K to the end of the run, median (worst); no scenario is seen twice")
    print(f"{'':31}", *(f"{name:>18}" for name in SETTINGS))
    memory = 0
    for link in VIEWS:
        page, _, own = link.partition("?")
        cells = []
        # A server of its own, so that no view finds its answers in a cache that another has filled.
        with serve() as server:
            for query, values in SETTINGS.values():
                async with connect(server) as session:
                    await session.open(page, f"{query}&{own}")
                    times = [1e3 * await session.move("Users K", users) for users in values]
                    assert not session.errors, session.errors
                cells.append(f"{statistics.median(times):.0f} ({max(times):.0f})")
            memory = max(memory, bytes_used(server))
        print(f"{link:31}", *(f"{cell:>18}" for cell in cells))
    print(f"Memory with the workers: at most {memory / 1e6:.0f} MB")


async def rate_at_the_limits():
    query, values = SETTINGS["limits"]
    with serve() as server:
        async with connect(server) as session:
            await session.open("rate", query)
            times = [(await session.move("Users K", users), session.first_chart) for users in values[:5]]
        refined, first = map(max, zip(*times, strict=True))
        print(f"Rate page at the limits: first curves within {first:.1f} s, refined within {refined:.1f} s")
        print(f"Memory with the workers: {bytes_used(server) / 1e6:.0f} MB")


def seconds(work, repeats=20):
    return timed(lambda: [work() for _ in range(repeats)])[1] / repeats


def growth():
    print("\nTen times the users, profiles' sizes and α alike")
    small, large = (Network([size * n for size in (9, 8, 6, 5, 2)], 1, 8 * n) for n in (1, 10))
    for name, work in {
        "analyze": lambda net: analyze(net, Design(max(net.profile_sizes), 2)),
        "best_design": best_design,
    }.items():
        before, after = (seconds(lambda net=net, work=work: work(net), 200) for net in (small, large))
        print(f"{name:12} {before * 1e3:.3f} ms → {after * 1e3:.3f} ms: {after / before:.1f} ×")
    print(f"{'designs':12} {len(designs(small))} → {len(designs(large))}")
    delivery, rng = schedule(Network((2,) * 25, 2, 20), Design(2, 12)), random.Random(0)
    first, anywhere = (
        seconds(lambda: delivery.page(0, 20)),
        seconds(lambda: delivery.page(rng.randrange(delivery.count), 20)),
    )
    print(f"Any 20 of Fig. 9's transmissions: {anywhere * 1e3:.1f} ms, {anywhere / first:.1f} × the first 20")


if __name__ == "__main__":
    asyncio.run(slider_moves())
    asyncio.run(rate_at_the_limits())
    growth()
