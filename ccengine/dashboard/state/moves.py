"""The six sliders and their two lesser kin: what each may be, and what moving it does to a scenario."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from ccengine import valid_q
from ccengine.dashboard.state.scenario import MAX_ALPHA, Scenario
from ccengine.dashboard.state.sizes import MAX_PROFILES, MAX_USERS
from ccengine.dashboard.state.visit import load, visit

_ROOMY = (*range(1, 17), 18, 20, 22, 24, 26, 28, 30, 35, 40, 45, 50, 60, 70, 80, 100, 120, 150)


@dataclass(frozen=True)
class Slider:
    name: str
    symbol: str
    help: str
    value: Callable[[Scenario], int]
    allowed: Callable[[Scenario], range]
    moved: Callable[[Scenario, int], Scenario]
    why_fixed: Callable[[Scenario], str] = lambda _: ""
    """For when one value alone is allowed."""
    written: Callable[[Scenario, int], str] = lambda _, value: str(value)

    @property
    def label(self) -> str:
        return f"{self.name} {self.symbol}"

    def stops(self, scenario: Scenario) -> list[int]:
        """Where a drag can end: at every small value, at round large ones, and where the slider stands."""
        allowed = self.allowed(scenario)
        round_ones = (value for value in allowed if value in _ROOMY or len(allowed) <= 16)
        return sorted({allowed[0], *round_ones, allowed[-1], self.value(scenario)})

    def set_to(self, scenario: Scenario, value: int) -> Scenario:
        allowed = self.allowed(scenario)
        return self.moved(scenario, min(max(value, allowed[0]), allowed[-1]))


def move(key: str, value: int) -> None:
    """Move one slider as far towards a value as it goes."""
    change_scenario(SLIDERS[key].set_to(visit().scenario, value), gamma_was_asked=key == "t")


def change_scenario(after: Scenario, gamma_was_asked: bool = False) -> None:
    """Load a scenario, and tell the visitor what else had to change."""
    state = visit()
    before = state.scenario
    load(after)
    if not gamma_was_asked and after.net.gamma != before.net.gamma:
        state.notices.append(
            f"γ moved from {before.net.gamma} to {after.net.gamma}, the nearest value that "
            f"{after.net.profiles} profiles allow: P·γ must be a whole number."
        )
    state.notices += after.unmet_wishes()


def _allowed_q(now: Scenario) -> range:
    return valid_q(now.net, now.design.eta_hat, now.design.beta)


def _why_one_q(now: Scenario) -> str:
    if now.design.q == now.net.profiles:
        return "Fixed: Q must exceed P·γ, and cannot exceed P. Add a profile."
    if now.analysis.beta < min(now.alpha, now.design.eta_hat):
        return "Fixed: the antennas cannot null one more profile. Raise α or lower β."
    mend = "Raise α or lower η̂." if now.alpha > 1 else "Raise α."
    return f"Fixed: the antennas cannot null one more profile. {mend}"


def _with_beta(now: Scenario, beta: int) -> Scenario:
    eta_hat = now.design.eta_hat
    return replace(now, eta_hat=eta_hat, beta=None if beta == min(now.alpha, eta_hat) else beta)


SLIDERS = {
    "K": Slider(
        "Users",
        "K",
        "Each user asks for a different file.",
        value=lambda now: now.net.users,
        allowed=lambda _: range(1, MAX_USERS + 1),
        moved=lambda now, users: now.resized(users, now.net.profiles),
    ),
    "P": Slider(
        "Cache profiles",
        "P",
        "The users of one profile keep the same parts of every file.",
        value=lambda now: now.net.profiles,
        allowed=lambda _: range(2, MAX_PROFILES + 1),
        moved=lambda now, profiles: now.resized(now.net.users, profiles),
    ),
    "t": Slider(
        "Cache size",
        "γ",
        "The share of every file that a user keeps. P·γ must be a whole number, called t.",
        value=lambda now: now.t,
        allowed=lambda now: range(1, now.net.profiles),
        moved=lambda now, t: replace(now, t=t),
        why_fixed=lambda _: "Fixed: 2 profiles keep half of each file. Add a profile.",
        written=lambda now, t: str(Fraction(t, now.net.profiles)),
    ),
    "alpha": Slider(
        "Antennas",
        "α",
        "How many users the antennas can tell apart: a stream reaches its own user, and is nulled at α − 1 others.",
        value=lambda now: now.alpha,
        allowed=lambda _: range(1, MAX_ALPHA + 1),
        moved=lambda now, alpha: replace(now, alpha=alpha),
    ),
    "eta_hat": Slider(
        "Coded users per profile",
        "η̂",
        "At most this many users of a profile get coded transmissions. The rest wait for unicast.",
        value=lambda now: now.design.eta_hat,
        allowed=lambda now: range(1, max(now.sizes) + 1),
        moved=lambda now, eta_hat: replace(now, eta_hat=eta_hat),
        why_fixed=lambda _: "Fixed: no profile has more than one user. Add users.",
    ),
    "Q": Slider(
        "Profiles per transmission",
        "Q",
        "How many profiles share one transmission. It decides between Strategies A and B.",
        value=lambda now: now.design.q,
        allowed=_allowed_q,
        moved=lambda now, q: replace(now, eta_hat=now.design.eta_hat, q=q),
        why_fixed=_why_one_q,
    ),
    "L": Slider(
        "Antennas in all",
        "L",
        "Antennas beyond α make the signal stronger. They change the rate, not the DoF.",
        value=lambda now: now.net.antennas,
        allowed=lambda now: range(now.alpha, MAX_ALPHA + 1),
        moved=lambda now, antennas: replace(now, antennas=None if antennas == now.alpha else antennas),
        why_fixed=lambda _: "Fixed: L is at least α, which is at its most. Lower α.",
    ),
    "beta": Slider(
        "Seats per profile",
        "β",
        "The most users of one profile in one transmission: the width of its window.",
        value=lambda now: now.analysis.beta,
        allowed=lambda now: range(1, min(now.alpha, now.design.eta_hat) + 1),
        moved=_with_beta,
        why_fixed=lambda _: "Fixed: β is at most α and at most η̂. Raise whichever is 1.",
    ),
}
"""By URL key."""
