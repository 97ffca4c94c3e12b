"""The regional category buildings of Table 8, as trilinear shear models."""

from statistics import fmean

import numpy as np

from taishin.constants import GRAVITY
from taishin.models.model import Model, model_from
from taishin.papers.highrise.building import design_shears
from taishin.papers.highrise.settings import Category, ShearStoreys
from taishin.solver.modes import modes

STOREY_HEIGHT = 4.0
FLOOR_MASS = 1e6
"""Stiffness and strength are in proportion to it, so no drift, ductility or V_E depends on it."""


def category_model(category: Category, storeys: ShearStoreys, damping: float) -> Model:
    """Strength and stiffness both follow the Ai shear, so that all storeys yield at one drift."""
    height, period = fmean(category.height), fmean(category.period)
    count = max(round(height / STOREY_HEIGHT), 1)
    base_shear = storeys.overstrength * fmean(category.strength) / period * GRAVITY * FLOOR_MASS * count
    strengths = base_shear * design_shears(count, height)
    corner = 1 + (storeys.ultimate_ratio - 1) / storeys.second_slope

    def yielding_at(drift: float) -> Model:
        points = [np.array([[1, 1], [corner, storeys.ultimate_ratio]]) * (drift, shear) for shear in strengths]
        laws = [{"law": "trilinear", "points": own.tolist(), "hardening": storeys.last_slope} for own in points]
        rows = [{"height": height / count, "mass": FLOOR_MASS, "springs": {"frame": law}} for law in laws]
        return model_from({"kind": "shear", "damping": {"ratio": damping}, "storeys": rows})

    trial = STOREY_HEIGHT / 200
    return yielding_at(trial * (period / modes(yielding_at(trial).build(), 1).periods[0]) ** 2)
