"""Each of these fails when a part of Streamlit that insides.py leans on has moved."""

import ast
import socket
from dataclasses import fields
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

from streamlit import net_util
from streamlit.proto.ClientState_pb2 import ContextInfo
from streamlit.runtime import Runtime
from streamlit.runtime.memory_session_storage import MemorySessionStorage
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager
from streamlit.runtime.scriptrunner import ScriptRunContext
from streamlit.runtime.uploaded_file_manager import UploadedFileRec
from streamlit.web.server import server_util
from streamlit.web.server.starlette import starlette_server

from ccengine.dashboard.serve import insides


def test_no_other_module_imports_streamlits_insides():
    hidden = (
        "streamlit.runtime",
        "streamlit.web",
        "streamlit.proto",
        "streamlit.net_util",
        "streamlit.config",
    )
    leaning = set()
    for path in Path(insides.__file__).parents[2].rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                leaning |= {path.name for alias in node.names if (prefix + alias.name).startswith(hidden)}
    assert leaning == {"insides.py"}


def test_the_servers_socket_sends_without_delay(monkeypatch):
    monkeypatch.setattr(starlette_server, "_bind_socket", starlette_server._bind_socket)
    insides.send_without_delay()
    listening, _ = starlette_server._bind_server_socket("127.0.0.1", "127.0.0.1", 0, 1)
    with listening:
        assert listening.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
    assert "_bind_server_socket" in starlette_server.UvicornRunner.run.__code__.co_names


def test_a_foreign_origin_is_refused_without_a_look_outside(monkeypatch):
    for name in ("get_external_ip", "get_internal_ip"):
        monkeypatch.setattr(net_util, name, getattr(net_util, name))
    insides.stay_off_the_internet()
    tried = []
    monkeypatch.setattr(socket, "socket", lambda *arguments: tried.append(arguments))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *arguments: tried.append(arguments))
    assert server_util.net_util is net_util
    assert not insides.origin_is_allowed("http://elsewhere.invalid", "192.0.2.3:8501")
    assert insides.origin_is_allowed("http://192.0.2.3:8501", "192.0.2.3:8501")
    assert tried == []


def test_a_run_knows_its_url_and_whether_back_was_pressed(monkeypatch):
    assert (insides.in_a_run(), insides.came_by_back_or_forward(), insides.browser_url()) == (
        False,
        False,
        "",
    )
    assert {"context_info", "is_history_navigation"} <= {field.name for field in fields(ScriptRunContext)}
    run = SimpleNamespace(context_info=ContextInfo(url="http://host/myclass/"), is_history_navigation=True)
    monkeypatch.setattr(insides, "get_script_run_ctx", lambda **_: run)
    assert insides.came_by_back_or_forward()
    assert insides.browser_url() == "http://host/myclass/"


def test_at_most_128_disconnected_sessions_are_kept():
    storage = MemorySessionStorage(ttl_seconds=10**6)
    for number in range(200):
        storage.save(SimpleNamespace(session=SimpleNamespace(id=number)))
    assert len(storage.list()) == 128


def test_uploads_left_behind_are_dropped_oldest_first(monkeypatch):
    runtime = mock.create_autospec(Runtime, spec_set=True, instance=True)
    runtime.uploaded_file_mgr = uploads = MemoryUploadedFileManager("/upload")
    runtime.is_active_session.side_effect = lambda session: session == "here"
    monkeypatch.setattr(Runtime, "instance", lambda: runtime)
    for session in ("here", "oldest", "older", "new", "newest"):
        uploads.add_file(session, UploadedFileRec("1", "photo.jpg", "image/jpeg", bytes(10)))
    insides.limit_uploads_left_behind(25)
    assert list(uploads.file_storage) == ["here", "new", "newest"]
    assert runtime.close_session.call_args_list == [mock.call("oldest"), mock.call("older")]
