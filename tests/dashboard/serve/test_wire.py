"""The class's WebSocket, on a real server, with the benchmark's phones."""

import asyncio
from contextlib import AsyncExitStack

import pytest
from websockets import InvalidStatus

from benchmarks.sessions import connect, connect_to_room
from tests.dashboard.serve.servers import cookie_from, free_port, started


@pytest.fixture(scope="module")
def server():
    with started("--server.port", str(free_port())) as running:
        yield running
        assert "Traceback" not in running.output()


def test_an_action_that_is_sent_again_is_not_done_again_and_nonsense_does_no_harm(server):
    teacher, phone = cookie_from(server.teach_url), cookie_from(server.join_url)
    falls, stays = ({"number": 1, "round": 1, "answer": said} for said in ("It falls", "It stays the same"))

    async def vote():
        async with connect(server, teacher) as page:
            await page.open("class")
            await page.post("class-ask", "alpha")
        async with connect_to_room(server, phone) as tab:
            await tab.act("first", "voting", "vote", falls)
            await tab.act("second", "voting", "vote", stays)
        async with connect_to_room(server, phone) as tab:
            for nonsense in ("", "[1]", "{", b"\0", '{"id": {}}'):
                await tab.socket.send(nonsense)
            assert await tab.act("first", "voting", "vote", falls) == {"id": "first", "result": None}
            return tab.parts

    parts = asyncio.run(vote())
    assert parts["voting.mine"]["answers"] == ["It stays the same"]
    assert not [part for part in parts if part.endswith(".teacher")]


def test_a_browser_without_a_cookie_and_the_phone_after_the_last_are_turned_away(server):
    async def fill():
        async with AsyncExitStack() as stack:
            with pytest.raises(InvalidStatus):
                await stack.enter_async_context(connect_to_room(server, ""))
            for _ in range(121):
                last = await stack.enter_async_context(connect_to_room(server, cookie_from(server.join_url)))
            return last.full

    assert asyncio.run(fill()).startswith("This class is full: it takes 120 phones.")
