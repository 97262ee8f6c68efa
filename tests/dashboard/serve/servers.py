"""A classroom server on loopback, known by what it prints."""

import os
import re
import socket
import socketserver
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

ROOT = Path(__file__).parents[3]
_COMMAND = [sys.executable, "-m", "ccengine.dashboard.launcher", "--classroom", "--server.headless", "true"]


@contextmanager
def started(*flags, cwd=ROOT, **environment):
    """Yield the process, with ``join_url``, ``teach_url``, ``url``, ``port`` and ``output()``."""
    command = [*_COMMAND, "--server.address", "127.0.0.1", *flags]
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | environment
    with tempfile.TemporaryDirectory() as folder, (path := Path(folder, "log")).open("w") as log:
        server = subprocess.Popen(command, cwd=cwd, env=environment, stdout=log, stderr=subprocess.STDOUT)
        server.output = lambda: path.read_text(encoding="utf-8", errors="replace")
        try:
            deadline = time.monotonic() + 120
            while not (teach := re.search(r"Teach at (\S+)\n", server.output())):
                assert server.poll() is None and time.monotonic() < deadline, server.output()
                time.sleep(0.1)
            server.teach_url, server.join_url = teach[1], re.search(r"Join at (\S+)", server.output())[1]
            server.url, server.port = server.join_url.removesuffix("/class"), urlsplit(server.join_url).port
            yield server
        finally:
            server.kill()
            server.wait()


def get(url, cookies=""):
    """The response, with its ``body``. A redirect is not followed."""
    parts = urlsplit(url)
    connection = HTTPConnection(parts.netloc, timeout=60)
    connection.request("GET", f"{parts.path}?{parts.query}", headers={"Cookie": cookies})
    response = connection.getresponse()
    response.body = response.read()
    connection.close()
    return response


def cookie_from(url):
    return get(url).headers["Set-Cookie"].split(";")[0]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def proxy(port, prefix):
    """A reverse proxy that cuts a prefix off each request's path. Yield its root."""

    def pump(source, sink, change=bytes):
        with suppress(OSError):
            while data := source.recv(65536):
                sink.sendall(change(data))
            sink.shutdown(socket.SHUT_WR)

    def without_prefix(data):
        return re.sub(rb"^([A-Z]+) " + prefix.encode(), rb"\1 ", data)

    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            with socket.create_connection(("127.0.0.1", port)) as behind:
                threading.Thread(
                    target=pump, args=[self.request, behind, without_prefix], daemon=True
                ).start()
                pump(behind, self.request)

    class Front(socketserver.ThreadingTCPServer):
        daemon_threads, request_queue_size = True, 64

    with Front(("127.0.0.1", 0), Relay) as front:
        threading.Thread(target=front.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{front.server_address[1]}{prefix}/"
        finally:
            front.shutdown()
