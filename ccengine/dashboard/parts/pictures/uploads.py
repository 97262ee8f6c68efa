"""Read a visitor's picture as phones and laptops save it. Nothing here caches or stores anything."""

from contextlib import suppress
from io import BytesIO
from typing import Any

import numpy as np
import pi_heif
import tifffile
from numpy.typing import NDArray
from PIL import ExifTags, Image, ImageOps, UnidentifiedImageError

from ccengine.dashboard.parts.pictures.containers import PNG_START, jpeg_buffer_bytes, without_large_notes
from ccengine.dashboard.parts.pictures.drawn import Pixels

MAX_UPLOAD_MB = 20
MAX_MEGAPIXELS = 25
MAX_HEIC_MEGAPIXELS = 50  # An iPhone's largest has 48.
MAX_JPEG_MEGAPIXELS = 110  # A JPEG is decoded at an eighth of its side, so it needs far less memory.
MAX_BUFFER_MB = 160
"""For what a decoder holds at once: all of a progressive JPEG, or of a TIFF with deep colours."""

_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF", "AVIF")
_MEND = "Save it as JPEG, PNG, WebP or GIF, or upload a screenshot of it."
_DAMAGED = "It is damaged or cut short. Save or copy it again."
_TIFF_STARTS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_READABLE_STARTS = (b"\xff\xd8", b"\x89PNG", b"GIF8", *_TIFF_STARTS)
_HEIC_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"hevc", b"hevx", b"mif1", b"msf1")
_OTHER_KINDS = {
    b"ftypcrx": "a camera's raw file",
    b"ftypjxl": "a JPEG XL picture",
    b"ftypjp2": "a JPEG 2000 picture",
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
        return _decoded(data, size)
    except UnreadablePicture:
        raise
    except Image.DecompressionBombError:
        raise UnreadablePicture(
            f"It has more than the limit of {MAX_JPEG_MEGAPIXELS} megapixels. Upload a smaller copy."
        ) from None
    except UnidentifiedImageError:
        raise UnreadablePicture(_why_unknown(data[:512])) from None
    except Exception as error:  # The decoders raise many kinds of error on damaged files.
        raise UnreadablePicture(_DAMAGED) from error


def resized(pixels: Pixels, size: int) -> Pixels:
    """A square picture at another size."""
    return np.array(Image.fromarray(pixels).resize((size, size), Image.Resampling.LANCZOS))


def _decoded(data: bytes, size: int) -> Pixels:
    if data[4:8] == b"ftyp" and data[8:12] in _HEIC_BRANDS and b"avif" not in data[:64]:
        return _heic(data, size)
    if data.startswith(_TIFF_STARTS) and (deep := _deep_tiff(data, size)) is not None:
        return deep
    if data.startswith(PNG_START):
        data = without_large_notes(data)

    with Image.open(BytesIO(data), formats=_FORMATS) as image:
        is_jpeg = image.format in ("JPEG", "MPO")
        _require_within(image.size, MAX_JPEG_MEGAPIXELS if is_jpeg else MAX_MEGAPIXELS)
        if is_jpeg and jpeg_buffer_bytes(data) > MAX_BUFFER_MB * 10**6:
            raise UnreadablePicture(
                f"It is a progressive JPEG of {image.width:,} × {image.height:,} pixels, which needs too much "
                "memory. Upload a smaller copy, or save it without “progressive”."
            )
        image.draft(None, (2 * size, 2 * size))
        image.load()
        orientation = 1
        with suppress(Exception):  # Damaged camera notes are no reason to refuse a good picture.
            orientation = int(image.getexif().get(ExifTags.Base.Orientation, 1))
        return _square(_eight_bit(image, size), size, orientation)


def _heic(data: bytes, size: int) -> Pixels:
    photo = pi_heif.open_heif(BytesIO(data), convert_hdr_to_8bit=True)
    _require_within(photo.size, MAX_HEIC_MEGAPIXELS)
    # The decoder has turned it already. Its camera notes only repeat that turn.
    return _square(Image.fromarray(_thinned(np.asarray(photo), size)), size, orientation=1)


def _deep_tiff(data: bytes, size: int) -> Pixels | None:
    """A TIFF of floats, signed or 32-bit numbers, of which Pillow reads only some greys. ``None`` for any other."""
    with tifffile.TiffFile(BytesIO(data)) as file:
        page = file.pages.first
        if page.dtype is None or (page.dtype.kind in "ub" and page.bitspersample <= 16):
            return None
        _require_within((page.imagewidth, page.imagelength), MAX_MEGAPIXELS)
        if page.nbytes > MAX_BUFFER_MB * 10**6:
            raise UnreadablePicture(f"It unpacks to over {MAX_BUFFER_MB} MB. Upload a smaller copy.")
        try:
            levels = page.asarray(maxworkers=1)
        except (ValueError, ImportError, NotImplementedError) as error:
            if page.samplesperpixel == 1:
                return None
            if page.compression == tifffile.COMPRESSION.NONE:
                raise
            raise UnreadablePicture(
                f"Its 32-bit colours are packed in a way that cannot be read here. {_MEND}"
            ) from error

        levels = _thinned(np.moveaxis(levels, 0, -1) if page.axes.startswith("S") else levels, size)
        colours = 3 if page.photometric == tifffile.PHOTOMETRIC.RGB else 1
        levels = levels.reshape(*levels.shape[:2], -1)
        planes = _levels_as_bytes(levels[..., :colours])
        if page.photometric == tifffile.PHOTOMETRIC.MINISWHITE:
            planes = 255 - planes
        if any(page.extrasamples[:1]):
            planes = np.dstack([planes, _levels_as_bytes(levels[..., colours])])
        image = Image.fromarray(planes[..., 0] if planes.shape[-1] == 1 else planes)
        return _square(image, size, int(page.tags.valueof("Orientation", 1)))


def _require_within(size: tuple[int, int], megapixels: int) -> None:
    width, height = size
    if width * height > megapixels * 10**6:
        raise UnreadablePicture(
            f"It has {width:,} × {height:,} pixels, and the limit for its format is {megapixels} megapixels. "
            "Upload a smaller copy."
        )


def _square(image: Image.Image, size: int, orientation: int) -> Pixels:
    small = ImageOps.fit(image, (size, size), Image.Resampling.LANCZOS).convert("RGBA")
    flat = Image.alpha_composite(Image.new("RGBA", small.size, "white"), small).convert("RGB")
    return np.array(flat.transpose(_UPRIGHT[orientation]) if orientation in _UPRIGHT else flat)


def _thinned(levels: NDArray[Any], size: int) -> NDArray[Any]:
    """Every n-th pixel of the middle square, leaving plenty to average. Copying them all would double the memory."""
    height, width = levels.shape[:2]
    side = min(height, width)
    top, left, step = (height - side) // 2, (width - side) // 2, max(side // max(4 * size, 1_024), 1)
    return levels[top : top + side : step, left : left + side : step]


def _eight_bit(image: Image.Image, size: int) -> Image.Image:
    if not image.mode.startswith(("I", "F")):
        mode = "RGBA" if image.has_transparency_data else "RGB"
        return image if image.mode == mode else image.convert(mode)
    # Pillow would clip these deep greys at 255, which leaves a white square.
    levels = _thinned(np.asarray(image), size)
    grey = _levels_as_bytes(levels)
    if "transparency" in image.info:
        grey[levels == image.info["transparency"]] = 255
    return Image.fromarray(grey)


def _levels_as_bytes(levels: NDArray[Any]) -> NDArray[np.uint8]:
    """Deep files do not say which level is white. It is the first usual one that fits, unless all would be dark."""
    values = levels.astype(np.float64)
    finite = values[np.isfinite(values)]
    black, peak = finite.min(initial=0), finite.max(initial=0)
    usual = [1, 255, 2**16 - 1]
    if levels.dtype.kind in "iu":
        usual.append(np.iinfo(levels.dtype).max)
    white = min((level for level in usual if level >= peak), default=peak)
    if 0 < peak < white / 8:
        white = peak
    shares = (np.nan_to_num(values).clip(black, white) - black) / (white - black)
    return np.asarray(255 * shares + 0.5, dtype=np.uint8)


def _why_unknown(start: bytes) -> str:
    if start.startswith(_READABLE_STARTS) or start[8:12] in (b"WEBP", b"avif", b"avis"):
        return _DAMAGED
    for mark, kind in _OTHER_KINDS.items():
        if mark in start:
            return f"It is {kind}, which cannot be read here. {_MEND}"
    return f"It is not a picture in a known format. {_MEND}"
