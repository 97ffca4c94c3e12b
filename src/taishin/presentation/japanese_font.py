"""Where the font IPAexGothic is. Importing the package that brings it would change matplotlib's settings."""

from importlib.metadata import distribution
from pathlib import Path

JAPANESE = "IPAexGothic"


def font_file() -> Path:
    return _folder() / "ipaexg.ttf"


def licence_file() -> Path:
    """It must go with every copy of the font."""
    return _folder() / "IPA_Font_License_Agreement_v1.0.txt"


def _folder() -> Path:
    return Path(str(distribution("matplotlib-fontja").locate_file("matplotlib_fontja/fonts")))
