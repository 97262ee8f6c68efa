"""The link and the delivery race: ``python -m benchmarks.race``. Times are CPU times."""

import json
import tracemalloc
from functools import partial
from time import process_time

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.clock import timed
from ccengine import Network, best_design, deliver
from ccengine.dashboard.views.race.course import Course, course_for
from ccengine.dashboard.views.race.jobs import Conditions, run_race
from ccengine.dashboard.views.race.scene import scene_data

EXAMPLE = Network((5, 4, 3), t=1, alpha=6)
RACES = {
    "default, 12 users": EXAMPLE,
    "30 users, α = 8": Network((7, 6, 6, 6, 5), t=1, alpha=8),
    "200 users, α = 8": Network([40] * 5, t=2, alpha=8),
    "200 users, α = 64": Network((100, 100), t=1, alpha=64),
    "200 users, 1,520 pieces": Network([10] * 20, t=2, alpha=8),
}


def payload(course: Course, snr_db: float | None) -> str:
    return json.dumps(
        scene_data(run_race(course, Conditions(snr_db)), range(1, 13), 0)[0], separators=(",", ":")
    )


def races() -> None:
    print("From scenario to the browser's data, both lanes, at 10 dB; the first race also draws the pictures")
    for name, net in RACES.items():
        course = course_for(net, best_design(net))
        assert course
        start = process_time()
        size = len(payload(course, 10))
        print(f"  {name}: {process_time() - start:.2f} s, {course.side} px, {size / 1e3:.0f} kB")


def link() -> None:
    length = 1_000_000
    rng = np.random.default_rng(0)
    send = partial(deliver, EXAMPLE, best_design(EXAMPLE), [rng.bytes(length) for _ in range(12)], 10)
    samples = 12 * length * 4 * 2 // 3

    def noise_alone() -> None:
        for _ in range(100):
            rng.standard_normal(2 * samples // 100)

    taken, floor = timed(send)[1], timed(noise_alone)[1]
    tracemalloc.start()
    send()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(
        f"12 files of 1 MB: {taken:.2f} s, {taken / floor:.1f} × drawing their noise; peak {peak / 1e6:.0f} MB"
    )


def errors() -> None:
    print("Bit error rate on the default network: 12 files of 66 kB, 3,000 transmissions")
    rng = np.random.default_rng(0)
    send = partial(deliver, EXAMPLE, best_design(EXAMPLE), [rng.bytes(66_000) for _ in range(12)], laps=100)
    for snr_db in (10, 20, 30):
        forced, best, deaf = (
            send(snr_db),
            send(snr_db, beamformer="max_min"),
            send(snr_db, cancellation=False),
        )
        cells = (
            f"{100 * run.bit_error_rate:.3f} ± {100 * run.half_width:.3f} %" for run in (forced, best, deaf)
        )
        print(
            "  {} dB: theory {:.3f} %, zero forcing {}, max-min {}, no cancellation {}".format(
                snr_db, 100 * forced.theory_bit_error_rate, *cells
            )
        )


if __name__ == "__main__":
    with threadpool_limits(1):
        races()
        link()
        errors()
