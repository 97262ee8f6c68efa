"""The closed forms of the Maddah-Ali–Niesen scheme."""

from dataclasses import dataclass
from fractions import Fraction
from math import comb

from ccengine.errors import whole_number, within_limit
from ccengine.network import MAX_USERS


@dataclass(frozen=True)
class ClassicScheme:
    """K users on one shared link, each with a cache of its own, asking for different files.

    A file is cut into C(K, t) pieces, one for each set of t users, who cache it. Each set of t + 1 users
    gets one message: the XOR of the pieces that one of them lacks and the other t hold.

    Args:
        users: K.
        t: How many users cache each piece, t = Kγ, with 0 ≤ t ≤ K.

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
        """t + 1, the users that one message serves. It divides the load."""
        return self.t + 1

    @property
    def subpacketization(self) -> int:
        """C(K, t), the pieces in a file."""
        return comb(self.users, self.t)

    @property
    def transmissions(self) -> int:
        """C(K, t + 1), the messages, each as long as one piece."""
        return comb(self.users, self.t + 1)


def memory_load_curve(users: int) -> tuple[ClassicScheme, ...]:
    """The corners t = 0, …, K of the memory–load curve. Memory sharing reaches the lines between them.

    >>> [(str(corner.gamma), str(corner.load)) for corner in memory_load_curve(2)]
    [('0', '2'), ('1/2', '1/2'), ('1', '0')]
    """
    users = ClassicScheme(users, 0).users
    return tuple(ClassicScheme(users, t) for t in range(users + 1))
