"""The best one-shot schedule: ``python -m benchmarks.optimal [gain] [speed] [reach]``. In CPU time."""

import random
import sys
from collections.abc import Iterator
from functools import partial
from statistics import mean, median

from threadpoolctl import threadpool_limits

from benchmarks.clock import timed
from ccengine import Network, analyze, best_design, dof_bounds, optimal_dof, optimal_schedule
from ccengine.analysis.optimal.bounds import BUDGETS
from ccengine.analysis.optimal.schedules import most_subpackets
from ccengine.analysis.tradeoffs.spreads import partitions
from tests.analysis.optimal.literal import whole_programme


def papers_dof(net: Network) -> float:
    """The paper at its strongest: the best design with efficient multicast or without, or else no-CC."""
    best = (analyze(net, best_design(net, efficient_multicast=on)).dof for on in (False, True))
    return float(max(*best, min(net.alpha, net.users)))


def gain() -> None:
    spreads = list(partitions(30, 5))
    print(f"Gain over the paper's best design: {len(spreads)} partitions of 30 users, P = 5, t = 1")
    for alpha in (5, 8):
        nets = [Network(sizes, 1, alpha) for sizes in spreads]
        papers = [papers_dof(net) for net in nets]
        gains = [float(optimal_dof(net)) / dof - 1 for net, dof in zip(nets, papers, strict=True)]
        print(
            f"  alpha = {alpha}, optimum: above the paper in {sum(g > 1e-12 for g in gains)}, mean "
            f"{mean(gains):.1%}, median {median(gains):.1%}, most {max(gains):.1%} "
            f"at {spreads[gains.index(max(gains))]}"
        )
        found = [optimal_schedule(net, 4) for net in nets]
        gains = [float(best.dof) / dof - 1 for best, dof in zip(found, papers, strict=True)]
        print(
            f"  alpha = {alpha}, 20 subpackets a file: above the paper in {sum(g > 1e-12 for g in gains)}, "
            f"below in {sum(g < -1e-12 for g in gains)}, mean {mean(gains):.1%}, most {max(gains):.1%}, "
            f"proved optimal in {sum(best.proved_optimal for best in found)}"
        )


def speed() -> None:
    print("Five profiles, t = 1, alpha = 8")
    for sizes, subpackets in (((7, 6, 6, 6, 5), 4), ((9, 8, 6, 5, 2), 2), ((14, 6, 4, 3, 3), 2)):
        net = Network(sizes, 1, 8)
        ours = median(timed(partial(optimal_dof, net))[1] for _ in range(5))
        whole, theirs = timed(partial(whole_programme, net))
        best, search = timed(partial(optimal_schedule, net, subpackets))
        print(
            f"  {sizes}: optimum {float(optimal_dof(net)):.4f} in {ours * 1e3:.0f} ms; written out whole, "
            f"{whole:.4f} in {theirs / ours:.0f} times as long; schedule {float(best.dof):.2f} "
            f"({best.subpacketization} subpackets) in {search * 1e3:.0f} ms; paper {papers_dof(net):.2f}"
        )


def sample(spread: str, count: int) -> Iterator[Network]:
    """Networks from the dashboard's range, half of them with a small t and half with a small alpha."""
    rng = random.Random(0)
    for _ in range(count):
        profiles = rng.randint(2, 30)
        users = rng.randint(profiles, 200)
        if spread == "even":
            drawn = [user % profiles for user in range(users)]
        else:
            weights = [1 / (rank + 1) if spread == "skewed" else 1 for rank in range(profiles)]
            drawn = rng.choices(range(profiles), weights, k=users)
        t = rng.randint(1, min(rng.choice([3, 29]), profiles - 1))
        yield Network(map(drawn.count, range(profiles)), t, rng.randint(1, rng.choice([16, 64])))


def reach() -> None:
    print("Bounds on 100 seeded networks of each spread, K <= 200, P <= 30, alpha <= 64")
    for spread in ("even", "random", "skewed"):
        for effort in BUDGETS:
            runs = [timed(partial(dof_bounds, net, effort)) for net in sample(spread, 100)]
            gaps = [float(1 - bounds.lower / bounds.upper) for bounds, _ in runs if not bounds.exact] or [0]
            times = [seconds * 1e3 for _, seconds in runs]
            print(
                f"  {spread}, {effort}: exact in {sum(bounds.exact for bounds, _ in runs)}; gap of the rest "
                f"{median(gaps):.2%} median, {max(gaps):.2%} most; {median(times):.0f} ms median, "
                f"{max(times):.0f} ms most"
            )
    nets = [net for net in sample("random", 100) if most_subpackets(net)]
    found = [timed(partial(optimal_schedule, net, 1)) for net in nets]
    excess = [best.count / best.least_count - 1 for best, _ in found]
    times = [seconds for _, seconds in found]
    print(
        f"Schedules of whole mini-files, for the {len(nets)} random ones within the limits: proved optimal "
        f"in {excess.count(0)}; {mean(excess):.1%} mean and {max(excess):.1%} most above the least count; "
        f"{median(times):.1f} s median, {max(times):.1f} s most"
    )


def main() -> None:
    parts = {part.__name__: part for part in (gain, speed, reach)}
    if unknown := set(sys.argv[1:]) - set(parts):
        sys.exit(f"Unknown part {', '.join(sorted(unknown))}: choose from {', '.join(parts)}.")
    optimal_dof(Network((3, 2, 1), 1, 3))  # loads SciPy
    with threadpool_limits(1):
        for name in sys.argv[1:] or parts:
            parts[name]()


if __name__ == "__main__":
    main()
