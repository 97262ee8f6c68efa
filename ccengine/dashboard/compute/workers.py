"""Simulations and searches run in worker processes, so that they use other cores and hold up no page.

Visitors who ask for the same call share it, and a call that nobody waits for any more is dropped.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import Any, Generic, TypeVar

import psutil

from ccengine.dashboard.compute import worker_loop
from ccengine.dashboard.compute.turns import POLL_SECONDS, end_if_stale

Result = TypeVar("Result")

# Two at least, so that one visitor cannot hold them all. Three at most, since each takes over 100 MB.
WORKERS = min(max((os.cpu_count() or 1) - 1, 2), 3)
_ONE_THREAD = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_LOW_PRIORITY = getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 5)


class WorkerStopped(RuntimeError):
    def __init__(self) -> None:
        super().__init__(
            "The process that computes this view stopped, perhaps for lack of memory. "
            "Reload the page to try again, or choose a smaller network."
        )


class Job(Generic[Result]):
    def __init__(self, call: Hashable) -> None:
        self.call, self.pickled = call, pickle.dumps(call)
        self.visitors = 0
        self.draft: Any = None
        """What the call last gave to ``checkpoint``."""
        self.outcome: Future[Result] = Future()
        self._ended = threading.Event()
        self.outcome.add_done_callback(lambda _: self._ended.set())

    def running(self) -> bool:
        """Wait for a moment. A run that a moved slider has made stale ends here."""
        if self._ended.wait(POLL_SECONDS):
            return False
        end_if_stale()
        return True


_jobs: dict[Hashable, Job[Any]] = {}
_queue: SimpleQueue[Job[Any]] = SimpleQueue()
_threads: list[threading.Thread] = []
_lock = threading.Lock()


def in_worker(function: Callable[..., Result], *arguments: Hashable) -> Result:
    """``function(*arguments)``, in a worker. The call and its result travel by pickle."""
    with job_for(function, *arguments) as job:
        while job.running():
            pass
        return job.outcome.result()


@contextmanager
def job_for(function: Callable[..., Result], *arguments: Hashable) -> Iterator[Job[Result]]:
    """The same, for a caller who shows drafts while it waits."""
    start_workers()
    job: Job[Result] = Job((function, arguments))
    with _lock:
        if job.call not in _jobs:
            _queue.put(job)
        job = _jobs.setdefault(job.call, job)
        job.visitors += 1
    try:
        yield job
    finally:
        with _lock:
            job.visitors -= 1


def all_busy() -> bool:
    """Whether a new call would have to queue."""
    return len(_jobs) >= WORKERS


def start_workers() -> None:
    """They take a second to load, so it pays to call this before they are needed."""
    with _lock:
        while len(_threads) < WORKERS:
            _threads.append(threading.Thread(target=_keep_one_busy, name="ccengine worker", daemon=True))
            _threads[-1].start()


def _keep_one_busy() -> None:
    process = _start_process()
    while True:
        job = _queue.get()
        if _forget_if_unwanted(job):
            continue
        if not process or process.poll() is not None:
            process = _start_process()
        kind, value = _run(job, process) if process else ("error", WorkerStopped())
        with _lock:
            if _jobs.get(job.call) is job:
                del _jobs[job.call]
        (job.outcome.set_result if kind == "result" else job.outcome.set_exception)(value)


def _run(job: Job[Any], process: "subprocess.Popen[bytes]") -> tuple[worker_loop.Reply, Any]:
    calls, replies = process.stdin, process.stdout
    assert calls and replies

    def send(message: bytes | None) -> None:
        pickle.dump(message, calls)
        calls.flush()

    try:
        send(job.pickled)
        while (reply := pickle.load(replies))[0] == "draft":
            job.draft = reply[1]
            if _forget_if_unwanted(job):
                send(None)
    except Exception as cause:  # Whatever broke, the pipe is out of step.
        process.kill()
        with suppress(OSError), process:
            pass
        stopped = WorkerStopped()
        stopped.__cause__ = cause
        return "error", stopped
    return reply[0], reply[1]


def _forget_if_unwanted(job: Job[Any]) -> bool:
    with _lock:
        if not job.visitors and _jobs.get(job.call) is job:
            del _jobs[job.call]
        return not job.visitors


def _start_process() -> "subprocess.Popen[bytes] | None":
    """Not by multiprocessing, which would run ``__main__`` again: under Streamlit, that is a page."""
    command = [sys.executable, "-P", "-c", f"from {worker_loop.__name__} import main; main()"]
    settings = os.environ | dict.fromkeys(_ONE_THREAD, "1") | {"PYTHONPATH": os.pathsep.join(sys.path)}
    try:
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=settings)
    except OSError:
        return None
    with suppress(psutil.Error):
        psutil.Process(process.pid).nice(_LOW_PRIORITY)
    return process
