"""What the server says and opens when it starts."""

import io
import os
import sys
import threading
import webbrowser

import segno
import streamlit as st

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.addresses import hosts_at_start, join_roots, listener, who_can_join


def welcome() -> None:
    first_page = listener().own_root
    if classroom := rooms.classroom():
        first_page += f"teach?key={classroom.key}"
        _invite([f"{root}class" for root in join_roots(listener(), hosts_at_start())], first_page)
    if not st.get_option("server.headless"):
        threading.Thread(target=_open_in_browser, args=[first_page], daemon=True).start()


def _invite(join_urls: list[str], teach_url: str) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    link, *others = join_urls
    segno.make(link, micro=False).terminal(compact=True)
    lines = [f"Join at {link}", who_can_join(link)]
    if others:
        lines.append(f"If phones cannot open it, choose another address under Join: {' or '.join(others)}")
    lines += [
        "",
        f"Teach at {teach_url}",
        "Keep that link off the projector: whoever opens it leads the class.",
    ]
    print("\n".join(lines), flush=True)


def _open_in_browser(url: str) -> None:
    """Not in a text browser, which would take over the terminal of a computer that has no screen."""
    if sys.platform in ("win32", "darwin") or {"DISPLAY", "WAYLAND_DISPLAY", "BROWSER"} & set(os.environ):
        webbrowser.open(url)
