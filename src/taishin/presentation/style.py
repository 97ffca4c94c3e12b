"""The style of figures: taishin's own, with a user's laid over it."""

import logging
import logging.handlers
import re
import tempfile
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

import matplotlib as mpl
import matplotlib.style
import numpy as np

from taishin.errors import InputError
from taishin.io.files import read_text
from taishin.language import Phrase, language_tag, tr
from taishin.presentation.catalogues import in_language
from taishin.presentation.fonts import with_fallbacks
from taishin.presentation.japanese_font import JAPANESE
from taishin.presentation.settings import Figures

COLOURS = ("C0", "C1", "C2", "C3", "C4", "C5", "C6")
"""The style's own, in order."""
GREY = "#707070"
INCH = 25.4
"""In millimetres, in which figures are measured."""

_MARKERS = "os^vPX*"
_LINES = ("-", "--", "-.", ":", (0, (6, 1, 1, 1, 1, 1)), (0, (8, 2)))
_OWN_STYLE = Path(__file__).parent / "taishin.mplstyle"
_FIXED = {
    # The saved width is the one that was asked for.
    "savefig.bbox": "standard",
    # Text stays text, and PDF embeds its fonts.
    "pdf.fonttype": 42,
    "pdf.use14corefonts": False,
    "svg.fonttype": "none",
    # LaTeX would run a user's names as commands.
    "text.usetex": False,
    "text.parse_math": True,
    # Text is as wide in a picture as in a vector file, so one layout serves all formats.
    "text.hinting": "no_hinting",
    "figure.dpi": 200,
    "figure.autolayout": False,
    # The same results give the same file.
    "svg.hashsalt": "taishin",
}
_DEFAULTS = Figures()
FORMATS: ContextVar[Sequence[str]] = ContextVar("formats", default=tuple(_DEFAULTS.formats))


@contextmanager
def styled(
    width: float = _DEFAULTS.width,
    formats: Sequence[str] = tuple(_DEFAULTS.formats),
    language: str = _DEFAULTS.language,
    style: str | None = None,
    motion_titles: Mapping[str, str] | None = None,
) -> Iterator[None]:
    """Figures are drawn and saved inside this. The arguments are the keys of `figures` in the config."""
    inches = 1000 * width / INCH
    token = FORMATS.set(formats)
    try:
        # A matplotlibrc of the user's is no input of the job, so it must not count.
        with (
            in_language(language, motion_titles),
            mpl.style.context(["default", _OWN_STYLE]),
            warnings.catch_warnings(),
        ):
            # matplotlib warns for each letter and each drawing. `warn_of_flaws` says it once, and that is kept.
            warnings.filterwarnings("ignore", "Glyph .* missing from")
            if language_tag() == "ja":
                mpl.rcParams["font.family"] = [JAPANESE, "sans-serif"]
            if style:
                mpl.rcParams.update(_read_style(Path(style)))
            mpl.rcParams.update(_FIXED)  # type: ignore[arg-type]
            mpl.rcParams["figure.figsize"] = (inches, 0.7 * inches)
            mpl.rcParams["font.family"] = with_fallbacks(mpl.rcParams["font.family"])
            yield
    finally:
        FORMATS.reset(token)


def _read_style(path: Path) -> mpl.RcParams:
    """matplotlib passes over a wrong line, and only logs it."""
    logger = logging.getLogger("matplotlib")
    complaints = logging.handlers.BufferingHandler(capacity=1_000_000)
    complaints.setLevel(logging.WARNING)
    logger.addHandler(complaints)
    try:
        with tempfile.TemporaryDirectory() as scratch:
            # matplotlib reads only UTF-8, and only without a byte-order mark.
            copy = Path(scratch, "style")
            copy.write_text(read_text(path), encoding="utf-8")
            keys = mpl.rc_params_from_file(copy, use_default_template=False)
    finally:
        logger.removeHandler(complaints)
    for record in complaints.buffer:
        raise InputError(_style_problem(path, record.getMessage()))
    return keys


def _style_problem(path: Path, message: str) -> str:
    """`message` is matplotlib's: `Bad value in file ..., line 2 ('font.size: big'): Could not convert ...`."""
    found = re.match(r"\s*(.*?) in file .*?, line (\d+) (.*)", message)
    if not found:
        return f"{path}: {message.strip()}"
    problem, line, details = found.groups()
    return f"{path}, line {line}: {problem[0].lower()}{problem[1:]} {details}"


def published(**changes: Any) -> dict[str, Any]:
    """How to draw a value from a paper: `axes.plot(x, y, **published())`."""
    marker = {"color": "black", "marker": "D", "markersize": 4, "markerfacecolor": "none", "linestyle": "none"}
    return marker | {"label": tr("Published"), "zorder": 3} | changes


def collapsed(**changes: Any) -> dict[str, Any]:
    """How to mark a case that collapsed."""
    marker = {"color": COLOURS[1], "marker": "x", "markersize": 7, "markeredgewidth": 1.2, "linestyle": "none"}
    return marker | {"label": tr("Collapsed"), "zorder": 3} | changes


def series(index: int, **changes: Any) -> dict[str, Any]:
    """The colour, dashes and marker of one of several lines, so that they differ in grey too."""
    look = {
        "color": COLOURS[index % len(COLOURS)],
        "linestyle": _LINES[index % len(_LINES)],
        "marker": _MARKERS[index % len(_MARKERS)],
    }
    return look | changes


def ramp(count: int) -> Any:
    """Colours for an ordered series, from dark to light."""
    return mpl.colormaps[mpl.rcParams["image.cmap"]](np.linspace(0, 0.75, count))


def plain(text: object) -> str:
    """A user's text, made safe as a label.

    matplotlib reads text between dollar signs as mathematics, and leaves a label that starts with
    an underscore out of the legend.
    """
    escaped = text if isinstance(text, Phrase) else str(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def unlisted(label: str) -> str:
    """The label of a line that has a name in the figure's numbers, and no entry in its legend."""
    return f"_ {label}"
