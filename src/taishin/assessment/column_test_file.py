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


class _Entries(BaseModel):
    """The database has more keys than are needed here."""

    model_config = ConfigDict(extra="ignore", allow_inf_nan=False)


class _History(_Entries):
    disp: Annotated[list[float], Field(min_length=2)]
    force: list[float]


class _Specimen(_Entries):
    Name: str = ""
    FailureType: str = ""
    Type: Annotated[str, Field(pattern="^Rectangular$")] = "Rectangular"
    Width: Positive
    Depth: Positive
    L_Inflection: Positive
    AxLoad: float
    fpc: Positive
    fyl: Positive
    fyt: NonNegative
    nlb: Annotated[int, Field(ge=4, le=1000)]
    dlb: Positive
    dlb_c: NonNegative = 0.0
    nib_par: Annotated[int, Field(ge=0)]
    cc_par: NonNegative
    nsl: NonNegative
    dtb_rcs: NonNegative
    s_rcs: Positive
    data: _History

    def layers(self) -> list[tuple[float, float]]:
        """The bars that are not on the sides are on the two faces."""
        bar, corner = (math.pi / 4 * (size * MM) ** 2 for size in (self.dlb, self.dlb_c or self.dlb))
        between_corners = self.nlb / 2 - self.nib_par - 2
        if between_corners < 0:
            raise InputError(f"nib_par: {self.nlb} bars are too few for four corners and {self.nib_par} on each side")
        inset = (self.cc_par + self.dtb_rcs + self.dlb / 2) * MM
        face = 2 * corner + between_corners * bar
        depths = np.linspace(inset, self.Depth * MM - inset, self.nib_par + 2).tolist()
        return list(zip(depths, [face, *[2 * bar] * self.nib_par, face], strict=True))

    def column(self) -> dict[str, Any]:
        """Only the keys that every column file has, so that the validation speaks for those files."""
        legs = self.nsl * math.pi / 4 * self.dtb_rcs**2
        return {
            "height": self.L_Inflection * MM,
            "width": self.Width * MM,
            "depth": self.Depth * MM,
            "axial_load": self.AxLoad * KN,
            "p_delta": True,
            "concrete": {"strength": self.fpc * MPA},
            "bars": {"yield_strength": self.fyl * MPA, "layers": self.layers()},
            "hoops": {
                "yield_strength": (self.fyt or self.fyl) * MPA,
                "ratio": legs / (self.Width * self.s_rcs),
                "spacing": self.s_rcs * MM,
            },
        }


@dataclass(frozen=True)
class ColumnTest:
    file: str
    name: str
    failure: str
    """As the database classes it."""
    column: Column
    displacement: Floats
    force: Floats
    note: str = ""


def read_column_test(path: Path) -> ColumnTest:
    try:
        content = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: is not JSON: {error.msg}") from None
    except RecursionError:
        raise InputError(f"{path}: is nested too deeply to be a test") from None
    with located(path):
        if not isinstance(content, dict):
            raise InputError("should hold one test, as a mapping with keys such as Width and data")
        specimen: _Specimen = validated(_Specimen, content)
        column: Column = validated(Column, specimen.column())
        displacement, force = np.array(specimen.data.disp) * MM, np.array(specimen.data.force) * KN
        if len(displacement) != len(force):
            raise InputError(f"data: has {len(displacement)} displacements and {len(force)} forces")
        drift = np.abs(displacement).max() / column.height
        if not 5e-4 < drift < 0.3:
            raise InputError(f"data.disp: reaches a drift of {drift:.2g}; displacements are in mm")
        if not force.any():
            raise InputError("data.force: is zero throughout")
    note = "" if specimen.fyt else "fyt is missing, so the hoops have the strength of the bars"
    return ColumnTest(path.stem, specimen.Name or path.stem, specimen.FailureType, column, displacement, force, note)
