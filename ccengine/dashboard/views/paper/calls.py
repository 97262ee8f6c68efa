"""The paper's results, computed a case at a time and kept for all visitors."""

from functools import cache, lru_cache

from ccengine import Reproduced, dof_by_unevenness
from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.parts.progress import progress
from ccengine.paper import ALPHAS, Case, SameSigma, cases, recompute


def reproduced(names: list[str], seed: int) -> dict[str, list[Reproduced]]:
    found: dict[str, list[Reproduced]] = {name: [] for name in names}
    with progress("Recomputing the paper", sum(len(cases(name)) for name in names)) as step:
        for name in names:
            for case in cases(name):
                found[name] += _recomputed(case, seed)
                step()
    return found


def figure5() -> dict[int, list[SameSigma]]:
    return {alpha: _by_unevenness(alpha) for alpha in ALPHAS}


@lru_cache(maxsize=1024)
def _recomputed(case: Case, seed: int) -> list[Reproduced]:
    return in_worker(recompute, case, seed) if case.quantity == "rate" else recompute(case, seed)


@cache
def _by_unevenness(alpha: int) -> list[SameSigma]:
    return in_worker(dof_by_unevenness, alpha)
