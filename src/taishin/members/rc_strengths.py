"""Strengths and yield stiffness of RC members, by the formulas of Japanese practice.

The strengths have the form of the JBDPA standard for the seismic evaluation of existing RC buildings. They are given
here in N and mm, with `pt` in per cent in `Qsu`. The functions take and give N, m and Pa. Axial loads are positive in
compression, and a shear span is `M / Q`.

- Modulus, unless given: `3.35e4 (γ/24)² (Fc/60)^(1/3)`, with `γ` = 23 up to `Fc` = 36, 23.5 up to 48, and then 24.
  `G = E / 2.4`.
- Cracking: `Mc = (0.56 √Fc + N/A) Z`, of the concrete with its slab and walls.
- A beam's yield: `My = 0.9 at σy d`, with the slab's bars in hogging.
- A column's yield: `My = 0.8 at σy D + 0.5 N D (1 - N / (b D Fc))` up to `N = 0.4 b D Fc`. It falls linearly from there
  to the squash load.
- A wall's yield: `My = (ag σy + 0.5 aw σwy + 0.5 N) lw`, with `ag` the bars of one column, and `lw` between the column
  centres.
- Shear, by Arakawa's lower bound: `Qsu = {0.053 pt^0.23 (18 + Fc) / (M/Qd + 0.12) + 0.85 √(pw σwy) + 0.1 σ0} b j`.
  `M/Qd` is held between 1 and 3, `pw` to 0.012 and `σ0` to 8. `j` is `0.8 D` in a column, `7d/8` in a beam, and `lw` in
  a wall.
- A wall's shear in a plane frame: the same, with `te` for `b`. `te` is the area over the whole length `l`, held to 1.5
  times the web's thickness `t`. `pt` is `ag / (te l)`, `pw` is the web's ratio times `t / te` before it is held to
  0.012, and `σ0` is the load over the real area.
- A wall's shear in 3D, by Hirosawa's mean:
  `Qsu = {0.068 pt^0.23 (Fc + 18) / √(M/Ql + 0.12) + 0.85 √(pw σwy) + 0.1 σ0} te 7d/8`. `d` is `l` less half a column,
  `pt` is `ag / (te d)`, and `M/Ql` is held between 1 and 3.
- Yield stiffness, by Sugano: `αy = (0.043 + 1.64 n pt + 0.043 a/D + 0.33 η0) (d/D)²` for `a/D` from 2 to 5, and
  `(-0.0836 + 0.159 a/D + 0.169 η0) (d/D)²` from 1 to 2. `a/D` is held within those ranges.

A wall's limits on `te` and `pw` are those of the Commentary on the Technical Standards for Building Structures (2025,
appendix 1-3.1). An evaluation sheet that does not limit `te` gives more strength to a thin web between large columns.

A section beyond one of these ranges is still computed, with a warning:

- `Fc` from 18 to 60, to the nearest N/mm². That is the Commentary's range for cracking, and that of its tests of walls
  in shear.
- `pt = at / (b D)` up to 2.8 %, and `η0 = N / (b D Fc)` under gravity up to 0.55, as in Sugano's tests (Concrete
  Journal 11(2), 1973). Those begin at a `pt` of 0.4 %. Less gives no warning, because many ordinary members have less.

These ranges and the wall's limits were checked against the calculation notes of the open-source program SEPIKA, which
cite both works by page, and not against the works themselves.
"""

import math

from taishin.constants import MPA, STEEL_MODULUS
from taishin.errors import InputError
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import Rectangle, Wall

_MOST_HOOP_RATIO = 0.012
_MOST_AXIAL_STRESS = 8 * MPA


def cracking_moment(
    concrete: Concrete,
    section_modulus: float,
    area: float,
    axial_load: float = 0.0,
) -> float:
    """`0.56 √Fc Z + N Z / A`. For a rectangle the second term is `N D / 6`."""
    return (concrete.rupture_modulus + axial_load / area) * section_modulus


def beam_yield_moment(section: Rectangle) -> float:
    """`0.9 at σy d`."""
    return 0.9 * section.tension_area * section.bar_strength * section.effective_depth


def column_yield_moment(section: Rectangle, axial_load: float) -> float:
    """The yield moment, by one formula for each of three ranges of the axial load."""
    depth = section.depth
    concrete_force = section.area * section.concrete.strength
    bar_force = section.total_area * section.bar_strength
    squash_load = concrete_force + bar_force
    if not -bar_force < axial_load < squash_load:
        limits = f"{-bar_force:.4g} to {squash_load:.4g} N"
        raise InputError(f"a load of {axial_load:.4g} N is beyond the column's range of {limits}")

    from_bars = 0.8 * section.tension_area * section.bar_strength * depth
    if axial_load < 0:
        return max(from_bars + 0.4 * axial_load * depth, 0.0)
    if axial_load <= 0.4 * concrete_force:
        return from_bars + 0.5 * axial_load * depth * (1 - axial_load / concrete_force)
    # From the balanced load, 0.4 b D Fc, the moment falls on a line to zero at the squash load.
    balanced_moment = from_bars + 0.12 * concrete_force * depth
    return balanced_moment * (squash_load - axial_load) / (0.6 * concrete_force + bar_force)


def moment_about_column(column_force: float, web_force: float, axial_load: float, span: float) -> float:
    """The moment of a wall about the centre of its compression column.

    The bars of the other column carry `column_force`, and the web's vertical bars `web_force`.
    """
    return (column_force + 0.5 * web_force + 0.5 * axial_load) * span


def wall_yield_moment(wall: Wall, axial_load: float) -> float:
    """The moment when the bars of the tension column and of the web all yield."""
    column_force = wall.column_bar_area * wall.bar_strength
    web_force = wall.web_ratio * wall.thickness * wall.clear_length * wall.web_strength
    return moment_about_column(column_force, web_force, axial_load, wall.span)


def _arakawa_shear_stress(
    concrete: Concrete,
    steel_ratio: float,
    span_ratio: float,
    hoop_stress: float,
    axial_stress: float,
) -> float:
    """Arakawa's lower bound on the shear strength, as a stress over `b j`. In MPa it is

        0.053 pt^0.23 (18 + Fc) / (M / (Q d) + 0.12) + 0.85 √(pw σwy) + 0.1 σ0

    with `pt` in per cent, and `M / (Q d)` held between 1 and 3.
    """
    steel_percent = 100 * steel_ratio
    strength = concrete.strength / MPA
    span_ratio = min(max(span_ratio, 1.0), 3.0)
    from_concrete = 0.053 * steel_percent**0.23 * (18 + strength) / (span_ratio + 0.12)
    from_hoops = 0.85 * math.sqrt(hoop_stress / MPA)
    return (from_concrete + from_hoops) * MPA + 0.1 * min(axial_stress, _MOST_AXIAL_STRESS)


def _hoop_stress(section: Rectangle) -> float:
    """`pw σwy`."""
    return min(section.hoop_ratio, _MOST_HOOP_RATIO) * section.hoop_strength


def beam_shear_strength(section: Rectangle, shear_span: float) -> float:
    """Arakawa's lower bound, with `pt = at / (b d)` and `j = 7 d / 8`."""
    effective_depth = section.effective_depth
    stress = _arakawa_shear_stress(
        section.concrete,
        steel_ratio=section.tension_area / (section.width * effective_depth),
        span_ratio=shear_span / effective_depth,
        hoop_stress=_hoop_stress(section),
        axial_stress=0.0,
    )
    return stress * section.width * 7 / 8 * effective_depth


def column_shear_strength(section: Rectangle, shear_span: float, axial_load: float) -> float:
    """Arakawa's lower bound, with `pt = at / (b D)` and `j = 0.8 D`."""
    stress = _arakawa_shear_stress(
        section.concrete,
        steel_ratio=section.tension_area / section.area,
        span_ratio=shear_span / section.effective_depth,
        hoop_stress=_hoop_stress(section),
        axial_stress=axial_load / section.area,
    )
    return stress * 0.8 * section.area


def web_bar_stress(wall: Wall) -> float:
    """`pwh σwh`, with the ratio of the horizontal bars taken over the equivalent thickness."""
    ratio = wall.web_ratio * wall.thickness / wall.equivalent_thickness
    return min(ratio, _MOST_HOOP_RATIO) * wall.web_strength


def wall_shear_strength(wall: Wall, shear_span: float, axial_load: float) -> float:
    """Arakawa's lower bound for the rectangle that has the wall's length and equivalent thickness.

    `j` is the distance between the column centres. The axial load acts on the wall's real area.
    """
    equivalent_thickness = wall.equivalent_thickness
    stress = _arakawa_shear_stress(
        wall.concrete,
        steel_ratio=wall.column_bar_area / (equivalent_thickness * wall.length),
        span_ratio=shear_span / wall.length,
        hoop_stress=web_bar_stress(wall),
        axial_stress=axial_load / wall.outline.area,
    )
    return stress * equivalent_thickness * wall.span


def yield_stiffness_ratio(section: Rectangle, shear_span: float, axial_load: float = 0.0) -> float:
    """The secant stiffness at flexural yield over the elastic stiffness (Sugano).

    `a / D` is held between 1 and 5.
    """
    span_ratio = min(max(shear_span / section.depth, 1.0), 5.0)
    axial_ratio = axial_load / (section.area * section.concrete.strength)
    depth_ratio = section.effective_depth / section.depth
    if span_ratio < 2:
        return (-0.0836 + 0.159 * span_ratio + 0.169 * axial_ratio) * depth_ratio**2
    modular_ratio = STEEL_MODULUS / section.concrete.elastic_modulus
    steel = modular_ratio * section.tension_area / section.area
    return (0.043 + 1.64 * steel + 0.043 * span_ratio + 0.33 * axial_ratio) * depth_ratio**2
