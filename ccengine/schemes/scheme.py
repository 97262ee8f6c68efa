"""What a scheme is. To add one, subclass ``Scheme`` in a file of its own and name it in ``registry.py``."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from ccengine.delivery.schedule import Schedule
from ccengine.network import MAX_ANTENNAS, Network


class Counts(NamedTuple):
    """All that a comparison needs of a complete schedule: the DoF is K(1 − γ) times their ratio."""

    subpacketization: int
    transmissions: int


class Scheme(ABC):
    """A placement and a delivery, for the networks that meet its conditions.

    Attributes:
        title: Its name on a page.
        idea: One plain sentence on how it works.
        source: Who published it.
        survives_joining: Its caches can stay as they are when a user arrives, and it serves uneven profiles.
        reconstruction: Ours is built from descriptions, and was not checked against the source's own text.
    """

    title: str
    idea: str
    source: str
    survives_joining: bool
    reconstruction: bool = True

    def why_not(self, net: Network) -> str | None:
        """The first condition that fails, as a clause with no full stop, or ``None``. It must be quick."""
        return None

    def likely_alphas(self, net: Network) -> range:
        """Every α that could make it apply to these users and caches. A narrow range speeds up searches."""
        return range(1, MAX_ANTENNAS + 1)

    @abstractmethod
    def schedule(self, net: Network) -> Schedule:
        """The delivery for a network that meets the conditions. Its ``net`` has the scheme's own placement."""

    def counts(self, net: Network) -> Counts:
        """Override this with a closed form if the schedule is slow to set up, or has a limit."""
        built = self.schedule(net)
        return Counts(built.subpacketization, built.count)

    def __repr__(self) -> str:
        return f"<Scheme: {self.title}>"
