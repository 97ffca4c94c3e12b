"""A plane-stress pier mesh against OpenSees' nearest RC elements: python benchmarks/pier_mesh.py [--duration S]

Both shake JSCE's pier of Case A through the strong part of El Centro at 400 gal, on the same 2 x 2-point elements,
with the same steps and no damping. Only the integration is timed. OpenSees has no lattice material, so it runs its
rotating-crack and its fixed-strut material, on a fixed base and with unconfined concrete. It gets a looser tolerance,
and goes on from a step that has not converged. The peak displacements show how alike the models are.
"""

from measure import median_seconds, print_heading, print_row

# isort: split
import argparse
import itertools
import os
import time
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from taishin.io.origins import read_inputs
from taishin.models.column import Column
from taishin.models.column_shaft import bar_areas
from taishin.models.plane_stress import gauss_lines
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.papers.piers.building import pier_description
from taishin.papers.piers.settings import Designs, Details
from taishin.solver.dynamic import TimeHistory

MOST_ITERATIONS = 25
TOLERANCE = 1e-3
"""Of the axial load. Ours is 1e-4 of the largest forces."""
BARS, HOOPS, CAP = 1, 2, 3
_tags = itertools.count(10)


def pier() -> Column:
    designs = Designs(**read_inputs(Path(__file__).parents[1] / "data" / "published" / "piers.yaml")[0])
    content = pier_description(designs, "A", "JSCE", Details(bar_inset=0.12, hardening=0.01, density=2500))
    return Column(**content | {"density": None})


def rotating_crack(column: Column, bar_ratio: float) -> list[int]:
    law, concrete, steel = column.cover_law(column.mesh.y[1]), next(_tags), next(_tags)
    tensile, cracking = law.tensile_strength, law.tensile_strength / law.modulus
    crushed = -law.peak_strain - 1.6 * law.softening_strain
    curve = -law.strength, -law.peak_strain, -0.2 * law.strength, crushed, 0.1, tensile, tensile / law.debonding_strain
    ops.uniaxialMaterial("Concrete02", fibre := next(_tags), *curve)
    ops.nDMaterial("OrthotropicRAConcrete", concrete, fibre, cracking, -law.peak_strain, 0.0)
    ops.nDMaterial("SmearedSteelDoubleLayer", steel, HOOPS, BARS, column.hoops.ratio, bar_ratio, 0.0)
    return [concrete, steel]


def fixed_strut(column: Column, bar_ratio: float) -> list[int]:
    law, material = column.cover_law(column.mesh.y[1]), next(_tags)
    tension = law.tensile_strength, 2 * law.tensile_strength / law.modulus, 1.2, 10000.0
    ops.uniaxialMaterial(
        "ConcreteCM", fibre := next(_tags), -law.strength, -law.peak_strain, law.modulus, 4.0, 1.02, *tension
    )
    ops.nDMaterial("FSAM", material, 0.0, HOOPS, BARS, fibre, column.hoops.ratio, bar_ratio, 0.35, 0.005)
    return [material]


def build(column: Column, materials) -> int:
    """Returns the node that has the mass. A stiff row of elements above the top keeps it plane."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    x, y = column.mesh.x, np.append(column.mesh.y, column.height + column.depth / 4)
    nodes = 1 + np.arange(len(y) * len(x)).reshape(len(y), len(x))
    for (j, i), node in np.ndenumerate(nodes):
        ops.node(int(node), float(x[i]), float(y[j]))
    ops.fixY(0.0, 1, 1)
    for tag, law in ((BARS, column.bar_law()), (HOOPS, column.hoop_law())):
        ops.uniaxialMaterial("Steel02", tag, law.strength, law.modulus, law.hardening, 18.0, 0.925, 0.15)
    ops.nDMaterial("ElasticIsotropic", CAP, 20 * column.concrete.young, 0.0)
    ratios = bar_areas(column, gauss_lines(x)).reshape(-1, 2).sum(axis=1) / (column.width * np.diff(x))
    by_strip = [materials(column, float(ratio)) for ratio in ratios]
    for j, i in itertools.product(range(len(y) - 1), range(len(x) - 1)):
        corners = nodes[[j, j, j + 1, j + 1], [i, i + 1, i + 1, i]].tolist()
        for material in [CAP] if j == len(y) - 2 else by_strip[i]:
            ops.element("quad", next(_tags), *corners, column.width, "PlaneStress", material)
    top = int(nodes[-2, len(x) // 2])
    ops.mass(top, column.top_mass, 0.0)
    return top


def opensees(column: Column, motion: Record, materials, algorithm: str) -> tuple[float, float, int]:
    """Seconds, peak displacement, and steps that did not converge."""
    top = build(column, materials)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(top, 0.0, -column.axial_load)

    def set_up(kind: str, *integrator: object) -> None:
        ops.wipeAnalysis()
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("BandGeneral")
        ops.test("NormUnbalance", TOLERANCE * column.axial_load, MOST_ITERATIONS, 5)
        ops.algorithm(algorithm)
        ops.integrator(*integrator)
        ops.analysis(kind)

    set_up("Static", "LoadControl", 0.1)
    ops.analyze(10)
    ops.loadConst("-time", 0.0)
    ops.timeSeries("Path", 2, "-dt", motion.dt, "-values", *motion.acceleration.tolist())
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    set_up("Transient", "Newmark", 0.5, 0.25)
    peak, unconverged, start = 0.0, 0, time.perf_counter()
    for _ in motion.acceleration[1:]:
        if ops.analyze(1, motion.dt):
            return np.nan, np.nan, unconverged
        peak, unconverged = max(peak, abs(ops.nodeDisp(top, 1))), unconverged + (ops.testIter() >= MOST_ITERATIONS)
    return time.perf_counter() - start, peak, unconverged


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--duration", type=float, default=3.0, help="seconds of the record, from 1.5 s on")
    duration, column, record = parser.parse_args().duration, pier(), read_record("peer:elcentro-180")
    motion = Record(4.0 / record.pga * record.acceleration[round(1.5 / record.dt) :], record.dt).with_duration(duration)
    analysis = TimeHistory(column.build())
    peak = analysis.run(motion.components, motion.dt).peak("displacement_x").item()
    ours = median_seconds(lambda: analysis.run(motion.components, motion.dt))

    ops.logFile(os.devnull, "-noEcho")
    print(f"{len(column.mesh.x) - 1} x {len(column.mesh.y) - 1} elements, {len(motion.time) - 1} steps")
    print_heading("Program", "Seconds", "Over taishin's", "Peak displacement (m)", "Steps not converged")
    print_row("taishin, lattice", f"{ours:.3f}", 1, f"{peak:.4f}", 0)
    for materials, algorithm in itertools.product((rotating_crack, fixed_strut), ("Newton", "KrylovNewton")):
        seconds, peak, unconverged = opensees(column, motion, materials, algorithm)
        name = f"OpenSees, {materials.__name__.replace('_', ' ')}, {algorithm}"
        print_row(name, f"{seconds:.2f}", f"{seconds / ours:.0f}", f"{peak:.4f}", unconverged)


if __name__ == "__main__":
    main()
