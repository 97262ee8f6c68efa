"""The array views' engine calls, kept for all visitors."""

from functools import lru_cache

from ccengine import InvalidArgument, Network, RateEstimate, read_array
from ccengine.dashboard.compute.schemes import schedule_of
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.views.schemes.array_jobs import array_rate
from ccengine.schemes.arrays import ArraySchedule, DeliveryArray, array_of


@lru_cache(maxsize=16)
def scheme_array(name: str, net: Network) -> DeliveryArray:
    return in_turns(array_of, schedule_of(name, net))


@lru_cache(maxsize=16)
def verdict_on(text: str, alpha: int) -> ArraySchedule | InvalidArgument:
    try:
        return in_turns(read_array, text, alpha)
    except InvalidArgument as error:
        # Its traceback would keep every table of the reading alive.
        return error.with_traceback(None)


@lru_cache(maxsize=64)
def rate_of(text: str, alpha: int, seed: int) -> RateEstimate:
    return in_worker(array_rate, text, alpha, seed)
