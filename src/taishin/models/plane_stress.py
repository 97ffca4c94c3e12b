"""A mesh of rectangular four-node elements in plane stress."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from taishin.arrays import Floats
from taishin.members.lattice_kernel import GAUSS
from taishin.solver.linear import Linear

Nodes = Sequence[Sequence[Linear]]
"""A displacement by `[line along y, line along x]`."""


def gauss_lines(edges: Floats) -> Floats:
    """The two Gauss coordinates between each pair of edges."""
    return (edges[:-1, None] + np.diff(edges)[:, None] * GAUSS).ravel()


@dataclass(frozen=True)
class Mesh:
    """Elements between the lines `x` and `y`. Each has 2 x 2 points, and each point stands for a quarter of it."""

    x: Floats
    y: Floats

    def deformations(self, u: Nodes, v: Nodes) -> list[list[Linear]]:
        """Of each element, row by row: `εx` below and above, `εy` on the left and on the right, and `γ`.

        The shear strain is that of the element's centre, so bending brings no false shear and the mesh does not lock.
        """
        found = []
        for (j, height), (i, width) in product(*(enumerate(np.diff(lines).tolist()) for lines in (self.y, self.x))):
            along_x = [(u[line][i + 1] - u[line][i]) / width for line in (j, j + 1)]
            along_y = [(v[j + 1][line] - v[j][line]) / height for line in (i, i + 1)]
            sway = (u[j + 1][i] + u[j + 1][i + 1] - u[j][i] - u[j][i + 1]) / (2 * height)
            tilt = (v[j][i + 1] + v[j + 1][i + 1] - v[j][i] - v[j + 1][i]) / (2 * width)
            found.append([*along_x, *along_y, sway + tilt])
        return found
