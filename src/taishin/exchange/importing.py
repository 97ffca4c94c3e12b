"""A model from another program's file: a table of storeys, or ST-Bridge."""

from pathlib import Path

from taishin.errors import InputError
from taishin.exchange.st_bridge.importer import read_st_bridge
from taishin.exchange.storey_order import Order
from taishin.exchange.storey_table import import_storey_table
from taishin.models.model import Model
from taishin.warning import warn

_ST_BRIDGE_SUFFIXES = (".stb", ".xml")


def import_model(
    path: Path | str,
    law: str | None = None,
    damping: float | None = None,
    axis: str | None = None,
    order: Order | None = None,
    sheet: str | None = None,
    floor_weight: float | str | None = None,
    weights: Path | str | None = None,
) -> Model:
    """Read a table of storeys as a shear model, or ST-Bridge as a general frame. What it has to assume is warned of.

    Parameters
    ----------
    path
        A CSV file or a workbook with a row for each storey, or an ST-Bridge file (`.stb` or `.xml`).
    law
        The rule of the loops, where the table names none: trilinear, takeda, muto or origin_oriented.
    damping
        The damping ratio, where the file gives none.
    axis
        "x" or "y", where the table has both directions.
    order
        "top-first" or "bottom-first", where the storeys' names do not say.
    sheet
        Of a workbook in which several sheets hold such a table.
    floor_weight
        For ST-Bridge: the whole seismic weight per floor area, in N/m2 or with its unit, such as "8 kN/m2".
    weights
        For ST-Bridge, in place of `floor_weight`: a table with the name and the weight of each floor.

    Returns
    -------
    Model
        Of the kind `shear`, or `general_frame`.
    """
    path = Path(path)
    check_options(path, law=law, axis=axis, order=order, sheet=sheet, floor_weight=floor_weight, weights=weights)
    if not is_st_bridge(path):
        return import_storey_table(path, law, damping, axis, order, sheet)
    imported = read_st_bridge(path, floor_weight, Path(weights) if weights else None, damping)
    assumed = [note.brief() for note in imported.notes.under("assumed") if not note.is_doubt]
    warn("assumed input", f"{path}: assumed {'; '.join(assumed)}")
    return imported.model


def is_st_bridge(path: Path) -> bool:
    return path.suffix.lower() in _ST_BRIDGE_SUFFIXES


def check_options(path: Path, **options: object) -> None:
    """Refuse those that belong to the other kind of file."""
    for name, value in options.items():
        is_for_st_bridge = name in ("floor_weight", "weights")
        if value is not None and is_for_st_bridge != is_st_bridge(path):
            kind = "an ST-Bridge file (.stb)" if is_for_st_bridge else "a table of storeys"
            raise InputError(f"{path}: --{name.replace('_', '-')} goes with {kind}")
