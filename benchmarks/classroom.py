"""A class on loopback: ``python -m benchmarks.classroom [SECONDS] [--part PART] [--heavy]``.

class: 60 phones follow the teacher over every page, vote, sit idle, and fill the room.
slow: 30 visitors on different scenarios, all on the race, the rate or the best schedule.
mixed: the same over all the pages.
gone: 1,000 visitors who disconnect, and whose sessions are kept.
"""

import argparse
import asyncio

from benchmarks.phones import teach
from benchmarks.visitors import SLIDER_PAGES, SLOW_PAGES, browse, come_and_go
from ccengine.dashboard.shell.navigation import PAGES
from tests.browser.harness import serve
from tests.dashboard.serve.servers import free_port, started

PARTS = ("class", "slow", "mixed", "gone")


def run(part, seconds, people, pages, heavy):
    print(f"\n== {part}")
    with started("--server.port", str(free_port())) if part == "class" else serve() as server:
        if part == "class":
            work = teach(server, people or 60, seconds, pages or [name for name in PAGES if name != "class"])
        elif part == "gone":
            work = come_and_go(server, people or 1000, pages or SLIDER_PAGES)
        else:
            usual = SLOW_PAGES if part == "slow" else SLIDER_PAGES
            work = browse(server, people or 30, seconds, pages or usual, heavy)
        errors = asyncio.run(work)
        print(
            f"Errors: {len(errors)} on pages, {server.output().count('Traceback')} in the log.", *errors[:5]
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("seconds", nargs="?", type=int, default=60, choices=range(5, 1801), metavar="SECONDS")
    parser.add_argument("--part", choices=PARTS, action="append", help="by default all")
    parser.add_argument("--people", type=int, help="in place of 60, 30 or 1,000")
    parser.add_argument("--page", choices=PAGES, action="append", help="only this one; may be repeated")
    parser.add_argument("--heavy", action="store_true", help="one visitor stays on the rate at the limits")
    given = parser.parse_args()
    for chosen in given.part or PARTS:
        run(chosen, given.seconds, given.people, given.page, given.heavy)
