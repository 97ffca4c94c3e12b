"""What the paper prints of its survey."""

from pathlib import Path

from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.settings import Settings

Pair = tuple[float, float]


class Count(Settings):
    """The site-welded buildings of one region in one era, and their printed share."""

    region: str
    era: str
    buildings: int | None = None
    site_welded: int
    share: float


class Category(Settings):
    """A region's column of Table 8. The floor areas and the cores are listed by era."""

    height: Pair
    period: Pair
    strength_period: Pair
    floor_areas: list[Pair]
    cores: list[str]


class Printed(Settings):
    """The tables of the paper, and the numbers that its text gives for its figures."""

    codes: dict[str, dict[str, list[str]]]
    """The wordings of each code, by table."""
    example_sheet: dict[str, str]
    """The cells of Table 5."""
    example_codes: dict[str, str]
    """The codes of Table 6."""
    counts: list[Count]
    shares: dict[str, list[float]]
    """The shares of Figs. 1 and 2, listed by era."""
    moments: dict[str, dict[str, dict[str, Pair]]]
    """The mean and the standard deviation, by quantity, region and group."""
    categories: dict[str, Category]


def read_printed(path: Path) -> Printed:
    """Read and check the file of printed values."""
    content, _ = read_inputs(path)
    return validated(Printed, content, path)
