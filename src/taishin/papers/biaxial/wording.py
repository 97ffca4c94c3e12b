"""What the figures and tables call the blocks and the waves."""

import xarray as xr

from taishin.language import motion_title, tr
from taishin.papers.biaxial.dataset import series_of
from taishin.papers.biaxial.settings import storey_count


def block_title(name: str) -> str:
    return tr("{count}-storey block", count=storey_count(name))


def wave_title(cases: xr.Dataset) -> str:
    """Of the cases under one wave: the motion that was run, and the letter that the cases' names have for it."""
    return tr("{motion} ({letter})", motion=motion_title(cases["motion"].item()), letter=cases["wave"].item())


def titled_series(block: xr.Dataset, kind: str) -> dict[str, xr.Dataset]:
    """The series of cases over the angles, by title: the pushovers, or the time histories of each wave."""
    all_series = series_of(block, kind).values()
    return {tr("Pushover") if kind == "static" else wave_title(cases): cases for cases in all_series}
