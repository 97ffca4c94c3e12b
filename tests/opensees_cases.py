"""Models and motions that both programs run. benchmarks/opensees_answers.py stores what OpenSees gives for them."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from general_models import RC, STEEL, box, irregular

from taishin import import_model
from taishin.io.yaml_files import read_yaml
from taishin.models.model import Model, model_from, read_model
from taishin.motions.read import read_record
from taishin.motions.record import Record

DATA = Path(__file__).parent / "data"
EXAMPLES = DATA.parents[1] / "examples" / "models"
ANSWERS = DATA / "opensees"
EQUAL = 0.01
"""The difference in a peak that is allowed where OpenSees has the same laws."""
SUBSTITUTE = 0.08
"""And where something else stands for a law, or for the damping of a member's parts."""


class Case(NamedTuple):
    model: Callable[[], Model]
    scale: float
    tolerance: float
    """Of the peaks."""
    angle: float = 30.0
    substeps: int | str = 1


def motion() -> Record:
    """Four strong seconds of the verification motion, and other four across them."""
    whole = read_record(DATA / "verification" / "motion.txt", unit="m/s2")
    return Record(whole.acceleration[1500:1901], whole.dt, transverse=0.5 * whole.acceleration[1000:1401])


def peak_difference(ours, answer: dict) -> float:
    """The largest relative difference in any floor's sway or twist."""
    names = [name for name in answer if name.startswith("peak_")]
    return max(float(np.abs(np.ravel(ours[name]) / answer[name] - 1).max()) for name in names)


def of_file(path: Path, **keys) -> Callable[[], Model]:
    return lambda: read_model(path, keys)


def of_content(content: dict, **keys) -> Callable[[], Model]:
    return lambda: model_from(content | keys)


def of_st_bridge(reference_data: Path, name: str) -> Callable[[], Model]:
    return lambda: import_model(reference_data / "st-bridge" / f"{name}.stb", floor_weight=8000)


def bilinear(stiffness: float, strength: float, **keys) -> dict:
    return {"law": "bilinear", "stiffness": stiffness, "strength": strength, "hardening": 0.02, **keys}


TANGENT = {"ratio": 0.02, "stiffness": "tangent"}
RAYLEIGH = {"kind": "rayleigh", "ratio": 0.03, "modes": [1, 2], "stiffness": "tangent"}
MODAL = {"kind": "modal", "ratio": 0.03}
OIL = {"law": "oil_damper", "stiffness": 6e7, "viscosity": 2e6, "relief_force": 1e5, "post_relief": 0.05}
VISCOUS = {"law": "viscous_damper", "stiffness": 6e7, "coefficient": 2e5, "exponent": 0.4}
LEAD_RUBBER = {"law": "lead_rubber", "stiffness": 3e7, "post_yield_stiffness": 3e6, "characteristic_strength": 1e5}
PENDULUM = {"law": "friction_pendulum", "weight": 2e6, "radius": 4.0, "friction": 0.05}
SLIDER = PENDULUM | {"slow_friction": 0.03, "friction_rate": 25.0}
TUNED = {"mass": 5e3, "springs": {"spring": {"law": "elastic", "stiffness": 5e5}, "dashpot": OIL | {"viscosity": 1e4}}}
GUIDED = {"mass": 5e3, "direction": "y", "at": [1, 1], "springs": {"bearing": SLIDER | {"weight": 5e4, "radius": 0.2}}}

STOREYS = [{"height": 3.5, "mass": 1e5, "springs": {"frame": bilinear(k, k / 150)}} for k in (9e7, 7e7, 5e7)]
SHEAR = {"kind": "shear", "damping": TANGENT, "storeys": STOREYS, "p_delta": True}


def with_law(law: str, **keys) -> list[dict]:
    corners = [[(0.003, 0.003 * k), (0.02, 0.007 * k)] for k in (9e7, 7e7, 5e7)]
    laws = [{"law": law, "points": points, "hardening": 0.01, **keys} for points in corners]
    return [storey | {"springs": {"frame": law}} for storey, law in zip(STOREYS, laws, strict=True)]


def isolated(bearing: dict) -> list[dict]:
    return [{"height": 1.0, "mass": 1e5, "isolation": {"clearance": 0.6}, "springs": {"bearing": bearing}}, *STOREYS]


def plane_frame(column: dict, beam: dict, **keys) -> dict:
    """Two storeys and two bays, along y."""
    frame = {"direction": "y", "lines": [0, 6, 13], "columns": [["C"] * 3] * 2, "beams": [["G"] * 2] * 2}
    frame["joint_loads"] = [[2e5, 4e5, 2e5]] * 2
    storeys = [{"height": 4.0, "mass": 8e4}, {"height": 3.5, "mass": 8e4}]
    content = {"kind": "frame", "damping": TANGENT, "p_delta": True, "storeys": storeys, "frames": [frame]}
    return content | {"sections": {"C": column, "G": beam}} | keys


def in_space(content: dict) -> dict:
    """The same frame on the four sides of an eccentric plan."""
    (frame,) = content["frames"]
    lines = [("x", 0), ("x", 13), ("y", 0), ("y", 13)]
    frames = [frame | {"direction": direction, "offset": offset} for direction, offset in lines]
    storeys = [storey | {"mass": 1.6e5, "inertia": 5e6, "centre": [7.5, 5]} for storey in content["storeys"]]
    return content | {"frames": frames, "storeys": storeys}


BOX = {"kind": "steel", "shape": "BOX-300x300x12", "yield_strength": 235e6, "rigid_zone": 0.5}
BEAM = {"kind": "steel", "shape": "H-400x200x8x13", "yield_strength": 235e6, "shear_deformation": True}
HINGED = {"modulus": 205e9, "area": 0.012, "second_moment": 2e-4, "hinge": bilinear(5e8, 2.5e5, damped=False)}
ZONED = HINGED | {"rigid_zones": [0.2, 0.3], "shear_rigidity": 3e8}
IN_BAYS = [
    {"storeys": [1, 2], "bay": 1, "device": bilinear(8e7, 1e5), "support_stiffness": 1e8, "factors": [1, 0.6]},
    {"storeys": [2, 2], "bay": 2, "brace": "chevron", "device": VISCOUS, "support_stiffness": 1e8},
    {"storeys": [1, 1], "bay": 2, "brace": "chevron", "device": bilinear(2e7, 3e4), "support_stiffness": 1e8},
    {"storeys": [1, 1], "device": OIL},
]


def with_devices() -> dict:
    """With elastic supports, dampers between nodes, and a tuned mass."""
    content = box(STEEL, zs=(0, 4, 7.5), p_delta=True, tuned_masses=[TUNED | {"at": [1, 1]}])
    content["supports"]["000"] = {"x": 3e7, "z": 5e8, "rx": "free", "ry": 2e7}
    content["dampers"] = {
        "oil": {"nodes": ["100", "111"], "device": OIL, "support_stiffness": 1e8},
        "steel": {"nodes": ["011", "112"], "device": bilinear(8e7, 1e5), "support_stiffness": 1e8},
    }
    return content


def with_hinges() -> dict:
    """Its columns and girders are elastic between hinges, and its roof slopes."""
    section = ZONED | {"weak_second_moment": 1e-4, "torsion_constant": 1e-4}
    content = irregular(STEEL | {"C": section, "G": section})
    for node in ("202", "212"):
        content["nodes"][node][2] += 0.6
    content["floors"][1]["nodes"] = [node for node in content["nodes"] if node.endswith("2")]
    content["braces"]["a"] = {"nodes": ["010", "apex"], "section": "V", "offsets": [[0.2, 0, 0.2], [-0.1, 0, -0.2]]}
    return content


def isolated_wall() -> dict:
    """A wall in one of two bays, on a floor that rests on bearings."""
    sections = read_yaml(EXAMPLES / "rc-frame.yaml")["sections"]
    content = plane_frame(sections["column"], sections["beam"])
    content["sections"]["W"] = sections["wall"]
    content["storeys"].insert(0, isolated(LEAD_RUBBER)[0])
    (frame,) = content["frames"]
    frame["walls"] = [[], ["W", None], ["W", None]]
    frame["beams"] = [["G", "G"]] * 3
    for key in ("columns", "joint_loads"):
        frame[key] = [[], *frame[key]]
    return content


TEE = {"kind": "steel", "shape": "T-300x300x12x20", "yield_strength": 235e6}
SPACE_FRAME = DATA / "space-frame" / "two-storey.yaml"
BEARINGS = read_yaml(DATA / "bearings" / "building.yaml")
FOUNDATION = {"width": 0.5, "depth": 1.2, "concrete": {"strength": 24e6}}
SUPPORTED = {"storeys": [1, 3], "support_stiffness": 1e8}

CASES = {
    "shear": Case(of_content(SHEAR), 2.0, EQUAL),
    "shear-automatic-step": Case(of_content(SHEAR), 2.0, EQUAL, substeps="auto"),
    "shear-initial": Case(of_content(SHEAR, damping={"ratio": 0.02, "period": 0.6}), 2.0, EQUAL),
    "shear-rayleigh": Case(of_content(SHEAR, damping=RAYLEIGH), 2.0, EQUAL),
    "shear-modal": Case(of_content(SHEAR, damping=MODAL), 2.0, EQUAL),
    "shear-viscous": Case(of_content(SHEAR, dampers=[SUPPORTED | {"device": VISCOUS}]), 2.0, EQUAL, substeps=4),
    "shear-tuned": Case(of_content(SHEAR, damping=RAYLEIGH, tuned_masses=[TUNED]), 2.0, EQUAL, substeps=2),
    "shear-isolated": Case(of_content(SHEAR, damping=RAYLEIGH, storeys=isolated(LEAD_RUBBER)), 2.0, EQUAL),
    "shear-slider": Case(of_content(SHEAR, storeys=isolated(SLIDER)), 2.0, EQUAL, substeps=4),
    "shear-origin-oriented": Case(of_content(SHEAR, storeys=with_law("origin_oriented")), 1.0, EQUAL),
    "shear-takeda": Case(of_content(SHEAR, storeys=with_law("takeda")), 2.0, SUBSTITUTE),
    "shear-muto": Case(of_content(SHEAR, storeys=with_law("muto")), 2.0, SUBSTITUTE),
    "frame-steel": Case(of_content(plane_frame(BOX, BEAM)), 3.0, EQUAL),
    "frame-multi-spring": Case(of_content(plane_frame(BOX | {"kind": "multi_spring"}, BEAM)), 3.0, EQUAL),
    "frame-hinges": Case(of_content(plane_frame(HINGED, ZONED), damping={"ratio": 0.02}), 3.0, EQUAL),
    "frame-dampers": Case(of_content(plane_frame(BOX, BEAM), dampers=IN_BAYS), 3.0, EQUAL, substeps=2),
    "frame-isolated-wall": Case(of_content(isolated_wall()), 2.0, EQUAL),
    "frames-hinges": Case(of_content(in_space(plane_frame(HINGED, ZONED))), 2.0, EQUAL),
    "frames-modal": Case(
        of_content(in_space(plane_frame(BOX | {"kind": "multi_spring"}, BEAM)), damping=MODAL), 2, EQUAL
    ),
    "frames-dampers": Case(
        of_content(in_space(plane_frame(BOX, BEAM)), dampers=[entry | {"frame": "3"} for entry in IN_BAYS]), 2.0, EQUAL
    ),
    "frames-tuned": Case(
        of_content(in_space(plane_frame(BOX, BEAM)), tuned_masses=[TUNED | {"direction": "y", "at": [2, 3]}]),
        2.0,
        EQUAL,
    ),
    "frames-rc": Case(of_file(EXAMPLES / "rc-frame.yaml"), 1.0, SUBSTITUTE),
    "bearings-lead-rubber": Case(of_content(BEARINGS, damping=RAYLEIGH, p_delta=True), 2.0, EQUAL),
    "bearings-pendulum": Case(
        of_file(DATA / "bearings" / "building.yaml", **{"bearings.0.device": PENDULUM}), 2.0, EQUAL
    ),
    "bearings-slider": Case(
        of_file(DATA / "bearings" / "building.yaml", **{"bearings.0.device": SLIDER}), 2.0, EQUAL, substeps=4
    ),
    "space-frame": Case(of_file(SPACE_FRAME, p_delta=True, foundation=FOUNDATION, vertical_mass=True), 1.5, EQUAL),
    "space-frame-takeda": Case(of_file(SPACE_FRAME, hysteresis={}), 1.5, SUBSTITUTE),
    "general-example": Case(of_file(EXAMPLES / "general.yaml"), 1.5, EQUAL, substeps="auto"),
    "general-steel-elastic": Case(of_content(irregular(STEEL)), 0.1, EQUAL),
    "general-steel": Case(of_content(irregular(STEEL)), 3.0, EQUAL),
    "general-steel-initial": Case(of_content(irregular(STEEL), damping={"ratio": 0.02}), 3.0, SUBSTITUTE),
    "general-steel-modal": Case(of_content(irregular(STEEL), damping=MODAL), 3.0, EQUAL),
    "general-guided-slider": Case(of_content(box(STEEL, tuned_masses=[GUIDED])), 2.0, EQUAL, substeps=4),
    "general-tees": Case(of_content(irregular(STEEL | {"C": TEE})), 2.0, EQUAL),
    "general-hinges": Case(of_content(with_hinges()), 2.0, EQUAL),
    "general-devices": Case(of_content(with_devices()), 3.0, EQUAL, substeps=2),
    "general-rc-cracked": Case(of_content(irregular(RC)), 0.3, EQUAL, substeps=4),
    "general-rc": Case(of_content(irregular(RC)), 3.0, SUBSTITUTE, substeps=4),
}


STEEL_FILES = (
    "v13-asin-steel-skewed",
    "v13-asin-steel-carpark-braced",
    "v13-asin-steel-sloped-roof",
    "v201-ss7-steel-sjis",
    "v202-ss7-steel-sjis",
)


def imported_cases(reference_data: Path) -> dict[str, Case]:
    """Real steel buildings, within 1 % while they are elastic and within 3 % once members yield."""
    cases = {}
    for name in STEEL_FILES:
        model = of_st_bridge(reference_data, name)
        cases[f"{name}-elastic"] = Case(model, 0.03, 0.01, substeps=2)
        cases[f"{name}-yielding"] = Case(model, 2.0, 0.03, substeps=2)
    return cases
