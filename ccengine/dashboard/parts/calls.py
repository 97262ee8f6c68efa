"""Engine calls that several pages share, cached for all visitors."""

from functools import lru_cache

from ccengine.delivery.lazy import CodedSchedule
from ccengine.design import Design, Plan
from ccengine.network import Network


@lru_cache(maxsize=64)
def delivery_of(net: Network, design: Design) -> CodedSchedule:
    return CodedSchedule(Plan.of(net, design))
