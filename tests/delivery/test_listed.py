import pickle
from fractions import Fraction

import numpy as np
import pytest

from ccengine import (
    Design,
    InvalidArgument,
    ListedSchedule,
    Network,
    Stream,
    Transmission,
    cached_minifiles,
    check,
    roles,
    schedule,
)
from ccengine.delivery.checker import refuse_faulty

NET = Network((1, 1, 1, 1), t=1, alpha=2)
LAZY = schedule(NET, Design(1, 3))
WHOLE = list(LAZY)  # 8 transmissions of 3 users
ALONE = Transmission(WHOLE[0].streams[:1], "unicast")


@pytest.mark.parametrize(
    ("listing", "dof", "for_user_1"),
    [(WHOLE, 3, 6), (WHOLE[:4], 3, 4), (WHOLE * 2, 3, 12), ([], 0, 0), ([ALONE, WHOLE[0]], 2, 2)],
)
def test_figures_count_what_is_listed(listing, dof, for_user_1):
    listed = ListedSchedule(NET, listing, 2)
    assert (listed.dof, listed.count, listed.count_for(1)) == (dof, len(listing), for_user_1)
    assert check(listed).ok == (listing == WHOLE)
    assert pickle.loads(pickle.dumps(listed)).dof == dof


def test_a_faulty_listing_is_refused_with_its_reason():
    refuse_faulty("design", ListedSchedule(NET, WHOLE, 2))
    with pytest.raises(InvalidArgument, match=r"incomplete\. User 1 gets 4 of the 6"):
        refuse_faulty("design", ListedSchedule(NET, WHOLE[:4], 2))
    with pytest.raises(InvalidArgument, match="cannot be decoded"):
        refuse_faulty("design", ListedSchedule(Network((1, 1, 1, 1), 1, 1), WHOLE, 2))


@pytest.mark.parametrize("kind", [float, Fraction, np.int8, np.float32, np.array])
def test_takes_whole_values_of_any_type(kind):
    def retyped(sent):
        return Transmission(
            [Stream(kind(s.user), list(map(kind, s.cached_by)), kind(s.index)) for s in sent.streams]
        )

    listed = ListedSchedule(NET, map(retyped, WHOLE), kind(2))
    assert check(listed, kind(0), kind(8)).ok
    assert roles(NET, retyped(WHOLE[0])) == roles(NET, WHOLE[0])
    assert list(cached_minifiles(NET, kind(2))) == [(2,)]
    for sent in (listed, LAZY):
        assert sent[kind(-1)].streams == WHOLE[-1].streams
        assert len(sent[kind(1) : kind(3)]) == len(sent.page(kind(1), kind(2))) == 2
        assert sent.position_for(kind(4), kind(0)) == 2


@pytest.mark.parametrize(
    "listing",
    [
        5,
        [1],
        [Transmission((1,))],
        [Transmission((Stream(1.5, (2,), 1),))],
        [Transmission((Stream(1, 2, 1),))],
    ],
)
def test_names_an_entry_that_is_no_transmission(listing):
    with pytest.raises(InvalidArgument, match="transmissions"):
        ListedSchedule(NET, listing, 1)
