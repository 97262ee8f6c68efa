"""Step 5: antennas null a stream where no cache helps, and the two gains add. The fields are the engine's."""

from collections.abc import Mapping
from functools import lru_cache
from math import cos, radians, sin

import numpy as np
from numpy.typing import NDArray

from ccengine import LineOfSight, Network, best_design, hears, roles, schedule, zero_forcing_beamformers
from ccengine.dashboard.parts.field_shades import FIELD_SHADES
from ccengine.dashboard.parts.pictures.drawn import Pixels
from ccengine.dashboard.views.start import props
from ccengine.dashboard.views.start.board import WIDTH, Chapter, Shape
from ccengine.dashboard.views.start.props import file_picture
from ccengine.delivery import Role
from ccengine.radio import field_power
from ccengine.text import counted

STATION, FLOOR_HEIGHT = (WIDTH / 2, 280), 290
REACH = 218
"""How far the users stand from the base station."""

# The followed stream's user stands in the middle, those who cache it next to it, and the nulls further out.
_ANGLES: dict[Role, tuple[int, ...]] = {"wanted": (9,), "cached": (-9, 27), "nulled": (-47, 47, -27)}
_ALL_ANGLES = (-69, -47, -27, -9, 9, 27, 47, 69)
_ROLE_WORDS: dict[Role, str] = {"wanted": "wants it", "nulled": "hears nothing", "cached": "subtracts it"}
_COARSENESS = 2
_LIGHT = "#f2f4f8"


@lru_cache(maxsize=8)
def nulling(antennas: int) -> Chapter:
    """One transmission of the paper's schedule for eight users who each cache a quarter, by zero forcing."""
    net = Network((1,) * 8, t=2, alpha=antennas)
    delivery = schedule(net, best_design(net))
    sent = delivery[delivery.count // 3]
    table = roles(net, sent)
    first, second = (dict(zip(sent.users, (row[j] for row in table), strict=True)) for j in (0, 1))
    nulled, cached = (list(first.values()).count(role) for role in ("nulled", "cached"))

    angles = _angles(net.users, first)
    steering = LineOfSight([angles[user] for user in sent.users]).steering_vectors(antennas)
    beams = zero_forcing_beamformers(steering.conj(), hears(net, sent), 1)
    right = np.arange(0.5, WIDTH / _COARSENESS) * _COARSENESS - STATION[0]
    ahead = STATION[1] - np.arange(0.5, STATION[1] / _COARSENESS) * _COARSENESS
    powers = field_power(beams.beams[:, :2], right[None, :] / REACH, ahead[:, None] / REACH) / beams.sinr

    board = Shape("g")
    board.add("rect", width=WIDTH, height=FLOOR_HEIGHT, fill="rgb({} {} {})".format(*FIELD_SHADES[0][1]))
    board.image(_painted(powers[..., 0]), 0, 0, WIDTH).appear(0.1)
    board.image(_painted(powers[..., 1]), 0, 0, WIDTH).appear(2.1).vanish(3)
    _array(board, antennas)
    for user, angle in angles.items():
        place = board.group(
            STATION[0] + REACH * sin(radians(angle)), STATION[1] - REACH * cos(radians(angle))
        )
        place.add("rect", x=-22, y=-22, width=44, height=44, fill="#232c42", stroke=_LIGHT)
        picture = place.image(file_picture(user), -22, -22, 44)
        props.person(place.group(-20, 20), _LIGHT).attributes.update(stroke="#232c42")
        served = (user == sent.users[0], user == sent.users[0], user == sent.users[1], user in sent.users)
        for beat, lit in enumerate(served):
            picture.change("opacity", beat + 0.1, beat + 0.4, 1 if lit else 0.3, initially=0.3)
        if user in first:
            mark = props.role_mark(place.group(16, -22), first[user])
            mark.appear(1.2 if first[user] == "cached" else 0.3).vanish(2).appear(3.1)
            props.role_mark(place.group(16, -22), second[user]).appear(2.2).vanish(3)
    _key_and_sum(board, nulled, cached)

    captions = (
        f"{net.users} users, each with a quarter of every file in their cache.",
        f"Follow one subpacket on the air: a stream. It is silent at {counted(nulled, 'user')}, in the dark."
        if nulled
        else "Follow one subpacket on the air: a stream. One antenna cannot keep it from anyone.",
        f"{cached} more users hear it, but have it cached, so they subtract it.",
        "The next user's stream works the same way.",
        f"All {len(sent.users)} streams are like this one, so they go out together, and each user gets just its own.",
    )
    sentences = (
        f"The waves of {antennas} antennas add in some directions and cancel in others, so a subpacket can reach "
        f"one user and be silent at {counted(nulled, 'other')}."
        if nulled
        else "One antenna sends its waves everywhere, so by itself it serves one user at a time.",
        f"If each of {net.users} users caches a quarter, {cached} hold that subpacket already: they subtract it, "
        "and need no silence.",
        f"The gains add: {1 + nulled} by antennas and {cached} by caches make **{delivery.dof} users at once**.",
    )
    code = f"""
        net = Network(profile_sizes={net.profile_sizes}, t={net.t}, alpha={antennas})
        print(analyze(net, best_design(net)).dof, "at once")
    """
    return Chapter(sentences, board, captions, code)


def _angles(users: int, followed: Mapping[int, Role]) -> dict[int, int]:
    """Each user's direction, in degrees."""
    free = {role: iter(angles) for role, angles in _ANGLES.items()}
    angles = {user: next(free[role]) for user, role in followed.items()}
    waiting = [user for user in range(1, users + 1) if user not in angles]
    return angles | dict(zip(waiting, sorted(set(_ALL_ANGLES) - set(angles.values())), strict=True))


def _painted(power: NDArray[np.float64]) -> Pixels:
    """In the Antennas page's shades: half bright where a stream is as strong as at its user."""
    strength = np.sqrt(power)
    levels = [level for level, _ in FIELD_SHADES]
    colours = np.array([colour for _, colour in FIELD_SHADES])
    parts = [np.interp(strength / (strength + 1), levels, part) for part in colours.T]
    return np.stack(parts, axis=-1).round().astype(np.uint8)


def _array(board: Shape, antennas: int) -> None:
    board.add("rect", y=STATION[1], width=WIDTH, height=FLOOR_HEIGHT - STATION[1], fill="#232c42")
    half = 8 * antennas + 4
    board.add("rect", x=STATION[0] - half, y=STATION[1] - 14, width=2 * half, height=24, rx=9, fill="#232c42")
    for place in range(antennas):
        board.add(
            "circle", cx=STATION[0] + 16 * (place - (antennas - 1) / 2), cy=STATION[1] - 3, r=6, fill=_LIGHT
        )
    board.label("Bright: the waves add.", 8, 20, "start", fill=_LIGHT, font_size=15).appear(0.1)
    if antennas > 1:
        board.label("Dark: they cancel.", WIDTH - 8, 20, "end", fill=_LIGHT, font_size=15).appear(0.1)


def _key_and_sum(board: Shape, nulled: int, cached: int) -> None:
    key = board.group(0, 309).appear(0.3)
    for x, role in zip((40, 165, 335), _ROLE_WORDS, strict=True):
        if role != "nulled" or nulled:
            props.role_mark(key.group(x, 0), role, 20)
            key.label(_ROLE_WORDS[role], x + 16, 6, "start")
    terms = (
        (f"{1 + nulled}", "by antennas", 0.6),
        (f"+ {cached}", "by caches", 1.6),
        (f"= {1 + nulled + cached}", "at once", 3.6),
    )
    for x, (figure, meaning, time) in zip((120, 240, 360), terms, strict=True):
        term = board.group(x, 354).appear(time)
        term.label(figure, 0, 0, font_size=30, font_weight=700)
        term.label(meaning, 0, 21)
