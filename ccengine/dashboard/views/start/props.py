"""What the pictures of the story have in common."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ccengine.dashboard.parts.colours import ROLE_COLOURS, ROLE_MARKS
from ccengine.dashboard.parts.pictures.drawn import Pixels, drawn_picture
from ccengine.dashboard.views.start.board import HEIGHT, WIDTH, Shape
from ccengine.delivery import Role
from ccengine.text import decimal

FILE_MINUTES = 12
"""How long the base station takes to send one file."""
FILE_PIXELS = 120
PANEL = "rgb(128 128 128 / 0.13)"
LINE = "rgb(128 128 128 / 0.7)"
GHOST = 0.16
"""The opacity of what a phone does not have."""

_BAR_LEFT, _BAR_ROOM, _BAR_PITCH = 140, 250, 24
_ROOM_FOR_WORKINGS = 150


class Bar(NamedTuple):
    name: str
    colour: str
    values: Sequence[tuple[int, Fraction]]
    """The beats in which the bar moves, and the value that it reaches. Beat 0 is the opening picture."""
    workings: Sequence[str] = ()
    """For each value, the sum that gives it."""


def file_picture(number: int) -> Pixels:
    return drawn_picture(number, FILE_PIXELS)


def minutes(files: Fraction) -> str:
    """The time that a load takes."""
    return decimal(files * FILE_MINUTES, 1)


def base_station(parent: Shape, x: float, y: float) -> None:
    """A base station, 50 high, with its tip at (x, y)."""
    drawn = parent.group(x, y)
    tower = "M-11 42 0 0 11 42M-5 19H5M-8 31H8"
    waves = "M-8-7a11 11 0 0 0 0 14M8-7a11 11 0 0 1 0 14M-15-12a19 19 0 0 0 0 24M15-12a19 19 0 0 1 0 24"
    drawn.add(
        "path", d=tower + waves, fill="none", stroke="currentColor", stroke_width=2.5, stroke_linecap="round"
    )
    drawn.add("circle", r=4, fill="currentColor")


def person(parent: Shape, colour: str) -> Shape:
    """A head and shoulders, 20 wide and 24 high, round the origin."""
    return parent.add("path", d="M0-12a6 6 0 0 0 0 12 6 6 0 0 0 0-12M-10 12a10 11 0 0 1 20 0z", fill=colour)


def role_mark(parent: Shape, role: Role, size: float = 24) -> Shape:
    """Wanted, cached or nulled, as on every page, round the origin."""
    parent.add(
        "rect", x=-size / 2, y=-size / 2, width=size, height=size, rx=size / 4, fill=ROLE_COLOURS[role]
    )
    parent.label(ROLE_MARKS[role], 0, size / 4, fill="white", font_size=0.72 * size)
    return parent


def panel(parent: Shape, x: float, y: float, width: float, height: float, **more: object) -> Shape:
    return parent.add("rect", x=x, y=y, width=width, height=height, rx=10, fill=PANEL, **more)


def screen(parent: Shape, number: int, x: float, y: float, size: float) -> None:
    """A file that is wanted and has not come yet."""
    parent.image(file_picture(number), x, y, size, opacity=GHOST)
    parent.add(
        "rect", x=x - 1, y=y - 1, width=size + 2, height=size + 2, fill="none", stroke=LINE, stroke_width=2
    )


def bars(
    parent: Shape, rows: Sequence[Bar], unit: str, longest: Fraction | None = None, at_once: bool = False
) -> None:
    """Bars on one scale, at the foot of the picture. They move late in a beat, or ``at_once`` as it begins."""
    early = 0.45 if at_once else 0
    longest = longest or max(value for row in rows for _, value in row.values)
    room = _BAR_ROOM - _ROOM_FOR_WORKINGS if any(row.workings for row in rows) else _BAR_ROOM
    for place, row in enumerate(rows):
        line = parent.group(0, HEIGHT - _BAR_PITCH * (len(rows) - place))
        line.label(row.name, _BAR_LEFT - 8, 16, "end")
        bar = line.add("rect", x=_BAR_LEFT, y=2, height=17, rx=3, fill=row.colour)
        ends = [beat for beat, _ in row.values[1:]]
        workings = [f"{working} = " for working in row.workings] or [""] * len(row.values)
        for (beat, value), following, working in zip(row.values, [*ends, None], workings, strict=True):
            width = float(value / longest) * room
            figure = line.label(
                f"{working}{decimal(value, 1)} {unit}", _BAR_LEFT + width + 7, 16, "start", font_weight=700
            )
            if beat:
                bar.change("width", beat - early - 0.55, beat - early - 0.3, width)
                figure.appear(beat - early - 0.3)
            else:
                bar.tracks["width"] = [(0, width)]
            if following:
                figure.vanish(following - min(early + 0.7, 1))


def centred(count: int, size: float, gap: float) -> list[float]:
    """The left edges of a row of boxes."""
    first = (WIDTH - count * size - (count - 1) * gap) / 2
    return [first + place * (size + gap) for place in range(count)]
