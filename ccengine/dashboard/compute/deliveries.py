"""The paper's designs and deliveries."""

from functools import lru_cache

from ccengine import Analysis, Design, Network, analyze, designs
from ccengine.delivery import CodedSchedule
from ccengine.design import Plan


@lru_cache(maxsize=64)
def delivery_of(net: Network, design: Design) -> CodedSchedule:
    return CodedSchedule(Plan.of(net, design))


@lru_cache(maxsize=64)
def all_designs(net: Network, efficient_multicast: bool = False) -> tuple[Analysis, ...]:
    """The analysis of every design with the default β."""
    return tuple(analyze(net, design) for design in designs(net, efficient_multicast=efficient_multicast))
