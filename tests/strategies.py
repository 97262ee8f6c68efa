"""Hypothesis strategies for small networks and their designs."""

from hypothesis import strategies as st

from ccengine import Design, Network


@st.composite
def networks(draw, max_profiles=5, max_size=5, max_alpha=8):
    sizes = draw(st.lists(st.integers(0, max_size), min_size=2, max_size=max_profiles).filter(any))
    return Network(sizes, draw(st.integers(1, len(sizes) - 1)), draw(st.integers(1, max_alpha)))


@st.composite
def networks_with_designs(draw, **limits):
    """Any valid design, by the paper's Remark 1 and Q ≤ P. Strategy B is drawn often."""
    net = draw(networks(**limits))
    eta_hat = draw(st.integers(1, max(net.profile_sizes)))
    beta = draw(st.none() | st.integers(1, min(net.alpha, eta_hat)))
    width = beta or min(net.alpha, eta_hat)
    extra = -(-net.alpha // width) if width == eta_hat else net.alpha // width
    highest = min(net.profiles, net.t + extra)
    q = draw(st.just(highest) | st.integers(net.t + 1, highest))
    return net, Design(eta_hat, q, beta, draw(st.booleans()))
