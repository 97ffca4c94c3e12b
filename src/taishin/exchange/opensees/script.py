"""Puts a model, its damping and a motion together into a script."""

import math
import textwrap
from collections.abc import Iterable
from importlib.resources import files
from string import Template
from typing import get_args

from taishin.analysis.simulate import simulate
from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.exchange.opensees.damping import damping_lines
from taishin.exchange.opensees.devices import add_tuned_masses
from taishin.exchange.opensees.domain import Domain, call, literal, remark
from taishin.exchange.opensees.floors import Building, Floors
from taishin.exchange.opensees.general_frames import write_general_frame
from taishin.exchange.opensees.space_frames import write_space_frame
from taishin.exchange.opensees.storey_models import write_frame_model, write_shear_model
from taishin.models.frame import FrameModel
from taishin.models.general_frame import GeneralFrame
from taishin.models.model import Model
from taishin.models.shear import ShearModel
from taishin.models.space_frame import SpaceFrame
from taishin.motions.record import Record
from taishin.settings import Substeps
from taishin.solver.modes import check_stable
from taishin.solver.structure import Structure
from taishin.warning import warn

_PERIOD_COUNT = 3
_SPARE_MODES = 3
_TRACE_OF_MASS = 1e-10
"""Over the mass of the lightest floor."""
_WIDTH = 116


def export_opensees(
    model: Model, motion: Record, angle: float = 0.0, scale: float = 1.0, substeps: Substeps = "auto"
) -> str:
    """Write a model and a ground motion as a script that needs only OpenSeesPy.

    Where OpenSees has no equal of a law, a warning and the script say what stands for it.

    Parameters
    ----------
    model
        Of the kind `shear`, `frame`, `general_frame`, or `space_frame` without walls.
    motion
        The ground acceleration, with one or two components.
    angle
        The input angle, in degrees counter-clockwise from x.
    scale
        A factor on the motion.
    substeps
        The number of time steps in each sample of the motion. With "auto", the case is run here to find it.

    Returns
    -------
    str
        The script. The last line that it prints is JSON, with `period` (s) and `peak_displacement_x` (m).
    """
    if type(model) not in get_args(Building):
        advice = "choose from shear, frame, general_frame, space_frame"
        raise InputError(f"a model of the kind '{model.kind}' cannot be exported; {advice}")
    if not math.isfinite(angle) or not math.isfinite(scale):
        raise InputError(f"the angle and the scale must be finite numbers, not {angle} and {scale}")
    if len(motion.acceleration) < 2:
        raise InputError("a motion needs at least two samples")
    structure = model.build()
    check_stable(structure)

    parts = _model_parts(model, structure)
    parts["substeps"] = str(_substeps(structure, motion, angle, scale, substeps))
    parts["angle"] = literal(float(angle))
    parts["scale"] = literal(float(scale))
    parts["dt"] = repr(float(motion.dt))
    parts["motion"] = _samples(motion.acceleration)
    parts["transverse"] = _samples(motion.components[:, 1:].ravel())
    about = [f"Model: {model.title or model.kind}", f"Motion: {motion.notes.get('source', motion.format)}"]
    parts["heading"] = "\n".join(map(remark, about)) + parts.pop("substitutes")
    template = files(__package__).joinpath("script.txt").read_text(encoding="utf-8")
    return Template(template).substitute(parts)


def _write_building(model: Model, structure: Structure) -> Floors:
    if isinstance(model, ShearModel):
        return write_shear_model(model, structure)
    if isinstance(model, FrameModel):
        return write_frame_model(model, structure)
    if isinstance(model, SpaceFrame):
        return write_space_frame(model)
    assert isinstance(model, GeneralFrame)
    return write_general_frame(model)


def _model_parts(model: Model, structure: Structure) -> dict[str, str]:
    """What the template needs of the model, by its names there."""
    floors = _write_building(model, structure)
    domain = floors.domain
    opening = call("model", "basic", "-ndm", domain.dimensions, "-ndf", len(domain.motions))
    parts = {"building": _indented([opening, *domain.take_lines()])}
    parts["damping"] = _indented(damping_lines(floors, structure.damping))

    add_tuned_masses(floors)
    parts["adding_tuned_masses"] = ""
    parts["tuned_masses"] = ""
    if floors.tuned_masses:
        parts["adding_tuned_masses"] = "    add_tuned_masses()  # after the damping, which leaves them out\n"
        parts["tuned_masses"] = f"\n\ndef add_tuned_masses():\n{_indented(domain.take_lines()[1:])}\n"

    count = min(_PERIOD_COUNT, domain.mass_count)
    parts["finding_periods"] = f"find_periods({count})"
    if "modalDamping" in parts["damping"]:
        # Modal damping uses the modes that were found last.
        parts["finding_periods"] = f"find_periods({domain.mass_count})[:{count}]"
        count = domain.mass_count

    names = [floors.axis] if floors.axis else floors.motions
    numbers = domain.numbers(floors.motions)
    pairs = [f"{literal(name)}: {number}" for name, number in zip(names, numbers, strict=True)]
    parts["motions"] = f"{{{', '.join(pairs)}}}"
    parts["floors"] = f"list(range(1, {len(floors.centres) + 1}))"
    parts["trace_of_mass"] = f"{_TRACE_OF_MASS * min(storey.mass for storey in floors.storeys):.1e}"
    parts["weights"] = _weights(domain)
    parts["downwards"] = ", ".join("-weight" if motion == "z" else "0.0" for motion in domain.motions)
    parts["constraints"] = literal("Transformation" if floors.has_diaphragms else "Plain")
    # The usual eigenvalue solver needs twice as many unknowns as modes.
    held_count = len(floors.isolated) * len(floors.motions)
    most_modes = max(count, *structure.damping.modes or [0]) + _SPARE_MODES
    is_small = domain.unknown_count - held_count <= 2 * most_modes
    parts["eigen_solvers"] = '["-fullGenLapack"]' if is_small else '["-genBandArpack", "-fullGenLapack"]'
    parts["spare_modes"] = str(_SPARE_MODES)
    parts["system"] = literal("BandGeneral" if domain.dimensions == 1 else "UmfPack")

    parts["substitutes"] = ""
    for sentence in domain.substitutes:
        warn("export", sentence)
        lines = textwrap.wrap(f"Note: {sentence}.", _WIDTH)
        parts["substitutes"] += "".join(f"\n{remark(line)}" for line in lines)
    return parts


def _substeps(structure: Structure, motion: Record, angle: float, scale: float, substeps: Substeps) -> int:
    if isinstance(substeps, int) and substeps >= 1:
        return substeps
    case = simulate(structure, motion, [angle], [scale], substeps=substeps).squeeze()
    if case["collapsed"]:
        warn("export", f"the building collapses at {case['end_time'].item():.2f} s, and the script does not stop there")
    return round(motion.dt / case["time_step"].item())


def _indented(lines: Iterable[str]) -> str:
    return "\n".join(f"    {line}" if line else "" for line in lines)


def _weights(domain: Domain) -> str:
    entries = [f"{node}: {literal(float(weight))}," for node, weight in domain.weights.items() if weight]
    return f"{{\n{_indented(entries)}\n}}" if entries else "{}"


def _samples(values: Floats) -> str:
    words = [literal(value) for value in values.tolist()]
    return "".join(" ".join(words[start : start + 6]) + "\n" for start in range(0, len(words), 6))
