"""Every public call takes whole values of any numeric type, and its result pickles."""

import dataclasses
import inspect
import pickle
from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from io import BytesIO
from itertools import islice

import numpy as np
import pytest

import ccengine as cc

NET, DESIGN = cc.Network((3, 2, 1), t=1, alpha=2), cc.Design(2, 2)
SCHEDULE = cc.schedule(NET, DESIGN)
LIVING = cc.LivingNetwork([cc.Visit(0), cc.Visit(0, 3), cc.Visit(1)], 2, 1, 1)
CLASSIC = cc.ClassicScheme(3, 1)
FILES = [bytes([user]) * 12 for user in range(6)]
ARRAY = "* 1\n1 *"
BEAMS = {"channels": [[2, 1], [1, 3]], "hears": [[True, True], [True, True]], "power": 10}
QUICK = {"snr_db": [0, 10], "seed": 1, "precision": 0.5, "effort": 1}
SEARCH = {"most_profiles": 3, "efficient_multicast": True, "spread": "random", "seed": 1}


def call(*arguments, **named):
    return arguments, named


def saved_channels():
    file = BytesIO()
    np.save(file, cc.rayleigh_channels(np.random.default_rng(0), (4, 2, 3)))
    return file


# Each int, list of ints and flag below is also given in other types.
CALLS = {
    "ClassicScheme": call(3, 1),
    "Design": call(2, 2, 1, True),
    "LineOfSight": call([0, 30], [0, -3], 10, 0),
    "ListedSchedule": call(NET, tuple(SCHEDULE), SCHEDULE.subpackets_per_minifile),
    "LivingNetwork": call(LIVING.visits, 2, 1, 1, "random", 3),
    "Network": call([3, 2, 1], 1, 2, 3),
    "Rayleigh": call([0, -3], 0),
    "Recorded": call([[[2, 1], [1, 3]]], 0),
    "Visit": call(1, 2, 1),
    "advise": call(NET, 10, 3, **SEARCH),
    "alternatives": call(NET, every_beta=True, **SEARCH),
    "analyze": call(NET, DESIGN),
    "best_design": call(NET, efficient_multicast=True),
    "cache_refill": call(LIVING.at(0), LIVING.at(1)),
    "cached_minifiles": call(NET, 2),
    "check": call(SCHEDULE, 1, 2),
    "classic_deliver": call(CLASSIC, FILES[:3], [2, 1, 1]),
    "compare_schemes": call(NET),
    "deliver": call(NET, DESIGN, FILES, 10, 1, cancellation=True, laps=2),
    "designs": call(NET, efficient_multicast=True),
    "dof_bounds": call(NET, "quick"),
    "dof_by_unevenness": call(1),
    "exercise": call(NET, DESIGN, "dof", 3),
    "hears": call(NET, SCHEDULE[0]),
    "load_channels": call(saved_channels(), 2, 3, True),
    "max_min_beamformers": call(**BEAMS),
    "memory_load_curve": call(3),
    "minifiles": call(NET),
    "missing_minifiles": call(NET, 2),
    "no_cc_dof": call(NET),
    "optimal_dof": call(NET),
    "optimal_schedule": call(NET, 2),
    "pareto_front": call(cc.alternatives(NET, most_profiles=3)),
    "random_visits": call(1, 2, 3, present=2, rush=True, capacity=5, seed=1),
    "rayleigh_channels": call(np.random.default_rng(0), [2, 3]),
    "read_array": call(ARRAY, 1, 2),
    "reproduce": call("fig4", 1),
    "roles": call(NET, SCHEDULE[0]),
    "schedule": call(NET, DESIGN),
    "scheme_schedule": call(next(iter(cc.SCHEMES)), NET),
    "scripted_visits": call([2, 1], [2, -1], capacity=5, seed=1),
    "sweep": call(
        NET, {"K": [4, 6], "sigma": [0, 1]}, eta_hat=2, q=2, beta=1, efficient_multicast=True, seed=1
    ),
    "symmetric_rate": call(NET, DESIGN, **QUICK),
    "symmetric_rate_steps": call(NET, DESIGN, **QUICK),
    "uniform_optimum": call(NET),
    "valid_q": call(NET, 2, 1),
    "worksheet": call(NET, DESIGN, 2, key=True),
    "write_array": call(cc.read_array(ARRAY)),
    "zero_forcing_beamformers": call(**BEAMS),
}
METHODS = {
    "users_of": (NET, call(2)),
    "profile_of": (NET, call(4)),
    "at": (LIVING, call(1)),
    "load_for": (CLASSIC, call(2)),
    "transmissions_for": (CLASSIC, call(2)),
    "steering_vectors": (cc.LineOfSight([0, 30]), call(2)),
    "price": (cc.dof_bounds(NET).prices, call(1, [2])),
}
for whose, delivery in {
    "": SCHEDULE,
    "listed.": cc.optimal_schedule(NET, 1),
    "no_cc.": cc.schedule(NET, None),
}.items():
    METHODS |= {
        f"{whose}__getitem__": (delivery, call(1)),
        f"{whose}page": (delivery, call(1, 2)),
        f"{whose}count_for": (delivery, call(2)),
        f"{whose}position_for": (delivery, call(2, 1)),
    }
METHODS["unsplit"] = (SCHEDULE, call(1))

# Stream and Transmission are plain records, whose numbers are checked by the calls that take them.
RECORDS = {"Stream", "Transmission"}
# The engine makes these, so they are met in the results.
RESULTS = {
    *("Advice", "Analysis", "Beamformers", "CacheRefill", "ChannelModel", "ClassicDelivery", "Delivery"),
    *("DofBounds", "Exercise", "Mark", "Moment", "OptimalSchedule", "RateEstimate", "Reproduced", "Schedule"),
    *("SchemeRow", "Verdict", "InvalidArgument", "LimitExceeded", "NotApplicable"),
}
SLOW = {"advise", "dof_by_unevenness"}
TYPES = [float, Fraction, Decimal, np.int16, np.array]


def retyped(value, kind):
    if isinstance(value, bool):
        return np.bool_(value)
    if isinstance(value, int):
        return kind(value)
    if isinstance(value, dict):
        return {key: retyped(entry, kind) for key, entry in value.items()}
    if isinstance(value, list) and not dataclasses.is_dataclass(value[0]) and not isinstance(value[0], bytes):
        return np.array(value, dtype=float) if kind is np.array else [retyped(entry, kind) for entry in value]
    if isinstance(value, BytesIO):
        return BytesIO(value.getvalue())
    return np.random.default_rng(0) if isinstance(value, np.random.Generator) else value


def result_of(name, kind):
    owner, (arguments, named) = METHODS[name] if name in METHODS else (cc, CALLS[name])
    function = getattr(owner, name.split(".")[-1])
    result = function(*(retyped(argument, kind) for argument in arguments), **retyped(named, kind))
    return list(islice(result, 3)) if isinstance(result, Iterator) else result


def spelled_out(value):
    """A result with the type of every number in it, so that a 2.0 which was passed on differs from 2."""
    if isinstance(value, np.ndarray):
        return value.tolist()
    if isinstance(value, cc.Schedule):
        return spelled_out([value.net, value.subpackets_per_minifile, value.dof, *value])
    if isinstance(value, Mapping):
        return spelled_out(list(value.items()))
    if isinstance(value, list | tuple):
        return [spelled_out(entry) for entry in value]
    if dataclasses.is_dataclass(value):
        return [
            spelled_out(getattr(value, field.name)) for field in dataclasses.fields(value) if field.compare
        ]
    if type(value).__module__.startswith("ccengine"):
        return spelled_out({name: entry for name, entry in vars(value).items() if not name.startswith("_")})
    return repr(value)


@cache
def plain_result(name):
    return result_of(name, int)


def takes_numbers(name):
    arguments, named = METHODS[name][1] if name in METHODS else CALLS[name]
    return any(isinstance(value, int | list | dict) for value in (*arguments, *named.values()))


def test_every_public_call_is_tried():
    public = {name for name in cc.__all__ if callable(getattr(cc, name))}
    assert public == set(CALLS) | RECORDS | RESULTS


@pytest.mark.parametrize("name", CALLS)
def test_every_numeric_parameter_is_tried(name):
    signature = inspect.signature(getattr(cc, name))
    given = signature.bind(*CALLS[name][0], **CALLS[name][1]).arguments
    numeric = [p.name for p in signature.parameters.values() if isinstance(p.default, int | float)]
    assert set(numeric) <= set(given)


@pytest.mark.parametrize("name", [name for name in (*CALLS, *METHODS) if takes_numbers(name)])
def test_whole_values_of_any_type_give_the_same_result(name):
    expected = spelled_out(plain_result(name))
    for kind in (Decimal,) if name in SLOW else TYPES:
        assert spelled_out(result_of(name, kind)) == expected, kind


@pytest.mark.parametrize("name", [*CALLS, *METHODS])
def test_the_result_pickles(name):
    result = plain_result(name)
    expected = spelled_out(result)
    assert spelled_out(pickle.loads(pickle.dumps(result))) == expected


@pytest.mark.parametrize("name", cc.SCHEMES)
def test_every_schemes_schedule_pickles_also_after_use(name):
    nets = [
        cc.Network(sizes, 1, alpha) for sizes, alpha in (((2, 2, 2), 2), ((1, 1, 1, 1), 1), ((1, 1, 1), 2))
    ]
    fitting = [net for net in nets for row in cc.compare_schemes(net) if row.name == name and not row.why_not]
    delivery = cc.scheme_schedule(name, fitting[0])
    assert cc.check(delivery).ok and list(pickle.loads(pickle.dumps(delivery))) == list(delivery)


@pytest.mark.parametrize("kind", cc.EXERCISE_KINDS)
def test_an_unpickled_exercise_still_marks(kind):
    task = cc.exercise(NET, DESIGN, kind, 4)
    twin = pickle.loads(pickle.dumps(task))
    assert twin == task and twin.mark(task.answer) and twin.mark("1") == task.mark("1")
    assert pickle.loads(pickle.dumps(twin.mark("1"))) == task.mark("1")


@pytest.mark.parametrize("kind", TYPES)
def test_streams_may_hold_whole_values_of_any_type(kind):
    def rewritten(sent):
        streams = (
            cc.Stream(kind(s.user), retyped(list(s.cached_by), kind), kind(s.index)) for s in sent.streams
        )
        return dataclasses.replace(sent, streams=tuple(streams))

    listed = cc.ListedSchedule(NET, map(rewritten, SCHEDULE), SCHEDULE.subpackets_per_minifile)
    assert spelled_out(listed) == spelled_out(SCHEDULE)
    for table in (cc.roles, cc.hears):
        assert table(NET, rewritten(SCHEDULE[0])) == table(NET, SCHEDULE[0])


def test_a_real_may_be_a_whole_number_past_64_bits():
    for design_beams in (cc.max_min_beamformers, cc.zero_forcing_beamformers):
        exact, rounded = (design_beams(**BEAMS | {"power": power}) for power in (10**20, 1e20))
        assert np.array_equal(exact.beams, rounded.beams)
    assert cc.Visit(0, 10**20).leaves == 1e20
