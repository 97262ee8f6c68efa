"""Read a visitor's picture as phones and laptops save it. Nothing here caches or stores anything."""

from contextlib import suppress
from io import BytesIO

import numpy as np
from PIL import ExifTags, Image, ImageOps, UnidentifiedImageError

from ccengine.dashboard.parts.pictures.drawn import Pixels

MAX_UPLOAD_MB = 20
MAX_MEGAPIXELS = 25
MAX_JPEG_MEGAPIXELS = 110  # A JPEG is decoded at an eighth of its side, so it needs far less memory.

_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF")
_MEND = "Save it as JPEG, PNG, WebP or GIF, or upload a screenshot of it."
_DAMAGED = "It is damaged or cut short. Save or copy it again."
_READABLE_STARTS = (b"\xff\xd8", b"\x89PNG", b"GIF8", b"II*\0", b"MM\0*")
_OTHER_KINDS = {
    b"ftyphei": "a HEIC photo",
    b"ftypmif1": "a HEIC photo",
    b"ftypavi": "an AVIF picture",
    b"ftyp": "a video",
    b"%PDF": "a PDF document",
    b"<svg": "an SVG drawing",
}
_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


class UnreadablePicture(ValueError):
    """The message names the cause and the mend. It holds no text from the file."""


def read_picture(data: bytes, size: int) -> Pixels:
    """The middle square of a picture, upright and on white, as an RGB array of shape (size, size, 3)."""
    if not data:
        raise UnreadablePicture("The file is empty. Save or copy it again.")
    if len(data) > MAX_UPLOAD_MB * 2**20:
        raise UnreadablePicture(f"It is larger than the limit of {MAX_UPLOAD_MB} MB. Upload a smaller copy.")
    try:
        with Image.open(BytesIO(data), formats=_FORMATS) as image:
            limit = MAX_JPEG_MEGAPIXELS if image.format in ("JPEG", "MPO") else MAX_MEGAPIXELS
            if image.width * image.height > limit * 10**6:
                raise UnreadablePicture(
                    f"It has {image.width:,} × {image.height:,} pixels, and the limit for its format is "
                    f"{limit} megapixels. Upload a smaller copy."
                )
            return _square(image, size)
    except UnreadablePicture:
        raise
    except Image.DecompressionBombError:
        raise UnreadablePicture(
            f"It has more than the limit of {MAX_JPEG_MEGAPIXELS} megapixels. Upload a smaller copy."
        ) from None
    except UnidentifiedImageError:
        raise UnreadablePicture(_why_unknown(data[:512])) from None
    except Exception as error:  # Pillow's decoders raise many kinds of error on damaged files.
        raise UnreadablePicture(_DAMAGED) from error


def resized(pixels: Pixels, size: int) -> Pixels:
    """A square picture at another size."""
    return np.array(Image.fromarray(pixels).resize((size, size), Image.Resampling.LANCZOS))


def _square(image: Image.Image, size: int) -> Pixels:
    image.draft(None, (2 * size, 2 * size))
    image.load()
    turn = None
    with suppress(Exception):  # Damaged camera notes are no reason to refuse a good picture.
        turn = _UPRIGHT.get(image.getexif().get(ExifTags.Base.Orientation, 1))
    small = ImageOps.fit(_eight_bit(image), (size, size), Image.Resampling.LANCZOS).convert("RGBA")
    flat = Image.alpha_composite(Image.new("RGBA", small.size, "white"), small).convert("RGB")
    return np.array(flat if turn is None else flat.transpose(turn))


def _eight_bit(image: Image.Image) -> Image.Image:
    if not image.mode.startswith(("I", "F")):
        return image.convert("RGBA" if image.has_transparency_data else "RGB")
    # Pillow would clip these deep greys at 255, which leaves a white square.
    levels = np.asarray(image)
    white = 1 if image.mode == "F" else 2**16 - 1
    grey = (np.nan_to_num(levels.astype(np.float32)).clip(0, white) * (255 / white) + 0.5).astype(np.uint8)
    if "transparency" in image.info:
        grey[levels == image.info["transparency"]] = 255
    return Image.fromarray(grey)


def _why_unknown(start: bytes) -> str:
    if start.startswith(_READABLE_STARTS) or start[8:12] == b"WEBP":
        return _DAMAGED
    for mark, kind in _OTHER_KINDS.items():
        if mark in start:
            return f"It is {kind}, which cannot be read here. {_MEND}"
    return f"It is not a picture in a known format. {_MEND}"
