"""A race as data for scene.js."""

from collections.abc import Sequence
from math import ceil
from weakref import WeakKeyDictionary

import numpy as np

from ccengine.dashboard.parts.pictures.drawn import picture_name, png_data_url
from ccengine.dashboard.views.race.jobs import Lane, Race
from ccengine.dashboard.views.race.words import CODED_NAME, PLAIN_NAME, share, verdict

Scene = tuple[dict[str, object], int, float]

_PLAYING_SECONDS = 12
_last_scenes: WeakKeyDictionary[Race, tuple[object, Scene]] = WeakKeyDictionary()


def scene_data(race: Race, users: Sequence[int], own: int) -> Scene:
    """``_scene_data``, remembered for as long as its race is: a whole class may watch the same one."""
    wanted, kept = (tuple(users), own), _last_scenes.get(race)
    if kept is None or kept[0] != wanted:
        kept = _last_scenes[race] = wanted, _scene_data(race, users, own)
    return kept[1]


def _scene_data(race: Race, users: Sequence[int], own: int) -> Scene:
    """The data, the steps, and the seconds a step. A step lasts as long as one coded transmission.

    Args:
        users: Those whose pictures are shown.
        own: How many of the first users ask for the visitor's pictures.
    """
    net, rows = race.course.net, np.array(users) - 1

    def described(name: str, lane: Lane) -> dict[str, object]:
        delivery = lane.delivery
        return {
            "name": name,
            "finish": float(delivery.duration * race.coded.pieces),
            "loads": lane.loads.tolist(),
            "codedTransmissions": lane.coded_transmissions,
            "tiles": lane.tiling.tiles,
            "arrivals": delivery.arrivals[rows].tolist(),
            "pictures": png_data_url(np.vstack([lane.picture(user) for user in users])),
            "intact": [delivery.bit_errors[row] == 0 for row in rows],
            "garbled": lane is race.coded and race.garbled,
            "wrong": share(delivery.bit_error_rate) if any(delivery.bit_errors) else None,
        }

    steps = ceil(max(race.coded.delivery.duration, race.plain.delivery.duration) * race.coded.pieces)
    data: dict[str, object] = {
        "side": race.course.side,
        "alpha": net.alpha,
        "cache": str(net.gamma),
        "cancellation": race.conditions.cancellation,
        "users": [
            {
                "user": user,
                "profile": net.profile_of(user),
                "picture": "yours" if user <= own else picture_name(user),
            }
            for user in users
        ],
        "lanes": [described(CODED_NAME, race.coded), described(PLAIN_NAME, race.plain)],
        "verdict": verdict(race),
    }
    return data, steps, min(_PLAYING_SECONDS / steps, 0.4)
