import struct
import zlib
from io import BytesIO
from pathlib import Path

import numpy as np
import pytest
import tifffile
from PIL import Image, ImageOps, PngImagePlugin

from ccengine.dashboard.parts.pictures.uploads import MAX_UPLOAD_MB, UnreadablePicture, read_picture

QUARTERS = np.array([[(255, 0, 0), (0, 255, 0)], [(0, 0, 255), (255, 255, 0)]], np.uint8)


def enlarged(quarters):
    return Image.fromarray(quarters.repeat(32, axis=0).repeat(32, axis=1))


def saved(image, kind, **options):
    file = BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def quarters_of(data):
    pixels = read_picture(data, 16)
    assert (pixels.shape, pixels.dtype) == ((16, 16, 3), np.uint8)
    return pixels[3::9, 3::9].astype(int)


def png(width, height, depth, colour_type, rows=b""):
    def chunk(name, body):
        return struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))

    header = struct.pack(">IIBBBBB", width, height, depth, colour_type, 0, 0, 0)
    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", header)
        + chunk(b"IDAT", zlib.compress(rows))
        + chunk(b"IEND", b"")
    )


@pytest.mark.parametrize(
    ("mode", "kind", "options"),
    [
        ("RGB", "JPEG", {}),
        ("RGB", "JPEG", {"progressive": True}),
        ("RGB", "JPEG", {"exif": b"Exif\0\0damaged notes"}),
        ("CMYK", "JPEG", {}),
        ("RGB", "MPO", {"save_all": True, "append_images": [Image.new("RGB", (8, 8))]}),
        ("RGB", "PNG", {}),
        ("RGBA", "PNG", {}),
        ("P", "PNG", {}),
        ("RGB", "WEBP", {}),
        ("RGB", "WEBP", {"save_all": True, "append_images": [Image.new("RGB", (64, 64))]}),
        ("P", "GIF", {"save_all": True, "append_images": [Image.new("P", (64, 64))]}),
        ("RGB", "BMP", {}),
        ("CMYK", "TIFF", {}),
    ],
)
def test_colours_survive(mode, kind, options):
    data = saved(enlarged(QUARTERS).convert(mode), kind, **options)
    assert abs(quarters_of(data) - QUARTERS).max() <= 12


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "TIFF", "AVIF"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_rotated_photo_comes_upright(kind, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    upright = enlarged(QUARTERS)
    upright.info["exif"] = exif.tobytes()
    expected = np.array(ImageOps.exif_transpose(upright))[16::32, 16::32]
    assert abs(quarters_of(saved(enlarged(QUARTERS), kind, exif=exif)) - expected).max() <= 12


@pytest.mark.parametrize(("kind", "depth"), [("PNG", 8), ("JPEG", 8), ("PNG", 16), ("TIFF", 16)])
def test_greys_keep_their_levels(kind, depth):
    greys = np.array([[0, 64], [128, 255]], np.uint8)
    data = saved(enlarged(greys if depth == 8 else greys.astype(np.uint16) * 257), kind)
    assert abs(quarters_of(data) - greys[:, :, None]).max() <= 2


def test_sixteen_bit_colour():
    data = png(1, 1, 16, 2, b"\0" + struct.pack(">HHH", 0xFFFF, 0x8080, 0x1010))
    assert (quarters_of(data) == (255, 128, 16)).all()


@pytest.mark.parametrize(
    ("mode", "kind", "options"),
    [
        ("RGBA", "PNG", {}),
        ("LA", "PNG", {}),
        ("RGBA", "WEBP", {}),
        ("P", "PNG", {"transparency": 0}),
        ("P", "GIF", {"transparency": 0}),
        ("L", "PNG", {"transparency": 0}),
        ("I;16", "PNG", {"transparency": 0}),
        ("RGB", "PNG", {"transparency": (0, 0, 0)}),
    ],
)
def test_transparent_black_becomes_white(mode, kind, options):
    assert (quarters_of(saved(Image.new(mode, (8, 8)), kind, **options)) == 255).all()


def test_a_wide_picture_is_cropped_not_squeezed():
    wide = Image.new("RGB", (256, 64))
    wide.paste(enlarged(QUARTERS), (96, 0))
    assert abs(quarters_of(saved(wide, "PNG")) - QUARTERS).max() <= 4


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"my shopping list", "not a picture"),
        (b"\0\0\0\x18ftypheic" + bytes(40), "damaged"),
        (b"\0\0\0\x18ftypmp42" + bytes(40), "video"),
        (b"%PDF-1.7", "PDF"),
        (b'<?xml version="1.0"?><svg/>', "SVG"),
        (b"\x89PNG\r\n\x1a\n", "damaged"),
        (bytes(MAX_UPLOAD_MB * 2**20 + 1), "limit of 20 MB"),
        (png(6_000, 5_000, 8, 2), "6,000 × 5,000 pixels"),
        (png(60_000, 50_000, 8, 2), "megapixels"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_the_cause(data, cause):
    with pytest.raises(UnreadablePicture, match=cause):
        read_picture(data, 16)


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "GIF", "AVIF"])
def test_half_a_file_is_called_damaged(kind):
    noise = Image.fromarray(np.random.default_rng(0).integers(0, 256, (64, 64, 3), np.uint8))
    data = saved(noise, kind)
    with pytest.raises(UnreadablePicture, match="damaged"):
        read_picture(data[: len(data) // 2], 16)


@pytest.mark.parametrize(("name", "turns"), [("plain", 0), ("turned", -1), ("ten_bit", 0)])
def test_heic_comes_upright(name, turns):
    # Made with pillow-heif from enlarged(QUARTERS); "turned" with orientation 6, as a phone held upright saves it.
    data = Path(__file__).with_name(f"{name}.heic").read_bytes()
    assert abs(quarters_of(data) - np.rot90(QUARTERS, turns)).max() <= 12


@pytest.mark.parametrize("note", ["icc", "xmp", "packed xmp", "packed text"])
def test_a_png_with_megabytes_of_notes(note):
    notes, exif, long = PngImagePlugin.PngInfo(), Image.Exif(), "history " * 400_000
    exif[0x0112] = 6
    if "xmp" in note:
        notes.add_itxt("XML:com.adobe.xmp", long, zip="packed" in note)
    elif "text" in note:
        notes.add_text("Comment", long, zip=True)
    profile = long.encode() if note == "icc" else None
    data = saved(enlarged(QUARTERS), "PNG", pnginfo=notes, icc_profile=profile, exif=exif)
    assert abs(quarters_of(data) - np.rot90(QUARTERS, -1)).max() <= 2


DEPTHS = [
    *[("uint32", 2**32 - 1), ("int32", 2**31 - 1), ("int32", 255), ("int32", 65_535), ("int32", 10**6)],
    *[
        ("float32", 1),
        ("float32", 255),
        ("float32", 4_000),
        ("float64", 1),
        ("float16", 1),
        ("int16", 32_767),
    ],
    ("uint16", 4_095),
]


def tiff(levels, **options):
    file = BytesIO()
    tifffile.imwrite(file, levels.repeat(32, axis=0).repeat(32, axis=1), **options)
    return file.getvalue()


@pytest.mark.parametrize(("kind", "white"), DEPTHS)
def test_deep_greys_of_any_range(kind, white):
    greys = np.array([[0, 64], [128, 255]])
    assert abs(quarters_of(tiff((greys / 255 * white).astype(kind))) - greys[:, :, None]).max() <= 2


@pytest.mark.parametrize(("kind", "white"), [("float32", 1), ("uint32", 2**32 - 1), ("uint16", 65_535)])
def test_deep_colours_come_upright(kind, white):
    levels = (QUARTERS / 510 * white).astype(kind)
    data = tiff(levels, photometric="rgb", compression="zlib", extratags=[(274, "H", 1, 6)])
    assert abs(quarters_of(data) - np.rot90(QUARTERS, -1) / 2).max() <= 2


def test_float_greys_packed_with_lzw():
    greys = np.array([[0, 64], [128, 255]], np.float32)
    data = saved(enlarged(greys / 255), "TIFF", compression="tiff_lzw")
    assert abs(quarters_of(data) - greys[:, :, None]).max() <= 2


@pytest.mark.filterwarnings("ignore::PIL.Image.DecompressionBombWarning")
def test_a_huge_progressive_jpeg_is_refused_from_its_header():
    data = bytearray(saved(enlarged(QUARTERS), "JPEG", progressive=True))
    struct.pack_into(">HH", data, data.index(b"\xff\xc2") + 5, 9_000, 12_000)
    with pytest.raises(UnreadablePicture, match="progressive JPEG of 12,000 × 9,000"):
        read_picture(bytes(data), 16)
