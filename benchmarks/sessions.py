"""Sessions without a browser, on the same WebSocket and messages, and what they cost the server."""

import time
from contextlib import asynccontextmanager

import psutil
import websockets
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg


class Session:
    def __init__(self, socket):
        self.socket = socket
        self.page = self.query = ""
        self.sliders = {}
        self.errors = []
        self.first_chart = None

    async def open(self, page, query=""):
        self.page, self.query = page, query
        return await self._run(BackMsg())

    async def move(self, label, value):
        message = BackMsg()
        state = message.rerun_script.widget_states.widgets.add(id=self.sliders[label].id)
        state.double_array_value.data.append(value)
        return await self._run(message)

    async def _run(self, message):
        """Ask for a run, and return the seconds to its end. Cancelling this leaves the run going."""
        message.rerun_script.page_name = "" if self.page == "start" else self.page
        message.rerun_script.query_string = self.query
        began, started, self.first_chart = time.perf_counter(), False, None
        await self.socket.send(message.SerializeToString())
        while True:
            reply = ForwardMsg.FromString(await self.socket.recv())
            kind = reply.WhichOneof("type")
            started = started or kind == "new_session"
            if kind == "page_info_changed":
                self.query = reply.page_info_changed.query_string
            elif kind == "delta":
                element = reply.delta.new_element
                if element.HasField("slider"):
                    self.sliders[element.slider.label] = element.slider
                elif element.HasField("exception"):
                    self.errors.append(f"{self.page}?{self.query}: {element.exception.message}")
                elif started and element.HasField("plotly_chart") and self.first_chart is None:
                    self.first_chart = time.perf_counter() - began
            elif (
                started and kind == "script_finished" and reply.script_finished == reply.FINISHED_SUCCESSFULLY
            ):
                return time.perf_counter() - began


@asynccontextmanager
async def connect(server):
    address = server.url.replace("http", "ws", 1) + "/_stcore/stream"
    async with websockets.connect(address, max_size=None, proxy=None, ping_interval=None) as socket:
        yield Session(socket)


def bytes_used(server):
    """By the server and its workers."""
    process = psutil.Process(server.pid)
    return sum(each.memory_info().rss for each in (process, *process.children()))
