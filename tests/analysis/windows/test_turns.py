from collections import Counter
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import Design, Network, schedule
from ccengine.analysis.windows import Turns
from tests.strategies import networks_with_designs

OPENING = schedule(Network((5, 4, 3), 1, 6), Design(5, 3))


def seated(moment):
    return [user for window in moment.windows for user in window.seats if user]


@settings(max_examples=60)
@given(networks_with_designs(), st.data())
def test_the_counters_are_those_of_the_listed_schedule(case, data):
    delivery = schedule(*case)
    turns, parts = Turns(delivery), delivery.plan.parts
    listed = [sent.users for sent in delivery]
    first = data.draw(st.integers(0, max(turns.sets - 1, 0)))
    for moment in turns.page(first, 3) + turns.tour(6):
        assert seated(moment) == list(listed[moment.place * parts])
        assert sum(len(window.seats) for window in moment.windows) == delivery.plan.seats
        so_far = Counter(user for users in listed[: (moment.place + 1) * parts] for user in users)
        assert +Counter(moment.turns) == so_far
    assert turns.at_end == Counter(user for users in listed for user in users)
    assert set(turns.at_end.values()) == {turns.needed}


@settings(max_examples=40)
@given(networks_with_designs(), st.sampled_from(["sliding", "phantoms"]))
def test_a_what_if_counts_the_same_at_once_as_set_by_set(case, without):
    turns = Turns(schedule(*case), without)
    moments = turns.page(0, 10**6)
    assert len(moments) == turns.sets
    counted = Counter(user for moment in moments for user in seated(moment) * turns.plan.parts)
    assert +Counter(turns.after_coded) == counted


def test_the_opening_scenario_by_hand():
    # Each stop of the one-seat window is sent twice. A whole profile is in all sets of the other two's stops.
    assert list(Turns(OPENING).at_end.values()) == [2 + 10 + 10] * 12
    no_phantoms = [2 + 8 + 6] * 5 + [10 + 2 + 6] * 4 + [10 + 8 + 2] * 3
    assert list(Turns(OPENING, "phantoms").at_end.values()) == no_phantoms
    stuck = Turns(OPENING, "sliding").at_end
    assert stuck == {user: 30 if user in (1, 6, 10) else 20 for user in range(1, 13)}


def test_a_tour_of_a_huge_delivery_slides_and_ends_level():
    turns = Turns(schedule(Network([7] * 20 + [6] * 10, 14, 62), Design(7, 23)))
    tour = turns.tour(20)
    assert turns.delivery.count > 2**53
    assert [moment.windows[0].start for moment in tour[:8]] == [0, 1, 2, 3, 4, 5, 6, 0]
    assert all(one.place < other.place for one, other in combinations(tour, 2))
    assert set(tour[-1].turns.values()) == {turns.needed}
