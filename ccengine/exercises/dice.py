"""Seeded choices, and the variations of a scenario that they make."""

import random
from collections.abc import Sequence
from typing import TypeVar

from ccengine.design import Design, valid_q
from ccengine.network import Network

Item = TypeVar("Item")
DRAWS = 8
"""How often to draw for a good question, before settling for a plain one."""


class Dice:
    """Seed 0 keeps the scenario as it is given. Other seeds vary it where a question has nothing else to vary."""

    def __init__(self, kind: str, seed: int) -> None:
        self.varies = seed != 0
        # Only random() is promised to give the same numbers in every Python, which links rely on.
        self._draw = random.Random(f"{kind} {seed}").random

    def below(self, stop: int) -> int:
        return int(self._draw() * 2**53) * stop >> 53

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.below(len(items))]

    def other_design(self, net: Network) -> Design:
        eta_hat = 1 + self.below(max(net.profile_sizes))
        return Design(eta_hat, self.pick(valid_q(net, eta_hat)))

    def after_comings_and_goings(self, net: Network) -> Network:
        """Up to a third of the users leave, and as many join other profiles."""
        for _ in range(DRAWS * self.varies):
            sizes = list(net.profile_sizes)
            for _ in range(1 + self.below(net.users // 3 + 1)):
                leaves = self.pick([at for at, size in enumerate(sizes) if size])
                sizes[leaves] -= 1
                sizes[(leaves + 1 + self.below(len(sizes) - 1)) % len(sizes)] += 1
            # Renamed profiles make no new question, and profiles of one leave no η̂ to choose.
            if sorted(sizes) != sorted(net.profile_sizes) and max(sizes) > 1:
                return Network(sizes, net.t, net.alpha, net.antennas)
        return net
