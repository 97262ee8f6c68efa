"""Where the dashboard can be reached. A root is a URL that ends in "/", to which a page's path is added."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple
from urllib.parse import quote, urlsplit

import streamlit as st

from ccengine.dashboard.serve.adapters import adapters

EVERYWHERE = ("0.0.0.0", "::", "")


class Listener(NamedTuple):
    """What the server listens on, whether flags, the environment or a config file said so."""

    address: str
    port: int
    base: str = ""
    secure: bool = False

    def root(self, host: str) -> str:
        base = quote(f"{self.base}/") if self.base else ""
        return f"{'https' if self.secure else 'http'}://{_bracketed(host)}:{self.port}/{base}"

    @property
    def own_root(self) -> str:
        """For a browser on this computer."""
        return self.root("localhost" if self.address in EVERYWHERE else self.address)


def listener() -> Listener:
    return Listener(
        st.get_option("server.address") or "",
        st.get_option("server.port"),
        st.get_option("server.baseUrlPath").strip("/"),
        bool(st.get_option("server.sslCertFile")),
    )


def root_of(url: str, pages: Collection[str]) -> str:
    """The root of a page's URL, with any reverse proxy's prefix.

    >>> root_of("https://example.org/courses/radio/dof", ["dof"])
    'https://example.org/courses/radio/'
    """
    parts = urlsplit(url)
    folder, _, last = parts.path.rpartition("/")
    path = folder if last in pages or not last else parts.path
    origin = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}" if parts.netloc else ""
    return f"{origin}{path}/"


def join_roots(server: Listener, hosts: dict[str, str], seen: str = "") -> dict[str, str]:
    """The roots that phones might reach, the likeliest first, each with a few words on it.

    Args:
        server: What the server listens on.
        hosts: This computer's addresses with their labels, the likeliest first.
        seen: The root by which a browser came. Through a reverse proxy, the phones should come that way too.
    """
    direct = {server.root(host): label for host, label in hosts.items()}
    browser = urlsplit(seen)
    if not browser.hostname:
        return direct
    if not is_loopback(browser.hostname):
        return direct if seen in direct else {seen: "as this browser came"} | direct
    if seen == server.root(browser.hostname):
        return direct
    port = f":{browser.port}" if browser.port else ""
    proxied = {
        f"{browser.scheme}://{_bracketed(host)}{port}{browser.path}": f"{label}, through the proxy"
        for host, label in hosts.items()
    }
    return proxied | direct


@cache
def hosts_at_start() -> dict[str, str]:
    """Kept, so that the join link does not change when an adapter comes or goes."""
    return present_hosts()


def present_hosts() -> dict[str, str]:
    """This computer's addresses that the server listens on, with their labels, the likeliest first."""
    address, public = listener().address, st.get_option("browser.serverAddress")
    hosts = {} if public == "localhost" else {public: "browser.serverAddress"}
    if address not in EVERYWHERE:
        return hosts | {address: "as given by --server.address"}
    for adapter in adapters():
        hosts[adapter.address] = f"{adapter.name}, probably virtual" if adapter.virtual else adapter.name
    return hosts or {"localhost": "this computer is on no network"}


def is_loopback(host: str) -> bool:
    return host in ("localhost", "::1", "0.0.0.0") or host.startswith("127.")


def who_can_join(join_url: str) -> str:
    if is_loopback(urlsplit(join_url).hostname or ""):
        return "Only this computer can reach it."
    return (
        "Anyone who can reach this computer over the network can join. "
        "There is no password. Phones must be on the same network."
    )


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host
