"""The schemes on one network, kept for all visitors."""

from functools import lru_cache

from ccengine import Network, Schedule, SchemeRow, compare_schemes, scheme_schedule


@lru_cache(maxsize=256)
def comparison(net: Network) -> tuple[SchemeRow, ...]:
    return tuple(compare_schemes(net))


@lru_cache(maxsize=32)
def schedule_of(name: str, net: Network) -> Schedule:
    """Raises ``NotApplicable`` where the scheme's row has a ``why_not``."""
    return scheme_schedule(name, net)
