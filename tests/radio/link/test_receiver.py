"""A receiver needs its cache, and has nothing else of the library."""

import gc
from types import FunctionType, ModuleType

import numpy as np
import pytest

from ccengine import Design, Network
from ccengine.radio.link import deliver
from ccengine.radio.link.receiver import Receiver
from ccengine.radio.link.station import BaseStation

EXAMPLE = Network((5, 4, 3), t=1, alpha=6)
FILES = tuple(np.random.default_rng(2).bytes(1_500) for _ in range(12))


def reachable(root):
    seen, waiting = {}, [root]
    while waiting:
        item = waiting.pop()
        if id(item) not in seen and not isinstance(item, type | ModuleType):
            seen[id(item)] = item
            waiting += [item.base] if isinstance(item, np.ndarray) else gc.get_referents(item)
    return list(seen.values())


def test_nothing_that_a_receiver_is_given_leads_to_bytes_it_does_not_cache(monkeypatch):
    given = {}
    listen = Receiver.listen

    def keep_inputs(receiver, heard):
        given.setdefault(receiver, []).append(heard)

    monkeypatch.setattr(Receiver, "listen", keep_inputs)
    deliver(EXAMPLE, Design(4, 3), FILES)
    assert len(given) == 12
    for receiver, receptions in given.items():
        user = receiver._user + 1
        objects = reachable((receiver, receptions))
        assert not any(isinstance(item, BaseStation | FunctionType) for item in objects)
        assert all(heard.samples.base is None and heard.gains.base is None for heard in receptions)
        memory = b"".join(
            np.asarray(item).tobytes() for item in objects if isinstance(item, np.ndarray | bytes)
        )
        for file in FILES:
            found = [third + 1 for third in range(3) if file[500 * third :][:16] in memory]
            assert found == [EXAMPLE.profile_of(user)]
        # Yet these inputs are enough, long after the base station has gone.
        for heard in receptions:
            listen(receiver, heard)
        assert receiver.file(1_500) == FILES[user - 1]


def test_without_cancellation_only_cached_and_unicast_pieces_survive():
    delivery = deliver(EXAMPLE, Design(4, 3), FILES, cancellation=False)
    wrong = np.frombuffer(b"".join(FILES), np.uint8) != np.frombuffer(b"".join(delivery.received), np.uint8)
    wrong = wrong.reshape(12, 30, 50)
    assert not wrong[delivery.arrivals < 0].any()
    assert delivery.bit_errors[4] == 0  # User 5 is served by unicast alone.
    assert all(errors > 0.1 * 8_000 for errors in delivery.bit_errors[:4] + delivery.bit_errors[5:])


def test_no_cc_does_not_need_cancellation():
    assert deliver(EXAMPLE, None, FILES, cancellation=False).received == FILES


def test_a_wrong_copy_of_another_users_file_spoils_ones_own(monkeypatch):
    cache_for = BaseStation.cache_for

    def forgetful(station, profile):
        cache = cache_for(station, profile).copy()
        cache[1:] = 0
        return cache

    monkeypatch.setattr(BaseStation, "cache_for", forgetful)
    assert deliver(EXAMPLE, Design(4, 3), FILES).bit_errors[0] > 0.1 * 8_000


def test_flat_files_suffer_like_random_ones():
    flat, random = (
        deliver(EXAMPLE, Design(4, 3), f, cancellation=False) for f in ([bytes(1_500)] * 12, FILES)
    )
    assert flat.bit_error_rate == pytest.approx(random.bit_error_rate, abs=0.01)
