"""The mesh of a lattice model, and its cracks."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from taishin.arrays import Floats
from taishin.language import Phrase, tr
from taishin.presentation.style import COLOURS

# Principal strains: where a crack is first drawn, where its line is thickest, and where an element
# is shaded as crushed.
CRACKING_STRAIN = 1e-4
WIDE_CRACK_STRAIN = 0.02
CRUSHING_STRAIN = -0.0035

_MESH_COLOUR = "#bbbbbb"


def crack_legend() -> Phrase:
    """For the caption of a figure with cracks."""
    return tr(
        "A line lies along the cracks and thickens as they open; a shaded element has shortened by over {strain:g} %.",
        strain=-100 * CRUSHING_STRAIN,
    )


def draw_cracks(axes: Axes, x: Floats, y: Floats, strain: Floats | None = None) -> None:
    """Draw the mesh of the lines `x` and `y`, with the cracks of `strain[row, strip, component]`."""
    axes.vlines(x, y[0], y[-1], color=_MESH_COLOUR, linewidth=0.3)
    axes.hlines(y, x[0], x[-1], color=_MESH_COLOUR, linewidth=0.3)
    axes.set_aspect("equal")
    axes.grid(False)
    if strain is None:
        return
    tension, compression, tension_angle = _principal_strains(strain)
    for row, strip in np.argwhere(compression < CRUSHING_STRAIN):
        sides = x[strip : strip + 2]
        axes.fill_between(sides, y[row], y[row + 1], color=COLOURS[4], alpha=0.6, linewidth=0)
    axes.add_collection(_crack_lines(x, y, tension, tension_angle))


def crack_numbers(x: Floats, y: Floats, strain: Floats) -> Iterator[dict[str, Any]]:
    """What `draw_cracks` shows, as a row for each element. A crack's angle is counter-clockwise from x."""
    tension, compression, tension_angle = _principal_strains(strain)
    for row, strip in np.ndindex(tension.shape):
        yield {
            tr("Distance from the axis (m)"): (x[strip] + x[strip + 1]) / 2,
            tr("Height (m)"): (y[row] + y[row + 1]) / 2,
            tr("Larger principal strain"): tension[row, strip],
            tr("Smaller principal strain"): compression[row, strip],
            tr("Crack angle (deg)"): np.degrees(tension_angle[row, strip]) + 90,
        }


def _principal_strains(strain: Floats) -> tuple[Floats, Floats, Floats]:
    """The larger and the smaller strain by Mohr's circle, and the angle of the larger from x."""
    along_x, along_y, shear = np.moveaxis(strain, -1, 0)
    centre = (along_x + along_y) / 2
    radius = np.hypot(along_x - along_y, shear) / 2
    angle = np.arctan2(shear, along_x - along_y) / 2
    return centre + radius, centre - radius, angle


def _crack_lines(x: Floats, y: Floats, tension: Floats, tension_angle: Floats) -> LineCollection:
    """A line through the centre of each cracked element, at right angles to the tension."""
    is_cracked = tension > CRACKING_STRAIN
    centre_x = (x[1:] + x[:-1]) / 2
    centre_y = (y[1:] + y[:-1]) / 2
    centres = np.stack(np.meshgrid(centre_x, centre_y), axis=-1)[is_cracked]
    directions = np.stack([-np.sin(tension_angle), np.cos(tension_angle)], axis=-1)[is_cracked]
    half_length = 0.48 * np.diff(x).min()
    starts = centres - half_length * directions
    ends = centres + half_length * directions
    opening = np.minimum(tension[is_cracked] / WIDE_CRACK_STRAIN, 1.0)
    segments = list(np.stack([starts, ends], axis=1))
    return LineCollection(segments, colors="black", linewidths=0.3 + 1.0 * np.sqrt(opening))
