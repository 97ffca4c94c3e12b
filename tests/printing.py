"""What a journal would refuse in a figure or a table. The checks share no code with the layout."""

import logging
import re
import warnings
from collections.abc import Mapping
from itertools import combinations, product
from unittest.mock import patch

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.legend import Legend
from matplotlib.mathtext import MathTextParser
from matplotlib.path import Path as Outline
from matplotlib.text import Text

from taishin.language import pieces_of
from taishin.presentation.fitting import fit
from taishin.presentation.style import styled

WIDTHS = (84, 170)
LANGUAGES = ("en", "ja")
TALLEST = 245
"""In mm: a page, less a caption."""
# Units, and names that Japanese papers write in Latin letters too.
LATIN_IN_JAPANESE = {"rad", "deg", "gal", "max", "min"}
LATIN_IN_JAPANESE |= {"Caltrans", "Case", "Centro", "Dam", "Kobe", "Kongkeo", "Model", "Pacoima", "Phamavanh", "Taft"}


def flaws_at_every_size(draw, names=(), motion_titles=None):
    """`draw()` yields Plots. `names` are words of the user's, which stay as they are in Japanese."""
    sizes = product(WIDTHS, LANGUAGES)
    return [flaw for width, language in sizes for flaw in flaws_at(draw, width, language, names, motion_titles)]


def flaws_at(draw, width, language, names=(), motion_titles=None):
    found = []
    with styled(width=width / 1000, language=language, motion_titles=motion_titles):
        plots = list(draw())
        assert plots
        for plot in plots:
            fit(plot.figure)
            found += [f"{plot.name}, {width} mm, {language}: {flaw}" for flaw in flaws(plot, width, language, names)]
    return found


def flaws(plot, width, language, names=()):
    """Of a Plot whose figure has been fitted."""
    figure = plot.figure
    texts, complaints = _drawn_texts(figure)
    found = list(complaints)
    if abs(25.4 * figure.get_figwidth() - width) > 0.01:
        found.append("it has another width")
    if 25.4 * figure.get_figheight() > TALLEST:
        found.append(f"it is {25.4 * figure.get_figheight():.0f} mm high")
    page = figure.bbox.padded(1)
    outlines = {text: _outline(text) for text in texts}
    for text, outline in outlines.items():
        if _smallest_size(text) < 6:
            found.append(f"{text.get_text()!r} is under 6 pt")
        if not all(page.contains(*corner) for corner in Text.get_window_extent(text).corners()):
            found.append(f"{text.get_text()!r} is cut off")
        if text.get_clip_on() and text.get_clip_box() and not all(text.clipbox.contains(*c) for c in outline.vertices):
            found.append(f"{text.get_text()!r} is clipped")
    for first, second in combinations(texts, 2):
        if outlines[first].intersects_path(outlines[second]):
            found.append(f"{first.get_text()!r} overlaps {second.get_text()!r}")
    for legend in figure.findobj(Legend):
        box = legend.get_window_extent()
        if not all(page.contains(*corner) for corner in box.corners()):
            found.append("a legend is cut off")
        if any(box.padded(-1).overlaps(axes.bbox) for axes in figure.axes if axes.has_data()):
            found.append("a legend lies on a panel")
    for axes in figure.axes:
        if axes.axison and axes.has_data() and 25.4 * min(axes.bbox.size) / figure.dpi < 8:
            found.append("a panel is under 8 mm across")
    if language == "ja":
        labels = [re.sub(r"(?<!\\)\$.*?\$", "", text.get_text()) for text in texts]
        found += [f"{word!r} is English" for word in english_words([*labels, plot.caption], names)]
    return found


def english_in_table(table, names=()):
    """Of a Table that was made in Japanese."""
    texts = [table.caption]
    for row in table.rows:
        assert isinstance(row, Mapping)
        for heading, cell in row.items():
            texts += [*heading, cell] if isinstance(heading, tuple) else [heading, cell]
    return [f"{table.name}: {word!r} is English" for word in english_words(texts, names)]


def english_words(texts, names=()):
    """Words of three letters or more, outside symbols. Those in capitals are taken for abbreviations."""
    known = LATIN_IN_JAPANESE | {word for name in names for word in re.findall("[A-Za-z]+", name)}
    prose = [piece.text for text in texts if isinstance(text, str) for piece in pieces_of(text) if not piece.is_symbol]
    # A trial's name or a command stands between quotes, and a file's name or a key has a dot.
    prose = [re.sub(r"「[\w-]+」|`.*?`|[\w-]+\.[a-z]+", "", text, flags=re.ASCII) for text in prose]
    words = {word for text in prose for word in re.findall("[A-Za-z]+", text)}
    return sorted(word for word in words - known if re.fullmatch("[A-Za-z][a-z]{2,}", word))


def _drawn_texts(figure):
    """The texts that reach the renderer, and what matplotlib says of missing glyphs and of the layout."""
    drawn = {}
    own_draw = Text.draw
    calls = []

    def draw(text, renderer):
        before = len(calls)
        own_draw(text, renderer)
        if len(calls) > before and text.get_text().strip():
            drawn[text] = None

    with (
        patch.object(Text, "draw", draw),
        patch.object(RendererAgg, "draw_text", lambda *arguments, **options: calls.append(1)),
    ):
        figure.canvas.draw()
    return list(drawn), [complaint for text in drawn for complaint in _glyph_complaints(text)]


def _glyph_complaints(text):
    """matplotlib lays the text out afresh, at a size that it has not cached, and says which glyphs it lacks."""
    renderer = RendererAgg(1, 1, 71)
    logged = []
    handler = logging.Handler(logging.WARNING)
    handler.emit = lambda record: logged.append(record.getMessage())
    logger = logging.getLogger("matplotlib.mathtext")
    logger.addHandler(handler)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for line, has_symbols in _lines(text):
            renderer.get_text_width_height_descent(line, text.get_fontproperties(), has_symbols)
    logger.removeHandler(handler)
    return logged + [str(warning.message) for warning in caught]


def _lines(text):
    lines = filter(None, text.get_text().split("\n"))
    return [(line, line.count("$") - line.count(r"\$") >= 2) for line in lines]


def _smallest_size(text):
    sizes = [text.get_fontsize()]
    for line, has_symbols in _lines(text):
        if has_symbols:
            sizes += [glyph[1] for glyph in MathTextParser("path").parse(line, 72, text.get_fontproperties()).glyphs]
    return min(sizes)


def _outline(text):
    """A little less than the text's box, turned with the text."""
    box = Text.get_window_extent(text)
    angle = np.radians(text.get_rotation())
    cosine, sine = abs(np.cos(angle)), abs(np.sin(angle))
    size = np.array(box.size)
    if min(cosine, sine) > 0.01:
        height = text.get_fontsize() * text.figure.dpi / 72 * (1 + text.get_text().count("\n"))
        length = (box.width - height * sine) / cosine if cosine > sine else (box.height - height * cosine) / sine
        size = np.array([length, height])
    else:
        angle = 0
    half = np.maximum(size / 2 - 0.6 * text.figure.dpi / 72, 0.1)
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]) * half
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    return Outline(corners @ turn + box.get_points().mean(axis=0))
