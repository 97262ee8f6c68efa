"""The greedy unicast step: serve the α users who are owed most, the lower number first among equals.

Picture what a user is owed as a stack of tokens, and order all tokens by height, then by user. After n
transmissions the greedy rule has taken the first αn of those that lie within n of the top of their stack.
So any transmission can be found without running through the ones before it.
"""

from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from math import ceil, floor


def unicast_count(owed: Collection[int], alpha: int) -> int:
    """The transmissions that the greedy rule takes."""
    return max(-(-sum(owed) // alpha), max(owed, default=0))


class GreedyUnicast:
    """Who is served when, given how many subpackets each user is owed."""

    def __init__(self, owed: Mapping[int, int], alpha: int) -> None:
        self.owed = {user: owed[user] for user in sorted(owed) if owed[user]}
        self.alpha = alpha
        self.count = unicast_count(self.owed.values(), alpha)

    def starting_at(self, position: int) -> Iterator[list[tuple[int, int]]]:
        """For each transmission, its users, each with how many subpackets it got before in this step."""
        if position >= self.count:
            return
        left = self._left_after(position)
        for _ in range(position, self.count):
            served = sorted(sorted(left, key=left.__getitem__, reverse=True)[: self.alpha])
            yield [(user, self.owed[user] - left[user]) for user in served]
            for user in served:
                left[user] -= 1
                if not left[user]:
                    del left[user]

    def position_for(self, user: int, nth: int) -> int:
        """The transmission in which ``user`` gets its ``nth`` subpacket of this step."""
        height = self.owed[user] - nth
        ahead = [max(owed - height + (other <= user), 0) for other, owed in self.owed.items()]
        # The token is taken at the first n, not before it is within reach, at which all ahead of it fit.
        if sum(min(stack, nth + 1) for stack in ahead) <= self.alpha * (nth + 1):
            return nth
        return ceil(_crossing(ahead, self.alpha)) - 1

    def loads(self) -> dict[int, int]:
        """How many transmissions serve each number of users."""
        owed = list(self.owed.values())
        full = floor(_crossing(owed, self.alpha))
        loads = {self.alpha: full}
        if full < self.count:
            # After one transmission in between, everybody who is still owed something is served each time.
            between = sum(min(each, full + 1) for each in owed) - self.alpha * full
            loads[between] = 1
            for start, end in pairwise(sorted({full + 1, *(each for each in owed if each > full)})):
                load = sum(each >= end for each in owed)
                loads[load] = loads.get(load, 0) + end - start
        return {load: count for load, count in loads.items() if count}

    def _left_after(self, steps: int) -> dict[int, int]:
        def taken_above(level: int) -> int:
            return sum(min(max(owed - level, 0), steps) for owed in self.owed.values())

        budget = self.alpha * steps
        low, level = -1, max(self.owed.values())
        while level - low > 1:
            middle = (low + level) // 2
            low, level = (low, middle) if taken_above(middle) <= budget else (middle, level)
        spare = budget - taken_above(level)
        left = {}
        for user, owed in self.owed.items():
            left[user] = min(owed, max(level, owed - steps))
            if spare and left[user] == level > max(owed - steps, 0):
                left[user] -= 1
                spare -= 1
        return {user: count for user, count in left.items() if count}


def _crossing(stacks: list[int], alpha: int) -> Fraction:
    """The largest n with Σ min(stack, n) = αn: for so long, these stacks can fill every seat."""
    total, seats = sum(stacks), alpha
    for stack in sorted(stacks, reverse=True):
        if stack * seats <= total:
            break
        total, seats = total - stack, seats - 1
    return Fraction(total, seats)
