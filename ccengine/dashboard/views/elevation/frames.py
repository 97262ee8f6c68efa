"""What the scene shows at each position: an opening, the transmission sets, and the result."""

from collections.abc import Mapping, Sequence

from ccengine.analysis.windows import Moment, Turns, Window, phantom_count, slides
from ccengine.dashboard.views.elevation import captions, notation
from ccengine.dashboard.views.elevation.captions import Telling
from ccengine.text import count

Frame = dict[str, object]

READING_SECONDS, GLANCE_SECONDS, SET_SECONDS = 4.5, 2.0, 0.55
PLAYING_SECONDS = 16
"""A short delivery is slowed down towards this, so that each move can be followed."""


def scene_data(turns: Turns, moments: Sequence[Moment], with_notation: bool) -> dict[str, object]:
    """The profiles, largest first, and a frame for each position."""
    plan = turns.plan
    padded = plan.strategy == "B" and turns.without != "phantoms"
    profiles = [
        {
            "profile": profile,
            "users": list(users),
            "places": max(plan.beta, len(users)),
            "circle": plan.eta_hat if padded else len(users),
        }
        for profile, users in zip(plan.order, plan.coded_users, strict=True)
    ]
    frames = [*_opening(turns), *_sets(turns, moments), *_ending(turns, moments)]
    if with_notation:
        by_place = {moment.place: moment for moment in moments}
        for frame in frames:
            place = frame.get("place")
            moment = by_place[int(place)] if isinstance(place, str) else None
            frame["paper"] = notation.panel(turns, str(frame["stage"]), moment)
    return {
        "profiles": profiles,
        "unicast": [[user, plan.net.profile_of(user)] for user in plan.unicast_users],
        "needed": str(turns.needed),
        "neededText": count(turns.needed),
        "trail": notation.trail(turns) if with_notation else None,
        "frames": frames,
    }


def _frame(
    stage: str, telling: Telling, seconds: float, windows: Sequence[Window], turns: Mapping[int, int]
) -> Frame:
    # Counters are text, since they outgrow JavaScript's numbers.
    return {
        "stage": stage,
        **telling._asdict(),
        "seconds": seconds,
        "windows": [window._asdict() for window in windows],
        "turns": [str(turns[user]) for user in sorted(turns)],
    }


def _opening(turns: Turns) -> list[Frame]:
    """Three frames, which are the paper's V, R and S, or V, Y and E. A what-if has only one."""
    plan, nobody = turns.plan, dict.fromkeys(turns.at_end, 0)
    first = turns.page(0, 1)[0].windows if turns.sets else ()
    if turns.without:
        return [_frame("what if", captions.what_if(turns), GLANCE_SECONDS, first, nobody)]

    def frame(stage: str, telling: Telling, matters: bool, windows: Sequence[Window] = first) -> Frame:
        return _frame(stage, telling, READING_SECONDS if matters else GLANCE_SECONDS, windows, nobody)

    problem = frame("users", captions.problem(turns), True)
    if plan.strategy == "A":
        uneven = max(plan.beta, plan.deltas[-1]) < plan.eta_hat
        sweep = frame("sweep", captions.sliding_in_a(plan), slides(plan))
        ending = turns.last_stop() if uneven and first else first
        return [problem, sweep, frame("padding", captions.empty_windows(plan), uneven, ending)]
    padded = phantom_count(plan) > 0
    phantoms = frame(
        "phantoms", captions.phantoms(plan), padded, turns.phantom_stop() if padded and first else first
    )
    return [problem, phantoms, frame("sweep", captions.sliding_in_b(plan), True)]


def _sets(turns: Turns, moments: Sequence[Moment]) -> list[Frame]:
    frames, told = [], set()
    brisk = min(max(PLAYING_SECONDS / max(len(moments), 1), SET_SECONDS), GLANCE_SECONDS)
    for moment in moments:
        kind, telling = captions.one_set(turns, moment)
        # The play lingers only where something is told for the first time.
        seconds = brisk if kind in told else READING_SECONDS - 1.5
        told.add(kind)
        frame = _frame("set", telling, seconds, moment.windows, moment.turns)
        frames.append(frame | {"place": str(moment.place)})
    return frames


def _ending(turns: Turns, moments: Sequence[Moment]) -> list[Frame]:
    frames = []
    if moments and (skipped := turns.sets - 1 - moments[-1].place):
        frames.append(_frame("rest", captions.the_rest(skipped), GLANCE_SECONDS, (), turns.after_coded))
    if turns.after_coded != turns.at_end:
        frames.append(_frame("unicast", captions.unicast(turns), READING_SECONDS, (), turns.at_end))
    ending = _frame("end", captions.result(turns), 0, (), turns.at_end)
    return [*frames, ending | {"fair": captions.is_fair(turns)}]
