"""What the dashboard adds to Streamlit's server: the class's routes, a cookie, and the first words."""

import asyncio
import logging
import sys
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from functools import partial

import streamlit as st
from starlette.datastructures import MutableHeaders
from starlette.middleware import Middleware
from starlette.requests import HTTPConnection, Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.routing import BaseRoute, Route, WebSocketRoute
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.addresses import listener
from ccengine.dashboard.serve.insides import limit_uploads_left_behind, stay_off_the_internet
from ccengine.dashboard.serve.voting import Voting
from ccengine.dashboard.serve.welcome import welcome
from ccengine.dashboard.serve.wire import serve_browser

_COOKIE_SECONDS = 24 * 3600
_TICK_SECONDS = 0.25
_OPEN_FILES = 4096
_UPLOADS_LEFT_BEHIND = 100 * 10**6
_PRIVATE = {"Cache-Control": "no-store", "Referrer-Policy": "no-referrer"}


def routes() -> list[BaseRoute]:
    base = f"/{listener().base}".rstrip("/")
    return [
        Route(f"{base}/teach", become_teacher),
        Route(f"{base}/class/votes.csv", download_votes),
        WebSocketRoute(f"{base}/class/live", serve_browser),
    ]


def middleware() -> list[Middleware]:
    return [Middleware(MemberCookie)]


@asynccontextmanager
async def lifespan(app: st.App) -> AsyncIterator[None]:
    """By now the server has its port."""
    stay_off_the_internet()
    _allow_more_open_files()
    welcome()
    ticking = asyncio.create_task(_keep_time())
    try:
        yield
    finally:
        ticking.cancel()


async def become_teacher(request: Request) -> Response:
    """Trade the key for a cookie. The browser is sent on at once, so no page ever has the key in its address."""
    classroom = rooms.classroom()
    if not (classroom and classroom.is_opened_by(request.query_params.get("key", ""))):
        return RedirectResponse("class?teach=refused", 303, _PRIVATE)
    cookie = _cookie(rooms.teacher_cookie_name(), classroom.teachers_cookie)
    return RedirectResponse("class", 303, _PRIVATE | {"Set-Cookie": cookie})


async def download_votes(request: Request) -> Response:
    person = rooms.identify(request.cookies)
    if not (person and person.teaches):
        return PlainTextResponse("Only the teacher can download the votes.", 403, _PRIVATE)
    with person.room.lock:
        table = person.room.activity(Voting).as_csv()
    saved = {"Content-Disposition": 'attachment; filename="votes.csv"'}
    return Response(table.encode("utf-8-sig"), headers=_PRIVATE | saved, media_type="text/csv")


class MemberCookie:
    """Give each browser a random name with every page, or renew the one that it has."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_cookie(message: Message) -> None:
            if message["type"] == "http.response.start" and _is_a_page(scope, message):
                token = rooms.member_token(HTTPConnection(scope).cookies) or rooms.new_token()
                MutableHeaders(scope=message).append("Set-Cookie", _cookie(rooms.MEMBER_COOKIE, token))
            await send(message)

        await self.app(scope, receive, send_with_cookie)


def _is_a_page(scope: Scope, response: Message) -> bool:
    """A page that the browser has cached comes with no type of its own."""
    kind = MutableHeaders(scope=response).get("content-type") or HTTPConnection(scope).headers.get(
        "accept", ""
    )
    return kind.startswith("text/html")


def _cookie(name: str, value: str) -> str:
    """With no path, a cookie holds for the folder that the browser sees, whatever a proxy has cut off."""
    secure = "; Secure" if listener().secure else ""
    return f"{name}={value}; Max-Age={_COOKIE_SECONDS}; HttpOnly; SameSite=Lax{secure}"


def _allow_more_open_files() -> None:
    """A phone takes five, and a disconnected session three. macOS allows 256 unless it is asked."""
    if sys.platform != "win32":
        import resource

        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= allowed < _OPEN_FILES:
            with suppress(ValueError, OSError):
                resource.setrlimit(
                    resource.RLIMIT_NOFILE, (_OPEN_FILES if most < 0 else min(most, _OPEN_FILES), most)
                )


async def _keep_time() -> None:
    while True:
        await asyncio.sleep(_TICK_SECONDS)
        chores: list[Callable[[], None]] = [room.tick for room in rooms.all_rooms()]
        chores.append(partial(limit_uploads_left_behind, _UPLOADS_LEFT_BEHIND))
        for chore in chores:
            try:
                chore()
            except Exception:  # One fault must not stop the clock for good.
                logging.getLogger(__name__).exception("A regular chore failed")
