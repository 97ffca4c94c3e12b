"""Text in a worksheet's cells."""

from taishin.presentation.markup import is_wide

WIDEST_COLUMN = 60
"""In letters."""


def as_plain_text(text: str) -> str:
    """XlsxWriter would store text between these tags as markup, in which a formula could be."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def width_in_letters(text: str) -> int:
    return len(text) + sum(map(is_wide, text))
