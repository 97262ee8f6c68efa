"""Default pictures: twenty motifs on ten backgrounds, so that each of 200 users has its own."""

from base64 import b64encode
from functools import lru_cache
from io import BytesIO

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from ccengine.arguments import whole_number
from ccengine.dashboard.parts.pictures.motifs import MOTIFS
from ccengine.dashboard.parts.pictures.pen import Pen

Pixels = NDArray[np.uint8]

BACKGROUNDS = {
    "teal": "#19b8b0",
    "indigo": "#4a49b8",
    "peach": "#ffb28a",
    "lime": "#a5dc52",
    "yellow": "#ffdc5e",
    "sky blue": "#7fd0ff",
    "magenta": "#dc4a9c",
    "lilac": "#b9a0f5",
    "mint": "#9af0c8",
    "coral": "#f9685a",
}
MAX_PICTURES = len(MOTIFS) * len(BACKGROUNDS)
MAX_SIZE = 1_024


def drawn_picture(number: int, size: int) -> Pixels:
    """Picture ``number``, from 1, as a read-only RGB array of shape (size, size, 3)."""
    return _drawn(*_motif_and_background(number), whole_number("size", size, 1, MAX_SIZE))


def picture_name(number: int) -> str:
    """What picture ``number`` shows.

    >>> picture_name(1), picture_name(15), picture_name(21)
    ('cat', 'ice cream', 'cat on indigo')
    """
    motif, background = _motif_and_background(number)
    name = MOTIFS[motif].__name__.replace("_", " ")
    return name if number <= len(MOTIFS) else f"{name} on {background}"


def png_data_url(pixels: Pixels) -> str:
    """A grey (h, w), RGB (h, w, 3) or RGBA (h, w, 4) array as the ``src`` of an image, without loss."""
    encoded = BytesIO()
    Image.fromarray(pixels).save(encoded, "PNG", compress_level=3)
    return "data:image/png;base64," + b64encode(encoded.getvalue()).decode()


def _motif_and_background(number: int) -> tuple[int, str]:
    lap, motif = divmod(whole_number("number", number, 1, MAX_PICTURES) - 1, len(MOTIFS))
    return motif, list(BACKGROUNDS)[(motif + lap) % len(BACKGROUNDS)]


@lru_cache(maxsize=256)
def _drawn(motif: int, background: str, size: int) -> Pixels:
    # Pillow draws hard edges, so draw large and reduce.
    factor = max(2, -(-512 // size))
    sheet = Image.new("RGB", (size * factor, size * factor), BACKGROUNDS[background])
    MOTIFS[motif](Pen(sheet))
    pixels = np.array(sheet.reduce(factor))
    pixels.flags.writeable = False
    return pixels
