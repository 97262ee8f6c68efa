"""The ``ccengine`` command: ``streamlit run app.py``, from any folder, with ``--classroom`` added."""

import argparse
import os
import runpy
import signal
import sys
from collections.abc import Sequence
from typing import NamedTuple

from ccengine.dashboard.serve import insides, rooms
from ccengine.dashboard.serve.adapters import adapters
from ccengine.dashboard.serve.addresses import EVERYWHERE
from ccengine.dashboard.shell.navigation import APP_FOLDER


class Launch(NamedTuple):
    flags: list[str]
    """For ``streamlit run``."""
    classroom: bool


def plan_launch(arguments: Sequence[str]) -> Launch:
    """Read the command line. Streamlit itself settles the port, the base path and the certificate."""
    parser = argparse.ArgumentParser(
        prog="ccengine",
        description="Start the coded caching dashboard. It listens on this computer only, unless told otherwise.",
        epilog="Any other flag goes to Streamlit: see 'streamlit run --help'.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--classroom", action="store_true", help="let a class on your network join, by link or QR code"
    )
    parser.add_argument(
        "--server.address",
        dest="address",
        default=os.environ.get("STREAMLIT_SERVER_ADDRESS"),
        help="the address to listen on",
    )
    parser.add_argument(
        "--server.port", dest="port", type=int, help="by default the first free one from 8501"
    )
    given, passed_on = parser.parse_known_args(arguments)
    if given.port is not None and not 1 <= given.port <= 65535:
        parser.error(f"--server.port {given.port} is not a port: use 1 to 65535")
    address = given.address or ("0.0.0.0" if given.classroom else "localhost")
    if given.classroom and address in EVERYWHERE and not adapters():
        parser.error("this computer is on no network. Join the class's Wi-Fi, or leave out --classroom")

    flags = ["--server.address", address]
    if given.port:
        flags += ["--server.port", str(given.port)]
    if given.classroom:
        flags += ["--logger.hideWelcomeMessage", "true"]
    return Launch([*flags, *passed_on], given.classroom)


def main() -> None:
    launch = plan_launch(sys.argv[1:])
    if launch.classroom:
        rooms.open_classroom()
    insides.stay_off_the_internet()
    insides.send_without_delay()
    # The server shuts down on these and then raises them again, which would end in "Aborted!" and a failure.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: sys.exit(0))
    sys.argv = ["ccengine", "run", str(APP_FOLDER / "app.py"), *launch.flags]
    try:
        runpy.run_module("streamlit", run_name="__main__")
    except OSError as error:
        sys.exit(
            f"ccengine: the server cannot start: {error}\n"
            "Check --server.address, and the paths of the certificate and its key if you gave them."
        )


if __name__ == "__main__":
    main()
