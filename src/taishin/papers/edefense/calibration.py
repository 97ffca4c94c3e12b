"""Fits the total mass, the springs and the waves' scales to the measured periods and to F-07's energies."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import brentq, least_squares, minimize_scalar

from taishin.analysis.storey_curves import ANGLES
from taishin.arrays import Floats
from taishin.assessment.floor_energy import floor_energies
from taishin.assessment.reduction import shear_model
from taishin.constants import Axis
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.shear import ShearModel
from taishin.motions.record import Record
from taishin.papers.edefense.building import member_model
from taishin.papers.edefense.plan import EDefense
from taishin.papers.edefense.published import read_printed, velocity_gap
from taishin.papers.edefense.runs import REST
from taishin.papers.edefense.settings import DESIGN_WAVE, FRAMED, Setup, Springs
from taishin.solver.dynamic import TimeHistory
from taishin.solver.modes import modes

Shaker = Callable[[Record, float], Floats]
"""From a wave and its scale to the shares of the frame, of storey 5 and of storey 6, and V_E."""

# The search starts from round numbers, so that its result does not depend on an earlier fit.
_START = Springs(
    substitute_stiffness=2e7, substitute_strengths=(1.2e6, 1e6, 7e5), damper_stiffness=1e8, upper_damper_stiffness=2e7
)
_SEARCH = {"xtol": 1e-3, "ftol": 1e-3, "gtol": 1e-5, "max_nfev": 10}
_STIFFNESSES: dict[Setup, tuple[str, str]] = {
    "F-07": ("f07", "substitute_stiffness"),
    "H-1/5": ("h15", "damper_stiffness"),
    "H-2/3": ("h23", "upper_damper_stiffness"),
}


def fit(study: EDefense, targets: Mapping[str, float], motion: Callable[[str], Record]) -> dict[str, Any]:
    table = read_printed(study.published["table15"])
    mass = minimize_scalar(lambda mass: velocity_gap(table, mass), bounds=(5e5, 1.5e6), method="bounded").x
    specimen = study.specimen.model_copy(update={"total_mass": float(round(mass, -3))})
    study, values = study.model_copy(update={"specimen": specimen}), {"specimen.total_mass": specimen.total_mass}
    for axis in study.axes:
        records = {str(wave): motion(ways[axis].motion) for wave, ways in study.shaking.items()}
        values |= _fit_direction(study, axis, targets, records)
    return values


def _fit_direction(
    study: EDefense, axis: Axis, targets: Mapping[str, float], records: dict[str, Record]
) -> dict[str, Any]:
    def model(springs: Springs, setup: Setup = "F-07") -> FrameModel:
        return member_model(study.specimen, study.dampers, springs, setup, axis)

    springs = _START
    for setup, (name, key) in _STIFFNESSES.items():
        springs = _for_period(springs, key, partial(model, setup=setup), targets[f"edefense.{name}.{axis}.period"])

    def claim(name: str) -> float:
        return targets[f"edefense.f07.{axis}.{name}"]

    # The shear model is far quicker, so it is fitted, and then again with its gap to the member model.
    reduced, wave = shear_model(model(springs)), records[DESIGN_WAVE]
    wanted = np.array([claim(name) for name in ("share_frame", "share_storey5", "share_storey6", "ve_san")])
    guess, gap = np.log([*springs.substitute_strengths, 1.0]), np.zeros(4)
    for again in (True, False):
        guess = _for_shares(reduced, wave, wanted - gap, guess)
        *strengths, scale = np.exp(guess).tolist()
        springs = springs.model_copy(update={"substitute_strengths": tuple(strengths)})
        quick, exact = _shaker(_with_strengths(reduced, strengths), "x"), _shaker(model(springs), axis, study.substeps)
        if again:
            gap = exact(wave, scale) - quick(wave, scale)

    values = {f"springs.{axis}.{key}": getattr(springs, key) for _, key in _STIFFNESSES.values()}
    values[f"springs.{axis}.substitute_strengths"] = [round(strength, -2) for strength in strengths]
    for name, record in records.items():
        velocity = claim(f"ve_{name.lower()}")
        own = scale if name == DESIGN_WAVE else _for_velocity(quick, exact, record, velocity)
        values[f"shaking.{name}.{axis}.scale"] = own
    return values


def _for_period(springs: Springs, key: str, model: Callable[[Springs], Model], period: float) -> Springs:
    def trial(power: float) -> Springs:
        return springs.model_copy(update={key: 10.0**power})

    return trial(brentq(lambda power: modes(model(trial(power)).build()).periods[0] - period, 6.5, 9.5, xtol=1e-4))


def _for_shares(reduced: ShearModel, wave: Record, wanted: Floats, guess: Floats) -> Floats:
    """The logarithms of the three strengths and of the wave's scale."""

    def misfit(logarithms: Floats) -> Floats:
        *strengths, scale = np.exp(logarithms).tolist()
        return (_shaker(_with_strengths(reduced, strengths), "x")(wave, scale) - wanted) / [1, 1, 1, wanted[3]]

    # A storey that stops yielding no longer moves the misfit, so the strengths are held near the start.
    start = np.log([*_START.substitute_strengths, 1.0])
    bounds = start + np.outer([-1, 1], np.log([2, 2, 2, 50]))
    step = least_squares(lambda step: misfit(guess + step), 0 * guess, bounds=bounds - guess, x_scale=0.2, **_SEARCH)
    return guess + step.x


def _for_velocity(quick: Shaker, exact: Shaker, record: Record, velocity: float) -> float:
    scale = brentq(lambda scale: quick(record, scale)[3] - velocity, 0.02, 20, rtol=1e-3)
    return float(scale * velocity / exact(record, scale)[3])


def _with_strengths(reduced: ShearModel, strengths: list[float]) -> ShearModel:
    storeys = reduced.storeys[:FRAMED]
    for storey, strength in zip(reduced.storeys[FRAMED:], strengths, strict=True):
        law = storey.springs["substitute"].model_copy(update={"strength": strength})
        storeys.append(storey.model_copy(update={"springs": {"substitute": law}}))
    return reduced.model_copy(update={"storeys": storeys})


def _shaker(model: Model, axis: Axis, substeps: int = 1) -> Shaker:
    structure, names = model.build(), [f"absolute_acceleration_{axis}", f"displacement_{axis}"]
    analysis, masses = TimeHistory(structure), [floor.mass for floor in structure.floors]

    def shake(record: Record, scale: float) -> Floats:
        record = record.scaled(scale).with_duration(record.time[-1] + REST)
        history = analysis.run(record.components, record.dt, ANGLES[axis], 1.0, substeps, names).history
        found = floor_energies(record, history[names[0]], masses, history[names[1]])
        shares = found["storey_energy"].values / found["absorbed_energy"].item()
        return np.array([shares[:FRAMED].sum(), *shares[FRAMED : FRAMED + 2], found["equivalent_velocity"].item()])

    return shake
