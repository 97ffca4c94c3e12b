"""The paper's printed tables."""

from pathlib import Path

import numpy as np
import pandas as pd

from taishin.assessment.floor_energy import energy_velocity

_KEYS = ("axis", "setup", "wave", "floor", "end")
STOREY_COLUMNS = [f"W{storey}" for storey in range(1, 8)]


def read_printed(path: Path | str) -> pd.DataFrame:
    table = pd.read_csv(path, comment="#")
    return table.set_index([key for key in _KEYS if key in table]).sort_index()


def velocity_gap(table15: pd.DataFrame, mass: float) -> float:
    """The largest gap between the printed V_E and eq. 5 on the printed E."""
    return float(np.abs(energy_velocity(1e3 * table15["E"].to_numpy(), mass) - table15["V_E"]).max())
