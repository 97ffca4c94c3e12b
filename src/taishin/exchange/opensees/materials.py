"""The uniaxial material of OpenSees that stands for each law."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from taishin.errors import InputError
from taishin.exchange.opensees.domain import Argument, Domain
from taishin.hysteresis.bearing import Bearing
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.brace import Brace
from taishin.hysteresis.concrete import Concrete
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.friction_pendulum import FrictionPendulum
from taishin.hysteresis.law import Law
from taishin.hysteresis.lead_rubber import LeadRubber
from taishin.hysteresis.muto import Muto
from taishin.hysteresis.oil_damper import OilDamper
from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.hysteresis.steel import Steel
from taishin.hysteresis.takeda import Takeda
from taishin.hysteresis.trilinear import Trilinear
from taishin.hysteresis.viscous_damper import ViscousDamper

Corner = tuple[float, float]
"""A deformation and a force."""

_LEAST_HARDENING = 1e-6
"""A force-based element inverts the tangents of its sections, so none may be zero."""
_FAR = 1e6
"""A backbone that has no end is given a last point at this many times its last corner."""
_HAIR = 1e-12
"""A gap that the least strain closes."""
_MENEGOTTO_PINTO = (20.0, 0.925, 0.15)
"""The usual `R0`, `cR1` and `cR2` of Steel02."""


def material(domain: Domain, law: Law, length: float = 1.0, in_section: bool = False) -> int:
    """The law, as a material whose strain is the law's deformation over `length`."""
    # By its exact class, since a plugin may derive a law with other loops from one of ours.
    if type(law) not in _WRITERS:
        raise InputError(f"the law '{law.law}' cannot be exported: OpenSees has nothing to stand for it")
    if in_section and getattr(law, "hardening", 1.0) < _LEAST_HARDENING:
        law = law.model_copy(update={"hardening": _LEAST_HARDENING})
    return _WRITERS[type(law)](domain, law, length)


def materials_in_series(domain: Domain, law: Law, length: float) -> list[int]:
    """The law for a force-based element, which converges far better on two sections than on a Series."""
    if type(law) is Muto:
        return _muto_parts(domain, law, length)
    return [material(domain, law, length, in_section=True)]


def elastic(domain: Domain, stiffness: float) -> int:
    return _new(domain, "Elastic", float(stiffness))


def _new(domain: Domain, kind: str, *arguments: Argument) -> int:
    return domain.shared("uniaxialMaterial", kind, *arguments)


def _elastic(domain: Domain, law: Elastic, length: float) -> int:
    return elastic(domain, law.stiffness * length)


def _bilinear(domain: Domain, law: Bilinear, length: float) -> int:
    return _new(domain, "Steel01", law.strength, law.stiffness * length, law.hardening)


def _trilinear(domain: Domain, law: Trilinear, length: float) -> int:
    """Two sliders beside a spring have Masing's loops."""
    first, second, last = law.slopes
    parts = []
    for drop, (corner, _) in zip((first - second, second - last), law.points, strict=True):
        if drop > 0:
            parts.append(_new(domain, "Steel01", drop * corner, drop * length, 0.0))
    if last:
        parts.append(elastic(domain, last * length))
    return _new(domain, "Parallel", *parts)


def _takeda(domain: Domain, law: Takeda, length: float) -> int:
    domain.substitute(
        "OpenSees has no law 'takeda'; Hysteretic stands for it, with the same backbone and the same unloading from "
        "twice yield, but other loops"
    )
    (crack, crack_force), (yielding, yield_force) = law.points
    first_slope, _, _ = law.slopes
    slope_from_yield = (crack_force + yield_force) / (crack + yielding)
    unloading_slope = max(slope_from_yield / 2**law.unloading_exponent, yield_force / (2 * yielding))
    exponent = max(math.log(first_slope / unloading_slope) / math.log(2 * yielding / crack), 0.0)
    backbone = _with_far_point(law.points, law.hardening * first_slope)
    return _hysteretic(domain, [backbone, backbone], exponent, length)


def _muto(domain: Domain, law: Muto, length: float) -> int:
    return _new(domain, "Series", *_muto_parts(domain, law, length))


def _muto_parts(domain: Domain, law: Muto, length: float) -> list[int]:
    """An origin-oriented material that cracks, and a peak-oriented one that yields.

    Each has half of the elastic flexibility.
    """
    domain.substitute(
        "OpenSees has no law 'muto'; OriginCentered in series with Hysteretic stands for it, with the same backbone, "
        "the same loops until yield, and similar ones after it"
    )
    stiffness = 2 * law.elastic_stiffness
    last_slope = max(law.hardening, _LEAST_HARDENING) * law.elastic_stiffness
    cracking_sides = []
    yielding_sides = []
    exponents = []
    for corners in (law.points, law.negative or law.points):
        own = [(deformation - force / stiffness, force) for deformation, force in corners]
        own_yield, strength = own[-1]
        cracking_sides.append(_origin_centred(domain, _with_far_point(own, strength / own_yield), length))
        flexibility = max(1 / last_slope - own_yield / strength, 1 / stiffness)
        yielding_sides.append(_with_far_point([(strength / stiffness, strength)], 1 / flexibility))
        # At four times yield, the two together unload at half of the secant to yield, as the law does.
        whole_yield, _ = corners[-1]
        yields = whole_yield * stiffness / strength
        exponents.append(math.log(1 + yields) / math.log(1 + 3 * yields))
    cracking, negative = cracking_sides
    if cracking != negative:
        # OriginCentered is symmetric. So the negative side's is taken away again on the positive side.
        added, taken = (_new(domain, "TensionOnly", side) for side in cracking_sides)
        cracking = _new(domain, "Parallel", negative, added, taken, "-factors", 1.0, 1.0, -1.0)
    return [cracking, _hysteretic(domain, yielding_sides, sum(exponents) / 2, length)]


def _with_far_point(corners: Sequence[Corner], last_slope: float) -> list[Corner]:
    deformation, force = corners[-1]
    reach = _FAR * deformation
    return [*corners, (deformation + reach, force + last_slope * reach)]


def _hysteretic(domain: Domain, sides: list[list[Corner]], exponent: float, length: float) -> int:
    """It unloads at its first slope times `(deformation / first corner)^-exponent`, and reloads towards the peak."""
    backbone = []
    for sign, corners in zip((1, -1), sides, strict=True):
        for deformation, force in corners:
            backbone += [sign * force, sign * deformation / length]
    no_pinching_or_damage = (1.0, 1.0, 0.0, 0.0)
    return _new(domain, "Hysteretic", *backbone, *no_pinching_or_damage, exponent)


def _origin_oriented(domain: Domain, law: OriginOriented, length: float) -> int:
    """OriginCentered has three corners, and is flat after them. A fourth needs a second material beside it."""
    points = list(law.points)
    if law.hardening:
        points = _with_far_point(points, law.hardening * law.elastic_stiffness)
    while len(points) < 3:
        deformation, force = points[-1]
        points.append((2 * deformation, force))
    if len(points) == 3:
        return _origin_centred(domain, points, length)

    # Materials side by side reach the same furthest points, so their secants add up as their backbones do.
    parts = []
    corners = [(0.0, 0.0), *points]
    slopes = [(f2 - f1) / (d2 - d1) for (d1, f1), (d2, f2) in zip(corners, points, strict=False)]
    for (corner, _), before, after in zip(points, slopes, [*slopes[1:], 0.0], strict=True):
        unit = _origin_centred(domain, [(count * corner, corner) for count in (1, 2, 3)], length)
        parts.append((unit, before - after))
    units, factors = zip(*parts, strict=True)
    return _new(domain, "Parallel", *units, "-factors", *factors)


def _origin_centred(domain: Domain, points: list[Corner], length: float) -> int:
    backbone = []
    for deformation, force in points:
        backbone += [float(force), deformation / length]
    return _new(domain, "OriginCentered", *backbone)


def _brace(domain: Domain, law: Brace, length: float) -> int:
    stiffness = law.stiffness * length
    if not law.compression_strength:
        # One half starts a hair slack. So the brace has half its stiffness at rest, and all of it once it pulls.
        half = (stiffness / 2, law.strength / 2)
        halves = [_new(domain, "ElasticPPGap", *half, gap, law.hardening, "damage") for gap in (0.0, _HAIR)]
        return _new(domain, "Parallel", *halves)
    limits = (law.strength / stiffness, -law.compression_strength / stiffness)
    slider = _new(domain, "ElasticPP", (1 - law.hardening) * stiffness, *limits)
    return _new(domain, "Parallel", slider, elastic(domain, law.hardening * stiffness))


def _concrete(domain: Domain, law: Concrete, length: float) -> int:
    peak = (-law.strength, -law.peak_strain / length)
    ultimate = (-law.residual * law.strength, -law.ultimate_strain / length)
    return _new(domain, "Concrete01", *peak, *ultimate)


def _steel(domain: Domain, law: Steel, length: float) -> int:
    backbone = (law.strength, law.modulus * length, law.hardening)
    if not law.degradation:
        return _new(domain, "Steel01", *backbone)
    domain.substitute(
        "OpenSees has no law 'steel' with `degradation`; Steel02 stands for it, with the same slopes and strength, "
        "but rounded corners"
    )
    return _new(domain, "Steel02", *backbone, *_MENEGOTTO_PINTO)


def _oil_damper(domain: Domain, law: OilDamper, length: float) -> int:
    dashpot = (law.viscosity * length, law.relief_force, max(law.post_relief, _LEAST_HARDENING))
    return _new(domain, "BilinearOilDamper", law.stiffness * length, *dashpot)


def _viscous_damper(domain: Domain, law: ViscousDamper, length: float) -> int:
    dashpot = (law.coefficient * length**law.exponent, law.exponent)
    return _new(domain, "ViscousDamper", law.stiffness * length, *dashpot)


def _bearing(domain: Domain, law: Bearing, length: float) -> int:
    """Along one line it is bilinear."""
    if has_speed_dependent_friction(law):
        raise InputError("`slow_friction` can be exported only in an isolation storey or under a tuned mass")
    slider_stiffness, last_slope, *_ = law.parameters()
    stiffness = slider_stiffness + last_slope
    _, strength = law.yield_point
    return _new(domain, "Steel01", strength, stiffness * length, last_slope / stiffness)


def has_speed_dependent_friction(law: Law) -> bool:
    """No uniaxial material has it, so it needs a bearing element."""
    return isinstance(law, FrictionPendulum) and law.slow_friction is not None


_WRITERS: dict[type[Law], Callable[[Domain, Any, float], int]] = {
    Elastic: _elastic,
    Bilinear: _bilinear,
    Trilinear: _trilinear,
    Takeda: _takeda,
    Muto: _muto,
    OriginOriented: _origin_oriented,
    Brace: _brace,
    Concrete: _concrete,
    Steel: _steel,
    OilDamper: _oil_damper,
    ViscousDamper: _viscous_damper,
    LeadRubber: _bearing,
    FrictionPendulum: _bearing,
}
