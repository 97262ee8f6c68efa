"""The class as the network, on loopback: ``python -m benchmarks.class_network [PHONES] [DELIVERIES]``."""

import asyncio
import sys
import time
from contextlib import AsyncExitStack
from itertools import count

import numpy as np

from benchmarks.sessions import bytes_used, connect, connect_to_room, cpu_seconds
from tests.dashboard.serve.servers import cookie_from, free_port, started

_SETTLED_SECONDS = 0.1


async def measure(server, size=60, deliveries=4):
    async with AsyncExitStack() as stack:
        cookie, names = cookie_from(server.teach_url), map(str, count())
        await (await stack.enter_async_context(connect(server, cookie))).open("class", "view=network")
        teacher = await stack.enter_async_context(connect_to_room(server, cookie))
        phones = [
            await stack.enter_async_context(connect_to_room(server, cookie_from(server.join_url)))
            for _ in range(size)
        ]

        def delivery(tab):
            return tab.parts["network.everyone"]["delivery"]

        async def teach(action, value, has_come):
            """The seconds until the last phone has it."""
            began = time.perf_counter()
            await teacher.act(next(names), "network", action, value, teach=True)
            await asyncio.gather(*(tab.until(lambda tab=tab: has_come(delivery(tab))) for tab in phones))
            return time.perf_counter() - began

        starts, steps, memory, cpu = [], [], [], 0
        for _ in range(deliveries):
            starts.append(await teach("start", None, bool))
            before = cpu_seconds(server)[0]
            for sent in range(1, delivery(phones[0])["lengths"]["coded"] + 1):
                steps.append(await teach("step", 1, lambda now, sent=sent: now["sent"]["coded"] == sent))
                await asyncio.sleep(_SETTLED_SECONDS)
            cpu += cpu_seconds(server)[0] - before
            assert all(tab.parts["network.mine"]["reception"]["intact"] for tab in phones)
            memory.append(round(bytes_used(server) / 1e6))
            await teach("gather", None, lambda now: not now)

    print(f"Start, to the last of {size} phones:", *(f"{seconds:.1f} s" for seconds in starts))
    print(
        f"A step, to the last phone: median {np.median(steps):.3f} s, slowest of {len(steps)} {max(steps):.3f} s"
    )
    print(f"The server's CPU for a step: {1e3 * cpu / len(steps):.0f} ms")
    print("Memory with the workers, in MB, after each delivery:", *memory)


if __name__ == "__main__":
    with started("--server.port", str(free_port())) as running:
        asyncio.run(measure(running, *map(int, sys.argv[1:])))
