from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import Network, designs, schedule
from ccengine.analysis.windows import nearest_sliding, slides
from ccengine.design import Plan
from tests.strategies import networks_with_designs


def some_profile_takes_turns(net, design):
    """By listing: some transmission serves only a part of the coded users of a profile."""
    delivery = schedule(net, design)
    return any(
        0 < len(set(users) & set(sent.users)) < len(users)
        for sent in delivery[: delivery.coded_count]
        for users in delivery.plan.coded_users
    )


@settings(max_examples=40)
@given(networks_with_designs(max_profiles=4), st.sampled_from("AB"))
def test_no_sliding_design_is_nearer_than_the_one_found(case, strategy):
    net, design = case
    plan = Plan.of(net, design)
    if not design.efficient_multicast:
        assert slides(plan) == some_profile_takes_turns(net, design)
    found = nearest_sliding(plan, strategy)
    sizes = found[0].profile_sizes if found else net.profile_sizes
    assert sum(sizes) == net.users + (bool(found) and max(net.profile_sizes) == 1)

    def steps(other_net, other):
        return (
            abs(other_net.alpha - net.alpha) + abs(other.eta_hat - design.eta_hat) + abs(other.q - design.q)
        )

    fewer_antennas = [Network(sizes, net.t, alpha) for alpha in range(1, net.alpha + 1)]
    plans = {(each, other): Plan.of(each, other) for each in fewer_antennas for other in designs(each)}
    rivals = [steps(*pair) for pair, other in plans.items() if other.strategy == strategy and slides(other)]
    assert (steps(*found) if found else None) == min(rivals, default=None)
    if found:
        assert Plan.of(*found).strategy == strategy
        assert schedule(*found).coded_count
