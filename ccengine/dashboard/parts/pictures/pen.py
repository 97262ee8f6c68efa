"""A pen for outlined cartoon shapes, on a sheet of 100 × 100 units with y pointing down."""

from math import cos, radians, sin

from PIL import Image, ImageDraw

INK = "#1f2440"
OUTLINE = 1.5


class Pen:
    def __init__(self, sheet: Image.Image) -> None:
        self._draw = ImageDraw.Draw(sheet)
        self._scale = sheet.width / 100

    def line(self, *xy: float, colour: str = INK, width: float = OUTLINE) -> None:
        """A line through x₁, y₁, x₂, y₂, …, with round joints and ends."""
        points = self._points(xy)
        radius = width * self._scale / 2
        self._draw.line(points, fill=colour, width=round(2 * radius))
        for x, y in points:
            self._draw.ellipse((x - radius, y - radius, x + radius, y + radius), fill=colour)

    def limb(self, colour: str, width: float, *xy: float) -> None:
        """A thick, outlined line."""
        self.line(*xy, width=width + 2 * OUTLINE)
        self.line(*xy, colour=colour, width=width)

    def shape(self, colour: str, *xy: float, outline: bool = True) -> None:
        self._draw.polygon(self._points(xy), fill=colour)
        if outline:
            self.line(*xy, *xy[:2])

    def box(self, colour: str, left: float, top: float, right: float, bottom: float) -> None:
        self.shape(colour, left, top, right, top, right, bottom, left, bottom)

    def oval(self, colour: str, x: float, y: float, rx: float, ry: float = 0, tilt: float = 0) -> None:
        self.shape(colour, *arc(x, y, rx, ry or rx, 0, 360, tilt))

    def dot(self, colour: str, x: float, y: float, radius: float) -> None:
        self.shape(colour, *arc(x, y, radius, radius, 0, 360), outline=False)

    def eye(self, x: float, y: float, radius: float) -> None:
        self.oval("white", x, y, radius)
        self.dot(INK, x, y, radius * 0.55)
        self.dot("white", x + radius * 0.2, y - radius * 0.2, radius * 0.18)

    def _points(self, xy: tuple[float, ...]) -> list[tuple[float, float]]:
        return [(x * self._scale, y * self._scale) for x, y in zip(xy[::2], xy[1::2], strict=True)]


def arc(x: float, y: float, rx: float, ry: float, start: int, stop: int, tilt: float = 0) -> list[float]:
    """x₁, y₁, x₂, y₂, … along an ellipse. Angles are in degrees, clockwise from three o'clock."""
    steps = max(abs(stop - start) // 10, 1)
    c, s = cos(radians(tilt)), sin(radians(tilt))
    xy: list[float] = []
    for step in range(steps + 1):
        angle = radians(start + (stop - start) * step / steps)
        dx, dy = rx * cos(angle), ry * sin(angle)
        xy += (x + c * dx - s * dy, y + s * dx + c * dy)
    return xy
