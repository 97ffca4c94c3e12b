"""Writes a study's workbook."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from taishin.presentation.table_sheet import TableSheet
from taishin.presentation.workbook import Sheet, in_cells, write_workbook
from taishin.workflow.lineage import KEY, Lineage


def write_sheets(
    sheets: Iterable[Sheet | TableSheet], output: Path, settings: Mapping[str, Any], lineage: Lineage
) -> None:
    # Excel's own escapes start with _x, so JSON's is used for that.
    text = lineage.as_json().replace("_x", r"\u005fx")
    stored = Sheet(KEY, [KEY], [[part] for part in in_cells(text)], is_hidden=True)
    write_workbook(output, [*sheets, stored])
