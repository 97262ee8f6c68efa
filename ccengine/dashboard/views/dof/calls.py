"""What the Degrees of freedom page asks of the engine."""

from functools import lru_cache

from ccengine import Network
from ccengine.analysis import Wishes
from ccengine.analysis.seats import SeatAccount, accounts_by_eta_hat
from ccengine.dashboard.state.scenario import Scenario

MOST_COLUMNS = 24
SMALLER_WINS = Scenario((5, 1, 1, 1, 1), t=1, alpha=4)
"""A network in which the smallest η̂ is the best."""


def accounts_of(scenario: Scenario) -> dict[int, SeatAccount]:
    """By η̂: all, or of too many an even choice with the present one and its neighbours."""
    largest, present = max(scenario.sizes), scenario.design.eta_hat
    chosen = {*range(1, largest, -(-largest // MOST_COLUMNS)), largest, present - 1, present, present + 1}
    eta_hats = tuple(sorted(eta_hat for eta_hat in chosen if 1 <= eta_hat <= largest))
    return _accounts(scenario.net, scenario.wishes._replace(eta_hat=None), eta_hats)


def neighbours(accounts: dict[int, SeatAccount], present: int) -> tuple[SeatAccount, SeatAccount]:
    """The step down from a larger η̂ that led here, if it lost DoF; else the next step down."""
    above = accounts.get(present + 1)
    if above and (present == 1 or above.dof > accounts[present].dof):
        return above, accounts[present]
    return accounts[present], accounts[present - 1]


@lru_cache(maxsize=256)
def _accounts(net: Network, wishes: Wishes, eta_hats: tuple[int, ...]) -> dict[int, SeatAccount]:
    return dict(zip(eta_hats, accounts_by_eta_hat(net, wishes, eta_hats), strict=True))
