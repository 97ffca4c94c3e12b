"""The description of the specimen, its dampers and its waves."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field

from taishin.errors import InputError
from taishin.settings import (
    Duration,
    Force,
    Fraction,
    Length,
    Mass,
    Positive,
    Ratio,
    Settings,
    Share,
    SteelStrength,
    Stiffness,
    Unit,
)

if TYPE_CHECKING:
    from taishin.motions.record import Record

Setup = Literal["F-07", "H-2/3", "H-1/5", "V-1/5"]
Wave = Literal["EL2", "TOK", "HOG", "SAN", "SAN08", "SAN06"]

BARE_SETUP: Setup = "F-07"
OIL_SETUP: Setup = "V-1/5"
DESIGN_WAVE = "SAN"
FRAME_STOREYS = 4
"""The number of storeys of the steel frame. The substitute storeys stand on it."""
SUBSTITUTE_STOREYS = 3
HIGHEST_DAMPED_STOREY = {"F-07": 0, "H-2/3": 6, "H-1/5": 4, "V-1/5": 4}
"""From Table 11. Every storey up to this one has dampers."""
TIME_COMPRESSION = {"SAN08": 0.8, "SAN06": 0.6}
"""The factor on the time step of SAN."""
BEAM_ENDS = {
    "y": ["A12", "A21", "B12", "B21", "A23", "A32", "B23", "B32"],
    "x": ["2AB", "2BA", "1AB", "1BA", "3AB", "3BA"],
}
"""The beam ends of a floor, in the order of their numbers in Fig. 36.

A name gives the frame, the column line at this end, and the column line at the other end.
"""
ALL_BEAM_ENDS = [*BEAM_ENDS["y"], *BEAM_ENDS["x"]]
_STOREYS_IN_A_SUBSTITUTE = 5


class Steel(Settings):
    shape: str
    """Its designation in mm."""
    yield_strength: SteelStrength
    """In Pa."""


class Specimen(Settings):
    """What the two directions and the four set-ups share."""

    total_mass: Mass
    """In kg."""
    storeys_lumped: Annotated[list[Positive], Field(min_length=7, max_length=7)]
    """How many floors of the prototype each floor's mass stands for, from the bottom up."""
    first_height: Length
    """Of storey 1, in m."""
    height: Length
    """Of storeys 2 to 4, in m. A substitute storey counts as five of them."""
    span_x: Length
    """Between the frames A and B, in m."""
    long_span_y: Length
    """Between the lines 1 and 2, in m."""
    short_span_y: Length
    """Between the lines 2 and 3, in m."""
    sections: Annotated[dict[Literal["C1", "G1", "G2", "G3", "G4", "G5"], Steel], Field(min_length=6)]
    """Tables 13 and 14."""
    beams: Annotated[
        dict[Literal["x_outer", "x_middle", "y_long", "y_short"], tuple[str, str, str, str]], Field(min_length=4)
    ]
    """The section of each kind of beam on floors 1 to 4."""
    hardening: Fraction
    """Of the springs at the member ends."""
    slab_factor: Positive
    """On the stiffness of the beams of floors 1 to 3."""
    top_slab_factor: Positive
    """On the stiffness of the beams of floor 4, under the concrete weight."""
    rigid_zone: Share
    """The rigid share of each joint."""
    damping: Fraction
    """Of the first mode, in proportion to the initial stiffness."""
    substitute_hardening: Fraction
    """The stiffness of a substitute storey after yield, over that before."""
    design_period: Duration
    """Of the Ai distribution that substitute stiffnesses and damper sizes follow, in s."""

    @property
    def storey_heights(self) -> list[float]:
        """The heights in m, from the bottom up."""
        typical = [self.height] * (FRAME_STOREYS - 1)
        substitutes = [_STOREYS_IN_A_SUBSTITUTE * self.height] * SUBSTITUTE_STOREYS
        return [self.first_height, *typical, *substitutes]

    @property
    def floor_masses(self) -> list[float]:
        """The masses in kg, from the bottom up."""
        prototype_floors = sum(self.storeys_lumped)
        return [self.total_mass * floors / prototype_floors for floors in self.storeys_lumped]

    def column_lines(self, axis: str) -> dict[str, float]:
        """The position in m of each column line along `axis`, by its name."""
        if axis == "x":
            return {"A": 0.0, "B": self.span_x}
        return {"1": 0.0, "2": self.long_span_y, "3": self.long_span_y + self.short_span_y}

    def beam_at(self, end: str, floor: int) -> str:
        """The section of the beam that has this one of the `BEAM_ENDS`."""
        if end in BEAM_ENDS["x"]:
            sections = self.beams["x_middle" if end.startswith("2") else "x_outer"]
        else:
            sections = self.beams["y_long" if "1" in end else "y_short"]
        return sections[floor - 1]


class DamperDesign(Settings):
    level: Ratio
    """The yield or relief shear of the first storey's dampers over the weight."""
    support_ratio: Positive
    """The stiffness of a brace over that of its steel damper. An oil damper has the same brace."""
    hardening: Fraction
    """Of a steel damper."""
    relief_velocity: Annotated[Positive, Unit("m/s")]
    """Of an oil damper, in m/s."""
    post_relief: Fraction
    """An oil damper's viscosity above the relief force over that below it."""
    oil_stiffness_rate: Annotated[Positive, Unit("1/s")]
    """An oil damper's own stiffness over its viscosity, in 1/s."""


class Springs(Settings):
    """The springs of one direction."""

    substitute_stiffness: Stiffness
    """Of storey 5, in N/m."""
    substitute_strengths: tuple[Force, Force, Force]
    """The yield shears of storeys 5, 6 and 7, in N."""
    damper_stiffness: Stiffness
    """Horizontal, of the steel dampers of storey 1 without their braces, in N/m."""
    upper_damper_stiffness: Stiffness
    """Likewise of storey 5 in H-2/3, in N/m."""


class Shaking(Settings):
    motion: str
    """A name from `config/motions.yaml`."""
    scale: Positive = 1.0
    """The factor on it."""


class InputWave(Settings):
    """One wave as it is put into the specimen."""

    wave: str
    """Its name in the paper."""
    motion: str
    """Its name in `config/motions.yaml`."""
    file: Path
    scale: float
    """The factor on the acceleration."""
    compress: float
    """The factor on the time step."""

    def record(self) -> "Record":
        """Read the motion, and scale and compress it."""
        # Planning imports this module, and must not wait for the numerical libraries.
        from taishin.motions.read import read_record

        record = read_record(self.file)
        if record.transverse is not None:
            raise InputError(f"the motion '{self.motion}' has two components; name one motion for each direction")
        return record.scaled(self.scale).compressed(self.compress)


Inputs = dict[str, list[InputWave]]
"""The waves of each direction."""


def motions_of(inputs: Inputs, wave: str | None = None, axis: str | None = None) -> list[str]:
    """The names of the motions behind one wave, one direction, or one wave in one direction."""
    motions = set()
    for input_axis, input_waves in inputs.items():
        for input_wave in input_waves:
            if axis in (None, input_axis) and wave in (None, input_wave.wave):
                motions.add(input_wave.motion)
    return sorted(motions)
