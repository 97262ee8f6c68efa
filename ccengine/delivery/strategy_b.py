"""Strategy B: Q − 1 whole profiles, and θ seats of one more, which use up the rest of α."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ccengine.combinatorics import choose, nth_subset, subsets_before
from ccengine.delivery.coded import CodedStep, Omissions, Round, Slot, cyclic_hits, window_sums
from ccengine.delivery.subsets import subset_kinds, tally


class StrategyB(CodedStep):
    def extra_seats(self, m: int) -> list[int]:
        """The places in Y that make up E. Those from δ on are phantoms."""
        return [(m + i) % self.plan.eta_hat for i in range(self.plan.theta)]

    def rounds(self) -> Iterator[Round]:
        return map(self._round, range(self.plan.net.profiles))

    def variants_serving(self, round_: Round, rank: int, seat: int) -> Sequence[int]:
        eta_hat = self.plan.eta_hat
        if rank != round_.lead:
            return range(eta_hat)
        return sorted((seat - i) % eta_hat for i in range(self.plan.theta))

    def seated(self, slot: Slot) -> list[tuple[int, Sequence[int]]]:
        deltas = self.plan.deltas
        real = [seat for seat in self.extra_seats(slot.variant) if seat < deltas[slot.lead]]
        return [(slot.lead, real), *((rank, range(deltas[rank])) for rank in slot.companions)]

    def group(self, slot: Slot, n: int) -> tuple[int, ...]:
        """B(n): the companions that are served together in the n-th term. The other t of them are its Λ."""
        return nth_subset(slot.companions, self.plan.q - self.plan.net.t - 1, n)

    def extra_joins(self, slot: Slot, n: int) -> bool:
        """Whether K(n) holds the users of E, not phantoms."""
        return (n + slot.repeat) % self.plan.nu2 < self.plan.nu1

    def extra_term(self, slot: Slot, part: int) -> int:
        """The ``part``-th n that E joins."""
        unshifted = max(self.plan.nu1 - slot.repeat, 0)
        return part if part < unshifted else self.plan.nu2 - slot.repeat + part - unshifted

    def cached_by(self, slot: Slot, rank: int, part: int) -> tuple[int, ...]:
        if rank == slot.lead:
            served = self.group(slot, self.extra_term(slot, part))
            return tuple(other for other in slot.companions if other not in served)
        others = [other for other in slot.companions if other != rank]
        # Complements come in reverse order, so Λ descends as n ascends.
        return nth_subset(others, self.plan.net.t, self.plan.nu1 - 1 - part)

    def sent_before(self, slot: Slot, rank: int, seats: Sequence[int], part: int) -> list[int]:
        plan, lead = self.plan, slot.lead
        P, Q, t = plan.net.profiles, plan.q, plan.net.t
        needed = {rank, *self.cached_by(slot, rank, part)}
        # One choice of lead and companions carries this many subpackets of one (user, Λ).
        as_companion, as_extra = plan.eta_hat * plan.nu2, plan.theta * plan.nu1
        other_leads = lead - sum(other < lead for other in needed)
        before = other_leads * choose(P - t - 2, Q - t - 2) * as_companion
        if rank < lead:
            before += choose(P - t - 1, Q - t - 1) * as_extra
        choices = subsets_before(self._others(lead), slot.companions, needed)
        if rank != lead:
            return [before + choices * as_companion + slot.variant * plan.nu2 + slot.repeat] * len(seats)
        before += choices * as_extra + cyclic_hits(
            self.extra_term(slot, part), slot.repeat, plan.nu1, plan.nu2
        )
        theta, m = plan.theta, slot.variant
        return [before + plan.nu1 * cyclic_hits(theta - 1 - seat, m, theta, plan.eta_hat) for seat in seats]

    def label(self, slot: Slot) -> tuple[int, ...]:
        others = self._others(slot.lead)
        c = others.index(slot.companions[0]) + 1
        choice = subsets_before(others[c:], slot.companions[1:])
        return slot.lead + 1, c, choice + 1, slot.variant + 1, slot.repeat + 1

    def kinds(self) -> Iterator[tuple[Slot, int]]:
        for round_, leads in self._distinct_rounds():
            for load, variants in Counter(round_.lead_loads).items():
                m = round_.lead_loads.index(load)
                for places, count in subset_kinds(round_.weights, round_.choose, self.plan.least_load - load):
                    companions = tuple(round_.pool[place] for place in places)
                    for s in range(round_.repeats):
                        yield Slot(round_.lead, 0, companions, m, s), leads * variants * count

    def omissions(self) -> Omissions:
        plan = self.plan
        alpha, size = plan.net.alpha, plan.q - 1
        everyone = tally(plan.deltas, size, alpha)
        kept = 0
        as_extra: dict[int, list[int]] = {}
        as_companion: Counter[int] = Counter()
        for round_, leads in self._distinct_rounds():
            delta, loads = plan.deltas[round_.lead], Counter(round_.lead_loads)
            others = everyone.minus(delta, size)
            light = [others.lighter_than(alpha - load, size) for load in round_.lead_loads]
            kept += leads * (plan.eta_hat * choose(len(round_.pool), size) - sum(light))
            as_extra[delta] = window_sums(light, plan.theta)
            for weight in set(round_.weights):
                rest = others.minus(weight, size - 1)
                each = sum(
                    n * rest.lighter_than(alpha - load - weight, size - 1) for load, n in loads.items()
                )
                as_companion[weight] += (leads - (weight == delta)) * each
        dropped = {
            user: plan.nu2 * (as_extra[len(users)][seat] + as_companion[len(users)])
            for users in plan.coded_users
            for seat, user in enumerate(users)
        }
        return Omissions(plan.nu2 * kept, dropped)

    def _others(self, lead: int) -> list[int]:
        return [rank for rank in range(self.plan.net.profiles) if rank != lead]

    def _round(self, lead: int) -> Round:
        plan, deltas = self.plan, self.plan.deltas
        loads = tuple(cyclic_hits(m, plan.theta, deltas[lead], plan.eta_hat) for m in range(plan.eta_hat))
        return Round(
            lead, 0, self._others(lead), deltas[:lead] + deltas[lead + 1 :], plan.q - 1, loads, plan.nu2
        )

    def _distinct_rounds(self) -> Iterator[tuple[Round, int]]:
        """One round for each size of lead, and how many leads have that size."""
        deltas = self.plan.deltas
        return ((self._round(deltas.index(delta)), leads) for delta, leads in Counter(deltas).items())
