"""A model's main figures, to be looked at before any long run."""

from dataclasses import dataclass

import xarray as xr

from taishin.analysis.dampers import damper_levels
from taishin.analysis.modal import natural_modes
from taishin.models.model import Model
from taishin.solver.modes import check_stable

# The Building Standard Law takes the period as 0.02 to 0.03 s for each metre of height. The limits here are much
# wider, because they only look for wrong units: masses in t or stiffnesses in kN/m change the period 30-fold.
_LEAST_SECONDS_PER_METRE = 0.003
_MOST_SECONDS_PER_METRE = 0.3
# Above the first of these, in m, any period up to the second, in s, is accepted too.
_LOW_HEIGHT = 5.0
_LONG_PERIOD = 8.0


@dataclass(frozen=True)
class Check:
    facts: dict[str, str]
    modes: xr.Dataset | None
    """None for a model without mass, which can only be pushed."""
    warnings: list[str]


def check_model(model: Model) -> Check:
    """Builds the model and gives its main figures. A mechanism is refused."""
    structure = model.build()
    check_stable(structure)
    height = structure.floors[-1].elevation
    mass = (structure.influence @ structure.mass).max()
    nonlinear_points = sum(block.rows.shape[1] for block in structure.blocks)
    facts = {
        "kind": model.kind,
        "storeys": str(len(structure.floors)),
        "height": f"{height:.4g} m",
        "mass": f"{mass / 1000:.6g} t",
        "unknowns": str(len(structure.mass)),
        "nonlinear points": str(nonlinear_points),
    }
    levels = damper_levels(model)
    if levels:
        facts["damper level"] = ", ".join(f"{level:.3g} along {axis}" for axis, level in levels.items())
    if not mass:
        return Check(facts, None, ["the model has no mass, so it has no modes and can only be pushed"])

    modes = natural_modes(structure)
    period = modes["period"].values[0]
    warnings = []
    if not _is_usual_period(period, height):
        warnings.append(
            f"a first period of {period:.3g} s is unusual for a height of {height:.4g} m; "
            "check that masses are in kg, forces in N and lengths in m"
        )
    return Check(facts, modes, warnings)


def _is_usual_period(period: float, height: float) -> bool:
    shortest = _LEAST_SECONDS_PER_METRE * height
    longest = _MOST_SECONDS_PER_METRE * height
    if height > _LOW_HEIGHT:
        longest = max(longest, _LONG_PERIOD)
    return shortest <= period <= longest
