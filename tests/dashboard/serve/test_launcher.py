"""The command line, and real servers on loopback."""

import os
import re
import runpy
import signal
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from ccengine.dashboard import launcher
from ccengine.dashboard.launcher import plan_launch
from ccengine.dashboard.serve.adapters import Adapter
from tests.dashboard.serve.servers import ROOT, get, started


def test_listens_on_localhost_and_passes_flags_on():
    launch = plan_launch(["--theme.base", "dark", "--server.port=9000"])
    assert launch.flags == ["--server.address", "localhost", "--server.port", "9000", "--theme.base", "dark"]
    assert not launch.classroom


def test_a_classroom_listens_everywhere_unless_told_otherwise(monkeypatch):
    monkeypatch.setattr(launcher, "adapters", lambda: [Adapter("wlan0", "192.0.2.3", False)])
    assert plan_launch(["--classroom"]).flags[:2] == ["--server.address", "0.0.0.0"]
    monkeypatch.setenv("STREAMLIT_SERVER_ADDRESS", "127.0.0.1")
    assert plan_launch(["--classroom"]).flags[:2] == ["--server.address", "127.0.0.1"]


def test_a_classroom_without_a_network_says_so(monkeypatch, capsys):
    monkeypatch.setattr(launcher, "adapters", list)
    with pytest.raises(SystemExit):
        plan_launch(["--classroom"])
    assert "on no network" in capsys.readouterr().err


def test_a_restart_keeps_the_join_link_and_changes_the_key(tmp_path):
    """No port is named, and the base path comes from a config file, then from the environment."""
    (tmp_path / ".streamlit").mkdir()
    (config := tmp_path / ".streamlit/config.toml").write_text('[server]\nbaseUrlPath = "/radio/cc/"\n')
    with started(cwd=tmp_path) as first:
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/radio/cc/class", first.join_url)
        # A phone that is still connected leaves the port in use for a minute after the server has gone.
        phone = socket.create_connection(("127.0.0.1", first.port))
        assert get(first.teach_url).headers["Location"] == "class"
    config.unlink()
    with phone, started(cwd=tmp_path, STREAMLIT_SERVER_BASE_URL_PATH="radio/cc") as second:
        assert second.join_url == first.join_url
        assert second.teach_url != first.teach_url
        assert get(first.teach_url).headers["Location"] == "class?teach=refused"
        second.send_signal(signal.SIGINT)
        assert second.wait() == 0
        assert "Traceback" not in second.output()


def test_run_py_leaves_the_callers_folder_alone(monkeypatch, tmp_path):
    script = runpy.run_path(str(ROOT / "run.py"))["main"].__globals__
    script.update(install=lambda _: None, PYTHON=Path(sys.executable))
    monkeypatch.setattr(script["venv"], "create", lambda *_, **__: None)
    monkeypatch.setattr(os, "environ", {k: v for k, v in os.environ.items() if k != "PYTHONPATH"})
    monkeypatch.chdir(tmp_path)
    (tmp_path / "argparse.py").write_text("raise SystemExit('a file of the caller was imported')")

    def run_instead(program, command):
        assert Path.cwd() == tmp_path
        assert command[-2:] == ["--server.sslCertFile", "cert.pem"]
        raise SystemExit(subprocess.check_output([*command, "--help"], env=os.environ, text=True))

    monkeypatch.setattr(os, "execv", run_instead)
    with pytest.raises(SystemExit, match="--classroom"):
        script["main"](["--server.sslCertFile", "cert.pem"])
