import pytest

from ccengine import Design, Network
from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import ListedSchedule
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.radio.link import deliver

NET = Network((1, 1), t=1, alpha=1)
GOOD = {"net": NET, "design": Design(1, 2), "files": [b"a", b"b"]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"files": [b"a"] * 5}, r"len\(files\) = 5 .* K = 2"),
        ({"files": iter(bytes, None)}, "K = 2"),
        ({"files": b"ab"}, "list of K = 2"),
        ({"files": None}, "list of K = 2"),
        ({"files": [b"a", "b"]}, r"files\[1\] = 'b' .* text.encode"),
        ({"files": [b"a", 3]}, r"files\[1\]"),
        ({"snr_db": float("nan")}, "snr_db = nan"),
        ({"snr_db": float("inf")}, "None for no noise"),
        ({"snr_db": [0, 10]}, "use a number"),
        ({"seed": -1}, "seed = -1"),
        ({"laps": 0}, "laps = 0"),
        ({"beamformer": "zf"}, "'zero_forcing'"),
        ({"cancellation": "off"}, "True or False"),
        ({"design": "A"}, "design = 'A'"),
        ({"net": (1, 1)}, "pass a Network"),
        ({"design": schedule(Network((2, 0), t=1, alpha=1), None)}, "was made for"),
        ({"design": ListedSchedule(NET, [], 1)}, "User 1 gets 0 of the 1"),
    ],
)
def test_a_bad_argument_is_named(change, message):
    with pytest.raises(InvalidArgument, match=message):
        deliver(**GOOD | change)


@pytest.mark.parametrize(
    ("net", "design", "length", "laps", "message"),
    [
        (Network([2] * 25, t=2, alpha=20), Design(2, 12), 1, 1, "subpackets in all files"),
        (Network([1] * 300, t=150, alpha=1), None, 0, 1, "subpackets in all files"),
        (NET, None, 1, 10**30, "laps = "),
        (NET, None, 1, 200_000, "400,000 transmissions"),
        (Network([512, 512], t=1, alpha=1024), None, 1, 9, "fewer antennas"),
        (Network([100, 100], t=1, alpha=4), None, 10**6, 1, "bytes a file"),
    ],
)
def test_limits(net, design, length, laps, message):
    with pytest.raises(LimitExceeded, match=message):
        deliver(net, design, [bytes(length)] * net.users, laps=laps)
