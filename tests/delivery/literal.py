"""The paper's delivery, written out loop by loop, as the reference for the lazy one."""

from collections import Counter
from itertools import combinations
from math import comb


def literal_delivery(net, design):
    """The coded step as [(label, part, {(user, Λ, q)})], and what each user is owed after it."""
    P, t, alpha, eta_hat, Q = net.profiles, net.t, net.alpha, design.eta_hat, design.q
    beta = design.beta or min(alpha, eta_hat)
    order = sorted(range(1, P + 1), key=lambda p: -net.profile_sizes[p - 1])
    first = [1 + sum(net.profile_sizes[: p - 1]) for p in order]
    everyone = [list(range(f, f + net.profile_sizes[p - 1])) for f, p in zip(first, order, strict=True)]
    V = [users[:eta_hat] for users in everyone]
    if t + alpha // beta >= Q:
        vectors, S = strategy_a(V, t, beta, Q), beta * comb(P - t - 1, Q - t - 1)
    else:
        vectors = strategy_b(V, t, alpha, eta_hat, Q)
        S = (eta_hat * t + alpha) * comb(P - t - 1, Q - t - 1) * comb(Q - 2, Q - t - 2)

    owed = {user: set() for users in everyone for user in users}
    for rank, users in enumerate(everyone):
        lacked = list(combinations([p for p in range(1, P + 1) if p != order[rank]], t))
        for user in users[eta_hat:]:
            owed[user] = {(cached_by, q) for cached_by in lacked for q in range(1, S + 1)}
    coded, q = [], Counter()
    for label, terms in vectors:
        received = {}
        for user, ranks in terms:
            cached_by = tuple(sorted(order[rank] for rank in ranks))
            q[user, cached_by] += 1
            received.setdefault(user, []).append((user, cached_by, q[user, cached_by]))
        if design.efficient_multicast and len(received) < alpha:
            for user, subpackets in received.items():
                owed[user] |= {subpacket[1:] for subpacket in subpackets}
        else:
            coded += [(label, j, set(part)) for j, part in enumerate(zip(*received.values(), strict=True), 1)]
    return coded, owed


def strategy_a(V, t, beta, Q):
    def window(users, c):
        if c >= max(beta, len(users)):
            return []
        return users if len(users) <= beta else (users + users)[c : c + beta]

    for r in range(len(V) - Q + 1):
        for c in range(max(beta, len(V[r])) if V[r] else 0):
            for choice, rest in enumerate(combinations(range(r + 1, len(V)), Q - 1), 1):
                N = (r, *rest)
                terms = [(k, L) for L in combinations(N, t) for p in N if p not in L for k in window(V[p], c)]
                yield (r + 1, c + 1, choice), terms


def strategy_b(V, t, alpha, eta_hat, Q):
    P, theta = len(V), alpha % eta_hat
    nu1, nu2 = comb(Q - 2, Q - t - 2), comb(Q - 1, Q - t - 1)
    Y = [users + [None] * (eta_hat - len(users)) for users in V]
    for r in range(P):
        others = [p for p in range(P) if p != r]
        for c in range(P - Q + 1):
            for choice, rest in enumerate(combinations(others[c + 1 :], Q - 2), 1):
                whole = (others[c], *rest)
                for m in range(eta_hat):
                    E = (Y[r] + Y[r])[m : m + theta]
                    for s in range(nu2):
                        K = [True] * nu1 + [False] * (nu2 - nu1)
                        terms = []
                        for joined, B in zip(K[s:] + K[:s], combinations(whole, Q - t - 1), strict=True):
                            users = (E if joined else []) + [k for p in B for k in Y[p]]
                            terms += [(k, [p for p in whole if p not in B]) for k in users if k]
                        yield (r + 1, c + 1, choice, m + 1, s + 1), terms


def literal_greedy(owed, alpha):
    left, steps = dict(owed), []
    while any(left.values()):
        served = sorted((user for user in left if left[user]), key=lambda user: (-left[user], user))[:alpha]
        steps.append(sorted(served))
        for user in served:
            left[user] -= 1
    return steps
