"""Launches are only planned here. The browser tests start one, on loopback."""

import socket
from types import SimpleNamespace

import psutil
import pytest

from ccengine.dashboard.launcher import plan_launch
from ccengine.dashboard.serve.addresses import local_addresses, who_can_join


def pretend_interfaces(monkeypatch, down=(), **addresses):
    listed = {name: [SimpleNamespace(family=socket.AF_INET, address=ip)] for name, ip in addresses.items()}
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: listed)
    monkeypatch.setattr(
        psutil, "net_if_stats", lambda: {n: SimpleNamespace(isup=n not in down) for n in listed}
    )


def test_listens_on_localhost_and_passes_flags_on():
    launch = plan_launch(["--theme.base", "dark", "--server.port=9000"])
    assert launch.flags == ["--server.address", "localhost", "--server.port", "9000", "--theme.base", "dark"]
    assert launch.join_urls == []


def test_classroom_finds_the_address_without_a_socket(monkeypatch):
    pretend_interfaces(
        monkeypatch, ["eth0"], lo="127.0.0.1", docker0="192.0.2.1", eth0="192.0.2.2", wlan0="192.0.2.3"
    )
    monkeypatch.setattr(socket, "socket", None)
    assert local_addresses() == ["192.0.2.3", "192.0.2.1"]
    launch = plan_launch(["--classroom", "--server.port", "9000", "--server.baseUrlPath", "cc"])
    assert launch.flags[:2] == ["--server.address", "0.0.0.0"]
    assert launch.join_urls[0] == "http://192.0.2.3:9000/cc/"
    assert "no password" in who_can_join(launch.join_urls[0])


def test_classroom_without_a_network_says_so(monkeypatch, capsys):
    pretend_interfaces(monkeypatch, lo="127.0.0.1")
    with pytest.raises(SystemExit):
        plan_launch(["--classroom"])
    assert "on no network" in capsys.readouterr().err
