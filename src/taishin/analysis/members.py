"""The end forces and the ductilities of the members that a structure reports, and the order in which they yield."""

from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr

from taishin.analysis.quantity import Quantity
from taishin.arrays import Floats
from taishin.io.datasets import variable
from taishin.solver.dynamic import Response
from taishin.solver.instance import Instance
from taishin.solver.linear import Linear
from taishin.solver.structure import Gauge, Structure
from taishin.warning import some_of, warn

SHEAR_GROUPS = ("column_shear", "wall_shear")
"""Of the shear springs of a space frame."""
_YIELD = "yield ratios of the members"
_SHEAR = "shear ratios of the members"
_ENDS = ["start", "end"]
_BY_END = ("member", "member_end")
_DUCTILITY = "strain of a fibre section, or deformation of a spring, over that at yield; NaN if the end cannot yield"
_SHEAR_DUCTILITY = "shear deformation over that at the shear strength; NaN if the member has no such strength"


class MemberTally:
    """Picks a structure's members out of an analysis. With `detailed`, it gives the results of each one.

    Attributes
    ----------
    gauges
        To watch besides the others. They must not shorten the time step.
    """

    def __init__(self, structure: Structure, detailed: bool) -> None:
        self._members = structure.members
        self._storey_count = len(structure.floors)
        self._detailed = detailed and bool(self._members)
        ends = [end for member in self._members for end in member.ends]
        self._owners: dict[str, np.ndarray] = {}
        self.gauges: dict[str, Gauge] = {}
        self._watch_ratios(_YIELD, [end.yield_ratios for end in ends])
        self._watch_ratios(_SHEAR, [member.shear_ratios for member in self._members])
        self._forces: dict[str, Gauge] = {}
        if self._detailed:
            coords = {"member": [member.name for member in self._members], "member_end": _ENDS}
            forces = [force for end in ends for force in end.forces[:3]]
            moments = [moment for end in ends for moment in end.forces[3:]]
            by_force = coords | {"force": ["tension", "depth shear", "width shear"]}
            by_moment = coords | {"moment": ["torque", "depth bending", "width bending"]}
            self._forces["member_force"] = Gauge(forces, by_force, "N", "restoring force at the member's end")
            self._forces["member_moment"] = Gauge(moments, by_moment, "N m", "restoring moment at the member's end")
        self.gauges.update(self._forces)

    def _watch_ratios(self, name: str, by_owner: Sequence[Sequence[Linear]]) -> None:
        ratios = [ratio for own in by_owner for ratio in own]
        self._owners[name] = np.repeat(np.arange(len(by_owner)), [len(own) for own in by_owner])
        if ratios:
            self.gauges[name] = Gauge(ratios, {name: range(len(ratios))}, "1", name)

    @property
    def coords(self) -> dict[str, xr.Variable]:
        if not self._detailed:
            return {}
        members = self._members
        return {
            "member": variable(
                "member", [member.name for member in members], "1", "member, or its part between joints"
            ),
            "member_group": variable("member", [member.group for member in members], "1", "member's group"),
            "member_storey": variable("member", [member.storey for member in members], "1", "member's storey"),
            "member_end": variable("member_end", _ENDS, "1", "end of the member"),
            "force": variable("force", list(self._forces["member_force"].coords["force"]), "1", "member's force"),
            "moment": variable("moment", list(self._forces["member_moment"].coords["moment"]), "1", "member's moment"),
        }

    def ductilities(self, readings: Mapping[str, Floats]) -> Floats:
        """As `[member, end]`, from the values of the `gauges` or from their largest."""
        largest = np.full(2 * len(self._members), np.nan)
        if _YIELD in self.gauges:
            np.fmax.at(largest, self._owners[_YIELD], np.maximum(readings[_YIELD], 0.0))
        return largest.reshape(-1, 2)

    def _shear_ductilities(self, readings: Mapping[str, Floats]) -> Floats:
        largest = np.full(len(self._members), np.nan)
        if _SHEAR in self.gauges:
            np.fmax.at(largest, self._owners[_SHEAR], abs(readings[_SHEAR]))
        return largest

    def by_storey(self, readings: Mapping[str, Floats]) -> Floats:
        """The largest ductility in each storey, or NaN."""
        largest = np.full(self._storey_count, np.nan)
        storeys = np.array([member.storey - 1 for member in self._members], int)
        np.fmax.at(largest, storeys, np.fmax.reduce(self.ductilities(readings), axis=1))
        return largest

    def shear_failures(self, *extremes: Mapping[str, Floats]) -> list[str]:
        """The members that have passed their shear strength in any of these readings."""
        largest = np.fmax.reduce([self._shear_ductilities(readings) for readings in extremes])
        return [self._members[index].name for index in np.flatnonzero(largest > 1).tolist()]

    def warn_of_gravity(self, standing: Instance) -> None:
        """`standing` watches the `gauges`, and has carried nothing but its weight so far."""
        ductilities = self.ductilities(standing.by_gauge(standing.system.watch.values))
        names = [self._members[index].name for index in np.flatnonzero((ductilities > 1).any(axis=1)).tolist()]
        if names:
            fact = f"{len(names)} member(s) yield under the weight alone: {some_of(names)}"
            warn("gravity", f"{fact}; check the floors' masses, and those members' sections")

    def quantities(self, response: Response) -> dict[str, Quantity]:
        """Of a time history."""
        if not self._detailed:
            return {}
        shear = np.fmax(self._shear_ductilities(response.largest), self._shear_ductilities(response.smallest))
        quantities = {
            "member_ductility": Quantity(_BY_END, self.ductilities(response.largest), "1", f"peak {_DUCTILITY}"),
            "member_shear_ductility": Quantity(("member",), shear, "1", f"peak {_SHEAR_DUCTILITY}"),
        }
        for name, gauge in self._forces.items():
            dims = tuple(gauge.coords)
            quantities[f"max_{name}"] = Quantity(
                dims, response.largest[name], gauge.units, f"largest {gauge.long_name}"
            )
            quantities[f"min_{name}"] = Quantity(
                dims, response.smallest[name], gauge.units, f"smallest {gauge.long_name}"
            )
        return quantities

    def by_step(self, steps: Sequence[Mapping[str, Floats]], displacements: Floats) -> dict[str, xr.Variable]:
        """Of a pushover, from its readings at each step."""
        if not self._detailed:
            return {}
        ductilities = np.array([self.ductilities(readings) for readings in steps])
        shear = [self._shear_ductilities(readings) for readings in steps]
        data = {
            "member_ductility": variable(("step", *_BY_END), ductilities, "1", _DUCTILITY),
            "member_shear_ductility": variable(("step", "member"), shear, "1", _SHEAR_DUCTILITY),
        }
        for name, gauge in self._forces.items():
            values = [readings[name] for readings in steps]
            data[name] = variable(("step", *gauge.coords), values, gauge.units, gauge.long_name)

        at_yield = _steps_at_yield(ductilities)
        # Ends that yield together, as in a symmetric frame, share their place.
        distinct, places = np.unique(at_yield.round(6), return_inverse=True)
        order = np.where(np.isnan(distinct[places]), np.nan, places + 1).reshape(at_yield.shape)
        where = np.interp(at_yield, np.arange(len(steps)), displacements)
        data["yield_order"] = variable(
            _BY_END, order, "1", "the end's place among those that yield; NaN if it does not"
        )
        data["yield_displacement"] = variable(
            _BY_END, where, "m", "displacement of the control floor when the end yields"
        )
        return data


def _steps_at_yield(ductilities: Floats) -> Floats:
    """Where each of `[step, ...]` first reaches 1, between two steps, or NaN.

    A ductility grows faster once it has passed 1, so the step before is extended where it can be.
    """
    has_yielded = ductilities >= 1
    after = has_yielded.argmax(axis=0)
    earlier, before, reached = (
        np.take_along_axis(ductilities, np.maximum(after - back, 0)[None], axis=0)[0] for back in (2, 1, 0)
    )
    rate = np.where(before - earlier >= 1 - before, before - earlier, reached - before)
    between = (1 - before) / np.where(rate > 0, rate, np.inf)
    return np.where(has_yielded.any(axis=0), np.maximum(after - 1, 0) + between, np.nan)


def failed_shear_springs(structure: Structure, largest_deformation: Floats) -> list[str]:
    """The columns and walls of a space frame that have passed their shear strength. The sizes are by row of `B`.

    Those of a plane frame lose their strength then, as real ones do, and need no warning.
    """
    in_members = [spring for spring in structure.springs if spring.tags.get("part") == "shear"]
    springs = [spring for spring in in_members if spring.group in SHEAR_GROUPS]
    return [spring.name for spring in springs if largest_deformation[spring.row] > spring.law.yield_point[0]]


def warn_of_shear_failures(names: Sequence[str]) -> None:
    if names:
        fact = f"{len(names)} member(s) pass their shear strength: {some_of(names)}"
        warn("shear failure", f"{fact}. Real ones would then lose strength, but these keep it")
