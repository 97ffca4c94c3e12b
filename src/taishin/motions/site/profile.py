"""A soil profile, as its file describes it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator

from taishin.arrays import Floats
from taishin.constants import GRAVITY
from taishin.errors import located
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.motions.site.curves import Curves, Damping, Darendeli, Number
from taishin.quantities import is_si
from taishin.settings import Plausible, Settings, Unit, problem_at
from taishin.warning import warn

MOST_LAYERS = 1000
LONGEST_TRAVEL = 5.0
"""Of a shear wave from the bedrock to the surface, in s."""
_WATER_DENSITY = 1000.0

_Velocity = Annotated[float, Plausible("m/s", 10, 5000, "0.4 km/s as 400")]
_Density = Annotated[float, Plausible("kg/m3", 500, 3500, "1.8 t/m3 as 1800")]


class Layer(Settings):
    """It has either a constant `damping` or `curves`."""

    name: str = ""
    """What warnings call it, beside its number."""
    thickness: Annotated[float, Plausible("m", 0.01, 1000, "350 cm as 3.5")]
    """From its top to its base."""
    velocity: _Velocity
    """Of shear waves, at small strain."""
    density: _Density
    """With the water in its pores."""
    damping: Damping | None = None
    """The damping ratio of a layer that stays linear."""
    curves: Curves | None = None
    """How the modulus and the damping depend on the strain."""

    @model_validator(mode="after")
    def _has_one_damping(self) -> Self:
        if self.damping is None and not self.curves:
            raise problem_at([], "needs a constant `damping`, or `curves`")
        if self.damping is not None and self.curves:
            raise problem_at(["damping"], "cannot stand beside `curves`, which give the damping; keep one")
        return self

    def is_same_soil(self, other: "Layer") -> bool:
        return self.model_copy(update={"name": other.name, "thickness": other.thickness}) == other


class Bedrock(Settings):
    """The elastic half-space under the layers."""

    velocity: Annotated[float, Plausible("m/s", 10, 1e9, "0.4 km/s as 400")]
    """Of shear waves. A very large one makes the base rigid."""
    density: _Density
    """With the water in its pores."""
    damping: Damping = 0.0
    """The damping ratio."""


class Profile(Settings):
    """Level layers of soil on bedrock."""

    title: str = ""
    """What the source of the surface motion calls it. The default is the file's name."""
    layers: Annotated[list[Layer], Field(min_length=1, max_length=MOST_LAYERS)]
    """From the surface down."""
    bedrock: Bedrock
    """What lies under the layers."""
    water_table: Annotated[Number, Field(ge=0), Unit("m")] | None = None
    """Its depth, which `darendeli` curves need. For dry ground, give one below the layers."""
    strain_ratio: Annotated[float, Plausible("", 0.2, 1, "65 % as 0.65")] = 0.65
    """The strain at which the curves are read, over the peak strain."""

    @model_validator(mode="after")
    def _can_be_analysed(self) -> Self:
        travel = sum(layer.thickness / layer.velocity for layer in self.layers)
        if travel > LONGEST_TRAVEL:
            cause = f"a shear wave takes {travel:.3g} s to cross them, and the limit is {LONGEST_TRAVEL:g} s"
            raise problem_at(["layers"], f"{cause}; are they in m and m/s?")
        for index, layer in enumerate(self.layers):
            if not isinstance(layer.curves, Darendeli):
                continue
            if self.water_table is None:
                raise problem_at(["water_table"], "is missing, and `darendeli` curves need it for the effective stress")
            if self.vertical_stress(self.boundaries[index + 1 : index + 2])[0] <= 0:
                cause = "leaves no effective stress under the water table; give it with the water in the pores"
                raise problem_at(["layers", index, "density"], cause)
        return self

    @property
    def boundaries(self) -> Floats:
        """The depth of the top of each layer and of the bedrock, in m."""
        return np.cumsum([0.0, *(layer.thickness for layer in self.layers)])

    def vertical_stress(self, depth: Floats) -> Floats:
        """The effective one, in Pa, with the water at rest."""
        mass_above = np.cumsum([0.0, *(layer.density * layer.thickness for layer in self.layers)])
        under_water = 0.0 if self.water_table is None else np.maximum(depth - self.water_table, 0)
        return GRAVITY * (np.interp(depth, self.boundaries, mass_above) - _WATER_DENSITY * under_water)

    def layer_name(self, index: int) -> str:
        """For a message, as in `layer 2 (clay, 4 to 12 m deep)`."""
        top, bottom = self.boundaries[index : index + 2]
        details = [self.layers[index].name, f"{top:g} to {bottom:g} m deep"]
        return f"layer {index + 1} ({', '.join(filter(None, details))})"


def read_profile(path: Path | str, values: Mapping[str, Any] | None = None) -> Profile:
    """Read a soil profile.

    Parameters
    ----------
    path
        A YAML file with `layers`, from the surface down, and `bedrock`. Bare numbers are in SI units.
    values
        Replacements for its entries, by dotted key, such as `{"layers.0.velocity": 140}`.

    Returns
    -------
    Profile
        What `site_response` takes.
    """
    path = Path(path)
    content, declarations = read_inputs(path)
    with located(path):
        for key, declared in declarations.items():
            numbers = declared.value if isinstance(declared.value, list) else [declared.value]
            if any(isinstance(number, int | float) for number in numbers) and not is_si(declared.unit):
                advice = f"if it is in {declared.unit}, write that after the number"
                warn("units", f"{key}: `unit` is only a label, and converts nothing; {advice}")
        profile: Profile = validated(Profile, with_values(content, values or {}), path)
    return profile.model_copy(update={"title": profile.title or path.name})
