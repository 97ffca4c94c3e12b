"""What the paper prints of its survey."""

from pathlib import Path

from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.settings import Settings

Pair = tuple[float, float]


class Count(Settings):
    region: str
    era: str
    buildings: int | None = None
    site_welded: int
    share: float


class Category(Settings):
    height: Pair
    period: Pair
    strength_period: Pair
    floor_areas: list[Pair]
    cores: list[str]


class Printed(Settings):
    codes: dict[str, dict[str, list[str]]]
    """The wordings of each code, by table."""
    example_sheet: dict[str, str]
    example_codes: dict[str, str]
    counts: list[Count]
    shares: dict[str, list[float]]
    moments: dict[str, dict[str, dict[str, Pair]]]
    """The mean and the standard deviation, by quantity, region and group."""
    categories: dict[str, Category]


def read_printed(path: Path) -> Printed:
    return validated(Printed, read_inputs(path)[0], path)
