"""The checker's verdict: on a whole schedule where that is quick, else on a part, and saying so."""

from functools import lru_cache, partial

from ccengine.dashboard.parts.calls import delivery_of
from ccengine.dashboard.parts.workers import in_worker
from ccengine.delivery.checker import Verdict, check
from ccengine.delivery.lazy import schedule
from ccengine.design import Design
from ccengine.network import Network
from ccengine.text import count, counted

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


def verdict_in_words(verdict: Verdict) -> str:
    if verdict.problems:
        return "**The checker found a fault.** " + " ".join(verdict.problems[:3])
    if verdict.ok:
        return (
            f"**Checked in full:** {counted(verdict.total, 'transmission')}. Each can be decoded, and every user "
            "gets each subpacket that it lacks exactly once."
        )
    return (
        f"**Checked in part:** the first {count(verdict.checked)} of {count(verdict.total)} transmissions can be "
        "decoded and repeat nothing. The rest, and so completeness, was not checked."
    )
