"""A `space_frame` without walls, in OpenSeesPy. Run it to remake the reference numbers of the tests:

    python benchmarks/opensees_space_frame.py

Members are force-based elements on rigid diaphragms. Columns have fibre sections of Concrete01 and Steel01 at the faces
of the joints and stay elastic in shear. So the model must have `beams: trilinear` and `steel_degradation: 0`.
From taishin it takes the sections, the beams' backbones, the masses and the joint loads, and none of the mechanics.
"""

import itertools
import json
import math
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from taishin.analysis.patterns import ai_factors
from taishin.models.model import read_model
from taishin.models.space_frame import SpaceFrame

DATA = Path(__file__).parent.parent / "tests" / "data"
TRACE_OF_TORSION = 1e3
tags = itertools.count(1)


@dataclass(frozen=True)
class SetUp:
    system: str = "ProfileSPD"
    algorithm: str = "Newton"
    tolerance: float = 1e-9

    def apply(self) -> None:
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system(self.system)
        ops.test("NormDispIncr", self.tolerance, 50)
        ops.algorithm(self.algorithm)


def new(command, kind, *arguments) -> int:
    tag = next(tags)
    command(kind, tag, *arguments)
    return tag


def element(ends, offsets, in_plane, points) -> int:
    """`points` are (section, place, weight)."""
    transformation = new(ops.geomTransf, "Linear", *in_plane, "-jntOffset", *offsets)
    rule = new(ops.beamIntegration, "UserDefined", len(points), *itertools.chain(*zip(*points, strict=True)))
    return new(ops.element, "forceBeamColumn", *ends, transformation, rule, "-iter", 20, 1e-9)


def add_beam(model, level, axis, bay, joints) -> None:
    """Simpson's rule, with the end laws at its ends, is the one-component member."""
    section, zones = model.geometry.beam(level, axis, bay[0]), model.geometry.beam_zones(level, axis, bay)
    length = model.grid.span(*bay) - sum(zones)
    law = section.end_law(length, zones, model.hysteresis)
    (first, second, last), hinge = law.slopes, length / 6
    parts = [new(ops.uniaxialMaterial, "Elastic", last * hinge)]
    for drop, (corner, _) in zip((first - second, second - last), law.points, strict=True):
        parts.append(new(ops.uniaxialMaterial, "ElasticPP", drop * hinge, corner / hinge))
    vertical, lateral = new(ops.uniaxialMaterial, "Parallel", *parts), new(ops.uniaxialMaterial, "Elastic", 1e8)
    end = new(ops.section, "Aggregator", vertical, "My", lateral, "Mz")
    middle = new(ops.section, "Elastic", 1.0, 1e9, 1e8, section.bow_rigidity(length, zones), 1.0, TRACE_OF_TORSION)
    along = np.array([axis == "x", axis == "y", 0.0])
    points = [(end, 0.0, 1 / 6), (middle, 0.5, 2 / 3), (end, 1.0, 1 / 6)]
    element([joints[level, node] for node in bay], [*zones[0] * along, *-zones[1] * along], (0, 0, 1), points)


def fibre_section(section, size, rules) -> tuple[int, np.ndarray]:
    """Its local y and z are x and y. Returns also `EA`, and `EI` along each."""
    concrete, steel = rules.concrete(section.concrete), rules.steel(section.bar_strength)
    envelope = concrete.strength, concrete.peak_strain, concrete.residual * concrete.strength, concrete.ultimate_strain
    materials = (
        new(ops.uniaxialMaterial, "Concrete01", *(-value for value in envelope)),
        new(ops.uniaxialMaterial, "Steel01", steel.strength, steel.modulus, steel.hardening),
    )
    tag, rigidities = new(ops.section, "Fiber", "-GJ", TRACE_OF_TORSION), np.zeros(3)
    for material, fibres in zip(materials, section.fibres(size, rules), strict=True):
        for y, z, area in zip(fibres.y, fibres.z, fibres.area, strict=True):
            ops.fiber(y, z, area, material)
            rigidities += fibres.law.modulus * area * np.array([1, y * y, z * z])
    return tag, rigidities


def add_column(model, level, node, joints) -> int:
    """Three elastic sections make up the rest of its flexibility, with the bending that goes on within the joints."""
    section, zones = model.geometry.column(level, node), model.geometry.column_zones(level, node)
    height, share = model.geometry.height(level), model.hysteresis.hinge_length
    clear = height - sum(zones)
    fibres, (axial, *flexural) = fibre_section(section, model.storeys[level - 1].fibre_size, model.hysteresis)
    # At the ends and the middle the unit moments are (-1, 0), (-1/2, 1/2) and (0, 1), which span any 2 x 2 flexibility.
    compliances = []
    for side, rigidity in zip(section.size, flexural, strict=True):
        start, end = -min(zones[0], side / 4) / clear, 1 + min(zones[1], side / 4) / clear
        x = np.polynomial.Polynomial([0, 1])
        foot, cross, head = (np.diff(p.integ()([start, end]))[0] for p in ((x - 1) ** 2, x * (1 - x), x**2))
        compliances.append(np.array([foot - cross - share, 4 * cross, head - cross - share]) / rigidity)
    shear = section.concrete.shear_modulus * math.prod(section.size) / 1.2
    stretch = axial * clear / (height - 2 * share * clear)
    points = [(fibres, 0.0, share), (fibres, 1.0, share)]
    for place, (along_x, along_y) in zip((0.0, 0.5, 1.0), np.transpose(compliances), strict=True):
        constants = 1.0, stretch, 1 / (3 * along_x), 1 / (3 * along_y), 1.0, TRACE_OF_TORSION
        points.append((new(ops.section, "Elastic", *constants, shear / stretch, shear / stretch), place, 1 / 3))
    return element((joints[level - 1, node], joints[level, node]), (0, 0, zones[0], 0, 0, -zones[1]), (0, 1, 0), points)


def build(model: SpaceFrame) -> tuple[list[int], list[int], np.ndarray]:
    """Stands the model under gravity. Returns the floors' nodes, the first storey's columns and three periods."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    geometry, nodes = model.geometry, model.grid.nodes
    elevations = np.cumsum([0.0, *(storey.height for storey in model.storeys)])
    joints = {(level, node): next(tags) for level in range(len(elevations)) for node in nodes}
    for (level, node), tag in joints.items():
        ops.node(tag, *map(float, model.grid.position(node)), elevations[level])
        if not level:
            ops.fix(tag, *[1] * 6)
    floors, columns = [], []
    for level in geometry.levels:
        storey = geometry.storey_with_inertia(level)
        floors.append(next(tags))
        ops.node(floors[-1], *storey.centre, elevations[level], "-mass", *[storey.mass] * 2, 0, 0, 0, storey.inertia)
        ops.fix(floors[-1], 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, floors[-1], *(joints[level, node] for node in nodes))
        columns += [add_column(model, level, node, joints) for node in nodes]
        for axis, bay in geometry.bays():
            add_beam(model, level, axis, bay, joints)

    SetUp().apply()
    periods = 2 * np.pi / np.sqrt(ops.eigen(3))
    ops.pattern("Plain", next(tags), new(ops.timeSeries, "Linear"))
    for joint, weight in geometry.joint_loads.items():
        ops.load(joints[joint], 0, 0, -weight, 0, 0, 0)
    SetUp().apply()
    ops.integrator("LoadControl", 0.25)
    ops.analysis("Static")
    if ops.analyze(4):
        raise RuntimeError("OpenSees found no equilibrium under gravity")
    ops.loadConst("-time", 0.0)
    return floors, columns[: len(nodes)], periods


def push(model: SpaceFrame, angle: float, period: float, along_x: float, steps: int) -> dict[str, list]:
    """Ai forces at `angle`, with the top's x displacement controlled. Every tenth step is kept."""
    floors, columns, _ = build(model)
    masses = np.array([storey.mass for storey in model.storeys])
    shears = ai_factors(masses, period) * np.cumsum(masses[::-1])[::-1] / masses.sum()
    unit = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))])
    pattern = next(tags)
    ops.pattern("Plain", pattern, new(ops.timeSeries, "Linear"))
    for floor, force in zip(floors, -np.diff(shears, append=0), strict=True):
        ops.load(floor, *force * unit, 0, 0, 0, 0)
    SetUp("FullGeneral").apply()
    ops.integrator("DisplacementControl", floors[-1], 1, along_x / steps)
    ops.analysis("Static")
    origin, rows = np.array(ops.nodeDisp(floors[-1])), []
    for _ in range(steps // 10):
        if ops.analyze(10):
            raise RuntimeError("OpenSees stopped in the pushover")
        top = np.array(ops.nodeDisp(floors[-1]))
        axial = [-ops.basicForce(column)[0] for column in columns]
        rows.append(((top - origin)[:2] @ unit, ops.getLoadFactor(pattern), top[[0, 1, 5]].tolist(), axial))
    return dict(zip(("displacement", "base_shear", "top", "column_axial_force"), zip(*rows, strict=True), strict=True))


def shake(model: SpaceFrame, ground: np.ndarray, dt: float, angle: float, set_up: SetUp) -> dict:
    """The floors' `[step, floor, (x, y, rz)]`, the periods, and the CPU seconds of the integration alone."""
    floors, _, periods = build(model)
    ops.rayleigh(0.0, 0.0, 0.0, model.damping.ratio * periods[0] / math.pi)
    series = new(ops.timeSeries, "Path", "-dt", dt, "-values", *ground.tolist(), "-useLast")
    for dof, factor in enumerate((math.cos(math.radians(angle)), math.sin(math.radians(angle))), 1):
        ops.pattern("UniformExcitation", next(tags), dof, "-accel", series, "-fact", factor)
    set_up.apply()
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.NamedTemporaryFile() as record:
        ops.recorder("Node", "-file", record.name, "-precision", 12, "-node", *floors, "-dof", 1, 2, 6, "disp")
        start = time.process_time()
        failed = ops.analyze(len(ground) - 1, dt)
        seconds = time.process_time() - start
        ops.wipe()
        if failed:
            raise RuntimeError(f"OpenSees stopped with {set_up}")
        motions = np.loadtxt(record.name).reshape(len(ground) - 1, len(floors), 3)
    return {"motions": motions, "period": periods, "seconds": seconds}


def write_reference() -> None:
    model = read_model(DATA / "space-frame" / "two-storey.yaml")
    pushed = {"angle": 35.0, "period": 0.15}
    shaken = {"angle": 35.0, "scale": 2.0, "samples": 1201}
    times, ground = np.loadtxt(DATA / "verification" / "motion.txt")[: shaken["samples"]].T
    history = shake(model, shaken["scale"] * ground, round(times[1] - times[0], 9), shaken["angle"], SetUp())
    reference = {
        "source": f"OpenSees {ops.version()}, by benchmarks/{Path(__file__).name}",
        "period": history["period"].tolist(),
        "pushover": pushed | push(model, **pushed, along_x=0.12, steps=120),
        "history": shaken
        | {"peak": np.abs(history["motions"]).max(axis=0).tolist(), "top": history["motions"][19::20, -1].tolist()},
    }
    rounded = json.loads(json.dumps(reference), parse_float=lambda text: float(f"{float(text):.6g}"))
    (DATA / "space-frame" / "opensees.json").write_text(json.dumps(rounded) + "\n")


if __name__ == "__main__":
    write_reference()
