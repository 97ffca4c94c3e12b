"""The mesh of a lattice model, and its cracks."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from taishin.arrays import Floats
from taishin.presentation.style import COLOURS

CRACKED, WIDE, CRUSHED = 1e-4, 0.02, -0.0035
CRACK_LEGEND = "A line lies along the cracks and thickens as they open; a shaded element has shortened by over 0.35 %."


def draw_cracks(axes: Axes, x: Floats, y: Floats, strain: Floats | None = None) -> None:
    """The elements between the lines `x` and `y`, with the cracks of `strain[row, strip, component]`."""
    axes.vlines(x, y[0], y[-1], color="#bbbbbb", linewidth=0.3)
    axes.hlines(y, x[0], x[-1], color="#bbbbbb", linewidth=0.3)
    axes.set_aspect("equal")
    axes.grid(False)
    if strain is None:
        return
    along_x, along_y, shear = np.moveaxis(strain, -1, 0)
    mean, radius = (along_x + along_y) / 2, np.hypot(along_x - along_y, shear) / 2
    for row, strip in np.argwhere(mean - radius < CRUSHED):
        axes.fill_between(x[strip : strip + 2], y[row], y[row + 1], color=COLOURS[4], alpha=0.6, linewidth=0)
    normal, cracked = np.arctan2(shear, along_x - along_y) / 2, mean + radius > CRACKED
    centres = np.stack(np.meshgrid((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2), axis=-1)[cracked]
    halves = 0.48 * np.diff(x).min() * np.stack([-np.sin(normal), np.cos(normal)], axis=-1)[cracked]
    widths = 0.3 + 1.5 * np.sqrt(np.minimum((mean + radius)[cracked] / WIDE, 1.0))
    segments = list(np.stack([centres - halves, centres + halves], axis=1))
    axes.add_collection(LineCollection(segments, colors="black", linewidths=widths))
