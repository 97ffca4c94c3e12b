"""Stores a picture of the manual, small enough for the repository."""

from pathlib import Path

from PIL import Image

from docs.tools import DOCS

_WIDTH = 1400
_COLOURS = 256


def save_picture(source: Path, name: str) -> None:
    picture = Image.open(source).convert("RGB")
    if picture.width > _WIDTH:
        height = round(picture.height * _WIDTH / picture.width)
        picture = picture.resize((_WIDTH, height), Image.Resampling.LANCZOS)
    # This method keeps the few strong colours of a plot, where the default spends its palette on greys.
    reduced = picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    reduced.save(DOCS / "pictures" / f"{name}.png", optimize=True)
