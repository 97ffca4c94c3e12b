"""A dataset as tidy tables: a row for each case, and a column for each variable, with its unit in the heading."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import save_dataset
from taishin.presentation.cells import write_csv
from taishin.presentation.workbook import Sheet, in_cells, write_workbook
from taishin.warning import ATTRIBUTE

_DIGITS = 12
_ROWS_AT_A_TIME = 10_000
_KEPT_IN_CSV = ("stand_in", "motion_stand_in", ATTRIBUTE)


def write_result(dataset: xr.Dataset, path: Path | str) -> None:
    """Save a result in the format that the file's extension names.

    Parameters
    ----------
    dataset
        What an analysis returned, or what `read_dataset` read.
    path
        `.csv` gives one table, `.xlsx` a workbook, and any other extension netCDF.
    """
    path = Path(path)
    if path.suffix.lower() == ".csv":
        write_csv(path, _as_one_table(dataset), _DIGITS)
    elif path.suffix.lower() == ".xlsx":
        sheets = [tidy_sheet(dataset, names) for names in by_dimensions(dataset)]
        write_workbook(path, [*sheets, variables_sheet(dataset), about_sheet(dataset)])
    else:
        save_dataset(dataset, path)


def by_dimensions(dataset: xr.Dataset) -> list[list[str]]:
    """The names of the variables, in lists that share their dimensions. The longest list comes first."""
    groups: dict[frozenset[Any], list[str]] = {}
    for name in (*dataset.data_vars, *dataset.coords):
        if name not in dataset.dims:
            groups.setdefault(frozenset(dataset[name].dims), []).append(str(name))
    return sorted(groups.values(), key=len, reverse=True)


def tidy_sheet(dataset: xr.Dataset, names: Sequence[str]) -> Sheet:
    """The table of variables that share their dimensions."""
    dimensions = [str(dimension) for dimension in dataset[names[0]].dims]
    headings = [heading(dataset[name]) for name in (*dimensions, *names)]
    # A sheet's name is short, and the last dimensions are those in which the tables differ.
    return Sheet(" ".join(dimensions[-2:]) or "values", headings, _rows(dataset, dimensions, names))


def heading(variable: xr.DataArray) -> str:
    unit = variable.attrs.get("units", "1")
    return str(variable.name) if unit == "1" else f"{variable.name} ({unit})"


def variables_sheet(dataset: xr.Dataset) -> Sheet:
    rows = [(heading(dataset[name]), dataset[name].attrs.get("long_name")) for name in dataset.variables]
    return Sheet("variables", ["heading", "meaning"], rows)


def about_sheet(dataset: xr.Dataset, left_out: Sequence[str] = ()) -> Sheet:
    """The dataset's warnings, one a row, and then its other attributes."""
    rows = [("warning", line) for line in str(dataset.attrs.get(ATTRIBUTE, "")).splitlines()]
    for key, value in dataset.attrs.items():
        if key not in (ATTRIBUTE, *left_out):
            rows += [(key, part) for part in in_cells(str(value))]
    return Sheet("about", ["key", "value"], rows)


def _rows(dataset: xr.Dataset, dimensions: Sequence[str], names: Sequence[str]) -> Iterator[Sequence[Any]]:
    sizes = {dimension: dataset.sizes[dimension] for dimension in dimensions}
    columns = [dataset[name].variable.set_dims(sizes).values for name in (*dimensions, *names)]
    for start in range(0, math.prod(sizes.values()), _ROWS_AT_A_TIME):
        blocks = [column.flat[start : start + _ROWS_AT_A_TIME].tolist() for column in columns]
        yield from zip(*blocks, strict=True)


def _as_one_table(dataset: xr.Dataset) -> Iterator[Sequence[Any]]:
    """The tidy tables below each other. A row is empty in the columns that belong to another table."""
    sheets = [tidy_sheet(dataset, names) for names in by_dimensions(dataset)]
    used = list(dict.fromkeys(text for sheet in sheets for text in sheet.headings))
    dimensions = {heading(dataset[name]) for name in dataset.dims}
    headings = sorted(used, key=lambda text: text not in dimensions)

    # CSV has no place for notes, so they stand in the last columns of the first row.
    notes = {key: " | ".join(str(dataset.attrs[key]).splitlines()) for key in _KEPT_IN_CSV if dataset.attrs.get(key)}
    headings += notes
    yield headings
    for sheet in sheets:
        for row in sheet.rows:
            cells = notes | dict(zip(sheet.headings, row, strict=True))
            yield [cells.get(text) for text in headings]
            notes = {}
