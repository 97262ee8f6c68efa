import os
import subprocess
import sys
import time
from fractions import Fraction
from pathlib import Path

import psutil
import pytest

from ccengine import Design, LimitExceeded, Network, analyze, optimal_schedule
from ccengine.dashboard.compute.workers import WORKERS, WorkerStopped, in_worker, job_for
from tests.dashboard.compute.worker_jobs import until_told

ROOT = Path(__file__).parents[3]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def test_a_result_comes_from_another_process():
    assert in_worker(os.getpid) != os.getpid()
    assert in_worker(analyze, Network((9, 8, 6, 5, 2), 1, 8), Design(9, 2)).dof == Fraction(80, 7)


def test_an_error_keeps_its_class_and_message():
    too_large = Network([7] * 30, 15, 64)
    with pytest.raises(LimitExceeded) as here:
        optimal_schedule(too_large, 1)
    with pytest.raises(LimitExceeded) as there:
        in_worker(optimal_schedule, too_large, 1)
    assert str(there.value) == str(here.value)


def test_what_a_call_prints_does_not_spoil_its_reply():
    assert in_worker(os.write, 1, b"noise\n") == 6


def test_visitors_share_a_call_and_it_holds_up_no_other(tmp_path):
    with job_for(until_told, tmp_path) as first:
        with job_for(until_told, tmp_path) as second:
            wait_until(lambda: second.draft == "waiting")
        assert in_worker(abs, -3) == 3
        (tmp_path / "go").touch()
        assert first.outcome.result(60) == second.outcome.result()
    assert len(list(tmp_path.glob("began*"))) == 1


def test_a_call_that_nobody_waits_for_is_dropped_and_can_be_asked_for_again(tmp_path):
    with job_for(until_told, tmp_path) as job:
        wait_until(lambda: job.draft)
    wait_until((tmp_path / "ended").exists)
    (tmp_path / "go").touch()
    assert in_worker(until_told, tmp_path) != os.getpid()
    assert len(list(tmp_path.glob("began*"))) == 2


def test_a_worker_that_dies_is_reported_and_replaced():
    for _ in range(WORKERS):
        with pytest.raises(WorkerStopped, match="Reload the page"):
            in_worker(os._exit, 1)
    assert in_worker(abs, -3) == 3


def test_workers_end_with_a_server_that_is_killed():
    script = (
        "import os; from ccengine.dashboard.compute.workers import *; print(in_worker(os.getpid)); input()"
    )
    command = [sys.executable, "-u", "-c", script]
    with subprocess.Popen(command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        worker = psutil.Process(int(server.stdout.readline()))
        server.kill()

    def ended():
        try:
            return worker.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    wait_until(ended)


def test_what_workers_run_loads_no_streamlit():
    modules = ["compute.worker_loop"] + [
        f"views.{path.parent.name}.jobs" for path in ROOT.glob("ccengine/dashboard/views/*/jobs.py")
    ]
    script = "import sys, " + ", ".join(f"ccengine.dashboard.{name}" for name in modules)
    loaded = subprocess.check_output(
        [sys.executable, "-c", f"{script}; print(*sys.modules)"], cwd=ROOT, text=True
    )
    assert not {"streamlit", "plotly"} & set(loaded.split())
