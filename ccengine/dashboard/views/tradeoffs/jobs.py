"""What this page has a worker run."""

from ccengine import Advice, advise
from ccengine.analysis.tradeoffs import SweepStart
from ccengine.dashboard.state.sizes import MAX_PROFILES


def advice_for(start: SweepStart, snr_db: int, most_subpackets: int) -> Advice:
    return advise(
        start.net,
        snr_db,
        most_subpackets,
        most_profiles=MAX_PROFILES,
        efficient_multicast=start.wishes.efficient_multicast,
        spread=start.spread,
        seed=start.seed,
    )
