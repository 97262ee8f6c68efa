"""What must be known of a picture's file before a decoder sees it. Pillow tells neither of these."""

import struct
import zlib
from collections.abc import Iterator

PNG_START = b"\x89PNG\r\n\x1a\n"
_NOTES = (b"iCCP", b"zTXt", b"iTXt", b"tEXt")
_ORIENTATION_NOTES = (b"XML:com.adobe.xmp\0", b"Raw profile type exif\0")
_MAX_NOTE = 2**18
_JPEG_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_JPEG_PROGRESSIVE = {0xC2, 0xC6, 0xCA, 0xCE}
_JPEG_SCAN = 0xDA


def without_large_notes(png: bytes) -> bytes:
    """A PNG without its colour profile and texts, but for small ones that may say which way is up.

    Pillow refuses a file whose notes unpack to over 1 MB, as an editor's history does. Its limit is global.
    """
    kept, at = [PNG_START], len(PNG_START)
    while at + 12 <= len(png):
        length, name = struct.unpack_from(">I4s", png, at)
        chunk = png[at : at + length + 12]
        if name not in _NOTES or _is_small_orientation_note(name, chunk[8:-4]):
            kept.append(chunk)
        at += length + 12
    return b"".join(kept)


def jpeg_buffer_bytes(jpeg: bytes) -> int:
    """The memory that decoding needs at any scale: a JPEG in several scans keeps two bytes for every sample."""
    samples, components, progressive = 0.0, 0, False
    for marker, body in _jpeg_segments(jpeg):
        if marker in _JPEG_FRAMES:
            height, width, components = struct.unpack_from(">HHB", body, 1)
            sampling = [divmod(factors, 16) for factors in body[7 : 6 + 3 * components : 3]]
            finest = max(across for across, _ in sampling) * max(down for _, down in sampling)
            samples = width * height * sum(across * down for across, down in sampling) / finest
            progressive = marker in _JPEG_PROGRESSIVE
        elif marker == _JPEG_SCAN:
            return int(2 * samples) if progressive or body[0] < components else 0
    return int(2 * samples)


def _is_small_orientation_note(name: bytes, body: bytes) -> bool:
    if len(body) > _MAX_NOTE or not body.startswith(_ORIENTATION_NOTES):
        return False
    fields = body.partition(b"\0")[2]
    if name == b"zTXt":
        packed = fields[1:]
    elif name == b"iTXt" and fields.startswith(b"\1"):
        packed = fields[2:].split(b"\0", 2)[-1]
    else:
        return True
    try:
        return len(zlib.decompressobj().decompress(packed, _MAX_NOTE)) < _MAX_NOTE
    except zlib.error:
        return False


def _jpeg_segments(jpeg: bytes) -> Iterator[tuple[int, bytes]]:
    at = 2
    while 0 <= (at := jpeg.find(b"\xff", at)) < len(jpeg) - 4:
        marker, length = struct.unpack_from(">BH", jpeg, at + 1)
        if marker in (0x00, 0x01, 0xFF) or 0xD0 <= marker <= 0xD8:  # Padding, and markers with no body.
            at += 1
        else:
            yield marker, jpeg[at + 4 : at + 2 + length]
            at += 2 + length
