"""Reinforced concrete along one direction: crushing, tension between cracks, and cracks that close.

Compression rises on Sargin's curve and falls on a line. It unloads on a line too, whose slope falls
with the square root of the largest shortening. The "opening" is the strain measured from the
permanent shortening. Tension depends on the opening, and unloads towards zero opening.
"""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import NonNegative, Positive, Ratio, Share, Unit, problem_at

LEAST_SLOPE = 1e-4
"""The least tangent, over the modulus.

It is below the slope of yielding hoops, which the iteration matrix would otherwise miss.
"""
BOND_STRAIN = 5e-4
"""The opening that halves the tension carried by bond."""

# The slots of the parameters.
MODULUS = 0
STRENGTH = 1
PEAK_STRAIN = 2
FALLING_SLOPE = 3
RESIDUAL_STRESS = 4
TENSILE_STRENGTH = 5
DEBONDING_STRAIN = 6


@inlined
def _compression_envelope(
    parameters: Slots,
    shortening: float,
    strut_factor: float,
) -> tuple[float, float]:
    """The stress and its slope, both as positive numbers."""
    strength = parameters[STRENGTH]
    peak_strain = parameters[PEAK_STRAIN]
    if shortening >= peak_strain:
        falling = strength - parameters[FALLING_SLOPE] * (shortening - peak_strain)
        return strut_factor * max(falling, parameters[RESIDUAL_STRESS]), 0.0

    # Sargin's curve: σ / fc = (k - η) η / (1 + (k - 2) η)
    k = parameters[MODULUS] * peak_strain / strength
    eta = shortening / peak_strain
    per_divisor = 1.0 / (1.0 + (k - 2.0) * eta)
    stress_ratio = (k - eta) * eta * per_divisor
    if stress_ratio > strut_factor:
        return strut_factor * strength, 0.0
    slope = strength / peak_strain * (k - 2.0 * eta - (k - 2.0) * stress_ratio) * per_divisor
    return strength * stress_ratio, slope


@inlined
def _tension_envelope(parameters: Slots, opening: float, interlock: float) -> float:
    """The stress after cracking. It fades as the bars near yield, unless interlock can carry it."""
    tensile_strength = parameters[TENSILE_STRENGTH]
    debonding_strain = parameters[DEBONDING_STRAIN]
    cracking_strain = tensile_strength / parameters[MODULUS]
    bond = tensile_strength / (1.0 + (opening - cracking_strain) / BOND_STRAIN)
    faded = bond * (debonding_strain - opening) / (debonding_strain - cracking_strain)
    return min(bond, max(faded, interlock, 0.0))


@inlined
def respond_coupled(
    parameters: Slots,
    state: Slots,
    strain: float,
    strut_factor: float,
    interlock: float,
) -> Response:
    """The response of one direction, under the influence of the direction across it.

    `strut_factor` scales the compressive strength. `interlock` is the tension that shear on the
    cracks can balance.
    """
    modulus = parameters[MODULUS]
    peak_strain = parameters[PEAK_STRAIN]
    permanent, unloading_slope, widest_opening, tension_slope = state
    opening = strain + permanent
    least_slope = LEAST_SLOPE * modulus

    # The cracks open wider than before.
    if opening > widest_opening:
        stress = 0.0
        if parameters[TENSILE_STRENGTH]:
            stress = min(_tension_envelope(parameters, opening, interlock), tension_slope * opening)
        return stress, least_slope, (permanent, unloading_slope, opening, stress / opening)

    # Tension within the envelope.
    if opening > 0.0:
        return tension_slope * opening, max(tension_slope, least_slope), state

    # Compression within the envelope.
    shortening = -strain
    envelope, slope = _compression_envelope(parameters, shortening, strut_factor)
    if -unloading_slope * opening <= envelope:
        return unloading_slope * opening, unloading_slope, state

    # Compression on the envelope.
    if shortening > peak_strain:
        degraded = modulus * math.sqrt(peak_strain / shortening)
        # Below this slope, the permanent shortening would shrink.
        softest = envelope / -opening
        unloading_slope = min(unloading_slope, max(degraded, softest))
    permanent = shortening - envelope / unloading_slope
    new_state = (permanent, unloading_slope, widest_opening, tension_slope)
    return -envelope, max(slope, least_slope), new_state


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    return respond_coupled(parameters, state, deformation, strut_factor=1.0, interlock=0.0)


class CrackedConcrete(Law):
    """Stress against strain, negative in compression, with tension stiffening and crack closure.

    It is the concrete of a `kind: column` along one direction, and any spring or fibre may use it.
    """

    law: Literal["cracked_concrete"] = "cracked_concrete"
    strength: Annotated[Positive, Unit("Pa")]
    """In compression (Pa)."""
    modulus: Annotated[Positive, Unit("Pa")]
    """The first slope (Pa)."""
    peak_strain: Ratio = 0.002
    """The shortening at which the strength is reached."""
    softening_strain: Ratio = 0.002
    """The further shortening over which half of the strength is lost."""
    residual: Share = 0.2
    """The stress at which the fall ends, over the strength."""
    tensile_strength: Annotated[NonNegative, Unit("Pa")] = 0.0
    """At cracking (Pa)."""
    debonding_strain: Ratio = 0.002
    """The opening at which the tension between cracks is gone: the yield strain of the bars."""

    respond = respond
    force_fields = ("strength", "modulus", "tensile_strength")

    @model_validator(mode="after")
    def _has_its_corners_in_order(self) -> Self:
        elastic_strain = self.strength / self.modulus
        if self.peak_strain <= elastic_strain:
            cause = f"must exceed strength / modulus, {elastic_strain:.4g}"
            raise problem_at(["peak_strain"], cause)
        if self.debonding_strain <= self.cracking_strain:
            cause = f"must exceed the cracking strain, {self.cracking_strain:.4g}"
            raise problem_at(["debonding_strain"], cause)
        return self

    @property
    def cracking_strain(self) -> float:
        return self.tensile_strength / self.modulus

    def parameters(self) -> Slots:
        falling_slope = 0.5 * self.strength / self.softening_strain
        residual_stress = self.residual * self.strength
        return (
            self.modulus,
            self.strength,
            self.peak_strain,
            falling_slope,
            residual_stress,
            self.tensile_strength,
            self.debonding_strain,
        )

    def initial_state(self) -> Slots:
        permanent_shortening = 0.0
        unloading_slope = self.modulus
        widest_opening = self.cracking_strain
        tension_slope = self.modulus
        return permanent_shortening, unloading_slope, widest_opening, tension_slope

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.peak_strain, self.strength
