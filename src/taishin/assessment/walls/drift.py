"""The closed forms for a wall's drift at yield and at shear failure. Equation numbers are Esaki's."""

from collections.abc import Iterator
from dataclasses import dataclass

from taishin.constants import GRAVITY, STEEL_MODULUS
from taishin.members.wall import PEAK_STRAIN, TrussAndArch, Wall

STRONGEST_CONCRETE = 400 * GRAVITY * 1e4
"""The paper's specimens reach about 400 kgf/cm2."""
LARGEST_SHEAR_SPAN_RATIO = 2.0
"""The paper's examples have 1.4 and 1.5, and it gives no limit."""
BAR_STRAIN_LIMIT = 0.06
"""Beyond it, the column's bars buckle or break under cycling, whatever the shear strength."""
LARGEST_DRIFT = 0.05
"""Walls do not hold their strength further, for one cause or another."""
_LEAST_AXIAL_RATIO = 3e-4
_OUTSIDE = "outside the paper's range:"


@dataclass(frozen=True)
class WallDrift:
    effectiveness: float
    """νf, at which the shear strength equals the lateral force at flexural strength."""
    yield_drift: float
    ultimate_drift: float | None
    """None, like the ductility, where the wall fails in shear before it yields."""
    ductility: float | None
    flexure_first: bool
    """Whether a flexural failure would plainly come before the ultimate drift."""
    warnings: tuple[str, ...]


def wall_drift(wall: Wall) -> WallDrift:
    """Yield drift (eq. 5), ultimate drift (eqs. 6 and 7) and ductility."""
    shear = wall.shear_at_flexural_strength
    needed = TrussAndArch.of(wall, shear).effectiveness_for(shear)
    # The neutral axis lies at the inner face of the compression column.
    strain_per_curvature = mean_vertical_strain(wall, wall.clear_length / 2)

    def drift(curvature: float) -> float:
        anisotropy = anisotropy_drift(wall, strain_per_curvature * curvature)
        return flexural_drift(wall, curvature) + anisotropy + strut_drift(wall, PEAK_STRAIN)

    at_yield = yield_curvature(wall)
    at_failure = PEAK_STRAIN * (1 / needed - 1.14) / (0.68 * sine_squared(wall)) / strain_per_curvature
    yield_drift, warnings = drift(at_yield), list(_outside_the_paper(wall))
    if 0 < abs(wall.axial_load) < _LEAST_AXIAL_RATIO * wall.area * wall.concrete_strength:
        warnings.append(f"the axial load is only {wall.axial_load:g} N: is it in kN?")
    if at_failure < at_yield:
        warning = "fails in shear before flexural yield: no ultimate drift or ductility"
        return WallDrift(needed, yield_drift, None, None, False, (warning, *warnings))

    ultimate, bar_strain = drift(at_failure), at_failure * tension_lever(wall)
    flexure_first = bar_strain > BAR_STRAIN_LIMIT
    if flexure_first:
        warnings.insert(0, f"would fail in flexure first: the ultimate drift needs a bar strain of {bar_strain:.3f}")
    elif ultimate > LARGEST_DRIFT:
        warnings.insert(0, f"{_OUTSIDE} an ultimate drift over {LARGEST_DRIFT} is not credible; check flexure")
    return WallDrift(needed, yield_drift, ultimate, ultimate / yield_drift, flexure_first, tuple(warnings))


def is_within_the_paper(wall: Wall) -> bool:
    """Whether a wall's concrete, proportions and axial load are like those that the method was tried on."""
    return not any(_outside_the_paper(wall))


def tension_lever(wall: Wall) -> float:
    """From the inner face of the compression column to the centre of the tension column."""
    return (wall.length + wall.clear_length) / 2


def yield_curvature(wall: Wall) -> float:
    return wall.bar_yield_strength / STEEL_MODULUS / tension_lever(wall)


def sine_squared(wall: Wall) -> float:
    """Of the angle θ between the panel's diagonal and the horizontal."""
    return wall.height**2 / (wall.height**2 + wall.length**2)


def mean_vertical_strain(wall: Wall, base_strain: float) -> float:
    """Over the storey, of a centroid strain that falls linearly to zero at the inflection point."""
    return (2 - wall.height / wall.inflection_height) * base_strain / 2


def flexural_drift(wall: Wall, base_curvature: float) -> float:
    """Of a curvature that falls linearly to zero at the inflection point."""
    return (3 - wall.height / wall.inflection_height) * base_curvature * wall.height / 6


def anisotropy_drift(wall: Wall, vertical_strain: float) -> float:
    """Rs1: a cracked panel that lengthens must lean, for its compression diagonal to keep its length."""
    return vertical_strain * wall.height / wall.length


def strut_drift(wall: Wall, strut_strain: float) -> float:
    """Rs2: the pure shear that shortens the compression diagonal by `strut_strain`."""
    return strut_strain * (wall.length / wall.height + wall.height / wall.length)


def effectiveness(wall: Wall, vertical_strain: float) -> float:
    """Collins's softening (eq. 4) by the strain of the tension diagonal (eq. 3), with the strut at its peak."""
    diagonal_tension = 2 * vertical_strain * sine_squared(wall) + PEAK_STRAIN
    return 1 / (0.8 + 0.34 * diagonal_tension / PEAK_STRAIN)


def _outside_the_paper(wall: Wall) -> Iterator[str]:
    if wall.concrete_strength > STRONGEST_CONCRETE:
        yield f"{_OUTSIDE} concrete of {wall.concrete_strength / 1e6:.1f} MPa is over {STRONGEST_CONCRETE / 1e6:.1f}"
    if round(wall.shear_span_ratio, 6) > LARGEST_SHEAR_SPAN_RATIO:
        yield f"{_OUTSIDE} the shear span ratio {wall.shear_span_ratio:.2f} is over {LARGEST_SHEAR_SPAN_RATIO:g}"
    if wall.inflection_height < wall.height:
        yield f"{_OUTSIDE} the inflection point lies within the storey"
    if wall.axial_load + wall.web_yield_force > wall.column_area * wall.concrete_strength:
        yield f"{_OUTSIDE} one column cannot carry the compression, so the neutral axis lies in the web"
