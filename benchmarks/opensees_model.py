"""A `shear` or `frame` model file as an OpenSeesPy model, and its time history."""

import itertools
import math
import tempfile
import time
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import openseespy.opensees as ops

from taishin.arrays import Floats
from taishin.motions.record import Record

Content = dict[str, Any]
_RIGID_MODULUS = 1e14
_tags = itertools.count(1)


class SetUp(NamedTuple):
    system: str
    algorithm: str


class Run(NamedTuple):
    seconds: float
    """Of the integration alone."""
    peaks: Floats
    """`[storey, axis]`."""


def run(model: Content, motion: Record, set_up: SetUp, angle: float = 0.0, scale: float = 1.0) -> Run:
    ops.wipe()
    floors, axes = _shear(model) if model["kind"] == "shear" else _frames(model)
    ops.constraints("Plain")
    ops.numberer("RCM")
    eigenvalue = (ops.eigen("-fullGenLapack", 1) if model["kind"] == "shear" else ops.eigen(1))[0]
    viscosity = 2 * model["damping"]["ratio"] / math.sqrt(eigenvalue)
    ops.rayleigh(0.0, 0.0, *((viscosity, 0.0) if model["damping"]["stiffness"] == "initial" else (0.0, viscosity)))
    ops.timeSeries("Path", 1, "-dt", motion.dt, "-values", *motion.acceleration.tolist())
    for axis, share in zip(axes, (math.cos(math.radians(angle)), math.sin(math.radians(angle))), strict=False):
        ops.pattern("UniformExcitation", axis, axis, "-accel", 1, "-fact", scale * share)
    with tempfile.NamedTemporaryFile() as envelope:
        ops.recorder("EnvelopeNode", "-file", envelope.name, "-precision", 12, "-node", *floors, "-dof", *axes, "disp")
        ops.system(set_up.system)
        _iterate_with(set_up.algorithm)
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")
        start = time.perf_counter()
        _integrate(len(motion.acceleration) - 1, motion.dt, set_up.algorithm)
        seconds = time.perf_counter() - start
        ops.wipe()
        return Run(seconds, np.loadtxt(envelope.name)[-1].reshape(len(floors), len(axes)))


def _iterate_with(*algorithm: str, tolerance: float = 1e-8, iterations: int = 50) -> None:
    ops.test("NormDispIncr", tolerance, iterations)
    ops.algorithm(*algorithm)


def _integrate(steps: int, dt: float, algorithm: str) -> None:
    """A step that fails is given to other algorithms, as a user's script would."""
    while (left := steps - round(ops.getTime() / dt)) and ops.analyze(left, dt):
        for other in (("KrylovNewton",), ("NewtonLineSearch",), ("ModifiedNewton", "-initial")):
            _iterate_with(*other, tolerance=1e-9, iterations=2000)
            if not ops.analyze(1, dt):
                break
        else:
            raise RuntimeError(f"OpenSees stopped at t = {ops.getTime():.2f} s")
        _iterate_with(algorithm)


def _material(law: Content) -> int:
    tag = next(_tags)
    match law["law"]:
        case "elastic":
            ops.uniaxialMaterial("Elastic", tag, law["stiffness"])
        case "bilinear":
            ops.uniaxialMaterial("Steel01", tag, law["strength"], law["stiffness"], law["hardening"])
        case "trilinear":
            (d1, f1), (d2, f2) = law["points"]
            first, second, last = f1 / d1, (f2 - f1) / (d2 - d1), law["hardening"] * f1 / d1
            sliders = [
                {"law": "bilinear", "stiffness": drop, "strength": drop * corner, "hardening": 0.0}
                for drop, corner in ((first - second, d1), (second - last, d2))
            ]
            ops.uniaxialMaterial("Parallel", tag, *map(_material, [*sliders, {"law": "elastic", "stiffness": last}]))
        case "oil_damper":
            values = (law[key] for key in ("stiffness", "viscosity", "relief_force", "post_relief"))
            ops.uniaxialMaterial("BilinearOilDamper", tag, *values)
    return tag


def _node(*position: float) -> int:
    ops.node(tag := next(_tags), *map(float, position))
    return tag


def _spring(start: int, end: int, law: Content, axis: int) -> None:
    damped = int(law.get("damped", True))
    ops.element("zeroLength", next(_tags), start, end, "-mat", _material(law), "-dir", axis, "-doRayleigh", damped)


def _shear(model: Content) -> tuple[list[int], list[int]]:
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    levels = [_node(0) for _ in range(len(model["storeys"]) + 1)]
    ops.fix(levels[0], 1)
    for storey, (below, above) in zip(model["storeys"], itertools.pairwise(levels), strict=True):
        ops.mass(above, storey["mass"])
        for law in storey["springs"].values():
            _spring(below, above, law, 1)
    return levels[1:], [1]


def _frames(model: Content) -> tuple[list[int], list[int]]:
    """All frames and the floor plan share one 2D domain, which keeps OpenSees on its fastest constraint handler."""
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    planar = len(model["frames"]) == 1
    centres = [_node(*storey.get("centre", (0, 0))) for storey in model["storeys"]]
    for centre, storey in zip(centres, model["storeys"], strict=True):
        ops.mass(centre, storey["mass"], *((0.0, 0.0) if planar else (storey["mass"], storey["inertia"])))
        if planar:
            ops.fix(centre, 0, 1, 1)
    for frame in model["frames"]:
        _frame(model, frame, centres if planar else [_arm(centre, frame) for centre in centres])
    return centres, [1] if planar else [1, 2, 3]


def _arm(centre: int, frame: Content) -> int:
    """The tip of a stiff arm from a floor's centre of mass to a frame."""
    x, y = ops.nodeCoord(centre)
    tip = _node(x, frame["offset"]) if frame["direction"] == "x" else _node(frame["offset"], y)
    ops.element("elasticBeamColumn", next(_tags), centre, tip, 1.0, _RIGID_MODULUS, 100.0, 1)
    return tip


def _frame(model: Content, frame: Content, floors: list[int]) -> None:
    """An x frame is drawn as (along, up) and a y frame as (up, along), so that each sways along its own plan axis."""
    sway, rise = (1, 2) if frame["direction"] == "x" else (2, 1)
    elevations = [0.0, *itertools.accumulate(storey["height"] for storey in model["storeys"])]

    def node_at(floor: int, line: int, turns: bool) -> int:
        tag = _node(*(frame["lines"][line], elevations[floor])[:: 1 if sway == 1 else -1])
        if floor:
            ops.equalDOF(floors[floor - 1], tag, sway)
        else:
            ops.fix(tag, 1, 1, int(not turns))
        return tag

    places = itertools.product(range(len(elevations)), range(len(frame["lines"])))
    joints = {place: node_at(*place, turns=False) for place in places}

    def end(section: Content, place: tuple[int, int]) -> int:
        if "hinge" not in section:
            return joints[place]
        tag = node_at(*place, turns=True)
        if place[0]:
            ops.equalDOF(joints[place], tag, rise)
        _spring(joints[place], tag, section["hinge"], 3)
        return tag

    for name, *ends in _members(frame):
        section = model["sections"][name]
        constants = section["area"], section["modulus"], section["second_moment"]
        ops.element("elasticBeamColumn", next(_tags), *(end(section, place) for place in ends), *constants, 1)


def _members(frame: Content) -> Iterator[tuple[str, tuple[int, int], tuple[int, int]]]:
    """Each member's section, and the (floor, line) of its ends."""
    for floor, (columns, beams) in enumerate(zip(frame["columns"], frame["beams"], strict=True), 1):
        yield from ((name, (floor - 1, line), (floor, line)) for line, name in enumerate(columns))
        yield from ((name, (floor, bay), (floor, bay + 1)) for bay, name in enumerate(beams))
