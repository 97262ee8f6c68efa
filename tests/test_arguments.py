import itertools
import pickle

import numpy as np
import pytest

from ccengine import Design, InvalidArgument, LimitExceeded, Network, analyze, best_design, schedule

NET = Network((5, 4, 3), t=1, alpha=6)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Network("543", 1, 2), r"profile_sizes = '543'.*\(9, 8, 6\)"),
        (lambda: Network((5, -1), 1, 2), r"profile_sizes\[1\] = -1.*at least 0"),
        (lambda: Network((5, 2.5), 1, 2), r"profile_sizes\[1\] = 2.5"),
        (lambda: Network((5,), 1, 2), "at least 2 profiles"),
        (lambda: Network((0, 0), 1, 2), "needs a user"),
        (lambda: Network((5, 4), 2, 2), "t = 2.*from 1 to 1"),
        (lambda: Network((5, 4), True, 2), "t = True"),
        (lambda: Network((5, 4), 1, 0), "alpha = 0"),
        (lambda: Network((5, 4), 1, 3, 2), "antennas = 2.*at least 3"),
        (lambda: Design(0, 2), "eta_hat = 0"),
        (lambda: Design(1, "2"), "q = '2'"),
        (lambda: Design(1, 2, efficient_multicast="no"), "True or False"),
        (lambda: analyze(NET, Design(6, 2)), "eta_hat = 6.*from 1 to 5"),
        (lambda: analyze(NET, Design(1, 4)), "q = 4.*from 2 to 3"),
        (lambda: analyze(NET, Design(5, 3, beta=4)), "q = 3.*from 2 to 2"),
        (lambda: schedule(NET, Design(4, 2, beta=5)), "beta = 5.*from 1 to 4"),
        (lambda: analyze(NET, (4, 2)), "pass a Design"),
        (lambda: best_design((5, 4, 3)), "pass a Network"),
        (lambda: schedule(NET, None).count_for(13), "user = 13"),
    ],
)
def test_errors_name_the_argument_its_value_and_the_mend(call, words):
    with pytest.raises(InvalidArgument, match=words) as caught:
        call()
    assert isinstance(caught.value, ValueError)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Network(itertools.repeat(1), 1, 2),
        lambda: Network((10**5000, 1), 1, 2),
        lambda: Network((1, 1), 1, 1025),
        lambda: analyze(Network((2,) * 300, 1, 100), Design(2, 40, efficient_multicast=True)),
    ],
)
def test_refuses_past_its_limits(call):
    with pytest.raises(LimitExceeded, match="the limit is"):
        call()


def test_numpy_integers_become_exact_ones():
    net = Network(np.full(30, 7), np.int64(14), np.int32(62))
    assert net == Network((7,) * 30, 14, 62, 62)
    assert analyze(net, Design(np.int64(7), np.int64(23))).transmissions > 2**63
