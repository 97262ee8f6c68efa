"""Inside a worker process. This, and all that a worker runs, must load no Streamlit: it would double the memory.

The server writes a pickled call, or ``None`` to drop the present one. The worker answers with any number of
drafts, and then one result or error.
"""

import importlib
import os
import pickle
import signal
import sys
import threading
import traceback
from contextlib import suppress
from queue import SimpleQueue
from time import monotonic
from typing import IO, Literal

from ccengine.checkpoints import listening

Reply = Literal["draft", "result", "error"]

_DRAFT_SECONDS = 0.05
_PRELOADED = ("scipy.optimize", "ccengine.dashboard.views.race.jobs")


class Dropped(Exception):
    """Nobody waits for this work any more."""


_calls: SimpleQueue[bytes] = SimpleQueue()
_dropped = threading.Event()
_replies: IO[bytes] | None = None
_last_reply = 0.0


def _at_checkpoint(draft: object) -> None:
    if _dropped.is_set():
        raise Dropped
    if monotonic() - _last_reply > _DRAFT_SECONDS:
        _reply("draft", draft)


def main() -> None:
    global _replies
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C ends the server, and that ends this.
    # Whatever a library prints must not get among the replies.
    _replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    for name in _PRELOADED:
        importlib.import_module(name)
    threading.Thread(target=_listen, daemon=True).start()
    while True:
        try:
            function, arguments = pickle.loads(_calls.get())
            with listening(_at_checkpoint):
                _reply("result", function(*arguments))
        except Exception as error:
            error.add_note("In the worker:\n" + traceback.format_exc())
            _reply("error", error)


def _listen() -> None:
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            if call := pickle.load(sys.stdin.buffer):
                _dropped.clear()
                _calls.put(call)
            else:
                _dropped.set()
    os._exit(0)


def _reply(kind: Reply, value: object) -> None:
    global _last_reply
    if _replies:
        _last_reply, message = monotonic(), pickle.dumps((kind, value))
        try:
            _replies.write(message)
            _replies.flush()
        except OSError:
            os._exit(0)
