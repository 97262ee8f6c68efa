"""Quick bounds on a delivery's time. The unit is what one user needs alone, so that the DoF is K / time."""

from ccengine.delivery.demand import nonempty_slots
from ccengine.design import Plan
from ccengine.network import Network


def left_out(net: Network, eta_hat: int) -> int:
    """K_U, the users who go to unicast."""
    return sum([profiles * (size - eta_hat) for size, profiles in net.size_counts if size > eta_hat])


def coded_time(plan: Plan) -> float:
    """The time of the coded step, with efficient multicast off."""
    return nonempty_slots(plan) * plan.parts / (plan.net.missing_minifiles * plan.subpackets_per_minifile)


def least_time(plan: Plan) -> float:
    """No more than the time of the whole delivery."""
    net, alpha = plan.net, plan.net.alpha
    unicast, slots = left_out(net, plan.eta_hat), coded_time(plan)
    if not plan.efficient_multicast:
        return slots + (unicast and max(unicast / alpha, 1))
    # A slot of n users costs at least min(1, n/α), sent or not. That is concave, so it lies above its chord.
    whole = plan.q - (plan.strategy == "B")
    lightest = max(sum(plan.deltas[-whole:]), 1) if plan.beta == plan.eta_hat else 1
    heaviest = min(sum([min(delta, plan.beta) for delta in plan.deltas[: plan.q]]), plan.seats)
    low, high = min(1, lightest / alpha), min(1, heaviest / alpha)
    slope = (high - low) / (heaviest - lightest) if heaviest > lightest else 0
    return slots * low + slope * (net.users - unicast - slots * lightest) + unicast / alpha
