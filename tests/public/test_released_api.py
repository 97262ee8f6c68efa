"""Code written for the release a5d3508 keeps working. released.json is that commit's surface: only ever add to it."""

import json
from pathlib import Path

import pytest

import ccengine
from ccengine import LivingNetwork, Network, Visit, best_design, optimal_schedule, schedule
from tests.public.surface import described

RELEASED = json.loads(Path(__file__).with_name("released.json").read_text(encoding="utf-8"))


def assert_takes_the_same_calls(now, then):
    by_position = [parameter for parameter in then if not parameter.startswith("*")]
    assert now[: len(by_position)] == by_position
    assert {parameter.lstrip("*") for parameter in then} <= {parameter.lstrip("*") for parameter in now}
    assert all("=" in added for added in now[len(by_position) :] if added not in then)


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_name_keeps_its_signature_and_attributes(name):
    assert name in ccengine.__all__
    now, then = described(getattr(ccengine, name)), RELEASED[name]
    assert_takes_the_same_calls(now.get("parameters", []), then.get("parameters", []))
    for part in ("keys", "bases", "members"):
        assert set(then.get(part, ())) <= set(now.get(part, ()))
    for member, parameters in then.get("members", {}).items():
        assert (now["members"][member] is None) == (parameters is None), member
        assert_takes_the_same_calls(now["members"][member] or [], parameters or [])


def test_attributes_that_only_instances_have():
    net = Network((2, 1), t=1, alpha=2)
    living = LivingNetwork([Visit(0)], profiles=2, t=1, alpha=3)
    assert (living.visits, living.assigned) == ((Visit(0),), (1,))
    assert (living.profiles, living.t, living.alpha, living.policy) == (2, 1, 3, "least loaded")
    assert optimal_schedule(net, 1).bounds.net == net
    assert schedule(net, best_design(net)).unsplit(0).users
