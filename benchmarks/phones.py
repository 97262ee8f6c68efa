"""A teacher and a class of phones: following, voting, sitting idle, and one phone too many."""

import asyncio
import csv
import random
import time
from collections import Counter, defaultdict
from contextlib import AsyncExitStack
from itertools import cycle, product

import numpy as np

from benchmarks.sessions import bytes_used, connect, connect_to_room, cpu_seconds
from ccengine.dashboard.serve.room import MAX_PHONES
from ccengine.dashboard.shell.navigation import PAGES
from tests.dashboard.serve.servers import cookie_from, get

MOVES_A_PAGE = 3
IDLE_SECONDS = 20


class Phone:
    async def join(self, server, stack):
        self.server, self.cookie = server, cookie_from(server.join_url)
        self.session = await stack.enter_async_context(connect(server, self.cookie))
        await self.session.open("class")
        self.tab = await stack.enter_async_context(connect_to_room(server, self.cookie))
        await self.tab.send(following=True)
        return self

    async def follow(self, move):
        """The moments at which it heard of a move, showed the picture, and had the whole page."""
        await self.tab.until(lambda: self.tab.parts["leading.everyone"]["moves"] >= move)
        heard = time.perf_counter()
        whole = await self.session.post("class-follow")
        assert self.session.components["class_bar"][1]["move"] >= move
        return heard, heard + (self.session.first_screen or whole), heard + whole

    async def vote(self, number, rng):
        """Vote, think again, and have the first vote arrive once more, as after a lost reply. Return what counts."""
        vote = await self.tab.until(lambda: self.tab.parts["voting.everyone"])
        first, second = (
            {"number": number, "round": 1, "answer": rng.choice(vote["question"]["choices"])}
            for _ in range(2)
        )
        await self.tab.act(f"{number}a", "voting", "vote", first)
        async with connect_to_room(self.server, self.cookie) as again:
            await again.act(f"{number}b", "voting", "vote", second)
            await again.act(f"{number}a", "voting", "vote", first)
        return second["answer"]


class Lesson:
    async def begin(self, server, stack, phones):
        self.server, self.cookie, self.rng = server, cookie_from(server.teach_url), random.Random(0)
        self.session = await stack.enter_async_context(connect(server, self.cookie))
        for page in PAGES:  # So that its libraries are loaded.
            await self.session.open(page)
        assert not self.session.errors, server.output()
        self.tab = await stack.enter_async_context(connect_to_room(server, self.cookie))
        self.phones = [await Phone().join(server, stack) for _ in range(phones)]
        scenarios = list(product(range(8, 41), range(3, 7), range(2, 11)))
        self.scenarios = cycle(self.rng.sample(scenarios, len(scenarios)))
        self.waits, self.costs, self.votes = defaultdict(list), defaultdict(list), Counter()
        return self

    async def move(self, page):
        """To a scenario that nobody has seen."""
        query = "K={}&P={}&alpha={}".format(*next(self.scenarios))
        move = self.tab.parts["leading.everyone"]["moves"] + 1
        began, (cpu, _) = time.perf_counter(), cpu_seconds(self.server)
        following = [phone.follow(move) for phone in self.phones]
        _, *moments = await asyncio.gather(self.session.open(page, query), *following)
        self.waits[page] += [np.array(each) - began for each in moments]
        self.costs[page].append((cpu_seconds(self.server)[0] - cpu) / len(self.phones))

    async def hold_a_vote(self):
        await self.session.post("class-ask", "alpha")
        number = (await self.tab.until(lambda: self.tab.parts["voting.everyone"]))["number"]
        for answer in await asyncio.gather(*(phone.vote(number, self.rng) for phone in self.phones)):
            self.votes[str(number), answer] += 1
        await self.tab.act(f"{number}", "voting", "finish", {"number": number, "round": 1}, teach=True)
        for tab in (phone.tab for phone in self.phones):
            await tab.until(lambda tab=tab: not tab.parts["voting.everyone"])

    def miscounted(self):
        table = get(f"{self.server.url}/class/votes.csv", self.cookie).body.decode("utf-8-sig")
        rows = csv.DictReader(table.splitlines())
        tallied = Counter({(row["vote"], row["answer"]): int(row["votes"]) for row in rows})
        return (self.votes - tallied).total(), (tallied - self.votes).total()


async def teach(server, phones, seconds, pages):
    async with AsyncExitStack() as stack:
        lesson = await Lesson().begin(server, stack, phones)
        memory, end = [], time.monotonic() + seconds
        for turn, page in enumerate(cycle(pages)):
            if turn >= len(pages) and time.monotonic() > end:
                break
            for _ in range(MOVES_A_PAGE):
                await lesson.move(page)
            await lesson.hold_a_vote()
            memory.append(round(bytes_used(server) / 1e6))

        _print_waits(lesson)
        print("Votes: {} cast, {} lost, {} counted twice.".format(lesson.votes.total(), *lesson.miscounted()))
        print(
            "Memory with the workers, in MB, through the run:",
            *memory[:: max(len(memory) // 10, 1)],
            memory[-1],
        )
        await asyncio.sleep(1)
        before = sum(cpu_seconds(server))
        await asyncio.sleep(IDLE_SECONDS)
        print(f"Idle: {(sum(cpu_seconds(server)) - before) / IDLE_SECONDS:.3f} of a core.")
        for _ in range(MAX_PHONES + 1 - phones):
            last = await stack.enter_async_context(connect_to_room(server, cookie_from(server.join_url)))
        print(
            f"With {lesson.tab.parts['leading.teacher']['present']} phones in, the next is told: {last.full}"
        )
        return [error for phone in lesson.phones for error in phone.session.errors]


def _print_waits(lesson):
    print(f"From the teacher's move, for 95 % of {len(lesson.phones)} phones")
    print(f"{'':15}{'heard':>8}{'picture':>9}{'page':>8}{'picture in 1 s':>16}{'CPU a phone':>13}")
    lesson.waits["all"] = [wait for waits in lesson.waits.values() for wait in waits]
    lesson.costs["all"] = [cost for costs in lesson.costs.values() for cost in costs]
    for page, waits in lesson.waits.items():
        heard, picture, whole = np.quantile(waits, 0.95, axis=0)
        soon, cost = np.mean(np.array(waits)[:, 1] < 1), 1e3 * np.median(lesson.costs[page])
        print(f"{page:15}{heard:7.2f}s{picture:8.2f}s{whole:7.2f}s{soon:16.1%}{cost:10.1f} ms")
