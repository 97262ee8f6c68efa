"""Fig. 3 and Examples 1 to 3, stream for stream."""

from ccengine import Design, Network, analyze, cached_minifiles, minifiles, roles, schedule

NET = Network((5, 4, 3), t=1, alpha=6)
EXAMPLE_1 = Design(eta_hat=4, q=3, beta=3)
EXAMPLE_2 = Design(eta_hat=4, q=3)


def terms(transmission):
    return [(s.user, s.cached_by, s.index) for s in transmission.streams]


def first_subpackets(*sums):
    return [(user, (profile,), 1) for profile, users in sums for user in users]


def nulled_at(transmission, user, profile):
    column = terms(transmission).index((user, (profile,), 1))
    rows = zip(transmission.users, roles(NET, transmission), strict=True)
    return {listener for listener, row in rows if row[column] == "nulled"}


def test_fig3():
    delivery = schedule(Network((3, 2, 1), t=2, alpha=2), Design(eta_hat=3, q=3))
    assert [(x.label, x.users) for x in delivery] == [
        ((1, 1, 1), (1, 2, 4, 5, 6)),
        ((1, 2, 1), (2, 3, 4, 5, 6)),
        ((1, 3, 1), (3, 1)),
    ]


def test_example1_placement_and_windows():
    assert list(minifiles(NET)) == [(1,), (2,), (3,)]
    assert [list(cached_minifiles(NET, p)) for p in (1, 2, 3)] == [[(1,)], [(2,)], [(3,)]]
    delivery = schedule(NET, EXAMPLE_1)
    assert analyze(NET, EXAMPLE_1).subpackets_per_minifile == 3
    assert [x.users for x in delivery[0:8:2]] == [
        (1, 2, 3, 6, 7, 8, 10, 11, 12),
        (2, 3, 4, 7, 8, 9, 10, 11, 12),
        (3, 4, 1, 8, 9, 6, 10, 11, 12),
        (4, 1, 2, 9, 6, 7),
    ]
    assert {(x.step, x.users) for x in delivery[8:]} == {("unicast", (5,))}


def test_example1_signal():
    assert terms(schedule(NET, EXAMPLE_1).unsplit(0)) == first_subpackets(
        (1, [6, 7, 8, 10, 11, 12]), (2, [1, 2, 3, 10, 11, 12]), (3, [1, 2, 3, 6, 7, 8])
    )


def test_example2():
    result = analyze(NET, EXAMPLE_2)
    assert (result.strategy, result.subpackets_per_minifile) == ("B", 10)
    signal = schedule(NET, EXAMPLE_2).unsplit(0)
    assert signal.label == (1, 1, 1, 1, 1)
    assert terms(signal) == first_subpackets((3, [1, 2, 6, 7, 8, 9]), (2, [10, 11, 12]))
    assert nulled_at(signal, 6, 3) == {1, 2, 7, 8, 9}
    assert nulled_at(signal, 10, 2) == {1, 2, 11, 12}


def test_example3():
    first, second = schedule(NET, EXAMPLE_1)[:2]
    assert sorted(terms(first)) == sorted(first_subpackets((1, [6, 7, 8, 10, 11, 12]), (2, [1, 2, 3])))
    assert sorted(terms(second)) == sorted(first_subpackets((2, [10, 11, 12]), (3, [1, 2, 3, 6, 7, 8])))
    assert nulled_at(first, 1, 2) == {2, 3, 10, 11, 12}
    assert nulled_at(second, 1, 3) == {2, 3, 6, 7, 8}


def test_unsorted_profiles_keep_their_numbers():
    first = schedule(Network((3, 5, 4), t=1, alpha=6), EXAMPLE_1)[0]
    assert sorted(terms(first)) == sorted(first_subpackets((2, [9, 10, 11, 1, 2, 3]), (3, [4, 5, 6])))
