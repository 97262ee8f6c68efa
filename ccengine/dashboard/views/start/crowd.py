"""Step 4: more users bring more gain, and far more subpackets."""

from functools import lru_cache
from itertools import combinations, islice
from math import cos, isqrt, pi, sin

from ccengine import ClassicScheme
from ccengine.dashboard.parts.colours import CODED, NO_CC, ROLE_COLOURS
from ccengine.dashboard.views.start import props
from ccengine.dashboard.views.start.board import Chapter, Shape
from ccengine.dashboard.views.start.props import FILE_MINUTES, Bar, file_picture, minutes
from ccengine.text import counted

CROWDS = (2, 4, 6, 10, 20, 40)

_FINEST_CUTS = 40
_LISTED = 6
_MOST_FILE_BYTES = 10**10
_RING = (125, 150)
_COLUMN = 372
"""The middle of the picture's right half."""


@lru_cache(maxsize=8)
def growing(users: int) -> Chapter:
    """The crowd grows to ``users``, each of whom caches half of every file."""
    schemes = [ClassicScheme(size, size // 2) for size in CROWDS if size <= users]
    board = Shape("g")
    board.image(file_picture(1), _COLUMN - 50, 2, 100)
    for beat, scheme in enumerate(schemes):
        shown = board.group().during(beat, len(schemes) - 1)
        _ring(shown, scheme)
        _cuts(shown, scheme.subpacketization, _COLUMN - 50, 2, 100)
        _who_caches(shown, scheme)
    props.base_station(board, _RING[0], _RING[1] - 14)

    each = minutes(schemes[0].local_gain)
    rows = [
        Bar(
            "No-CC",
            NO_CC,
            [(beat, scheme.uncoded_load * FILE_MINUTES) for beat, scheme in enumerate(schemes)],
            [f"{scheme.users} users × {each} min" for scheme in schemes],
        ),
        Bar(
            "Coded caching",
            CODED,
            [(beat, scheme.load * FILE_MINUTES) for beat, scheme in enumerate(schemes)],
            [f"{minutes(scheme.uncoded_load)} ÷ {scheme.global_gain} at once" for scheme in schemes],
        ),
    ]
    props.bars(board, rows, "min", at_once=True)

    captions = tuple(
        f"{scheme.users} users: there are {scheme.subpacketization:,} ways to choose the {scheme.t} who "
        f"{'caches' if scheme.t == 1 else 'cache'} a subpacket."
        for scheme in schemes
    )
    last = schemes[-1]
    too_many = ", more than it has bytes" if last.subpacketization > _MOST_FILE_BYTES else ""
    sentences = (
        f"As the crowd grows to {users}, cut each file into **subpackets**, each cached by half of the users.",
        f"With all {users}, one transmission serves {last.t} + 1 users: each wants a subpacket that the other "
        f"{last.t} have cached and subtract, so a wait of {minutes(last.uncoded_load)} minutes becomes "
        f"**{minutes(last.load)} minutes**.",
        f"The catch: every way to choose the {last.t} needs its own subpacket, and that makes "
        f"**{counted(last.subpacketization, 'subpacket')}** a file{too_many}.",
    )
    code = f"""
        scheme = ClassicScheme(users={last.users}, t={last.t})
        print(round(float(scheme.load * {FILE_MINUTES}), 1), "minutes,", scheme.subpacketization, "subpackets")
    """
    return Chapter(sentences, board, captions, code)


def _ring(parent: Shape, scheme: ClassicScheme) -> None:
    """The users round the base station, with a wanted subpacket on its way to each who is served."""
    parent.label(f"One transmission serves {scheme.global_gain}", _RING[0], 16, font_weight=700)
    scale = min(1.7, 25 / scheme.users)
    for user in range(scheme.users):
        angle = pi + 2 * pi * user / scheme.users
        dx, dy = cos(angle), sin(angle)
        colour = NO_CC
        if user < scheme.global_gain:
            colour, reach = ROLE_COLOURS["wanted"], 68 - 13 * scale
            ray = f"M{_RING[0] + 32 * dx:.1f} {_RING[1] + 32 * dy:.1f}l{reach * dx:.1f} {reach * dy:.1f}"
            parent.add("path", d=ray, stroke=colour, stroke_width=2.5, stroke_linecap="round")
            props.role_mark(
                parent.group(_RING[0] + 68 * dx, _RING[1] + 68 * dy), "wanted", min(18, 380 / scheme.users)
            )
        props.person(parent.group(_RING[0] + 104 * dx, _RING[1] + 104 * dy, scale), colour)
    props.role_mark(parent.group(30, 287), "wanted", 18)
    parent.label("Each gets its subpacket,", 46, 293, "start")
    props.role_mark(parent.group(30, 310), "cached", 18)
    parent.label(f"and subtracts the other{'' if scheme.t == 1 else f' {scheme.t}'}", 46, 316, "start")


def _who_caches(parent: Shape, scheme: ClassicScheme) -> None:
    """The first few subpackets, a row each, with a box for each user: filled if that user caches it."""
    parent.label(f"{scheme.subpacketization:,}", _COLUMN, 126, font_weight=700, font_size=22)
    parent.label("subpackets a file", _COLUMN, 145, font_weight=700)
    parent.label(f"Which {scheme.t} of {scheme.users} cache each?", _COLUMN, 176, font_size=16)
    pitch = min(20, 184 / scheme.users)
    left = _COLUMN + 8 - pitch * scheme.users / 2
    for row, holders in enumerate(islice(combinations(range(scheme.users), scheme.t), _LISTED)):
        top = 185 + 19 * row
        parent.label(str(row + 1), left - 6, top + 13, "end", font_size=15)
        others = [user for user in range(scheme.users) if user not in holders]
        for users, fill in ((holders, ROLE_COLOURS["cached"]), (others, "rgb(128 128 128 / 0.25)")):
            boxes = "".join(f"M{left + pitch * user:.1f} {top}v15h{0.8 * pitch:.1f}v-15z" for user in users)
            parent.add("path", d=boxes, fill=fill)
    if scheme.subpacketization > _LISTED:
        parent.label("… and so on", _COLUMN, 316, font_size=16)


def _cuts(parent: Shape, subpackets: int, x: float, y: float, size: float) -> None:
    """Cut a square into exactly this many parts, or as finely as can be drawn."""
    rows = columns = _FINEST_CUTS
    if subpackets < _FINEST_CUTS**2:
        columns = max(divisor for divisor in range(1, isqrt(subpackets) + 1) if subpackets % divisor == 0)
        rows = subpackets // columns
    path = "".join(f"M{x} {y + size * row / rows:.1f}h{size}" for row in range(1, rows))
    path += "".join(f"M{x + size * column / columns:.1f} {y}v{size}" for column in range(1, columns))
    parent.add("path", d=path, stroke="var(--st-background-color)", stroke_width=2 if rows < 8 else 0.8)
