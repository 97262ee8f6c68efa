"""The checker's verdict: on a whole schedule where that is quick, else on a part."""

from functools import lru_cache, partial

from ccengine import Design, Network, Verdict, check, schedule
from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.compute.workers import in_worker

WHOLE_STREAMS = 1_200
# Work counts streams, and about ten for finding each transmission.
QUICK_WORK, THOROUGH_WORK, WORK_PER_TRANSMISSION = 400, 50_000, 10


@lru_cache(maxsize=256)
def verdict_of(net: Network, design: Design, thorough: bool) -> Verdict:
    delivery = delivery_of(net, design)
    each = delivery.dof + WORK_PER_TRANSMISSION
    if not thorough:
        whole = delivery.count * delivery.dof <= WHOLE_STREAMS
        return check(delivery, limit=None if whole else max(int(QUICK_WORK / each), 1))
    # A subpacket that efficient multicast has dropped takes far longer to find.
    dropped = design.efficient_multicast and delivery.coded_count < delivery.count
    limit = int(THOROUGH_WORK / (5 if dropped else 1) / each)
    return in_worker(partial(check, limit=limit), schedule(net, design))
