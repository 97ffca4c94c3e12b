"""The paper's printed tables."""

from pathlib import Path

import numpy as np
import pandas as pd

from taishin.assessment.floor_energy import energy_velocity

_INDEX_COLUMNS = ("axis", "setup", "wave", "floor", "end")
STOREY_COLUMNS = [f"W{storey}" for storey in range(1, 8)]
"""The columns of Table 15 that hold the energy of each storey, in kN m."""


def read_printed(path: Path | str) -> pd.DataFrame:
    """One of Tables 15 to 17, indexed by the columns that name its cases."""
    table = pd.read_csv(path, comment="#")
    index = [column for column in _INDEX_COLUMNS if column in table]
    return table.set_index(index).sort_index()


def velocity_gap(table15: pd.DataFrame, mass: float) -> float:
    """The largest gap in m/s between the printed V_E and eq. 5 on the printed E."""
    input_energies = 1e3 * table15["E"].to_numpy()
    gaps = energy_velocity(input_energies, mass) - table15["V_E"]
    return float(np.abs(gaps).max())
