"""Strategy A: each transmission joins the c-th window of Q profiles."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ccengine.combinatorics import choose, nth_subset, subsets_before
from ccengine.delivery.coded import CodedStep, Omissions, Round, Slot, cyclic_hits, window_sums
from ccengine.delivery.subsets import subset_kinds, tally


class StrategyA(CodedStep):
    def window_count(self, rank: int) -> int:
        """φ = max(β, δ), the windows in R."""
        return max(self.plan.beta, self.plan.deltas[rank])

    def window(self, rank: int, c: int) -> Sequence[int]:
        """The places in V of the users in window c of S."""
        beta, delta = self.plan.beta, self.plan.deltas[rank]
        if c >= max(beta, delta):
            return ()
        return range(delta) if delta <= beta else [(c + i) % delta for i in range(beta)]

    def rounds(self) -> Iterator[Round]:
        plan, spells = self.plan, self._spells()
        for lead in range(plan.net.profiles - plan.q + 1):
            pool = range(lead + 1, plan.net.profiles)
            for windows, weights in spells:
                if weights[lead]:
                    rest = (pool, weights[lead + 1 :], plan.q - 1, (weights[lead],), 1)
                    yield from (Round(lead, c, *rest) for c in windows)

    def variants_serving(self, round_: Round, rank: int, seat: int) -> Sequence[int]:
        c, windows = round_.window, self.window_count(rank)
        covered = c < windows and (seat - c) % windows < self.plan.beta
        return (0,) if rank >= round_.lead and covered else ()

    def seated(self, slot: Slot) -> list[tuple[int, Sequence[int]]]:
        return [(rank, self.window(rank, slot.window)) for rank in (slot.lead, *slot.companions)]

    def cached_by(self, slot: Slot, rank: int, part: int) -> tuple[int, ...]:
        others = [other for other in (slot.lead, *slot.companions) if other != rank]
        return nth_subset(others, self.plan.net.t, part)

    def sent_before(self, slot: Slot, rank: int, seats: Sequence[int], part: int) -> list[int]:
        # Every earlier slot that holds the user, its profile and Λ carried one such subpacket.
        P, Q, beta, lead = self.plan.net.profiles, self.plan.q, self.plan.beta, slot.lead
        needed = {rank, *self.cached_by(slot, rank, part)}
        free = Q - len(needed)
        earlier_leads = choose(P - len(needed), free) - choose(P - lead - len(needed), free)
        needed.add(lead)
        per_window = choose(P - lead - len(needed), Q - len(needed))
        before = beta * earlier_leads + subsets_before(range(lead + 1, P), slot.companions, needed)
        windows = self.window_count(rank)
        return [before + per_window * cyclic_hits(beta - 1 - s, slot.window, beta, windows) for s in seats]

    def label(self, slot: Slot) -> tuple[int, ...]:
        pool = range(slot.lead + 1, self.plan.net.profiles)
        return slot.lead + 1, slot.window + 1, subsets_before(pool, slot.companions) + 1

    def kinds(self) -> Iterator[tuple[Slot, int]]:
        for windows, weights in self._spells():
            for ranks, count in subset_kinds(weights, self.plan.q, self.plan.least_load):
                yield Slot(ranks[0], windows[0], ranks[1:]), count * len(windows)

    def omissions(self) -> Omissions:
        plan = self.plan
        Q, alpha = plan.q, plan.net.alpha
        kept = 0
        light_by_window: list[dict[int, int]] = []
        for windows, weights in self._spells():
            subsets = tally(weights, Q, alpha)
            kept += len(windows) * (choose(len(weights), Q) - subsets.lighter_than(alpha, Q))
            light = {w: subsets.minus(w, Q - 1).lighter_than(alpha - w, Q - 1) for w in set(weights) if w}
            light_by_window += [light] * len(windows)
        dropped: dict[int, int] = {}
        for rank, users in enumerate(plan.coded_users):
            if users:
                weight = min(plan.beta, len(users))
                by_window = [light[weight] for light in light_by_window[: self.window_count(rank)]]
                dropped.update(zip(users, window_sums(by_window, plan.beta), strict=False))
        return Omissions(kept, dropped)

    def _spells(self) -> list[tuple[range, tuple[int, ...]]]:
        """The stretches of c over which no window changes size, each with those sizes by rank."""
        beta, deltas = self.plan.beta, self.plan.deltas
        ends = sorted({0, *(max(beta, delta) for delta in deltas)})
        return [
            (
                range(first, end),
                tuple(min(beta, delta) if first < max(beta, delta) else 0 for delta in deltas),
            )
            for first, end in pairwise(ends)
        ]
