import socket
from types import SimpleNamespace

import psutil
import pytest

from ccengine.dashboard.serve.adapters import adapters
from ccengine.dashboard.serve.addresses import Listener, join_roots, root_of, who_can_join


def pretend(monkeypatch, *interfaces, down=()):
    """Each interface is a name, an address and perhaps a hardware address."""
    families = (socket.AF_INET, psutil.AF_LINK)
    listed = {
        name: [SimpleNamespace(family=f, address=a) for f, a in zip(families, addresses, strict=False)]
        for name, *addresses in interfaces
    }
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: listed)
    monkeypatch.setattr(
        psutil, "net_if_stats", lambda: {n: SimpleNamespace(isup=n not in down) for n in listed}
    )
    monkeypatch.setattr(socket, "socket", None)


VIRTUAL = [
    ("bridge100", "192.168.64.1"),
    ("podman0", "10.88.0.1"),
    ("cni-podman0", "10.88.0.1"),
    ("docker0", "172.17.0.1"),
    ("lxdbr0", "10.14.3.1"),
    ("vboxnet0", "192.168.57.1"),
    ("VirtualBox Host-Only Network", "192.168.57.1"),
    ("Ethernet 2", "192.168.56.1"),
    ("Ethernet 3", "192.168.99.7", "0A-00-27-00-00-0C"),
    ("vEthernet (WSL)", "172.29.16.1"),
    ("VMware Network Adapter VMnet8", "192.168.80.1"),
    ("tailscale0", "100.101.5.9"),
    ("ztks5x", "10.147.17.4"),
    ("utun4", "10.8.0.6"),
    ("ProtonVPN", "10.2.0.2"),
    ("never-heard-of", "10.0.3.1"),
]


@pytest.mark.parametrize(
    "real", [("wlp3s0", "192.168.1.23"), ("en0", "130.231.7.9"), ("以太网", "10.20.3.4")]
)
def test_the_real_adapter_comes_before_every_virtual_one(monkeypatch, real):
    pretend(monkeypatch, *VIRTUAL, real)
    first, *others = adapters()
    assert first == (*real, False)
    assert [adapter.name for adapter in others if not adapter.virtual] == ["never-heard-of"]


def test_adapters_that_no_phone_can_reach_are_left_out(monkeypatch):
    useless = [("lo", "127.0.0.1"), ("eth0", "192.0.2.2"), ("eth1", "169.254.3.3")]
    pretend(monkeypatch, *useless, ("eth2", "192.0.2.4"), ("Wi-Fi", "192.0.2.3"), down=["eth0"])
    assert [adapter.address for adapter in adapters()] == ["192.0.2.3", "192.0.2.4"]


@pytest.mark.parametrize(
    ("url", "root"),
    [
        ("http://localhost:8501/", "http://localhost:8501/"),
        ("http://localhost:8501", "http://localhost:8501/"),
        ("http://localhost:8501/rate", "http://localhost:8501/"),
        ("https://example.org/user/ann/proxy/8501/class", "https://example.org/user/ann/proxy/8501/"),
        ("https://example.org/corporate", "https://example.org/corporate/"),
        ("https://example.org/class/", "https://example.org/class/"),
        ("https://example.org/class/class", "https://example.org/class/"),
        ("https://ann:secret@example.org/rate", "https://example.org/"),
        ("", "/"),
    ],
)
def test_a_root_keeps_its_prefix(url, root):
    assert root_of(url, ["rate", "class"]) == root


@pytest.mark.parametrize(
    ("seen", "first"),
    [
        ("", "http://192.0.2.3:8501/cc/"),
        ("http://localhost:8501/cc/", "http://192.0.2.3:8501/cc/"),
        ("http://172.17.0.1:8501/cc/", "http://192.0.2.3:8501/cc/"),
        ("https://example.org/radio/cc/", "https://example.org/radio/cc/"),
        ("http://localhost:8080/radio/cc/", "http://192.0.2.3:8080/radio/cc/"),
    ],
)
def test_phones_are_sent_through_the_proxy_that_the_teacher_came_by(seen, first):
    roots = join_roots(Listener("0.0.0.0", 8501, "cc"), {"192.0.2.3": "wlan0", "172.17.0.1": "docker0"}, seen)
    assert next(iter(roots)) == first
    assert {"http://192.0.2.3:8501/cc/", "http://172.17.0.1:8501/cc/"} <= set(roots)


def test_a_certificate_and_an_ipv6_address():
    assert Listener("::1", 9000, secure=True).own_root == "https://[::1]:9000/"
    assert who_can_join("https://[::1]:9000/class") == "Only this computer can reach it."
    assert "no password" in who_can_join("http://192.0.2.3:8501/class")
