"""Browsers without a browser, on the same WebSockets and messages, and what they cost the server."""

import asyncio
import json
import re
import time
from contextlib import asynccontextmanager
from itertools import count
from urllib.parse import parse_qsl, urlencode

import psutil
import requests
import websockets
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from ccengine.dashboard.state.keys import SCENARIO_KEYS
from ccengine.dashboard.state.links import from_query, to_query
from ccengine.dashboard.state.moves import SLIDERS
from tests.dashboard.serve.servers import cookie_from


class Session:
    """A tab's connection to Streamlit."""

    def __init__(self, socket):
        self.socket = socket
        self.id = self.page = self.query = ""
        self.errors = []
        self.first_chart = self.first_answer = None
        """Seconds from the last request to a picture, and to a computed sentence with a number in it."""
        self.components = {}
        """The last id and data of each, by name."""
        self._cached, self._numbers, self._unheard = {}, count(1), []

    @property
    def first_screen(self):
        return self.first_chart and max(self.first_chart, self.first_answer or 0)

    async def open(self, page, query=""):
        self.page, self.query = page, query
        message = BackMsg()
        message.rerun_script.is_history_navigation = True  # Or a recent link would be taken for an echo.
        return await self._run(message)

    async def move(self, label, value):
        """Go to the link that a slider leads to. A drag could only end at one of the slider's stops."""
        query = dict(parse_qsl(self.query))
        (slider,) = (slider for slider in SLIDERS.values() if slider.label == label)
        moved = to_query(slider.set_to(from_query(query)[0], value))
        own = {key: text for key, text in query.items() if key not in SCENARIO_KEYS}
        return await self.open(self.page, urlencode(moved | own))

    async def post(self, name, value=None):
        """As shell/outbox.js does."""
        widget, data = self.components["page_script"]
        self._unheard = [message for message in self._unheard if message["number"] > data["heard"]]
        self._unheard.append({"number": next(self._numbers), "name": name, "value": value})
        outbox = {"session": data["session"], "messages": self._unheard}
        message = BackMsg()
        message.rerun_script.widget_states.widgets.add(id=widget, json_value=json.dumps({"outbox": outbox}))
        return await self._run(message)

    async def _run(self, message):
        """Ask for a run, and return the seconds to its end. Cancelling this leaves the run going."""
        message.rerun_script.page_name = "" if self.page == "start" else self.page
        message.rerun_script.query_string = self.query
        message.rerun_script.cached_message_hashes.extend(list(self._cached)[-50:])
        began, started, answer_place = time.perf_counter(), False, None
        self.first_chart = self.first_answer = None
        await self.socket.send(message.SerializeToString())
        while True:
            reply, place = await self._receive()
            kind, seconds = reply.WhichOneof("type"), time.perf_counter() - began
            started = started or kind == "new_session"
            if kind == "new_session":
                self.id = reply.new_session.initialize.session_id
            elif kind == "page_info_changed":
                self.query = reply.page_info_changed.query_string
            elif kind == "delta" and started:
                if reply.delta.add_block.id.endswith("-answer"):
                    answer_place = place
                self._note(reply.delta.new_element, seconds, in_answer=place[:-1] == answer_place)
            elif (
                started and kind == "script_finished" and reply.script_finished == reply.FINISHED_SUCCESSFULLY
            ):
                return seconds

    async def _receive(self):
        reply = ForwardMsg.FromString(await self.socket.recv())
        if reply.metadata.cacheable:
            self._cached[reply.hash] = reply
        return self._cached.get(reply.ref_hash, reply), list(reply.metadata.delta_path)

    def _note(self, element, seconds, in_answer):
        kind, component = element.WhichOneof("type"), element.bidi_component
        if kind == "exception":
            self.errors.append(f"{self.page}?{self.query}: {element.exception.message}")
        elif component.component_name in ("page_script", "class_bar"):
            self.components[component.component_name] = component.id, json.loads(component.json)
        elif kind in ("plotly_chart", "bidi_component"):
            self.first_chart = self.first_chart or seconds
        elif in_answer and re.search(r"\d", element.markdown.body):
            self.first_answer = self.first_answer or seconds


class RoomTab:
    """A tab's connection to the class, as parts/room.js keeps it."""

    def __init__(self, socket):
        self.socket, self.parts, self.replies, self.full = socket, {}, {}, None
        self.hello = None
        self.news = asyncio.Condition()

    async def listen(self):
        async for text in self.socket:
            if not (message := json.loads(text)):
                await self.socket.send("{}")
            self.parts |= message.get("changes", {})
            self.hello = message.get("hello", self.hello)
            self.full = message.get("full")
            if reply := message.get("reply"):
                self.replies[reply["id"]] = reply
            async with self.news:
                self.news.notify_all()

    async def until(self, condition):
        async with asyncio.timeout(120), self.news:
            return await self.news.wait_for(condition)

    async def act(self, name, topic, action, value=None, teach=False):
        """``name`` tells one action from another. Under the same name it is a repeat."""
        self.replies.pop(name, None)
        await self.send(id=name, topic=topic, action=action, value=value, teach=teach)
        return await self.until(lambda: self.replies.get(name))

    async def send(self, **message):
        await self.socket.send(json.dumps(message))


@asynccontextmanager
async def connect(server, cookie=""):
    async with _socket(server, "_stcore/stream", cookie) as socket:
        yield Session(socket)


@asynccontextmanager
async def connect_to_room(server, cookie):
    async with _socket(server, "class/live", cookie) as socket:
        tab = RoomTab(socket)
        listening = asyncio.create_task(tab.listen())
        try:
            await tab.until(lambda: tab.hello or tab.full)
            yield tab
        finally:
            listening.cancel()


def _socket(server, path, cookie):
    address = f"{server.url.replace('http', 'ws', 1)}/{path}"
    headers = {"Cookie": cookie} if cookie else {}
    return websockets.connect(
        address, additional_headers=headers, max_size=None, proxy=None, ping_interval=None, open_timeout=120
    )


def upload(server, session, data):
    """As the browser does when a file is chosen."""
    cookie = cookie_from(f"{server.url}/_stcore/health")
    url = f"{server.url}/_stcore/upload_file/{session.id}/photo"
    with requests.Session() as client:
        client.trust_env = False
        headers = {"Cookie": cookie, "X-Xsrftoken": cookie.partition("=")[2]}
        client.put(url, files={"photo.jpg": ("photo.jpg", data)}, headers=headers).raise_for_status()


def bytes_used(server):
    """By the server and its workers."""
    process = psutil.Process(server.pid)
    return sum(each.memory_info().rss for each in (process, *process.children()))


def cpu_seconds(server):
    """Of the server, and of its workers together."""
    process = psutil.Process(server.pid)
    own, *workers = (sum(each.cpu_times()[:2]) for each in (process, *process.children()))
    return own, sum(workers)
