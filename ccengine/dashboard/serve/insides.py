"""All that the dashboard knows of Streamlit beyond its public API. A test fails when any of it moves."""

import gc
import socket
from functools import cache

from streamlit import net_util
from streamlit.runtime import Runtime
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.web.server.starlette import starlette_server, starlette_websocket


def in_a_run() -> bool:
    """Whether this thread draws a page."""
    return get_script_run_ctx(suppress_warning=True) is not None


def came_by_back_or_forward() -> bool:
    context = get_script_run_ctx()
    return context is not None and context.is_history_navigation


def browser_url() -> str:
    """The address bar, without its query.

    ``st.context.url`` cuts a page's name off any path that ends in those letters, such as ``/myclass/``.
    """
    context = get_script_run_ctx()
    return context.context_info.url if context and context.context_info else ""


def stay_off_the_internet() -> None:
    """Streamlit asks the internet for this computer's address, for its welcome and to judge a foreign origin."""
    net_util.get_external_ip = net_util.get_internal_ip = cache(lambda: None)


def send_without_delay() -> None:
    """Streamlit leaves Nagle's algorithm on, which can hold the end of every run back by 40 ms."""
    bind = starlette_server._bind_socket

    def bind_without_delay(address: str, port: int, backlog: int) -> socket.socket:
        listening = bind(address, port, backlog)
        listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # Connections inherit it.
        return listening

    starlette_server._bind_socket = bind_without_delay


def origin_is_allowed(origin: str | None, host: str | None) -> bool:
    """Streamlit's rule for its own WebSocket, so that one set of options governs the class's too."""
    return starlette_websocket._is_origin_allowed(origin, host)


def limit_uploads_left_behind(most_bytes: int) -> None:
    """End the oldest disconnected sessions that hold uploads, until the rest hold no more than ``most_bytes``.

    Streamlit bounds how many such sessions it keeps, but not their size. Call this on the event loop.
    """
    runtime = Runtime.instance()
    uploads = runtime.uploaded_file_mgr
    assert isinstance(uploads, MemoryUploadedFileManager)
    left_behind = {
        session: sum(len(file.data) for file in list(files.values()))
        for session, files in list(uploads.file_storage.items())
        if not runtime.is_active_session(session)
    }
    if (excess := sum(left_behind.values()) - most_bytes) <= 0:
        return
    for session, size in left_behind.items():
        if size and excess > 0:
            runtime.close_session(session)
            uploads.remove_session_files(session)
            excess -= size
    gc.collect()
