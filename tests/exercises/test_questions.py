"""Each answer is worked out again from what the question shows, by the paper's definitions."""

import re
from fractions import Fraction
from itertools import combinations, product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from ccengine import (
    EXERCISE_KINDS,
    Design,
    InvalidArgument,
    LimitExceeded,
    Network,
    NotApplicable,
    designs,
    exercise,
    schedule,
)
from ccengine.exercises.dice import Dice
from ccengine.exercises.windows import next_window
from tests.strategies import networks, networks_with_designs

NET = Network((5, 4, 3), t=1, alpha=6)
EXAMPLE_1, EXAMPLE_2 = Design(eta_hat=4, q=3, beta=3), Design(eta_hat=4, q=3)
seeds = st.integers(0, 50)


def numbers(text):
    spans = re.findall(r"(\d+)(?:–(\d+))?", text)
    return [n for first, last in spans for n in range(int(first), int(last or first) + 1)]


def dots(picture):
    return [dot for group in picture.groups for dot in group.dots]


def ringed(picture):
    return [dot.label for dot in dots(picture) if dot.look == "ringed"]


@settings(max_examples=30)
@given(networks_with_designs(max_profiles=8, max_size=12, max_alpha=20), seeds)
def test_every_exercise_is_repeatable_and_accepts_its_own_answer(case, seed):
    for kind in EXERCISE_KINDS:
        try:
            task = exercise(*case, kind, seed)
        except NotApplicable:
            assert seed == 0 and kind in ("window", "build", "best_eta")
        else:
            assert task.mark(task.answer).outcome == "right"
            assert task == exercise(*case, kind, seed) and not (seed and task.obvious)


@pytest.mark.parametrize("kind", EXERCISE_KINDS)
def test_seeds_give_different_questions(kind):
    assert len({exercise(NET, EXAMPLE_1, kind, seed) for seed in range(12)}) >= 4


@given(networks(max_profiles=8), seeds)
def test_cached(net, seed):
    task = exercise(net, Design(1, net.t + 1), "cached", seed)
    net = task.net
    profile = net.profile_of(int(*ringed(task.picture)))
    pieces = {g.label: numbers(g.dots[0].label) for g in task.picture.groups if len(g.label) == 1}
    held = [letter for letter, name in pieces.items() if profile in name]
    assert 0 < len(held) < len(pieces) <= 10 and {len(name) for name in pieces.values()} == {net.t}
    assert task.mark(" ".join(reversed(held)))
    assert task.mark(" ".join(pieces)).outcome == task.mark("none").outcome == "wrong"


@given(networks_with_designs(), seeds)
def test_nulled(case, seed):
    task = exercise(*case, "nulled", seed)
    net = task.net
    assume("which users" in task.question)
    name, owner = numbers(re.search(r"\{.*\}", task.question)[0]), int(*ringed(task.picture))
    served = [int(dot.label) for dot in dots(task.picture)]
    nulled = [user for user in served if user != owner and net.profile_of(user) not in name]
    assert numbers(task.answer) == nulled and len(nulled) < net.alpha
    assert "wants this stream" in task.mark(str([*nulled, owner])).message


def test_a_long_list_of_nulls_is_asked_for_as_a_count():
    # Fig. 9: 12 profiles of 2 are served, 2 of them cache the piece, and one user wants it.
    net, design = Network((2,) * 25, t=2, alpha=20), Design(eta_hat=2, q=12)
    task = exercise(net, design, "nulled")
    assert "how many" in task.question and task.mark("19")
    assert "wants this stream" in task.mark("20").message


def test_the_windows_of_example_1():
    papers = {1: ["1 2 3", "2 3 4", "3 4 1", "4 1 2"], 2: ["6 7 8", "7 8 9", "8 9 6", "9 6 7"]}
    asked = set()
    for seed in range(120):
        task = exercise(NET, EXAMPLE_1, "window", seed)
        if (task.net, task.design) != (NET, EXAMPLE_1):
            continue
        _, profile, shown, wanted = numbers(task.question)
        assert sorted(papers[profile][shown - 1].split()) == ringed(task.picture)
        assert task.mark(papers[profile][wanted - 1])
        assert "drops out" in task.mark(papers[profile][shown - 1]).message
        asked.add((profile, wanted))
    assert asked == set(product((1, 2), (2, 3, 4)))


def test_the_windows_of_example_2_pass_over_phantoms():
    tasks = (next_window(NET, EXAMPLE_2, Dice("window", seed)) for seed in range(60))
    answers = {numbers(task.question)[-1]: task.answer for task in tasks if "profile 3" in task.question}
    assert answers == {2: "11, 12", 3: "12", 4: "10"}


@pytest.mark.parametrize(
    ("net", "design", "answer"),
    [(NET, EXAMPLE_1, 9), (NET, EXAMPLE_2, 30), (Network((6,) * 5, 1, 8), Design(6, 3), 210)],
)
def test_subpacketization_of_the_papers_settings(net, design, answer):
    task = exercise(net, design, "subpacketization")
    assert task.mark(str(answer)) and task.worked[-1].endswith(f"= {answer} subpackets.")
    assert "cut again" in task.mark(str(net.profiles)).message
    assert "too high" in task.mark(str(answer + 1)).message
    assert task.mark("2.5").outcome == "unreadable"


@given(networks_with_designs(max_profiles=4, max_size=4), seeds)
def test_dof_is_the_mean_load_and_follows_from_the_question(case, seed):
    task = exercise(*case, "dof", seed)
    loads = [len(sent.streams) for sent in schedule(task.net, task.design)]
    given_numbers = task.question.replace(",", "")
    users, pieces, gamma = re.search(r"(\d+) user.*? (\d+) subpackets with γ = (\S+)", given_numbers).groups()
    sent = sum(map(int, re.findall(r"(\d+) (?:coded transmission|more by unicast)", given_numbers)))
    assert Fraction(task.answer) == Fraction(sum(loads), len(loads))
    assert Fraction(task.answer) == int(users) * int(pieces) * (1 - Fraction(gamma)) / sent


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("360/44", "whole files"),
        ("10", "unicast transmissions"),
        ("6", "no-CC"),
        ("11/60", "upside"),
        ("7", "high"),
    ],
)
def test_a_known_slip_gets_its_own_hint(typed, hint):
    mark = exercise(NET, EXAMPLE_2, "dof").mark(typed)
    assert mark.outcome == "wrong" and hint in mark.message


def test_the_best_eta_hat_need_not_be_the_largest():
    task = exercise(Network((3, 1, 1, 1), t=1, alpha=2), Design(2, 2), "best_eta")
    assert task.mark("η̂ = 1") and task.mark("eta_hat = 1, Q = 3") and "smaller" in task.mark("3").message
    assert task.mark("4").outcome == task.mark("none").outcome == "unreadable"


@given(networks(max_profiles=3, max_size=4), seeds)
def test_every_best_eta_hat_is_accepted_and_no_other(net, seed):
    assume(max(net.profile_sizes) > 1)
    task = exercise(net, Design(1, net.t + 1), "best_eta", seed)
    dof = {design: schedule(task.net, design).dof for design in designs(task.net)}
    best = {design.eta_hat for design in dof if dof[design] == max(dof.values())}
    assert {design.eta_hat for design in dof if task.mark(str(design.eta_hat))} == best


def test_a_tie():
    # One beam, and nobody to cancel anything: each η̂ serves one user at a time.
    task = exercise(Network((2, 0), t=1, alpha=1), Design(1, 2), "best_eta")
    assert task.mark("1") and task.mark("2") and "tie" in task.mark("2, 1").message


def decodable(net, pieces):
    profiles = {user: net.profile_of(user) for user in pieces}
    return all(
        profiles[user] not in name and sum(p not in name for p in profiles.values()) <= net.alpha
        for user, name in pieces.items()
    )


@given(networks(max_profiles=5, max_size=3))
def test_the_goal_is_the_most_that_brute_force_finds(net):
    names = list(combinations(range(net.profiles), net.t))

    def possible(heads):
        served = (profile for profile, count in enumerate(heads) if count)
        fitting = [name for name in names if sum(heads) - sum(heads[p] for p in name) <= net.alpha]
        return all(any(profile not in name for name in fitting) for profile in served)

    most = max(map(sum, filter(possible, product(*(range(size + 1) for size in net.profile_sizes)))))
    task = exercise(net, Design(1, net.t + 1), "build")
    assert task.question.startswith(f"Serve {most} user")
    assert decodable(net, {stream.user: stream.cached_by for stream in task.transmission.streams})


@given(networks(), st.data())
def test_any_picks_are_wrong_just_when_someone_cannot_decode(net, data):
    names = st.sampled_from(list(combinations(range(1, net.profiles + 1), net.t)))
    pieces = data.draw(st.dictionaries(st.integers(1, net.users), names, min_size=1))
    typed = "; ".join(f"{user}: {name}" for user, name in pieces.items())
    mark = exercise(net, Design(1, net.t + 1), "build").mark(typed)
    assert (mark.outcome in ("right", "incomplete")) == decodable(net, pieces)
    assert re.search(r"[Uu]ser", mark.message)


@pytest.mark.parametrize(
    ("typed", "outcome", "words"),
    [
        ("1-4: 2; 6-9: 1; 10, 12: 1", "right", "4 more than no-CC"),
        ("1-3: 2; 6-8: 1; 10-12: 1", "incomplete", "room for 1 more"),
        ("1-5: 2; 6-11: 1", "wrong", "6 nulls, but α = 6 allows 5. So user 11 cannot decode"),
        ("1: 1; 6: 1", "wrong", "nothing new to user 1:"),
        ("1: 2; 1: 3", "wrong", "only one to user 1"),
        ("1-2: {}; 6: 1", "unreadable", "Choose a subpacket for users 1, 2"),
    ],
)
def test_the_builder_says_who_cannot_decode_and_why(typed, outcome, words):
    mark = exercise(NET, EXAMPLE_1, "build").mark(typed)
    assert mark.outcome == outcome and words in mark.message


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ((NET, Design(3, 3), "window"), NotApplicable, "no window slides"),
        ((Network((1, 1), 1, 1), Design(1, 2), "best_eta"), NotApplicable, "only choice"),
        ((Network((1,) * 7, 1, 1), Design(1, 2), "build"), NotApplicable, "up to 6 profiles"),
        ((Network((7,) * 30, 14, 62), Design(7, 23), "dof"), NotApplicable, "calculator"),
        ((Network((1000, 1), 1, 1), Design(1, 2), "dof"), LimitExceeded, "1,000 users"),
        ((NET, EXAMPLE_1, "rate"), InvalidArgument, "kind = 'rate'.*cached, nulled"),
        ((NET, EXAMPLE_1, "dof", -1), InvalidArgument, "seed = -1"),
        ((NET, Design(6, 2), "cached"), InvalidArgument, "eta_hat = 6"),
    ],
)
def test_refusals_say_why(arguments, error, words):
    with pytest.raises(error, match=words):
        exercise(*arguments)
