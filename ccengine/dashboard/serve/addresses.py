"""Letting a class join: this machine's address on its own networks, found without contacting anything."""

import socket
from ipaddress import IPv4Address
from urllib.parse import urlsplit

import psutil

JOIN_URL_VARIABLE = "CCENGINE_JOIN_URL"

_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vmware", "vbox", "virtualbox", "tun", "utun", "wg")


def local_addresses() -> list[str]:
    """The IPv4 addresses of the interfaces that are up, the likeliest for a classroom first."""
    up = {name for name, stats in psutil.net_if_stats().items() if stats.isup}
    found = [
        (name.lower().startswith(_VIRTUAL), IPv4Address(address.address))
        for name, addresses in psutil.net_if_addrs().items()
        if name in up
        for address in addresses
        if address.family == socket.AF_INET
    ]
    usable = [(virtual, ip) for virtual, ip in found if not (ip.is_loopback or ip.is_link_local)]
    return [str(ip) for _, ip in sorted(usable, key=lambda item: (item[0], not item[1].is_private))]


def who_can_join(join_url: str) -> str:
    host = urlsplit(join_url).hostname or ""
    if host in ("localhost", "::1") or host.startswith("127."):
        return "Only this computer can reach it."
    return (
        "Anyone who can reach this computer over the network can open the dashboard. "
        "There is no password. Phones must be on the same network."
    )
