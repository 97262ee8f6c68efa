"""The WebSocket by which a browser hears of the room's changes, and acts in it, with no page being redrawn.

parts/room.js is the other end. The server sends ``hello``, ``full``, ``changes`` or ``reply``, and an empty
message when it has been silent for a while. The browser sends an action, whether it is ``following``, or an
empty message in answer to one.
"""

import asyncio
import json
import logging
from collections import OrderedDict
from contextlib import suppress
from typing import Any

from starlette.websockets import WebSocket, WebSocketDisconnect

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.insides import origin_is_allowed
from ccengine.dashboard.serve.room import FULL, Person, Refused, as_json

QUIET_SECONDS = 10
_DEAD_SECONDS = 25
_GATHER_SECONDS = 0.03
_MAX_MESSAGE, _MAX_REPLIES_KEPT = 20_000, 4_000

# A browser sends an action again until it has the reply. It is then given the first reply, and nothing is done.
_replies: OrderedDict[tuple[object, ...], dict[str, object]] = OrderedDict()


async def serve_browser(socket: WebSocket) -> None:
    allowed = origin_is_allowed(socket.headers.get("origin"), socket.headers.get("host"))
    person = rooms.identify(socket.cookies) if allowed else None
    if person is None:
        await socket.close(1008)
        return
    await socket.accept()
    with suppress(WebSocketDisconnect, TimeoutError):
        if person.teaches or person.member:
            await _Connection(socket, person).run()
        else:
            await socket.send_json({"full": FULL})
            await socket.close()


class _Connection:
    def __init__(self, socket: WebSocket, person: Person) -> None:
        self.socket, self.person, self.room = socket, person, person.room
        self.loop = asyncio.get_running_loop()
        self.changed = asyncio.Event()
        self.woken = self.following = False
        self.sent: dict[str, str] = {}

    async def run(self) -> None:
        with self.room.lock:
            self.room.listeners.add(self.wake)
        self.count_tabs(1, 0)
        pushing = asyncio.create_task(self.push_changes())
        try:
            await self.listen()
        finally:
            pushing.cancel()
            with self.room.lock:
                self.room.listeners.discard(self.wake)
            self.count_tabs(-1, -self.following)

    def wake(self) -> None:
        """From any thread. Many changes in a row cost one wake-up."""
        if not self.woken:
            self.woken = True
            self.loop.call_soon_threadsafe(self.changed.set)

    async def push_changes(self) -> None:
        hello = {"room": self.room.name, "teaches": self.person.teaches, "demo": self.room.demo}
        # Starlette raises RuntimeError for a message to a socket that has closed.
        with suppress(WebSocketDisconnect, RuntimeError):
            await self.socket.send_text(f'{{"hello":{as_json(hello)},"changes":{self.news()}}}')
            quiet_until = self.loop.time() + QUIET_SECONDS
            while True:
                with suppress(TimeoutError):
                    async with asyncio.timeout_at(quiet_until):
                        await self.changed.wait()
                news = self.news()
                if self.loop.time() >= quiet_until:
                    quiet_until = self.loop.time() + QUIET_SECONDS
                    await self.socket.send_text("{}")
                if news != "{}":
                    await self.socket.send_text(f'{{"changes":{news}}}')
                await asyncio.sleep(_GATHER_SECONDS)

    def news(self) -> str:
        """The parts that this browser does not have yet, as a JSON object."""
        self.changed.clear()
        self.woken = False
        before, self.sent = self.sent, self.room.seen_by(self.person)
        fresh = (f'"{part}":{text}' for part, text in self.sent.items() if before.get(part) != text)
        return "{" + ",".join(fresh) + "}"

    async def listen(self) -> None:
        while True:
            async with asyncio.timeout(_DEAD_SECONDS):
                received = await self.socket.receive()
            if received["type"] == "websocket.disconnect":
                return
            message = _read(received.get("text") or "")
            if "following" in message:
                was, self.following = self.following, bool(message["following"])
                self.count_tabs(0, self.following - was)
            elif "id" in message:
                reply = as_json(self.reply_to(message))
                await self.socket.send_text(f'{{"changes":{self.news()},"reply":{reply}}}')

    def reply_to(self, message: dict[str, Any]) -> dict[str, object]:
        name = str(message["id"])[:64]
        action = (self.room.name, self.person.member and self.person.member.number, name)
        if action not in _replies:
            _replies[action] = {"id": name, **self.carry_out(message)}
            if len(_replies) > _MAX_REPLIES_KEPT:
                _replies.popitem(last=False)
        return _replies[action]

    def carry_out(self, message: dict[str, Any]) -> dict[str, object]:
        topic, action, value = str(message.get("topic")), str(message.get("action")), message.get("value")
        try:
            result = self.room.act(self.person, topic, action, value, as_teacher=bool(message.get("teach")))
        except Refused as refusal:
            return {"refused": str(refusal)}
        except Exception:  # Dropping the connection would only make the browser send it again.
            logging.getLogger(__name__).exception("An action failed: %s, %s", topic, action)
            return {"refused": "That did not work. The server's log says why."}
        return {"result": result}

    def count_tabs(self, opened: int, following: int) -> None:
        if self.person.member:
            self.room.count_tabs(self.person.member, opened, following)


def _read(text: str) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        if len(text) <= _MAX_MESSAGE and isinstance(message := json.loads(text), dict):
            return message
    return {}
