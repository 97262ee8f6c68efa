"""Races, remembered. One with a visitor's pictures stays in that visitor's session."""

from collections.abc import Sequence
from functools import lru_cache, partial

import streamlit as st

from ccengine import Design, Network
from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.parts.pictures.drawn import Pixels
from ccengine.dashboard.views.race.course import Course, course_for, nearest_course
from ccengine.dashboard.views.race.jobs import Race, run_race

_SMALL_USERS = 30
_shared_race = partial(in_worker, run_race)
_small_race, _large_race = lru_cache(maxsize=24)(_shared_race), lru_cache(maxsize=4)(_shared_race)

course_of = lru_cache(maxsize=64)(course_for)


@lru_cache(maxsize=64)
def nearest_of(net: Network, design: Design) -> Course:
    return in_worker(nearest_course, net, design)


def race_of(course: Course, snr_db: int | None, cancellation: bool, seed: int, own: Sequence[Pixels]) -> Race:
    settings = course, snr_db, cancellation, seed
    if not own:
        st.session_state.pop("race-private", None)
        return (_small_race if course.net.users <= _SMALL_USERS else _large_race)(*settings)
    wanted = (*settings, [picture.tobytes() for picture in own])
    if st.session_state.get("race-private", (None,))[0] != wanted:
        st.session_state["race-private"] = wanted, in_worker(partial(run_race, own=own), *settings)
    race: Race = st.session_state["race-private"][1]
    return race
