"""The symmetric rate: ``python -m benchmarks.rate [PART ...]``.

The parts are speed, channels, limits, coverage, channel_coverage and profile. The first three run by default.
Times are CPU times on one BLAS thread. Ratios come from rounds that run all contenders side by side.
"""

import cProfile
import pstats
import sys
import tracemalloc
from functools import partial
from statistics import median
from time import process_time
from typing import Any

import numpy as np
import psutil
from threadpoolctl import threadpool_limits

from benchmarks.clock import timed
from ccengine.dashboard.compute.rate_jobs import SKETCH_EFFORT
from ccengine.delivery.lazy import schedule
from ccengine.design import Design
from ccengine.network import Network
from ccengine.radio import (
    LineOfSight,
    RateEstimate,
    Rayleigh,
    Recorded,
    max_min_beamformers,
    rayleigh_channels,
    symmetric_rate,
    symmetric_rate_steps,
)
from ccengine.radio.batch import Batch
from ccengine.radio.patterns import Pattern
from tests.radio.reference import cvxpy_max_min, papers_max_min, plain_cvxpy_max_min

SNRS = list(range(0, 51, 5))
NET, DESIGN = Network((7, 6, 6, 6, 5), t=1, alpha=8, antennas=10), Design(eta_hat=7, q=3)
POWER, PROBLEMS, ROUNDS = 100.0, 500, 9

EVEN = [7] * 20 + [6] * 10
SKEWED = [40, 25, 18, 14, 12, 10, 9, 8, 7, 6, 5, 5, 4, 4, 4, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1]


def widest(found: RateEstimate) -> float:
    return float(np.max(found.half_width / found.rate))


def fig9(seed: int = 0) -> list[RateEstimate]:
    points = []
    for alpha in (2, *range(4, 49, 4), 50):
        net = Network([2] * 25, t=2, alpha=alpha, antennas=50)
        points += [
            symmetric_rate(net, design, 20, seed) for design in (Design(2, min(25, 2 + alpha // 2)), None)
        ]
    return points


def sinr_only(pattern: Pattern, channels: np.ndarray) -> np.ndarray:
    """The solver inside the rate, from a cold start, to a certified 0.01 % of the SINR."""
    batch = Batch([(pattern, len(channels))], NET.antennas)
    rows = np.vstack([channels.reshape(-1, NET.antennas), np.zeros(NET.antennas)])
    grams, gains = batch.grams(rows), (np.abs(rows[:-1]) ** 2).sum(axis=1)
    # Its gap is in log(1 + SINR), which is below 5 here.
    return batch.max_min_sinr(grams, gains, batch.nulling_costs(grams), np.array([POWER]), 1e-4 / 5)[:, 0]


def speed() -> None:
    delivery = schedule(NET, DESIGN)
    pattern = Pattern.of(delivery.shape_at(0))
    users = [peers for peers in pattern.peers for _ in range(peers.size)]
    heard = np.array([[stream.own in user.heard for stream in users] for user in users])
    print(f"One transmission of {len(heard)} users and {NET.antennas} antennas at 20 dB; {ROUNDS} rounds")
    rounds, errors, steps = [], [], []
    for seed in range(ROUNDS + 1):
        channels = rayleigh_channels(np.random.default_rng(seed), (PROBLEMS, len(heard), NET.antennas))
        times = {}
        expected, times["cvxpy"] = timed(partial(cvxpy_max_min, channels[0], heard, POWER))
        plain, times["plain"] = timed(partial(plain_cvxpy_max_min, channels[0], heard, POWER))
        curve, times["curve"] = timed(partial(symmetric_rate, NET, DESIGN, SNRS, seed))
        points, times["fig9"] = timed(partial(fig9, seed))
        beams, times["beams"] = timed(partial(max_min_beamformers, channels, heard, POWER))
        sinr, times["sinr"] = timed(partial(sinr_only, pattern, channels))
        (papers, count), times["paper"] = timed(partial(papers_max_min, channels[0], heard, POWER))
        times["beams"] /= PROBLEMS
        times["sinr"] /= PROBLEMS
        assert all(found.converged for found in (curve, *points))
        errors += [abs(found / expected - 1) for found in (beams.sinr[0], sinr[0], papers, plain)]
        steps.append(count)
        rounds.append(times)
    del rounds[0]  # it pays for the imports

    def ratio(over: str, under: str, places: int) -> str:
        ratios = [times[over] / times[under] for times in rounds]
        return f"{median(ratios):,.{places}f} ({min(ratios):,.{places}f} to {max(ratios):,.{places}f})"

    def line(label: str, name: str, *more: str) -> None:
        print(f"  {label:<40}{median(times[name] for times in rounds) * 1e3:9.3f} ms", *more, sep="  ")

    line("CVXPY to 0.01 %, as usually written", "plain")
    line("CVXPY to 0.01 %, tuned", "cvxpy")
    for label, name, places in (
        (f"The paper's bisection, {median(steps):,.0f} steps", "paper", 1),
        ("max_min_beamformers, per problem", "beams", 0),
        ("The rate's solver, per problem", "sinr", 0),
    ):
        line(label, name, f"faster by {ratio('plain', name, places)}; tuned, {ratio('cvxpy', name, places)}")
    line(
        "11-point curve at ±0.5 %",
        "curve",
        f"{ratio('curve', 'plain', 3)} of CVXPY's time; tuned, {ratio('curve', 'cvxpy', 2)}",
    )
    line("All 28 points of Fig. 9 at ±0.5 %", "fig9", f"{ratio('fig9', 'curve', 1)} curves")
    print(f"  Largest disagreement with CVXPY: {max(errors):.4%}")


def channels(rounds: int = 3) -> None:
    print(f"An 11-point curve for 30 users, over the time of the i.i.d. curve at ±0.5 %; {rounds} rounds")
    gains, angles = (
        np.linspace(0, -20, NET.users),
        np.random.default_rng(0).permutation(np.linspace(-60, 60, 30)),
    )
    cases = [
        ("Gains from 0 to -20 dB", Rayleigh(gains), 0.005),
        *((f"Estimation error {error}", Rayleigh(csi_error=error), 0.02) for error in (0.01, 0.05, 0.1, 0.3)),
        ("Those gains and error 0.01", Rayleigh(gains, 0.01), 0.02),
        ("Line of sight", LineOfSight(angles), 0.005),
        ("Line of sight, 10 dB Rician factor", LineOfSight(angles, rician_k_db=10), 0.02),
    ]
    curve = partial(symmetric_rate, NET, DESIGN, SNRS)
    curve()  # it pays for the imports
    for name, channel, precision in cases:
        ratios, widths = [], []
        for seed in range(rounds):
            found, seconds = timed(partial(curve, seed, channel=channel, precision=precision))
            ratios.append(seconds / timed(partial(curve, seed))[1])
            widths.append(widest(found))
        _, first = timed(partial(curve, channel=channel, effort=SKETCH_EFFORT))
        print(
            f"  {name:<36}±{max(widths):.1%} of ±{precision:.1%} asked: {median(ratios):5.1f} times "
            f"({min(ratios):.1f} to {max(ratios):.1f}); the page's first sketch takes {first * 1e3:.0f} ms"
        )


def limits() -> None:
    print("K = 200, P = 30, alpha = L = 64, 11 SNRs")
    cases = [("even", EVEN, t, Design(7, min(t + 10, 30))) for t in (1, 15, 20)]
    cases += [
        ("skewed", SKEWED, 10, Design(5, 23, efficient_multicast=True)),
        ("skewed", SKEWED, 15, Design(9, 23)),
    ]
    for name, sizes, t, design in [*cases, ("even", EVEN, 15, None)]:
        for beamformer in ("optimised", "zero_forcing"):
            steps = partial(symmetric_rate_steps, Network(sizes, t, 64), design, SNRS, beamformer=beamformer)
            clock, found = [process_time()], []
            for step in steps():
                clock.append(process_time())
                found.append(step)
            tracemalloc.start()
            next(steps())
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            print(
                f"  {name}, t = {t}, {f'Q = {design.q}' if design else 'no-CC'}, {beamformer}: "
                f"first ±{widest(found[0]):.1%} in {clock[1] - clock[0]:.2f} s and {peak / 1e6:.0f} MB, "
                f"last ±{widest(found[-1]):.1%} in {clock[-1] - clock[0]:.1f} s, "
                f"later steps up to {np.diff(clock)[1:].max(initial=0):.2f} s"
            )


def coverage(runs: int = 200) -> None:
    print(f"Share of {runs} intervals that hold a long run's rate, at -10, 0, 20 and 40 dB")
    forced: dict[str, Any] = {"beamformer": "zero_forcing", "precision": 0.02}
    many = Network((9, 7, 6, 5, 4, 3, 3, 2, 1, 1), 3, 7, 8)
    cases = [
        ("Fig. 7, Strategy B", NET, DESIGN, {}),
        ("Fig. 7, no-CC", NET, None, {}),
        ("Example 2", Network((5, 4, 3), 1, 6), Design(4, 3), {}),
        ("Example 2, zero forcing at full load", Network((5, 4, 3), 1, 6), Design(4, 3), forced),
        ("One antenna, one transmission", Network((1, 1), 1, 1), Design(1, 2), {"precision": 0.02}),
        ("One antenna, 167,960 transmissions", Network([1] * 20, 10, 1), Design(1, 11), {"precision": 0.02}),
        ("Sampled kinds", many, Design(3, 6), {"precision": 0.02}),
        ("Sampled kinds, cut short at 5 draws", many, Design(3, 6), {"effort": 0.001}),
    ]
    _count_coverage(cases, runs)


def channel_coverage(runs: int = 60) -> None:
    print(f"Share of {runs} intervals that hold a long run's rate, at -10, 0, 20 and 40 dB")
    small, many = Network((5, 4, 3), 1, 6), Network((6, 4, 3, 3, 2, 1, 1, 1), 3, 2, 3)
    gains, angles = np.linspace(0, -20, 12), np.linspace(-55, 55, 12)
    recording = rayleigh_channels(np.random.default_rng(0), (50, 12, 6))
    cases = [
        ("Gains from 0 to -20 dB", small, Rayleigh(gains), {}),
        ("Those gains, zero forcing at full load", small, Rayleigh(gains), {"beamformer": "zero_forcing"}),
        ("Estimation error 0.1", small, Rayleigh(csi_error=0.1), {}),
        ("Rician", small, LineOfSight(angles, rician_k_db=10), {}),
        (
            "Rician, zero forcing at full load",
            small,
            LineOfSight(angles, None, 3),
            {"beamformer": "zero_forcing"},
        ),
        ("Recorded", small, Recorded(recording), {}),
        ("One of 21 users at -30 dB", many, Rayleigh([0] * 20 + [-30]), {}),
    ]
    rough = {"precision": 0.03, "effort": 0.03}
    _count_coverage(
        [
            (name, net, Design(4, 3) if net is small else Design(2, 4), {"channel": channel, **rough, **more})
            for name, net, channel, more in cases
        ],
        runs,
    )


def _count_coverage(cases: list[tuple[str, Network, Design | None, dict[str, Any]]], runs: int) -> None:
    for name, net, design, options in cases:
        rate = partial(symmetric_rate, net, design, [-10, 0, 20, 40], **options)
        reference = rate(seed=runs, precision=2e-4, effort=2)
        found = [rate(seed=seed) for seed in range(runs)]
        covered = np.mean([abs(each.rate - reference.rate) <= each.half_width for each in found], axis=0)
        print(f"  {name:<40}", *(f"{share:.0%}" for share in covered))


def profile() -> None:
    curve = partial(symmetric_rate, NET, DESIGN, SNRS)
    unequal = partial(curve, channel=Rayleigh(np.linspace(0, -20, NET.users)))
    misaimed = partial(curve, channel=Rayleigh(csi_error=0.1), precision=0.02)
    for work in (lambda: [curve(seed) for seed in range(20)], fig9, unequal, misaimed):
        profiler = cProfile.Profile()
        profiler.runcall(work)
        pstats.Stats(profiler).strip_dirs().sort_stats("cumtime").print_stats(20)


def peak_memory() -> float:
    """Of the whole process, in bytes."""
    if sys.platform == "win32":
        return float(psutil.Process().memory_info().peak_wset)
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (speed, channels, limits, coverage, channel_coverage, profile)}
    if set(sys.argv[1:]) - set(parts):
        sys.exit(__doc__)
    with threadpool_limits(1):
        for chosen in sys.argv[1:] or ("speed", "channels", "limits"):
            parts[chosen]()
    print(f"Peak memory of this process: {peak_memory() / 1e6:.0f} MB")
