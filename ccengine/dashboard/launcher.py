"""The ``ccengine`` command."""

import argparse
import io
import os
import socket
import sys
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import segno
from streamlit import net_util
from streamlit.web import cli

from ccengine.dashboard.serve.addresses import JOIN_URL_VARIABLE, local_addresses, who_can_join
from ccengine.dashboard.shell.navigation import APP_FOLDER

_EVERYWHERE = ("0.0.0.0", "::", "")
_PORTS = range(8501, 8601)


class Launch(NamedTuple):
    flags: list[str]
    """For ``streamlit run``."""
    join_urls: list[str]
    """Empty without ``--classroom``; otherwise the likeliest first."""


def plan_launch(arguments: Sequence[str]) -> Launch:
    parser = argparse.ArgumentParser(
        prog="ccengine",
        description="Start the coded caching dashboard. It listens on this computer only, unless told otherwise.",
        epilog="Any other flag goes to Streamlit: see 'streamlit run --help'.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--classroom", action="store_true", help="let others on your network join, by link or QR code"
    )
    parser.add_argument("--server.address", dest="address", help="the address to listen on")
    parser.add_argument(
        "--server.port", dest="port", type=int, help="by default the first free one from 8501"
    )
    for passed_on, name in (("--server.baseUrlPath", "base"), ("--server.sslCertFile", "certificate")):
        parser.add_argument(passed_on, dest=name, help=argparse.SUPPRESS)
    given, flags = parser.parse_known_args(arguments)
    if given.port is not None and not 1 <= given.port <= 65535:
        parser.error(f"--server.port {given.port} is not a port: use 1 to 65535")
    address = given.address or ("0.0.0.0" if given.classroom else "localhost")
    settings = {"server.address": address, "server.port": given.port}
    settings |= {"server.baseUrlPath": given.base, "server.sslCertFile": given.certificate}

    join_urls = []
    if given.classroom:
        hosts = local_addresses() if address in _EVERYWHERE else [address]
        if not hosts:
            parser.error("this computer is on no network. Join the class's Wi-Fi, or leave out --classroom")
        # The link is printed before the server starts, so the port cannot be left to Streamlit.
        port = settings["server.port"] = given.port or _free_port(address)
        scheme, base = "https" if given.certificate else "http", (given.base or "").strip("/")
        join_urls = [
            f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}/{base}".rstrip("/") + "/"
            for host in hosts
        ]
        settings |= {"logger.hideWelcomeMessage": "true", "browser.serverAddress": hosts[0]}
    own = [part for name, value in settings.items() if value for part in (f"--{name}", str(value))]
    return Launch([*own, *flags], join_urls)


def main() -> None:
    launch = plan_launch(sys.argv[1:])
    if launch.join_urls:
        os.environ[JOIN_URL_VARIABLE] = launch.join_urls[0]
        _invite(launch)
    # Streamlit asks the internet for this computer's address, for its welcome and to judge a foreign origin.
    net_util.get_external_ip = net_util.get_internal_ip = cache(lambda: None)
    _send_without_delay()
    cli.main(["run", str(APP_FOLDER / "app.py"), *launch.flags], prog_name="ccengine")


def _send_without_delay() -> None:
    """Streamlit leaves Nagle's algorithm on, which can hold the end of every run back by 40 ms."""
    server = sys.modules.get("streamlit.web.server.starlette.starlette_server")
    if bind := getattr(server, "_bind_socket", None):

        def bind_without_delay(*arguments: object) -> socket.socket:
            listening: socket.socket = bind(*arguments)
            listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # Connections inherit it.
            return listening

        vars(server)["_bind_socket"] = bind_without_delay


def _invite(launch: Launch) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    link, *others = launch.join_urls
    segno.make(link, micro=False).terminal(compact=True)
    print(f"Join at {link}")
    if others:
        print(f"If that fails, try {' or '.join(others)}")
    print(f"{who_can_join(link)}\nThe Join button on every page shows the QR code of that view.", flush=True)


def _free_port(address: str) -> int:
    for port in _PORTS:
        with socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET) as probe:
            try:
                probe.bind((address, port))
            except OSError:
                continue
            return port
    sys.exit(
        f"ccengine: cannot listen on {address}. Check that address, or name a free port with --server.port."
    )


if __name__ == "__main__":
    main()
