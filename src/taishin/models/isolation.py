"""Isolation storeys, whose stroke is judged against a clearance and not as a drift."""

import math
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from taishin.hysteresis.law import Law
from taishin.settings import Plausible, Positive, Settings
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

NEEDS_ISOLATION = "so its storey needs `isolation: {clearance: ...}`"


class Isolation(Settings):
    """An isolation layer. In a frame it has `springs` or `bearings`, and no columns or walls.

    - Its drift is reported as 0, so it neither stops a case nor hides the superstructure's drift. Its stroke is judged
      against the clearance. Beyond that there is a warning, and the run goes on.
    - Its springs have no viscous damping. The ratio and the modes of `damping` are those of the superstructure on a
      fixed base, and a rigid motion on the bearings is not damped.
    - Its oil and viscous dampers, and the springs that yield, count as dampers unless they have `role: frame`.
    - It has no P-delta, since the bearings pass that moment to the beams.
    - A frame's `springs` act along that frame alone. `bearings` couple x and y.

    The moat wall, and the hardening, buckling and uplift of bearings are not modelled.
    """

    clearance: Annotated[Positive, Plausible("m", 0.01, 5, "600 mm as 0.6")]
    """The stroke at which the building would strike its moat wall."""


def acting_law(law: Law, in_isolation_storey: bool) -> Law:
    """A storey spring's law, with the damping and the role that its place gives it."""
    if not in_isolation_storey:
        return law
    yield_deformation, _ = law.yield_point
    role = law.role or ("damper" if math.isfinite(yield_deformation) else None)
    return law.model_copy(update={"damped": False, "role": role})


def add_stroke_gauge(builder: Builder, frame_drifts: Mapping[str, Sequence[Linear]]) -> None:
    """`frame_drifts` has each frame's drift in each storey, in m."""
    if not builder.isolation:
        return
    strokes = []
    for by_storey in frame_drifts.values():
        strokes += [by_storey[storey - 1] for storey in builder.isolation]
    coords: dict[str, Sequence[Any]] = {"frame": list(frame_drifts), "isolation_storey": list(builder.isolation)}
    builder.gauge("isolation_stroke", strokes, coords, "m", "stroke of the isolation storey along the frame")
