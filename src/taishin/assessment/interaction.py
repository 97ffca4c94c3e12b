"""How capacity and column axial force under oblique input follow from the two axes (Ozawa, Itakura and Izumi).

Equation numbers are the paper's.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike
from scipy.optimize import minimize_scalar

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import variable

EXPONENT_LIMITS = (0.2, 20.0)
"""At the upper limit the curve is within 3.5 % of the square's corner."""


class Fit(NamedTuple):
    exponent: float
    residual: float
    """The root mean square of the radial distances from the curve, where both axes' values are 1."""


def reach(x: ArrayLike, y: ArrayLike, exponent: float) -> Floats:
    """How many times further out a point lies than the curve `|x|^exponent + |y|^exponent = 1`."""
    return np.asarray((np.abs(x) ** exponent + np.abs(y) ** exponent) ** (1 / exponent))


def fit_exponent(x: ArrayLike, y: ArrayLike) -> Fit:
    """The exponent of eqs. 1 and 3, by least squares on the radial distance. NaN if a point is not finite."""
    radii = np.hypot(x, y)
    if not np.isfinite(radii).all():
        return Fit(math.nan, math.nan)

    def residual(logarithm: float) -> float:
        return float(np.sqrt(np.mean((radii - radii / np.maximum(reach(x, y, math.exp(logarithm)), 1e-300)) ** 2)))

    best = minimize_scalar(residual, bounds=np.log(EXPONENT_LIMITS), method="bounded", options={"xatol": 1e-9})
    return Fit(math.exp(best.x), float(best.fun))


def check_request(angles: Sequence[float], ds: Sequence[float] | None) -> None:
    if ds is not None and (len(ds) != 2 or not all(0 < value < math.inf for value in ds)):
        raise InputError("Ds must be two positive numbers, for x and for y")
    if (
        len(set(angles)) < len(angles)
        or len(angles) < 3
        or not {0, 90} <= set(angles)
        or not all(0 <= a <= 90 for a in angles)
    ):
        raise InputError("the angles must be 0, 90 and at least one between them, each given once")


def interaction(cases: xr.Dataset, ds: Sequence[float] | None = None) -> xr.Dataset:
    """`cases` with the exponents, the orthogonal coefficients and the axial force estimate added.

    `cases` has `shear_coefficient`, `axial_force` and `axial_force_from_x` over `angle`, as `oblique` gives them.
    `ds`, the required coefficients along x and y, adds the check against the ellipse of eq. 2.
    """
    angles = cases["angle"].values
    check_request(angles.tolist(), ds)
    axes, oblique = [int(angles.argmin()), int(angles.argmax())], (angles > 0) & (angles < 90)
    shear, axial, from_x = (cases[name].values for name in ("shear_coefficient", "axial_force", "axial_force_from_x"))
    components = shear * np.array([np.sin(np.radians(90 - angles)), np.sin(np.radians(angles))])
    a, b = components / shear[axes, None]  # eqs. 5 and 6
    alpha = fit_exponent(a[oblique], b[oblique])
    outside = reach(a, b, alpha.exponent)
    share_x, share_y = _axial_shares(np.array([from_x, axial - from_x]), axes)
    beta = fit_exponent(share_x[oblique], share_y[oblique])
    estimate = axial[axes] @ [a, b]  # eq. 4
    ratio = axial / np.where(estimate == 0, np.nan, estimate)

    by_angle = {
        "shear_coefficient_x": (components[0], "1", "x component of the base shear coefficient"),
        "shear_coefficient_y": (components[1], "1", "y component of the base shear coefficient"),
        "a": (a, "1", "orthogonal coefficient a: x component over the base shear at 0 degrees"),
        "b": (b, "1", "orthogonal coefficient b: y component over the base shear at 90 degrees"),
        "a_on_curve": (a / outside, "1", "a where the input direction meets the curve of alpha"),
        "b_on_curve": (b / outside, "1", "b where the input direction meets the curve of alpha"),
        "axial_force_x": (share_x * axial[axes[0]], "N", "x part of the column's change of axial force"),
        "axial_force_y": (share_y * axial[axes[1]], "N", "y part of the column's change of axial force"),
        "axial_estimate": (estimate, "N", "change of axial force estimated from a and b"),
        "axial_ratio": (ratio, "1", "change of axial force over its estimate"),
    }
    if ds:
        margin = reach(components[0] / ds[0], components[1] / ds[1], 2)  # eq. 2
        by_angle["ds_ratio"] = margin, "1", "base shear coefficient over the Ds ellipse in the same direction"
    overall = {
        "alpha": (alpha.exponent, "interaction exponent of the base shear"),
        "alpha_residual": (alpha.residual, "root mean square radial distance from the curve of alpha"),
        "beta": (beta.exponent, "interaction exponent of the column's axial force"),
        "beta_residual": (beta.residual, "root mean square radial distance from the curve of beta"),
        "mean_axial_ratio": (ratio[oblique].mean(), "axial force over its estimate, mean of the oblique angles"),
        "axial_ratio_scatter": (ratio[oblique].std() / ratio[oblique].mean(), "its coefficient of variation"),
    }
    return cases.assign(
        {name: variable("angle", *entry) for name, entry in by_angle.items()}
        | {name: variable((), value, "1", text) for name, (value, text) in overall.items()}
    )


def _axial_shares(parts: Floats, axes: Sequence[int]) -> Floats:
    """Each case as a sum of the two axes' cases, which matches the force from the x members and that from the others.

    If input along one axis loads the column through that direction's members alone, these are the plain ratios. A wall
    takes some of the x beams' shear off its boundary column, and that then counts as an effect of x.
    """
    basis = parts[:, axes]
    if not np.isfinite(parts).all() or np.linalg.cond(basis) > 1e6:
        return np.full_like(parts, np.nan)
    return np.linalg.solve(basis, parts).astype(float)
