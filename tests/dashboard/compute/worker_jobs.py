"""Calls for a worker to run. They speak to the test through files."""

import os
import time

from ccengine.checkpoints import checkpoint


def until_told(folder):
    """Note the start and the end, and in between wait for a file called "go"."""
    (folder / f"began {os.getpid()} {time.monotonic()}").touch()
    try:
        while not (folder / "go").exists():
            checkpoint("waiting")
            time.sleep(0.005)
    finally:
        (folder / "ended").touch()
    return os.getpid()
