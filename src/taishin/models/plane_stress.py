"""A mesh of rectangular four-node elements in plane stress."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats
from taishin.members.lattice_kernel import GAUSS
from taishin.solver.linear import Linear

Nodes = Sequence[Sequence[Linear]]
"""One displacement of every node, indexed by `[line along y][line along x]`."""


def gauss_lines(edges: Floats) -> Floats:
    """The two Gauss coordinates between each pair of edges."""
    starts = edges[:-1, None]
    sizes = np.diff(edges)[:, None]
    return (starts + sizes * GAUSS).ravel()


@dataclass(frozen=True)
class Mesh:
    """Elements between the lines `x` and `y`.

    Each element has 2 x 2 points, and each point stands for a quarter of it.
    """

    x: Floats
    y: Floats

    def deformations(self, u: Nodes, v: Nodes) -> list[list[Linear]]:
        """The strains of each element, row by row, from the displacements along x and along y.

        They are `εx` below and above, `εy` on the left and on the right, and `γ`. The shear strain
        is that of the element's centre, so bending brings no false shear and the mesh does not lock.
        """
        widths = np.diff(self.x).tolist()
        heights = np.diff(self.y).tolist()
        strains = []
        for j, height in enumerate(heights):
            for i, width in enumerate(widths):
                below = (u[j][i + 1] - u[j][i]) / width
                above = (u[j + 1][i + 1] - u[j + 1][i]) / width
                left = (v[j + 1][i] - v[j][i]) / height
                right = (v[j + 1][i + 1] - v[j][i + 1]) / height
                du_dy = (u[j + 1][i] + u[j + 1][i + 1] - u[j][i] - u[j][i + 1]) / (2 * height)
                dv_dx = (v[j][i + 1] + v[j + 1][i + 1] - v[j][i] - v[j + 1][i]) / (2 * width)
                strains.append([below, above, left, right, du_dy + dv_dx])
        return strains
