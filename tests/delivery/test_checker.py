from dataclasses import replace

import pytest

from ccengine import Design, LimitExceeded, ListedSchedule, Network, Transmission, check, schedule

NET = Network((5, 4, 3), t=1, alpha=6)
GOOD = list(schedule(NET, Design(eta_hat=4, q=3, beta=3)))


def verdict(transmissions, net=NET):
    return check(ListedSchedule(net, transmissions, subpackets_per_minifile=3))


def with_first_stream(**changes):
    first, *others = GOOD[0].streams
    return [replace(GOOD[0], streams=(replace(first, **changes), *others)), *GOOD[1:]]


def test_accepts_the_undamaged_schedule_in_any_order():
    assert verdict(GOOD).ok
    assert verdict(GOOD[::-1]).ok


@pytest.mark.parametrize(
    ("damaged", "decodable", "complete", "words"),
    [
        (GOOD[1:], True, False, "User 1 gets 5 of the 6"),
        ([], True, False, "User 1 gets 0 of the 6"),
        ([*GOOD, GOOD[0]], True, False, "a second time"),
        (with_first_stream(index=2), True, False, "a second time"),
        (with_first_stream(index=4), True, False, "q = 4"),
        (with_first_stream(index=0), True, False, "q = 0"),
        (with_first_stream(cached_by=(1,)), False, False, "not a subpacket that user 1 lacks"),
        (with_first_stream(cached_by=(2, 3)), False, False, "not a subpacket"),
        (with_first_stream(cached_by=(4,)), False, False, "not a subpacket"),
        (with_first_stream(user=13), False, False, "user 13"),
        ([Transmission(GOOD[0].streams + GOOD[1].streams), *GOOD[2:]], False, True, "2 streams at once"),
        ([Transmission(GOOD[0].streams + GOOD[-1].streams), *GOOD[1:-1]], False, True, "nulled at 6 users"),
        ([replace(GOOD[0], step="unicast"), *GOOD[1:]], False, True, "nulled at 8 users"),
    ],
)
def test_rejects_damage(damaged, decodable, complete, words):
    found = verdict(damaged)
    assert (found.ok, found.decodable, found.complete) == (False, decodable, complete)
    assert any(words in problem for problem in found.problems)


def test_rejects_too_few_antennas():
    assert not verdict(GOOD, Network((5, 4, 3), t=1, alpha=5)).decodable


def test_a_part_proves_nothing_complete():
    found = check(schedule(NET, Design(4, 3)), start=2, limit=5)
    assert (found.ok, found.decodable, found.complete, found.checked) == (False, True, None, 5)


def test_refuses_to_read_half_a_billion_transmissions():
    with pytest.raises(LimitExceeded, match="at most 125,000"):
        check(schedule(Network((2,) * 25, t=2, alpha=20), Design(2, 12)))
