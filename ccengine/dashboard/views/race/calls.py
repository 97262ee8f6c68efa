"""Races, remembered. One with a visitor's pictures or channels stays in that visitor's session."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from time import monotonic

import streamlit as st

from ccengine import Design, Network, Recorded
from ccengine.dashboard.compute.workers import in_worker, job_for
from ccengine.dashboard.parts.pictures.drawn import Pixels
from ccengine.dashboard.views.race.course import Course, course_for, nearest_course
from ccengine.dashboard.views.race.jobs import Conditions, Race, run_race

_SMALL_USERS = 30


@dataclass
class _Holder:
    """Where a race is put once it has been run."""

    race: Race | None = None


def _new_holder(course: Course, conditions: Conditions) -> _Holder:
    return _Holder()


_small_race, _large_race = lru_cache(maxsize=24)(_new_holder), lru_cache(maxsize=4)(_new_holder)

course_of = lru_cache(maxsize=64)(course_for)


@lru_cache(maxsize=64)
def nearest_of(net: Network, design: Design) -> Course:
    return in_worker(nearest_course, net, design)


def race_of(
    course: Course,
    conditions: Conditions,
    own: Sequence[Pixels],
    patience: float,
    meanwhile: Callable[[], None],
) -> Race:
    """``meanwhile`` is called once, if the race is not ready after ``patience`` seconds."""
    holder, start = _holder(course, conditions, own), monotonic()
    if holder.race is None:
        with job_for(partial(run_race, own=own) if own else run_race, course, conditions) as job:
            while monotonic() - start < patience and job.running():
                pass
            if not job.outcome.done():
                meanwhile()
            while job.running():
                pass
            holder.race = job.outcome.result()
    return holder.race


def _holder(course: Course, conditions: Conditions, own: Sequence[Pixels]) -> _Holder:
    if not own and not isinstance(conditions.channel, Recorded):
        st.session_state.pop("race-private", None)
        return (_small_race if course.net.users <= _SMALL_USERS else _large_race)(course, conditions)
    wanted = course, conditions, [picture.tobytes() for picture in own]
    if st.session_state.get("race-private", (None,))[0] != wanted:
        st.session_state["race-private"] = wanted, _Holder()
    holder: _Holder = st.session_state["race-private"][1]
    return holder
