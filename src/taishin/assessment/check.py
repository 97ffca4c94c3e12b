"""A model's main figures, to be looked at before any long run."""

from dataclasses import dataclass

import xarray as xr

from taishin.analysis.dampers import damper_levels
from taishin.analysis.members import MemberTally
from taishin.analysis.modal import natural_modes
from taishin.analysis.plausibility import warn_of_units
from taishin.models.model import Model
from taishin.solver.instance import Instance
from taishin.solver.modes import check_stable
from taishin.warning import warn


@dataclass(frozen=True)
class Check:
    facts: dict[str, str]
    mass: float
    """In all, in kg."""
    members: dict[str, int] | None
    """Their counts, if the model is made of members."""
    modes: xr.Dataset | None
    """None for a model without mass, which can only be pushed."""


def check_model(model: Model) -> Check:
    """Builds the model and gives its main figures. A mechanism is refused, and a general frame takes its weight."""
    structure = model.build()
    check_stable(structure)
    if structure.members:
        tally = MemberTally(structure, detailed=False)
        tally.warn_of_gravity(Instance(structure, tally.gauges))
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
    members = model.member_counts()
    if members:
        facts["members"] = ", ".join(f"{count} {key}" for key, count in members.items() if count)
    dampers = sorted({spring.group for spring in structure.springs if spring.is_damper()})
    if dampers and dampers != ["damper"]:
        facts["dampers"] = ", ".join(dampers)
    levels = damper_levels(model)
    if levels:
        facts["damper level"] = ", ".join(f"{level:.3g} along {axis}" for axis, level in levels.items())
    if structure.isolation:
        layers = [f"storey {storey}, clearance {clearance:g} m" for storey, clearance in structure.isolation.items()]
        facts["isolation"] = "; ".join(layers)
    if not mass:
        warn_of_units(structure)
        warn("no mass", "the model has no mass, so it has no modes and can only be pushed")
        return Check(facts, 0.0, members, None)
    return Check(facts, float(mass), members, natural_modes(structure))
