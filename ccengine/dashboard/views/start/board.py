"""A storyboard: shapes, and how they move. scene.js plays it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ccengine.dashboard.parts.pictures.drawn import Pixels, png_data_url

SCRIPT = Path(__file__).with_name("scene.js")
WIDTH, HEIGHT = 480, 380
FADE = 0.15


@dataclass
class Shape:
    """An SVG element. Times are positions of the player; the n-th beat runs from n − 1 to n."""

    tag: str
    attributes: dict[str, object] = field(default_factory=dict)
    text: str | None = None
    children: list["Shape"] = field(default_factory=list)
    tracks: dict[str, list[tuple[float, float]]] = field(default_factory=dict)

    def add(self, tag: str, text: str | None = None, /, **attributes: object) -> "Shape":
        self.children.append(Shape(tag, {name.replace("_", "-"): v for name, v in attributes.items()}, text))
        return self.children[-1]

    def group(self, x: float = 0, y: float = 0, scale: float = 1) -> "Shape":
        made = self.add("g")
        made.tracks.update(left=[(0, x)], top=[(0, y)], scale=[(0, scale)])
        return made

    def label(self, text: str, x: float, y: float, anchor: str = "middle", **more: object) -> "Shape":
        return self.add("text", text, x=x, y=y, text_anchor=anchor, **more)

    def image(self, pixels: Pixels, x: float, y: float, width: float, **more: object) -> "Shape":
        height = width * pixels.shape[0] / pixels.shape[1]
        return self.add("image", href=png_data_url(pixels), x=x, y=y, width=width, height=height, **more)

    def change(self, name: str, start: float, end: float, to: float, initially: float = 0) -> "Shape":
        """Glide an attribute to a value. Calls come in order of time."""
        track = self.tracks.setdefault(name, [(0, initially)])
        track += [(start, track[-1][1]), (end, to)]
        return self

    def move(self, start: float, end: float, x: float, y: float, scale: float | None = None) -> "Shape":
        """Glide a group to a place."""
        if scale is not None:
            self.change("scale", start, end, scale)
        return self.change("left", start, end, x).change("top", start, end, y)

    def appear(self, at: float) -> "Shape":
        return self.change("opacity", at, at + FADE, 1, initially=0)

    def vanish(self, at: float) -> "Shape":
        return self.change("opacity", at, at + FADE, 0, initially=1)

    def during(self, beat: int, last: int) -> "Shape":
        """Show for one beat and the rest after it, or for good if it is the last."""
        if beat:
            self.appear(beat - 1 + FADE)
        return self.vanish(beat) if beat < last else self


@dataclass(frozen=True)
class Chapter:
    """One step of the story.

    Attributes:
        sentences: At most three, in Markdown.
        captions: One for the opening picture, then one for each beat.
        code: Prints this step's numbers by the public API.
    """

    sentences: tuple[str, ...]
    picture: Shape
    captions: tuple[str, ...]
    code: str

    @property
    def beats(self) -> int:
        return len(self.captions) - 1

    @property
    def data(self) -> Mapping[str, object]:
        """What scene.js is given. A picture that is used many times is sent once."""
        images: dict[object, int] = {}

        def packed(shape: Shape) -> list[object]:
            attributes = dict(shape.attributes)
            if "href" in attributes:
                attributes["href"] = images.setdefault(attributes["href"], len(images))
            return [shape.tag, attributes, shape.text, shape.tracks, [packed(c) for c in shape.children]]

        picture = packed(self.picture)
        return {
            "size": [WIDTH, HEIGHT],
            "picture": picture,
            "images": list(images),
            "captions": self.captions,
        }
