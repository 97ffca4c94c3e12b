"""Warns of a figure that cannot be printed as it is."""

from matplotlib.artist import Artist
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.text import Text

from taishin.presentation.fitting import shown_ticks
from taishin.presentation.fonts import missing_letters
from taishin.warning import some_of, warn


def warn_of_flaws(figure: Figure, name: str) -> None:
    figure.draw_without_rendering()
    texts = shown_texts(figure)
    missing = sorted({letter for text in texts for letter in missing_letters(text)})
    if missing:
        warn("figures", f"{name}: no font has {some_of(missing)}; name one that does under font.family in a style")
    page = figure.bbox.padded(1)
    for text in texts:
        corners = Text.get_window_extent(text).corners()
        if not all(page.contains(*corner) for corner in corners):
            warn("figures", f"{name}: the text '{text.get_text()}' is cut off; shorten it, or widen the figure")
            return


def shown_texts(artist: Artist) -> list[Text]:
    """All that are drawn of a figure, or of a part of one."""
    if not artist.get_visible():
        return []
    if isinstance(artist, Text):
        return [artist] if artist.get_text().strip() else []
    if isinstance(artist, Axis):
        is_on = artist.axes.axison
        others = [*shown_texts(artist.label), *shown_texts(artist.get_offset_text())] if is_on else []
        return [*shown_ticks(artist), *others]
    return [text for child in artist.get_children() for text in shown_texts(child)]
