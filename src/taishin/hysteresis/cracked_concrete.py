"""Reinforced concrete along one direction: crushing, tension between cracks, and cracks that close.

Compression rises on Sargin's curve and falls on a line. It unloads on a line too, whose slope falls with the root of
the largest shortening. Tension is measured from the permanent shortening, and unloads towards it.
"""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import NonNegative, Positive, problem_at

LEAST_SLOPE = 1e-4
"""Over the modulus. It is below the slope of yielding hoops, which the iteration matrix would otherwise miss."""
BOND_STRAIN = 5e-4
"""The opening that halves the tension carried by bond."""


@inlined
def _compression(parameters: Slots, shortening: float, strut_factor: float) -> tuple[float, float]:
    """The envelope and its slope, both positive."""
    modulus, strength, peak_strain, falling, residual = parameters[:5]
    if shortening >= peak_strain:
        return strut_factor * max(strength - falling * (shortening - peak_strain), residual), 0.0
    shape, share = modulus * peak_strain / strength, shortening / peak_strain
    per_divisor = 1.0 / (1.0 + (shape - 2.0) * share)
    stress = (shape - share) * share * per_divisor
    if stress > strut_factor:
        return strut_factor * strength, 0.0
    return strength * stress, strength / peak_strain * (shape - 2.0 * share - (shape - 2.0) * stress) * per_divisor


@inlined
def _tension(parameters: Slots, opening: float, interlock: float) -> float:
    """The envelope after cracking. It fades as the bars near yield, unless the cracks' interlock can carry it."""
    modulus, (tensile_strength, debonding_strain) = parameters[0], parameters[5:]
    cracking_strain = tensile_strength / modulus
    bond = tensile_strength / (1.0 + (opening - cracking_strain) / BOND_STRAIN)
    return min(bond, max(bond * (debonding_strain - opening) / (debonding_strain - cracking_strain), interlock, 0.0))


@inlined
def respond_coupled(parameters: Slots, state: Slots, strain: float, strut_factor: float, interlock: float) -> Response:
    """`strut_factor` scales the compressive strength. `interlock` is the tension that shear on the cracks balances."""
    modulus, peak_strain, tensile_strength = parameters[0], parameters[2], parameters[5]
    permanent, unloading, widest, secant = state
    opening, least = strain + permanent, LEAST_SLOPE * modulus
    if opening > widest:
        stress = min(_tension(parameters, opening, interlock), secant * opening) if tensile_strength else 0.0
        return stress, least, (permanent, unloading, opening, stress / opening)
    if opening > 0.0:
        return secant * opening, max(secant, least), state
    envelope, slope = _compression(parameters, -strain, strut_factor)
    if -unloading * opening <= envelope:
        return unloading * opening, unloading, state
    if -strain > peak_strain:
        # Never so soft that the permanent shortening would shrink.
        unloading = min(unloading, max(modulus * math.sqrt(peak_strain / -strain), envelope / -opening))
    return -envelope, max(slope, least), (-strain - envelope / unloading, unloading, widest, secant)


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    return respond_coupled(parameters, state, deformation, 1.0, 0.0)


class CrackedConcrete(Law):
    """Stress against strain, negative in compression, with tension stiffening and crack closure."""

    law: Literal["cracked_concrete"] = "cracked_concrete"
    strength: Positive
    """In compression (Pa)."""
    modulus: Positive
    """The first slope (Pa)."""
    peak_strain: Positive = 0.002
    """The shortening at which the strength is reached."""
    softening_strain: Positive = 0.002
    """The further shortening over which half of the strength is lost."""
    residual: Annotated[float, Field(ge=0, le=1)] = 0.2
    """The stress at which the fall ends, over the strength."""
    tensile_strength: NonNegative = 0.0
    """At cracking (Pa)."""
    debonding_strain: Positive = 0.002
    """The opening at which the tension between cracks is gone: the yield strain of the bars."""

    respond = respond
    force_fields = ("strength", "modulus", "tensile_strength")

    @model_validator(mode="after")
    def _has_its_corners_in_order(self) -> Self:
        if self.peak_strain <= (elastic := self.strength / self.modulus):
            raise problem_at(["peak_strain"], f"must exceed strength / modulus, {elastic:.4g}")
        if self.debonding_strain <= (cracking := self.tensile_strength / self.modulus):
            raise problem_at(["debonding_strain"], f"must exceed the cracking strain, {cracking:.4g}")
        return self

    def parameters(self) -> Slots:
        falling = 0.5 * self.strength / self.softening_strain
        compression = self.strength, self.peak_strain, falling, self.residual * self.strength
        return self.modulus, *compression, self.tensile_strength, self.debonding_strain

    def initial_state(self) -> Slots:
        """The permanent shortening, the unloading slope, the widest opening, and the slope in tension."""
        return 0.0, self.modulus, self.tensile_strength / self.modulus, self.modulus

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.peak_strain, self.strength
