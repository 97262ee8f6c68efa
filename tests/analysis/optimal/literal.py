"""The programmes written out from the definition of a decodable transmission, with no engine code."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations, product

import numpy as np
from scipy.optimize import LinearConstraint, linprog, milp


def lacked(net, profile):
    return list(combinations([p for p in range(1, net.profiles + 1) if p != profile], net.t))


def kinds(net):
    return [(p, label) for p, size in enumerate(net.profile_sizes, 1) if size for label in lacked(net, p)]


def head_counts(net):
    """Every choice of head counts, with the Λs that each served profile may take."""
    for heads in product(*(range(size + 1) for size in net.profile_sizes)):
        served = {p: n for p, n in enumerate(heads, 1) if n}
        usable = {
            p: [
                label
                for label in lacked(net, p)
                if sum(n for other, n in served.items() if other not in label) <= net.alpha
            ]
            for p in served
        }
        if served and all(usable.values()):
            yield served, usable


def whole_programme(net):
    """The optimum with one column for each choice of heads and of one Λ for each profile."""
    rows = {kind: number for number, kind in enumerate(kinds(net))}
    columns = []
    for served, usable in head_counts(net):
        for labels in product(*usable.values()):
            columns.append(np.zeros(len(rows)))
            for (p, n), label in zip(served.items(), labels, strict=True):
                columns[-1][rows[p, label]] = n
    owed = np.array([net.profile_sizes[p - 1] for p, _ in rows])
    return owed.sum() / linprog(np.ones(len(columns)), A_ub=-np.array(columns).T, b_ub=-owed).fun


def user_by_user(net):
    """Rows by user, and a column for every decodable choice of a Λ, or none, for each single user."""
    profile = [p for p, size in enumerate(net.profile_sizes, 1) for _ in range(size)]
    rows = [(user, label) for user, p in enumerate(profile) for label in lacked(net, p)]
    columns = []
    for labels in product(*([None, *lacked(net, p)] for p in profile)):
        sent = [(user, label) for user, label in enumerate(labels) if label]
        if sent and all(
            sum(profile[user] not in label for user, _ in sent) <= net.alpha for _, label in sent
        ):
            columns.append([row in sent for row in rows])
    return np.array(columns, dtype=float).T


def least_time(net):
    streams = user_by_user(net)
    return linprog(np.ones(streams.shape[1]), A_ub=-streams, b_ub=-np.ones(len(streams))).fun


def fewest_transmissions(net, subpackets):
    streams = user_by_user(net)
    ones = np.ones(streams.shape[1])
    return round(milp(ones, constraints=LinearConstraint(streams, lb=subpackets), integrality=ones).fun)


def check_prices(net, prices):
    """Assert that no transmission is worth more than 1; return the DoF that this proves unbeatable."""
    price = {kind: prices.price(*kind) for kind in kinds(net)}
    assert all(isinstance(value, Fraction) and value >= 0 for value in price.values())
    for served, usable in head_counts(net):
        assert sum(n * max(price[p, label] for label in usable[p]) for p, n in served.items()) <= 1, served
    owed = {kind: net.profile_sizes[kind[0] - 1] for kind in price}
    return sum(owed.values()) / sum(price[kind] * owed[kind] for kind in price)


def check_mix(net, mix):
    """Assert that the mix is decodable and complete; return its DoF."""
    sizes, profiles = dict(enumerate(mix.profile_sizes, 1)), range(1, net.profiles + 1)
    assert all(padded >= size for padded, size in zip(mix.profile_sizes, net.profile_sizes, strict=True))
    renamings = [dict(zip(profiles, names, strict=True)) for names in permutations(profiles)]
    renamings = [new for new in renamings if all(sizes[new[p]] == sizes[p] for p in profiles)]
    sent = Counter()
    for shape, time in mix.shapes:
        assert time > 0
        for p, heads, label in shape:
            assert label in lacked(net, p)
            assert sum(party.heads for party in shape if party.profile == p) <= sizes[p]
            assert sum(party.heads for party in shape if party.profile not in label) <= net.alpha
            for new in renamings:
                sent[new[p], tuple(sorted(map(new.get, label)))] += heads * time / len(renamings)
    assert all(sent[p, label] >= sizes[p] for p, label in kinds(net))
    return net.users * net.missing_minifiles / sum(time for _, time in mix.shapes)
