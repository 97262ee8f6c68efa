"""``python -m benchmarks.schemes``: counting against listing, and the slowest answers in the sliders' range."""

from collections import deque
from collections.abc import Callable
from functools import partial
from itertools import product
from time import process_time

from ccengine import Network, compare_schemes, scheme_schedule
from ccengine.analysis.tradeoffs import Spread, spread_users
from ccengine.schemes import nearest_network

SPREADS: tuple[Spread, ...] = ("even", "skewed")


def seconds(work: Callable[[], object]) -> float:
    start = process_time()
    work()
    return process_time() - start


def nearest_networks(net: Network) -> None:
    for row in compare_schemes(net):
        if row.why_not:
            nearest_network(row.name, net, 200, 64)


def main() -> None:
    small = Network((4, 4, 4), t=1, alpha=4)
    counting = seconds(lambda: compare_schemes(small))
    listing = seconds(lambda: deque(scheme_schedule("multi_server", small), maxlen=0))
    print(
        f"K = 12: listing multi_server takes {listing / counting:,.0f} times as long as counting every scheme"
    )

    corners = product((12, 199, 200), (2, 10, 30), SPREADS, (1, 20, 64))
    nets = [
        Network(spread_users(users, profiles, spread, 0), t, alpha)
        for users, profiles, spread, alpha in corners
        for t in sorted({1, profiles // 2, profiles - 1})
    ]
    for name, work in (("compare_schemes", compare_schemes), ("all nearest networks", nearest_networks)):
        times = sorted(seconds(partial(work, net)) for net in nets)
        median, slowest = 1000 * times[len(times) // 2], 1000 * times[-1]
        print(f"{name}, {len(nets)} networks: median {median:.1f} ms, slowest {slowest:.0f} ms")


if __name__ == "__main__":
    main()
