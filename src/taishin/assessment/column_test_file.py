"""A test from the PEER Structural Performance Database (Berry, Parrish and Eberhard), as a JSON file in mm, kN, MPa."""

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from taishin.arrays import Floats
from taishin.constants import KN, MM, MPA
from taishin.errors import InputError, located
from taishin.io.files import read_text
from taishin.io.validation import validated
from taishin.models.column import Column
from taishin.settings import NonNegative, Positive

# A test's largest drift ratio lies between these, unless its displacements are not in mm.
_LEAST_PEAK_DRIFT = 5e-4
_MOST_PEAK_DRIFT = 0.3


class _Entries(BaseModel):
    """The database has more keys than are needed here."""

    model_config = ConfigDict(extra="ignore", allow_inf_nan=False)


class _History(_Entries):
    disp: Annotated[list[float], Field(min_length=2)]
    force: list[float]


class _Specimen(_Entries):
    """The fields have the database's own names."""

    Name: str = ""
    FailureType: str = ""
    Type: Annotated[str, Field(pattern="^Rectangular$")] = "Rectangular"
    Width: Positive
    Depth: Positive
    L_Inflection: Positive  # length of the equivalent cantilever
    AxLoad: float
    fpc: Positive  # strength of the concrete
    fyl: Positive  # yield strength of the main bars
    fyt: NonNegative  # yield strength of the hoops, or 0 if it is not known
    nlb: Annotated[int, Field(ge=4, le=1000)]  # number of main bars
    dlb: Positive  # their diameter
    dlb_c: NonNegative = 0.0  # diameter of the corner bars, or 0 if it is the same
    nib_par: Annotated[int, Field(ge=0)]  # bars between the corners on each side that is parallel to the load
    cc_par: NonNegative  # cover to the hoops
    nsl: NonNegative  # number of hoop legs that carry shear
    dtb_rcs: NonNegative  # diameter of the hoops
    s_rcs: Positive  # their spacing
    data: _History

    def bar_layers(self) -> list[tuple[float, float]]:
        """The depth and the area of each layer. The bars that are not on the two sides are on the two faces."""
        bar_area = _circle_area(self.dlb * MM)
        corner_bar_area = _circle_area((self.dlb_c or self.dlb) * MM)
        bars_between_corners = self.nlb / 2 - self.nib_par - 2
        if bars_between_corners < 0:
            raise InputError(f"nib_par: {self.nlb} bars are too few for four corners and {self.nib_par} on each side")
        face_area = 2 * corner_bar_area + bars_between_corners * bar_area
        side_areas = [2 * bar_area] * self.nib_par
        areas = [face_area, *side_areas, face_area]

        face_to_bars = (self.cc_par + self.dtb_rcs + self.dlb / 2) * MM
        depths = np.linspace(face_to_bars, self.Depth * MM - face_to_bars, len(areas)).tolist()
        return list(zip(depths, areas, strict=True))

    def column_settings(self) -> dict[str, Any]:
        """Only the keys that every column file has, so that the validation holds for those files."""
        leg_area = self.nsl * math.pi / 4 * self.dtb_rcs**2
        return {
            "height": self.L_Inflection * MM,
            "width": self.Width * MM,
            "depth": self.Depth * MM,
            "axial_load": self.AxLoad * KN,
            "p_delta": True,
            "concrete": {"strength": self.fpc * MPA},
            "bars": {"yield_strength": self.fyl * MPA, "layers": self.bar_layers()},
            "hoops": {
                "yield_strength": (self.fyt or self.fyl) * MPA,
                "ratio": leg_area / (self.Width * self.s_rcs),
                "spacing": self.s_rcs * MM,
            },
        }


def _circle_area(diameter: float) -> float:
    return math.pi / 4 * diameter**2


@dataclass(frozen=True)
class ColumnTest:
    """A column and its measured history, in SI units."""

    file: str
    name: str
    failure: str
    """As the database classes it."""
    column: Column
    displacement: Floats
    force: Floats
    note: str = ""


def read_column_test(path: Path) -> ColumnTest:
    """Reads one test. A file that cannot be used raises an InputError."""
    content = _read_json(path)
    with located(path):
        if not isinstance(content, dict):
            raise InputError("should hold one test, as a mapping with keys such as Width and data")
        specimen: _Specimen = validated(_Specimen, content)
        column: Column = validated(Column, specimen.column_settings())
        displacement = np.array(specimen.data.disp) * MM
        force = np.array(specimen.data.force) * KN
        _check_history(displacement, force, column.height)
    return ColumnTest(
        file=path.stem,
        name=specimen.Name or path.stem,
        failure=specimen.FailureType,
        column=column,
        displacement=displacement,
        force=force,
        note="" if specimen.fyt else "fyt is missing, so the hoops have the strength of the bars",
    )


def _read_json(path: Path) -> Any:
    try:
        return json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: is not JSON: {error.msg}") from None
    except RecursionError:
        raise InputError(f"{path}: is nested too deeply to be a test") from None


def _check_history(displacement: Floats, force: Floats, height: float) -> None:
    if len(displacement) != len(force):
        raise InputError(f"data: has {len(displacement)} displacements and {len(force)} forces")
    peak_drift = np.abs(displacement).max() / height
    if not _LEAST_PEAK_DRIFT < peak_drift < _MOST_PEAK_DRIFT:
        raise InputError(f"data.disp: reaches a drift of {peak_drift:.2g}; displacements are in mm")
    if not force.any():
        raise InputError("data.force: is zero throughout")
