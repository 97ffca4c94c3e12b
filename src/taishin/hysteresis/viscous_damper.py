"""A spring in series with a dashpot whose force is `coefficient × |velocity|^exponent`.

That curve is infinitely steep at rest and nearly flat at speed, which defeats the usual integrators. So it is replaced
by short chords. As in the oil damper, the velocity is taken as constant within a step, and the force is then
integrated exactly along each chord that it passes. No spring is too stiff for that, and no step too long.
"""

import math
import re
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field, model_validator

from taishin.compiled.functions import inlined
from taishin.errors import InputError
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import FORCE, Law, LawForce, LawStiffness
from taishin.quantities import in_unit, measure_in, unit_measure
from taishin.settings import Unit, problem_at

_CHORD_ERROR = 5e-4
"""The largest relative difference between the force on a chord and that on the curve."""
_CREEP = 1e-6
"""In m/s. One chord runs through the origin, from minus this velocity to plus it."""
_LONGEST_CHORD = 2.0
"""In the logarithm of the velocity. It matters only where the curve is almost straight."""

_WITH_POWER = re.compile(r"(?P<force>[^(/]+?) ?(?P<over>/)? ?\((?P<unit>[^()]+)\) ?(?:\^|\*\*) ?(?P<power>\d*\.?\d+)")


class Knot(NamedTuple):
    """The end of a chord."""

    velocity: float
    force: float


@inlined
def _chord_holding(force: float, creep_force: float, force_ratio: float) -> int:
    """Chord 0 runs through the origin. The others count outwards, with the sign of the force."""
    if not creep_force < abs(force) < math.inf:
        return 0
    number = 1 + int(math.log(abs(force) / creep_force) / math.log(force_ratio))
    return number if force > 0 else -number


@inlined
def _ends(chord: int, creep_force: float, velocity_ratio: float, force_ratio: float) -> tuple[Knot, Knot]:
    """The lower and the upper end of a chord."""
    if chord == 0:
        return Knot(-_CREEP, -creep_force), Knot(_CREEP, creep_force)
    velocity = _CREEP * velocity_ratio ** (abs(chord) - 1)
    force = creep_force * force_ratio ** (abs(chord) - 1)
    if chord > 0:
        return Knot(velocity, force), Knot(velocity * velocity_ratio, force * force_ratio)
    return Knot(-velocity * velocity_ratio, -force * force_ratio), Knot(-velocity, -force)


@inlined
def _line(lower: Knot, upper: Knot, velocity: float) -> tuple[float, float]:
    """The slope of a chord, and the force on its extension at `velocity`."""
    slope = (upper.force - lower.force) / (upper.velocity - lower.velocity)
    middle_velocity = 0.5 * (lower.velocity + upper.velocity)
    middle_force = 0.5 * (lower.force + upper.force)
    return slope, middle_force + slope * (velocity - middle_velocity)


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    stiffness, creep_force, velocity_ratio, force_ratio = parameters
    last_deformation, force = state
    if dt == math.inf:
        return 0.0, 0.0, (deformation, 0.0)
    velocity = (deformation - last_deformation) / dt

    chord = _chord_holding(force, creep_force, force_ratio)
    lower, upper = _ends(chord, creep_force, velocity_ratio, force_ratio)
    slope, target = _line(lower, upper, velocity)

    # Mirror the problem, so that the force always rises.
    sign = 1.0 if target >= force else -1.0
    if sign < 0:
        chord = -chord
        force = -force
        target = -target
        velocity = -velocity
        upper = Knot(-lower.velocity, -lower.force)

    # On each chord the force nears its target exponentially, until the chord or the step ends.
    time_left = dt
    force_per_velocity = 0.0
    while target > upper.force:
        rise = max(upper.force - force, 0.0)
        beyond = target - upper.force
        time_to_end = slope / stiffness * math.log1p(rise / beyond)
        if not time_to_end < time_left:
            break
        time_left -= time_to_end
        force_per_velocity += rise / (rise + beyond) * (slope - force_per_velocity)
        force = upper.force
        chord += 1
        lower, upper = _ends(chord, creep_force, velocity_ratio, force_ratio)
        slope, target = _line(lower, upper, velocity)

    share = -math.expm1(-time_left * stiffness / slope)
    force += share * (target - force)
    force_per_velocity += share * (slope - force_per_velocity)
    return sign * force, force_per_velocity / dt, (deformation, sign * force)


class ViscousDamper(Law):
    """A spring in series with a power-law dashpot. It adds nothing to the modes or to a pushover.

    A damper level counts its force at 1 m/s. The curve is followed by chords, within 0.05 %, and is straight below
    0.001 mm/s.
    """

    law: Literal["viscous_damper"] = "viscous_damper"
    stiffness: LawStiffness
    """Of the spring."""
    coefficient: LawForce
    """The dashpot's force at 1 m/s. It may also be written as in `200 kN/(mm/s)^0.35`."""
    exponent: Annotated[float, Field(ge=0.1, le=2), Unit("")]
    """The dashpot's force is `coefficient` times the velocity to this power."""

    respond = respond
    force_fields = ("stiffness", "coefficient")
    rate_dependent = True

    @model_validator(mode="before")
    @classmethod
    def _coefficient_as_a_force(cls, content: Any) -> Any:
        if not isinstance(content, dict) or not isinstance(content.get("coefficient"), str):
            return content
        try:
            return content | {"coefficient": _force_at_unit_velocity(content["coefficient"], content.get("exponent"))}
        except InputError as error:
            raise problem_at(["coefficient"], str(error)) from None

    def parameters(self) -> Slots:
        # A chord of length s in the logarithm of the velocity misses the curve by α |1 - α| s² / 8.
        curvature = self.exponent * abs(1 - self.exponent)
        length = min(math.sqrt(8 * _CHORD_ERROR / curvature), _LONGEST_CHORD) if curvature else _LONGEST_CHORD
        creep_force = self.coefficient * _CREEP**self.exponent
        return self.stiffness, creep_force, math.exp(length), math.exp(self.exponent * length)

    def initial_state(self) -> Slots:
        """The deformation and the force."""
        return 0.0, 0.0

    @property
    def elastic_stiffness(self) -> float:
        return self.stiffness

    @property
    def rated_force(self) -> float:
        return self.coefficient


def _force_at_unit_velocity(text: str, exponent: Any) -> float | str:
    """A coefficient whose unit holds a velocity, in SI. Any other text is given back."""
    measure = measure_in(text)
    if measure and measure.dimension == unit_measure("N s/m").dimension:
        power = 1.0
        force = float(measure.size)
    elif parts := _WITH_POWER.fullmatch(text.strip()):
        power = float(parts["power"])
        velocity_unit = parts["unit"] if parts["over"] else f"1/({parts['unit']})"
        velocity = in_unit(f"1 {velocity_unit}", "m/s")
        per_velocity = in_unit(parts["force"], FORCE.expected())
        if isinstance(velocity, str) or isinstance(per_velocity, str):
            return text
        force = per_velocity / velocity**power
    else:
        return text
    if str(power) != str(exponent) and power != exponent:
        advice = "give the force at 1 m/s, as in 2000 kN"
        raise InputError(f"the unit of {text!r} goes with an exponent of {power:g}, not {exponent}; {advice}")
    return force
