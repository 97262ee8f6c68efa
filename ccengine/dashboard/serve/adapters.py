"""This computer's network adapters, ranked for a classroom without contacting anything."""

import re
import socket
from ipaddress import IPv4Address, IPv4Network
from typing import NamedTuple

import psutil

_VIRTUAL_NAME = re.compile(
    r"^(br-|bridge|veth|virbr|vnic|vnet|tun|tap|utun|wg|zt|ppp|ipsec|cni|cali|lxc|lxd|awdl|llw|ham|feth)"
    r"|docker|podman|incus|flannel|cilium|kube|mpqemu|waydroid|vmnet|vmenet|vmware|vbox|virtual|host-only"
    r"|hyper-v|wsl|vpn|tailscale|zerotier|wireguard|nordlynx|cscotun|warp|bluetooth|loopback|dummy",
    re.IGNORECASE,
)
_REAL_NAME = re.compile(r"^(wl|wi-?fi|wireless|en|eth)", re.IGNORECASE)
_WIRELESS_NAME = re.compile(r"^(wl|wi-?fi|wireless)", re.IGNORECASE)
# Windows calls VirtualBox's adapter "Ethernet 2", so the maker's prefix and the usual networks count too.
_VIRTUAL_HARDWARE = ("0a:00:27", "00:50:56:c0", "00:1c:42:00:00", "02:42:", "00:ff:")
_VIRTUAL_NETWORKS = [
    IPv4Network(network)
    for network in (
        "192.168.56.0/24",
        "192.168.122.0/24",
        "10.211.55.0/24",
        "10.37.129.0/24",
        "198.18.0.0/15",
    )
]


class Adapter(NamedTuple):
    name: str
    address: str
    virtual: bool
    """Whether it seems to lead to containers, virtual machines or a VPN, where no phone is."""


def adapters() -> list[Adapter]:
    """The adapters that are up and have an IPv4 address, the likeliest for a classroom first."""
    up = {name for name, stats in psutil.net_if_stats().items() if stats.isup}
    found = []
    for name, entries in psutil.net_if_addrs().items():
        hardware = "".join(entry.address for entry in entries if entry.family == psutil.AF_LINK)
        for entry in entries:
            if name not in up or entry.family != socket.AF_INET:
                continue
            address = IPv4Address(entry.address)
            if not (address.is_loopback or address.is_link_local):
                found.append(Adapter(name, entry.address, _seems_virtual(name, hardware, address)))
    return sorted(found, key=_doubts)


def _seems_virtual(name: str, hardware: str, address: IPv4Address) -> bool:
    return (
        bool(_VIRTUAL_NAME.search(name))
        or hardware.lower().replace("-", ":").startswith(_VIRTUAL_HARDWARE)
        or any(address in network for network in _VIRTUAL_NETWORKS)
    )


def _doubts(adapter: Adapter) -> tuple[bool, ...]:
    """The weightiest first. A computer that has a network's first address has most likely made that network."""
    return (
        adapter.virtual,
        adapter.address.endswith(".1"),
        not _REAL_NAME.match(adapter.name),
        not _WIRELESS_NAME.match(adapter.name),
        not IPv4Address(adapter.address).is_private,
    )
