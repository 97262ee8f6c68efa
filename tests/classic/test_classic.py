import pickle
from fractions import Fraction
from itertools import product
from math import comb

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine.classic import ClassicScheme, classic_deliver, memory_load_curve
from ccengine.classic.delivery import decode
from ccengine.errors import InvalidArgument, LimitExceeded

schemes = st.integers(1, 6).flatmap(lambda k: st.builds(ClassicScheme, st.just(k), st.integers(0, k)))


def test_three_users_by_hand():
    """Files ABC, DEF, GHI; user k caches the k-th letter of each."""
    delivery = classic_deliver(ClassicScheme(3, 1), [b"ABC", b"DEF", b"GHI"])
    assert sorted(delivery.caches[1].values()) == [b"B", b"E", b"H"]
    pairs = {(1, 2): b"BD", (1, 3): b"CG", (2, 3): b"FH"}
    assert delivery.messages == {served: bytes([a ^ b]) for served, (a, b) in pairs.items()}


def test_memory_load_curve_of_three_users_by_hand():
    curve = memory_load_curve(3)
    assert [corner.gamma for corner in curve] == [0, Fraction(1, 3), Fraction(2, 3), 1]
    assert [corner.load for corner in curve] == [3, 1, Fraction(1, 3), 0]
    assert [corner.uncoded_load for corner in curve] == [3, 2, 1, 0]
    assert [corner.local_gain for corner in curve] == [1, Fraction(2, 3), Fraction(1, 3), 0]
    assert [corner.global_gain for corner in curve] == [1, 2, 3, 4]


def test_the_papers_thousand_users_need_over_1e23_pieces():
    assert 10**23 < ClassicScheme(1000, 10).subpacketization < 10**24


@given(schemes, st.lists(st.binary(max_size=70), min_size=1, max_size=6), st.data())
def test_everyone_gets_their_file_whatever_the_lengths_and_requests(scheme, files, data):
    requests = [data.draw(st.integers(1, len(files))) for _ in range(scheme.users)]
    assert classic_deliver(scheme, files, requests).received == tuple(files[n - 1] for n in requests)


@given(schemes)
def test_closed_forms_equal_the_bytes_counted(scheme):
    length = 2 * comb(scheme.users, scheme.t)
    delivery = classic_deliver(scheme, [bytes([n]) * length for n in range(scheme.users)])
    assert Fraction(sum(map(len, delivery.messages.values())), length) == scheme.load
    assert len(delivery.messages) == scheme.transmissions
    for cache in delivery.caches:
        assert Fraction(sum(map(len, cache.values())), length * scheme.users) == scheme.gamma


def test_four_users_of_one_file_by_hand():
    """User 1 leads. B ⊕ C is not sent: it is (A ⊕ B) ⊕ (A ⊕ C)."""
    delivery = classic_deliver(ClassicScheme(4, 1), [b"ABCD"], [1, 1, 1, 1])
    pairs = {(1, 2): b"AB", (1, 3): b"AC", (1, 4): b"AD"}
    assert delivery.messages == {served: bytes([a ^ b]) for served, (a, b) in pairs.items()}
    assert delivery.leaders == (1,)
    assert delivery.received == (b"ABCD",) * 4


@pytest.mark.parametrize("t", range(6))
def test_every_way_to_repeat_requests_saves_what_the_formula_says(t):
    scheme, rng = ClassicScheme(5, t), np.random.default_rng(t)
    files = [rng.bytes(4 * comb(5, t)) for _ in range(3)]
    for requests in product((1, 2, 3), repeat=5):
        delivery, different = classic_deliver(scheme, files, requests), len(set(requests))
        assert delivery.received == tuple(files[number - 1] for number in requests)
        assert len(delivery.messages) == comb(5, t + 1) - comb(5 - different, t + 1)
        assert len(delivery.messages) == scheme.transmissions_for(different)
        assert sum(map(len, delivery.messages.values())) == scheme.load_for(different) * len(files[0])


def test_an_unsent_transmission_of_three_files_is_rebuilt():
    files = [np.random.default_rng(seed).bytes(200 + seed) for seed in range(3)]
    requests = [2, 1, 2, 3, 3, 1, 2, 1]
    delivery = classic_deliver(ClassicScheme(8, 3), files, requests)
    assert delivery.leaders == (1, 2, 4)
    assert len(delivery.messages) == 70 - 5
    assert delivery.received == tuple(files[number - 1] for number in requests)


def test_whole_values_of_any_type_and_pickling():
    scheme = ClassicScheme(np.float64(3), Fraction(1))
    delivery = classic_deliver(scheme, (b"ABC", bytearray(b"DEF")), np.array([2.0, 1.0, 2.0]))
    assert delivery.received == (b"DEF", b"ABC", b"DEF")
    assert scheme.load_for(1.0) == Fraction(2, 3)
    assert pickle.loads(pickle.dumps((scheme, delivery))) == (ClassicScheme(3, 1), delivery)


def test_caches_do_not_depend_on_requests():
    files, scheme = [b"moon", b"fish"], ClassicScheme(2, 1)
    assert classic_deliver(scheme, files, [1, 2]).caches == classic_deliver(scheme, files, [2, 1]).caches


def test_decoding_needs_the_cached_piece_of_the_other_file():
    scheme = ClassicScheme(2, 1)
    delivery = classic_deliver(scheme, [b"moon", b"fish"])
    wiped = {**delivery.caches[0], (2, (1,)): bytes(2)}
    assert decode(scheme, 1, wiped, delivery.messages, [1, 2], 4) == b"mo" + delivery.messages[1, 2]


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: ClassicScheme(0, 0), "users = 0"),
        (lambda: ClassicScheme(3, 4), "t = 4"),
        (lambda: ClassicScheme(3, 1).load_for(4), "different_files = 4"),
        (lambda: memory_load_curve(2.5), "users = 2.5"),
        (lambda: classic_deliver((2, 1), [b"a", b"b"]), "scheme"),
        (lambda: classic_deliver(ClassicScheme(2, 1), b"ab"), "files = b'ab'"),
        (lambda: classic_deliver(ClassicScheme(2, 1), [b"a", "b"]), r"files\[1\]"),
        (lambda: classic_deliver(ClassicScheme(2, 1), [b"a"]), "pass 2 files"),
        (lambda: classic_deliver(ClassicScheme(2, 1), [b"a"], [1]), "2 file numbers"),
        (lambda: classic_deliver(ClassicScheme(2, 1), [b"a"], [1, 2]), r"requests\[1\] = 2"),
    ],
)
def test_bad_arguments_are_named(call, named):
    with pytest.raises(InvalidArgument, match=named):
        call()


def test_too_much_work_is_refused():
    with pytest.raises(LimitExceeded, match="subpackets"):
        classic_deliver(ClassicScheme(100, 50), [b"a"] * 100)
    with pytest.raises(LimitExceeded, match="bytes"):
        classic_deliver(ClassicScheme(300, 1), [bytes(400_000)], [1] * 300)
