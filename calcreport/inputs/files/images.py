"""The user's images: a logo, a figure or a seal."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from calcreport.inputs.files.folder import MB, InputFile
from calcreport.inputs.files.svg import embedded_images
from calcreport.sheet.figures import Picture

MAX_IMAGE_BYTES = 20 * MB
MAX_SVG_BYTES = 5 * MB
MAX_PIXELS = 40_000_000

_UNREADABLE = "is not an image that can be read; save it as PNG, JPEG or SVG"


@lru_cache(maxsize=4)  # many calcs may show one detail
def read_picture(file: InputFile) -> Picture:
    """Raises ValueError unless the file is a whole PNG, JPEG or SVG image that needs no other file."""
    is_svg = file.data[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")
    try:
        if len(file.data) > (limit := MAX_SVG_BYTES if is_svg else MAX_IMAGE_BYTES):
            raise ValueError(f"is larger than the limit of {limit // MB} MB; save it smaller, as PNG or JPEG")
        if not is_svg:
            return Picture("", _raster([file.data]), file.data)
        if inside := embedded_images(file.data):
            _raster(inside)
        return Picture("", "image/svg+xml", file.data)
    except ValueError as error:
        raise ValueError(f"'{file.name}' {error}") from None


@contextmanager
def _whole_images_only() -> Iterator[None]:
    """Importing WeasyPrint tells Pillow to pass over a missing end, for the whole process."""
    from PIL import ImageFile

    before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        yield
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = before


def _raster(images: list[bytes]) -> str:
    """The media type of the last. Together they must keep within the limit."""
    from PIL import Image

    too_large = ValueError(f"has more than {MAX_PIXELS // 10**6} million pixels; scale it down")
    pixels = 0
    for data in images:
        try:
            with (
                warnings.catch_warnings(action="ignore"),
                _whole_images_only(),
                Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
            ):
                pixels += image.width * image.height
                if pixels <= MAX_PIXELS:
                    image.load()
                    clear = "A" in image.getbands() and image.getchannel("A").getbbox() is None
        except Image.DecompressionBombError:
            raise too_large from None
        except (OSError, ValueError, SyntaxError):
            raise ValueError(_UNREADABLE) from None
        if pixels > MAX_PIXELS:
            raise too_large
        if image.mode.startswith("I"):
            raise ValueError("has 16-bit greys, which would print as white; save it with 8 bits")
        if clear and len(images) == 1:
            raise ValueError("is wholly transparent, and would print as a blank; export it again")
    return "image/png" if image.format == "PNG" else "image/jpeg"
