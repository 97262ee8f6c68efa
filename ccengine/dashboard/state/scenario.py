"""A scenario: where the sliders stand."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from ccengine import Analysis, Design, Network
from ccengine.analysis import Wishes, search_designs
from ccengine.analysis.tradeoffs import Spread, spread_users

MAX_ALPHA = 64
MAX_SEED = 999_999


@dataclass(frozen=True)
class Scenario:
    """A network, and what is wanted of its design.

    ``None`` follows: L follows α, and η̂, Q and β follow the best design. A wanted value that the network
    does not allow is kept for when it does; ``net`` and ``design`` hold the nearest valid one.
    """

    sizes: tuple[int, ...] = (5, 4, 3)
    t: int = 1
    alpha: int = 6
    antennas: int | None = None
    eta_hat: int | None = None
    q: int | None = None
    beta: int | None = None
    efficient_multicast: bool = False
    spread: Spread = "typed"
    seed: int = 0

    @classmethod
    def of(cls, net: Network, design: Design | None = None, seed: int = 0) -> "Scenario":
        """The scenario that shows a network, with a design or following the best one."""
        antennas = None if net.antennas == net.alpha else net.antennas
        scenario = cls(net.profile_sizes, net.t, net.alpha, antennas, seed=seed)
        return scenario if design is None else scenario.with_design(design)

    @cached_property
    def net(self) -> Network:
        return Network(self.sizes, self.t, self.alpha, max(self.antennas or 0, self.alpha))

    @property
    def wishes(self) -> Wishes:
        return Wishes(self.eta_hat, self.q, self.beta, self.efficient_multicast)

    @cached_property
    def analysis(self) -> Analysis:
        return search_designs(self.net, self.wishes).best

    @property
    def design(self) -> Design:
        return self.analysis.design

    @property
    def follows_best(self) -> bool:
        return (self.eta_hat, self.q, self.beta) == (None, None, None)

    def following_best(self) -> "Scenario":
        return replace(self, eta_hat=None, q=None, beta=None)

    def with_design(self, design: Design) -> "Scenario":
        efficient = design.efficient_multicast
        return replace(
            self, eta_hat=design.eta_hat, q=design.q, beta=design.beta, efficient_multicast=efficient
        )

    def resized(self, users: int, profiles: int) -> "Scenario":
        """Spread K users over P profiles by the present rule. γ stays, or goes to the nearest t/P."""
        sizes = spread_users(users, profiles, self.spread, self.seed, like=self.sizes)
        return self.with_sizes(sizes)

    def with_sizes(self, sizes: tuple[int, ...]) -> "Scenario":
        return replace(self, sizes=sizes, t=nearest_t(Fraction(self.t, len(self.sizes)), len(sizes)))

    def unmet_wishes(self) -> list[str]:
        """Each wanted value that the network does not allow, in words."""
        design, net = self.design, self.net
        wishes = (
            ("L", self.antennas, net.antennas, "L is at least α"),
            ("η̂", self.eta_hat, design.eta_hat, "η̂ is at most the largest profile"),
            ("β", self.beta, self.analysis.beta, "β is at most α and η̂"),
            ("Q", self.q, design.q, "Q lies above Pγ, and within what P and α allow"),
        )
        return [
            f"{name} is {used}, not {wanted}: {why}."
            for name, wanted, used, why in wishes
            if wanted not in (None, used)
        ]


START = Scenario(spread="skewed")


def nearest_t(gamma: Fraction, profiles: int) -> int:
    return min(range(1, profiles), key=lambda t: abs(Fraction(t, profiles) - gamma))
