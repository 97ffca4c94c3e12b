"""How capacity and column axial force under oblique input follow from the two axes.

`taishin interaction` runs a space frame from 0° to 90°, by 15° unless told otherwise, and applies eqs. 1 to 6 of Ozawa,
Itakura and Izumi. Choose a first-storey column that input along +x and +y compresses. Pushovers use the Ai distribution
for a period of 0.02 s/m times the height. The results are:

- `shear_coefficient`: the base shear along the input over the weight, at the end of the push or at its peak.
- `a`, `b`: its x and y components over the coefficients at 0° and at 90°.
- `alpha`: the exponent of `a^α + b^α = 1`, from 0.2 to 20, by least squares on the radial distance of the oblique
  cases. `alpha_residual` is the root mean square of those distances. A case with a negative part lies beside any such
  curve. It gives a warning, and counts only in the residual.
- `a_on_curve`, `b_on_curve`: where the input direction meets that curve.
- `ds_ratio`: the coefficient over the `Ds` ellipse in the same direction.
- `axial_force`: the column's change from gravity, at the end of the push or when it is most compressed.
- `axial_force_x`, `axial_force_y`: its parts. The force that the x members pass into the column line, and the rest, are
  matched by a sum of the 0° and 90° cases. So what a wall takes off its column of the x beams' shear counts as an
  effect of x.
- `beta`, `beta_residual`: as `alpha`, for those parts over their values on the axes. They are NaN if one axis does not
  load the column.
- `axial_estimate`, `axial_ratio`: `a N_X + b N_Y`, and the force over it. `mean_axial_ratio` and `axial_ratio_scatter`
  are over the oblique angles.

Above about 4 the curves lie close together, so a large exponent says only that the two axes barely interact.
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
from taishin.warning import warn

EXPONENT_LIMITS = (0.2, 20.0)
"""At the upper limit the curve is within 3.5 % of the square's corner."""
_ROUND_OFF = 1e-9
_WORST_CONDITION = 1e6
"""Beyond this condition number, the two axes load the column too much alike to be told apart."""


class Fit(NamedTuple):
    exponent: float
    residual: float
    """The root mean square of the distances from the curve, where both axes' values are 1."""
    left_out: int = 0
    """The number of points that have a negative part, and so lie beside the curve whatever its exponent."""


def is_at_a_limit(exponent: float) -> bool:
    """Whether a fit ended at a limit of its search, so that the points do not determine it."""
    return any(math.isclose(exponent, limit, rel_tol=0.01) for limit in EXPONENT_LIMITS)


def reach(x: ArrayLike, y: ArrayLike, exponent: float) -> Floats:
    """How many times further out a point lies than the curve `|x|^exponent + |y|^exponent = 1`."""
    return np.asarray((np.abs(x) ** exponent + np.abs(y) ** exponent) ** (1 / exponent))


def fit_exponent(x: ArrayLike, y: ArrayLike) -> Fit:
    """The exponent of eqs. 1 and 3, by least squares on the radial distance.

    The curve runs from (1, 0) to (0, 1). A point with a negative part says nothing of the exponent, and counts in the
    residual with its distance from the nearer end. The exponent is NaN if no other is left, or one is not finite.
    """
    points = np.column_stack([x, y])
    is_beside = (points < -_ROUND_OFF).any(axis=1)
    left_out = int(is_beside.sum())
    if not np.isfinite(points).all() or is_beside.all():
        return Fit(math.nan, math.nan, left_out)
    from_ends = [np.linalg.norm(points[is_beside] - end, axis=1) for end in ((1, 0), (0, 1))]
    distances_beside = np.minimum(*from_ends)
    inside_x, inside_y = points[~is_beside].T
    radii = np.hypot(inside_x, inside_y)

    def residual(log_exponent: float) -> float:
        radii_on_curve = radii / np.maximum(reach(inside_x, inside_y, math.exp(log_exponent)), 1e-300)
        distances = np.append(radii - radii_on_curve, distances_beside)
        return float(np.sqrt(np.mean(distances**2)))

    best = minimize_scalar(residual, bounds=np.log(EXPONENT_LIMITS), method="bounded", options={"xatol": 1e-9})
    return Fit(math.exp(best.x), float(best.fun), left_out)


def _warn_of_fit(name: str, fit: Fit) -> None:
    if is_at_a_limit(fit.exponent):
        fact = f"the fit of {name} ends at {fit.exponent:.2g}, the limit of its search"
        warn("fitted exponent", f"{fact}, so the points do not determine it; do not quote it or its mean")
    if fit.left_out:
        fact = f"the fit of {name} leaves out {fit.left_out} of its points, in which one axis acts against the other"
        warn("fitted exponent", f"{fact}; no such curve passes through them, so see {name}_residual")


def check_request(angles: Sequence[float], ds: Sequence[float] | None) -> None:
    """Refuses what `interaction` cannot use. Call it before a long analysis."""
    if ds is not None:
        are_positive = all(0 < value < math.inf for value in ds)
        if len(ds) != 2 or not are_positive:
            raise InputError("Ds must be two positive numbers, for x and for y")
    are_distinct = len(set(angles)) == len(angles)
    has_both_axes = 0 in angles and 90 in angles
    are_in_quadrant = all(0 <= angle <= 90 for angle in angles)
    if not (are_distinct and has_both_axes and are_in_quadrant and len(angles) >= 3):
        raise InputError("the angles must be 0, 90 and at least one between them, each given once")


def interaction(cases: xr.Dataset, ds: Sequence[float] | None = None) -> xr.Dataset:
    """The interaction exponents, the orthogonal coefficients and the estimate of the axial force, by eqs. 1 to 6.

    Parameters
    ----------
    cases
        `shear_coefficient`, `axial_force` (N) and `axial_force_from_x` (N) over `angle`, as `oblique_pushovers` and
        `oblique_histories` give them. The angles are 0, 90 and at least one between them, in degrees.
    ds
        The required base shear coefficients along x and y. They add the check against the ellipse of eq. 2.

    Returns
    -------
    xarray.Dataset
        `cases` with the exponents `alpha` and `beta` added, and over `angle`, the coefficients `a` and `b`,
        `axial_estimate` (N) and the other results that this module's docstring lists.
    """
    angles = cases["angle"].values
    check_request(angles.tolist(), ds)
    on_x = int(angles.argmin())
    on_y = int(angles.argmax())
    oblique = (angles > 0) & (angles < 90)

    shear = cases["shear_coefficient"].values
    shear_x = shear * np.sin(np.radians(90 - angles))  # Unlike the cosine, this is exactly 0 at 90 degrees.
    shear_y = shear * np.sin(np.radians(angles))
    a = shear_x / shear[on_x]  # eq. 5
    b = shear_y / shear[on_y]  # eq. 6
    alpha = fit_exponent(a[oblique], b[oblique])
    _warn_of_fit("alpha", alpha)
    over_curve = reach(a, b, alpha.exponent)

    axial = cases["axial_force"].values
    share_x, share_y = _axial_shares(axial, cases["axial_force_from_x"].values, on_x, on_y)
    beta = fit_exponent(share_x[oblique], share_y[oblique])
    _warn_of_fit("beta", beta)
    estimate = axial[[on_x, on_y]] @ [a, b]  # eq. 4: a N_X + b N_Y
    ratio = axial / np.where(estimate == 0, np.nan, estimate)
    mean_ratio = ratio[oblique].mean()
    ratio_scatter = ratio[oblique].std() / mean_ratio

    data = {
        "shear_coefficient_x": variable("angle", shear_x, "1", "x component of the base shear coefficient"),
        "shear_coefficient_y": variable("angle", shear_y, "1", "y component of the base shear coefficient"),
        "a": variable("angle", a, "1", "orthogonal coefficient a: x component over the base shear at 0 degrees"),
        "b": variable("angle", b, "1", "orthogonal coefficient b: y component over the base shear at 90 degrees"),
        "a_on_curve": variable("angle", a / over_curve, "1", "a where the input direction meets the curve of alpha"),
        "b_on_curve": variable("angle", b / over_curve, "1", "b where the input direction meets the curve of alpha"),
        "axial_force_x": variable("angle", share_x * axial[on_x], "N", "x part of the column's change of axial force"),
        "axial_force_y": variable("angle", share_y * axial[on_y], "N", "y part of the column's change of axial force"),
        "axial_estimate": variable("angle", estimate, "N", "change of axial force estimated from a and b"),
        "axial_ratio": variable("angle", ratio, "1", "change of axial force over its estimate"),
    }
    if ds:
        ds_x, ds_y = ds
        ds_ratio = reach(shear_x / ds_x, shear_y / ds_y, 2)  # eq. 2
        long_name = "base shear coefficient over the Ds ellipse in the same direction"
        data["ds_ratio"] = variable("angle", ds_ratio, "1", long_name)
    summary = {
        "alpha": variable((), alpha.exponent, "1", "interaction exponent of the base shear"),
        "alpha_residual": variable((), alpha.residual, "1", "root mean square radial distance from the curve of alpha"),
        "beta": variable((), beta.exponent, "1", "interaction exponent of the column's axial force"),
        "beta_residual": variable((), beta.residual, "1", "root mean square radial distance from the curve of beta"),
        "mean_axial_ratio": variable((), mean_ratio, "1", "axial force over its estimate, mean of the oblique angles"),
        "axial_ratio_scatter": variable((), ratio_scatter, "1", "its coefficient of variation"),
    }
    return cases.assign(data).assign(summary)


def _axial_shares(axial: Floats, from_x: Floats, on_x: int, on_y: int) -> Floats:
    """The factors, as `[axis, angle]`, on the cases at 0 and 90 degrees whose sum gives each case's axial force.

    The sum matches both the force from the members along x and the force from the others. If input along one axis
    loads the column through that direction's members alone, the factors are the plain ratios. A wall takes some of the
    x beams' shear off its boundary column, and that then counts as an effect of x.
    """
    parts = np.array([from_x, axial - from_x])
    parts_on_axes = parts[:, [on_x, on_y]]
    if not np.isfinite(parts).all() or np.linalg.cond(parts_on_axes) > _WORST_CONDITION:
        return np.full_like(parts, np.nan)
    return np.linalg.solve(parts_on_axes, parts).astype(float)
