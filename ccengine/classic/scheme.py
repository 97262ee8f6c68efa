"""The closed forms of the Maddah-Ali–Niesen scheme."""

from dataclasses import dataclass
from fractions import Fraction
from math import comb

from ccengine.arguments import whole_number, within_limit
from ccengine.network import MAX_USERS


@dataclass(frozen=True)
class ClassicScheme:
    """K users on one shared link, each with a cache of its own.

    A file is cut into C(K, t) subpackets, one for each set of t users, who cache it. Each set of t + 1 users
    gets one transmission: the XOR of the subpackets that one of them lacks and the other t hold. The properties
    are for requests that all differ; ``transmissions_for`` and ``load_for`` allow repeats.

    Args:
        users: K.
        t: How many users cache each subpacket, t = Kγ, with 0 ≤ t ≤ K.

    Raises:
        InvalidArgument: K or t is no whole number in its range.
        LimitExceeded: K is above 10,000.

    >>> scheme = ClassicScheme(users=4, t=2)
    >>> scheme.load, scheme.uncoded_load, scheme.global_gain, scheme.subpacketization
    (Fraction(2, 3), Fraction(2, 1), 3, 6)
    """

    users: int
    t: int

    def __post_init__(self) -> None:
        users = within_limit("users", whole_number("users", self.users, 1), MAX_USERS, "users")
        object.__setattr__(self, "users", users)
        object.__setattr__(self, "t", whole_number("t", self.t, 0, users, "t = Kγ is at most K"))

    @property
    def gamma(self) -> Fraction:
        """γ = t/K, the share of the library in each cache."""
        return Fraction(self.t, self.users)

    @property
    def load(self) -> Fraction:
        """(K − t)/(t + 1), the files' worth of data that is sent."""
        return self.uncoded_load / self.global_gain

    @property
    def uncoded_load(self) -> Fraction:
        """K(1 − γ), the load with the same caches and no XOR."""
        return self.users * self.local_gain

    @property
    def local_gain(self) -> Fraction:
        """1 − γ, the factor by which a user's own cache shrinks the load."""
        return 1 - self.gamma

    @property
    def global_gain(self) -> int:
        """t + 1, the users that one transmission serves. It divides the load."""
        return self.t + 1

    @property
    def subpacketization(self) -> int:
        """C(K, t), the subpackets in a file."""
        return comb(self.users, self.t)

    @property
    def transmissions(self) -> int:
        """C(K, t + 1), the transmissions, each as long as one subpacket."""
        return comb(self.users, self.t + 1)

    def transmissions_for(self, different_files: int) -> int:
        """The transmissions when requests repeat (Yu, Maddah-Ali and Avestimehr).

        Args:
            different_files: d, how many different files the K users ask for.

        Returns:
            C(K, t + 1) − C(K − d, t + 1).

        Raises:
            InvalidArgument: d is no whole number from 1 to K.

        >>> [ClassicScheme(users=4, t=1).transmissions_for(d) for d in (1, 2, 3, 4)]
        [3, 5, 6, 6]
        """
        leaders = whole_number("different_files", different_files, 1, self.users, "a user asks for one file")
        return self.transmissions - comb(self.users - leaders, self.t + 1)

    def load_for(self, different_files: int) -> Fraction:
        """The files' worth of data that is sent when requests repeat.

        Args:
            different_files: d, how many different files the K users ask for.

        Returns:
            ``transmissions_for(d)`` over C(K, t).

        Raises:
            InvalidArgument: d is no whole number from 1 to K.

        >>> ClassicScheme(users=4, t=1).load_for(2)
        Fraction(5, 4)
        """
        return Fraction(self.transmissions_for(different_files), self.subpacketization)


def memory_load_curve(users: int) -> tuple[ClassicScheme, ...]:
    """The corners t = 0, …, K of the memory–load curve. Memory sharing reaches the lines between them.

    Args:
        users: K.

    Returns:
        The K + 1 schemes, from empty caches to full ones.

    Raises:
        InvalidArgument: K is no whole number from 1 to 10,000.

    >>> [(str(corner.gamma), str(corner.load)) for corner in memory_load_curve(2)]
    [('0', '2'), ('1/2', '1/2'), ('1', '0')]
    """
    users = ClassicScheme(users, 0).users
    return tuple(ClassicScheme(users, t) for t in range(users + 1))
