"""Seeded choices, and the variations of a scenario that they make."""

import random
from collections.abc import Iterator, Sequence
from typing import Literal, TypeVar

from ccengine.design import Design, valid_q
from ccengine.network import Network

Item = TypeVar("Item")
Variation = Literal["same", "design", "users"]

DRAWS = 8
"""How often to draw one sort of variation, before going on to the next."""


class Dice:
    """Seed 0 keeps the scenario as it is given. Other seeds vary it until the question is worth asking.

    Attributes:
        luck: From 0 to 1, and the same through all the draws of one seed.
    """

    def __init__(self, kind: str, seed: int) -> None:
        self.varies = seed != 0
        # Only random() is promised to give the same numbers in every Python, which links rely on.
        self._draw = random.Random(f"{kind} {seed}").random
        self.luck = random.Random(f"luck {kind} {seed}").random()

    def below(self, stop: int) -> int:
        return int(self._draw() * 2**53) * stop >> 53

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.below(len(items))]

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self._draw())

    def scenarios(
        self, net: Network, design: Design, variations: Sequence[Variation]
    ) -> Iterator[tuple[Network, Design]]:
        """Scenarios ever further from the given one, and at last small ones without end."""
        # One scenario may hold only a question or two, so some seeds pass over the near ones.
        if "same" in variations and self.luck < 0.5:
            yield net, design
        if "design" in variations and self.luck < 0.7:
            others = (self._design_for(net) for _ in range(DRAWS))
            yield from ((net, other) for other in others if other != design)
        if "users" in variations and self.luck < 0.85:
            for _ in range(DRAWS):
                moved = self._after_comings_and_goings(net)
                # Renamed profiles make no new question.
                if sorted(moved.profile_sizes) != sorted(net.profile_sizes):
                    yield moved, self._design_for(moved, design.efficient_multicast)
        while True:
            small = self._small_network()
            yield small, self._design_for(small)

    def _design_for(self, net: Network, efficient_multicast: bool = False) -> Design:
        eta_hat = 1 + self.below(max(net.profile_sizes))
        return Design(eta_hat, self.pick(valid_q(net, eta_hat)), None, efficient_multicast)

    def _after_comings_and_goings(self, net: Network) -> Network:
        """Up to a third of the users leave, and as many join other profiles."""
        sizes = list(net.profile_sizes)
        for _ in range(1 + self.below(net.users // 3 + 1)):
            leaves = self.pick([at for at, size in enumerate(sizes) if size])
            sizes[leaves] -= 1
            sizes[(leaves + 1 + self.below(len(sizes) - 1)) % len(sizes)] += 1
        return Network(sizes, net.t, net.alpha, net.antennas)

    def _small_network(self) -> Network:
        """Three to five profiles, of which one draws a crowd, and one may be nearly deserted."""
        profiles, usual = 3 + self.below(3), 1 + self.below(4)
        ragged = self.below(2)
        sizes = [usual + ragged * self.below(3) for _ in range(profiles - 1)] + [usual + 1 + self.below(4)]
        if self.below(2):
            sizes[0] = 1
        return Network(self.shuffled(sizes), t=1 + self.below(min(2, profiles - 2)), alpha=2 + self.below(7))
