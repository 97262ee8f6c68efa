"""A student who does not think gets few questions right, and meets one word for one thing."""

import re
from collections import Counter
from functools import cache

import pytest

from ccengine import EXERCISE_KINDS, Network, best_design, exercise, worksheet

NETWORKS = [
    Network((5, 4, 3), t=1, alpha=6),
    Network((6,) * 5, t=1, alpha=8),
    Network((1, 1), t=1, alpha=1),
    Network((3,) * 6, t=2, alpha=4),
]
SEEDS = range(1, 61)


@cache
def tasks(net, kind):
    return [exercise(net, best_design(net), kind, seed) for seed in SEEDS]


def blind_guesses(task):
    net = task.net
    dots = [dot for cluster in task.picture.groups for dot in cluster.dots]
    choices = [dot.entry for dot in dots if dot.entry] or ["?"]
    ringed = [dot.label for dot in dots if dot.look == "ringed"]
    numbers = [int(digits) for digits in re.findall(r"\d+", task.question.replace(",", ""))]
    everyone = "; ".join(
        f"{user}: {[(net.profile_of(user) + step) % net.profiles + 1 for step in range(net.t)]}"
        for user in range(1, net.users + 1)
    )
    return {
        "none": "none",
        "one": "1",
        "alpha": net.alpha,
        "alpha - 1": net.alpha - 1,
        "all users": net.users,
        "the largest profile": max(net.profile_sizes),
        "the smallest profile": min(net.profile_sizes),
        "the largest number in the question": max(numbers),
        "the first choice": choices[0],
        "the last choice": choices[-1],
        "every choice": ", ".join(choices),
        "what is ringed": ", ".join(ringed),
        "what is not ringed": ", ".join(choice for choice in choices if choice not in ringed),
        "serve everyone": everyone,
    }


@pytest.mark.parametrize("kind", EXERCISE_KINDS)
@pytest.mark.parametrize("net", NETWORKS, ids=lambda net: str(net.profile_sizes))
def test_no_blind_strategy_wins_half_the_time(net, kind):
    wins = Counter()
    for task in tasks(net, kind):
        wins.update(name for name, guess in blind_guesses(task).items() if task.mark(str(guess)))
    [(commonest, _)] = Counter(task.answer for task in tasks(net, kind)).most_common(1)
    wins["always the same"] = sum(bool(task.mark(commonest)) for task in tasks(net, kind))
    assert max(wins.values()) < len(SEEDS) / 2, wins


def test_the_largest_eta_hat_is_neither_always_right_nor_always_wrong():
    right = [bool(task.mark(str(max(task.net.profile_sizes)))) for task in tasks(NETWORKS[0], "best_eta")]
    assert 0.1 < sum(right) / len(right) < 0.4 and not right[0]


@pytest.mark.parametrize("net", NETWORKS, ids=lambda net: str(net.profile_sizes))
def test_the_words_are_those_of_the_pages(net):
    texts = [worksheet(net, best_design(net), key=key).partition("<main>")[2] for key in (False, True)]
    for kind in EXERCISE_KINDS:
        for task in tasks(net, kind)[:15]:
            marks = [task.mark(str(guess)).message for guess in blind_guesses(task).values()]
            texts += [task.question, task.rule, task.form, *task.worked, *marks]
            assert ("C(" in task.question) == ("ways to choose k of n" in task.question)
    banned = r"[νΛδθ]|f\*|(?<!-)\b(?:piece|viewer|mast|film|group|beam|uncoded|message|step|triple)s?\b|antennas alone"
    assert not re.findall(banned, " ".join(texts), re.IGNORECASE)
