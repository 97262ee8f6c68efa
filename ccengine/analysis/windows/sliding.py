"""Whether a design's windows slide, and the nearest design whose windows do."""

from collections.abc import Iterator
from dataclasses import replace

from ccengine.analysis.closed_form import analyze
from ccengine.design import Design, Plan, Strategy
from ccengine.network import Network


def slides(plan: Plan) -> bool:
    """Whether some window is narrower than its profile. Strategy B's extra window always is."""
    return plan.strategy == "B" or plan.deltas[0] > plan.beta


def phantom_count(plan: Plan) -> int:
    """The phantom users that fill every profile up to η̂. Strategy A has none."""
    return plan.eta_hat * plan.net.profiles - sum(plan.deltas) if plan.strategy == "B" else 0


def nearest_sliding(plan: Plan, strategy: Strategy) -> tuple[Network, Design] | None:
    """The network and design with a sliding window that is the fewest slider steps from ``plan``.

    A step changes α, η̂ or Q by one. α never grows, and β takes its default. Ties go to the same α, and then
    to the larger η̂. Only where no profile has two users is a user added. Efficient multicast is switched
    off if it would leave no coded transmission.

    Args:
        plan: Where the sliders stand.
        strategy: The strategy that the result must use.

    Returns:
        ``None`` if the network does not allow it: Strategy B needs P ≥ t + 2 and α ≥ 3.

    >>> still = Plan.of(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=5, q=2))
    >>> net, design = nearest_sliding(still, "A")
    >>> net.alpha, design.eta_hat, design.q
    (4, 5, 2)
    """
    net = plan.net
    sizes = list(net.profile_sizes)
    sizes[plan.order[0] - 1] = max(*sizes, 2)

    def distance(candidate: tuple[int, int, int]) -> tuple[int, int, int]:
        alpha, eta_hat, q = candidate
        return net.alpha - alpha + abs(eta_hat - plan.eta_hat) + abs(q - plan.q), -alpha, -eta_hat

    found = min(_sliding_designs(net, max(sizes), strategy), key=distance, default=None)
    if found is None:
        return None
    alpha, eta_hat, q = found
    near = Network(sizes, net.t, alpha, None if net.antennas == net.alpha else net.antennas)
    design = Design(eta_hat, q, None, plan.efficient_multicast)
    if not analyze(near, design).coded_transmissions:
        design = replace(design, efficient_multicast=False)
    return near, design


def _sliding_designs(net: Network, largest: int, strategy: Strategy) -> Iterator[tuple[int, int, int]]:
    """Each α, η̂ and Q that slides: A where a profile outnumbers the antennas, B where some are left over."""
    for alpha in range(1, net.alpha + 1):
        if strategy == "A":
            yield from ((alpha, eta_hat, net.t + 1) for eta_hat in range(alpha + 1, largest + 1))
            continue
        for eta_hat in range(2, min(largest, alpha - 1) + 1):
            q = net.t + alpha // eta_hat + 1
            if alpha % eta_hat and q <= net.profiles:
                yield alpha, eta_hat, q
