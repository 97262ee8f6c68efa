"""The order of the work: a first round of draws, and then more where they narrow the interval most."""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from ccengine.arguments import within_limit
from ccengine.delivery.schedule import Schedule
from ccengine.errors import LimitExceeded
from ccengine.radio.channels import Indices, Reals
from ccengine.radio.draws import Sampler
from ccengine.radio.model_draws import ModelSampler
from ccengine.radio.named_strata import ListedNamedStratum, mixing_bias
from ccengine.radio.strata import Stratum, divided
from ccengine.radio.survey import Survey, work_per_draw

MAX_ENTRIES = 2_000_000
"""Audiences × listeners × antennas in one transmission."""

# Work is counted by ``Sampler.work``, in about microseconds.
_SLICE_WORK = 1e5
_MOST_WORK_PER_DRAW = 3e6
_PILOT_WORK = 2.5e5
# The times of small transmissions are skewed, and few draws of them would understate the margin.
_PILOT_GAINS = 30_000
_PILOT_DRAWS = (5, 24, 1000)
_DRAWS_PER_STRATUM = 6
_MOST_STRATA = 24
_MOST_NAMED_STRATA = 64
_SETTLED_SHARE = 0.9
_MOST_STORED = 4_000_000


class Round(NamedTuple):
    """The estimate so far: E[1/S] at each power, and its 95 % half-width as a share of it."""

    inverse_time: Reals
    margin: Reals
    draws: int
    diversity: int
    progress: float


def refined(
    schedule: Schedule,
    strata: Sequence[Stratum],
    sampler: Sampler,
    rng: np.random.Generator,
    precision: float,
    budget: float,
) -> Iterator[Round]:
    """Draw until every margin is within ``precision``, or the ``budget`` of work is spent."""
    survey = _pilot(schedule, strata, sampler, rng, budget)
    limit = min(budget, _work_that_fills_the_memory(survey))
    growth = 2 if sampler.outcomes() > 1 else 4  # estimation error makes margins rougher still
    inverse_time, margin = np.empty((2, len(sampler.powers)))
    unsettled, progress = np.ones(len(sampler.powers), bool), 0.0

    while True:
        found = survey.estimate()
        inverse_time[unsettled], margin[unsettled] = found.inverse_time, found.margin
        shortfall = float(found.margin.max() / precision) ** 2

        # Other channels make some SNRs far harder than the rest, so those that have settled are left alone.
        settled = found.margin <= _SETTLED_SHARE * precision
        if isinstance(sampler, ModelSampler) and shortfall > 1 and settled.any():
            work = survey.work
            survey.keep_powers(~settled)
            unsettled[unsettled] = ~settled
            budget -= work - survey.work
            limit = max(min(budget, _work_that_fills_the_memory(survey)), survey.work)

        foreseen = min(survey.work * max(1.1 * shortfall, 1.25), limit)
        # An early margin is rough, so it may only ask for so much before it is taken again.
        more = _allotted(survey, found.needs, min(foreseen, growth * survey.work) - survey.work)
        done = shortfall <= 1 or not more.any() or survey.work > 0.95 * limit

        progress = 1.0 if done else max(progress, survey.work / foreseen)
        latest = Round(
            inverse_time.copy(), margin.copy(), int(survey.sizes.sum()), survey.diversity, progress
        )
        yield latest
        if done:
            return

        for _ in survey.add(more, _SLICE_WORK):
            progress = max(progress, min(survey.work / foreseen, 0.99))
            yield latest._replace(progress=progress)


def summed(
    schedule: Schedule,
    strata: Sequence[Stratum],
    sampler: Sampler,
    rng: np.random.Generator,
    precision: float,
    budget: float,
) -> Iterator[Round]:
    """For channels that never change: solve each kind of transmission once, if the ``budget`` allows."""
    listed = strata[0]
    work = sum(map(sampler.work, listed.examples))
    rounds = refined(schedule, strata, sampler, rng, precision, budget)
    if not isinstance(listed, ListedNamedStratum) or work > budget:
        yield from rounds
        return

    _refuse_huge(strata, sampler)
    first = next(rounds) if work > _PILOT_WORK else None
    if first:
        yield first._replace(progress=0.0)

    kinds = [listed.part(Counter({kind: count})) for kind, count in listed.examples.items()]
    survey = Survey(sampler, kinds, rng)
    for _ in survey.add(np.ones(len(kinds), np.intp), _SLICE_WORK):
        if first:
            yield first._replace(progress=min(survey.work / work, 0.99))
    inverse_time = 1 / survey.total_time()
    yield Round(inverse_time, np.full(len(inverse_time), sampler.gap), len(kinds), survey.diversity, 1.0)


def _work_that_fills_the_memory(survey: Survey) -> float:
    stored = len(survey.sampler.powers) * survey.sampler.outcomes() + 9
    return float(_MOST_STORED / stored * survey.work / survey.sizes.sum())


def _refuse_huge(strata: Sequence[Stratum], sampler: Sampler) -> None:
    kinds = [kind for stratum in strata for kind in stratum.examples]
    within_limit("net", max(map(sampler.entries, kinds)), MAX_ENTRIES, "audiences × listeners × antennas")
    if max(map(sampler.work, kinds)) > _MOST_WORK_PER_DRAW:
        valid = "one transmission of this network would take seconds; ask for fewer SNRs, or lower alpha"
        raise LimitExceeded("len(snr_db)", len(sampler.powers), valid)


def _pilot(
    schedule: Schedule, strata: Sequence[Stratum], sampler: Sampler, rng: np.random.Generator, budget: float
) -> Survey:
    """Divide the schedule into as many strata as a first round of draws can cover, and make those draws."""
    _refuse_huge(strata, sampler)
    price = sum(stratum.count / schedule.count * work_per_draw(sampler, stratum) for stratum in strata)
    fewest, enough, most = _PILOT_DRAWS
    wanted = np.clip(_PILOT_GAINS / float(schedule.dof) / sampler.antennas, enough, most)
    draws = max(min(wanted, min(_PILOT_WORK, budget) / price), fewest)

    named = strata[0].names_users
    most_parts = int(np.clip(draws // _DRAWS_PER_STRATUM, 1, _MOST_NAMED_STRATA if named else _MOST_STRATA))
    parts = [part for stratum in strata for part in divided(stratum, most_parts)]
    survey = Survey(sampler, parts, rng, mixing_bias(parts))

    if named:
        # The few transmissions of a weak user may take most of the time. They get their share, and no stratum little.
        burdens = np.array([part.count * part.weakness for part in parts])
        shares = np.maximum(burdens / burdens.sum(), 1 / len(parts))
    else:
        shares = np.array([part.count / schedule.count for part in parts])
    sizes = np.maximum(np.rint(draws * shares), 2).astype(np.intp)
    deque(survey.add(sizes, inf), maxlen=0)
    return survey


def _allotted(survey: Survey, needs: Reals, work: float) -> Indices:
    """Share ``work`` among the strata that lag behind Neyman's allotment: draws ∝ deviation / √price."""
    ideal = needs / np.sqrt(survey.prices)
    lag = np.maximum(ideal * (survey.work + work) / (ideal @ survey.prices) - survey.sizes, 0) + 1e-9
    return np.asarray(np.rint(lag * max(work, 0) / (lag @ survey.prices)), dtype=np.intp)
