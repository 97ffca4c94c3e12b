"""Collects unknowns, elastic parts, nonlinear points, loads and gauges into a Structure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.errors import InputError
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.kernel import Kernel
from taishin.hysteresis.law import Law
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Damping, Floor, Gauge, PointBlock, Spring, Structure, matrix_of

MOST_UNKNOWNS = 100_000


class Builder:
    def __init__(self) -> None:
        self.floors: list[Floor] = []
        self.springs: list[Spring] = []
        self.gauges: dict[str, Gauge] = {}
        self._unknowns: list[tuple[str, float, str | None]] = []
        self._elastic_deformations: list[Linear] = []
        self._elastic_entries: list[tuple[int, int, float]] = []
        self._deformations: list[Linear] = []
        self._damped: list[bool] = []
        self._blocks: list[PointBlock] = []
        self._loads: list[Linear] = []

    def unknown(self, name: str, mass: float = 0.0, along: Literal["x", "y"] | None = None) -> Linear:
        """A new displacement. `along` is the direction of ground motion that drives its mass."""
        if len(self._unknowns) >= MOST_UNKNOWNS:
            raise InputError(f"the model has more than {MOST_UNKNOWNS:,} unknowns, which is the limit")
        self._unknowns.append((name, mass, along))
        return Linear.of(Signal.DISPLACEMENT, len(self._unknowns) - 1)

    def elastic(self, deformations: Sequence[Linear], stiffness: ArrayLike) -> list[Linear]:
        """A damped part that stays elastic, with a stiffness matrix over its deformations. Returns its forces."""
        matrix = np.atleast_2d(np.asarray(stiffness, float)).tolist()
        first = len(self._elastic_deformations)
        self._elastic_deformations += deformations
        self._elastic_entries += [(first + i, first + j, k) for i, row in enumerate(matrix) for j, k in enumerate(row)]
        return [sum((e * k for e, k in zip(deformations, row, strict=True)), Linear()) for row in matrix]

    def spring(self, law: Law, deformation: Linear, *, name: str, group: str, storey: int, **tags: Any) -> Spring:
        """A point of one deformation. `tags` are for whoever picks springs out of the results."""
        row = self._add_rows([deformation], law.damped and not law.rate_dependent)[0]
        self.springs.append(Spring(name, group, storey, law, int(row), tags))
        return self.springs[-1]

    def geometric(self, deformation: Linear, stiffness: float, *, name: str, storey: int) -> Spring:
        """P-delta: a constant stiffness, negative under compression, that takes no part in damping."""
        law = Elastic.model_construct(stiffness=stiffness, damped=False)
        return self.spring(law, deformation, name=name, group="p_delta", storey=storey)

    def points(
        self, kernel: Kernel, parameters: Floats, state: Floats, deformations: Sequence[Sequence[Linear]]
    ) -> Integers:
        """A block of damped points with a kernel of their own, and `deformations[point][component]`.

        Returns their rows `[point, component]`, for `Linear.of(Signal.FORCE, row)` and the like.
        """
        rows = np.array([self._add_rows(point, damped=True) for point in deformations])
        self._blocks.append(
            PointBlock(kernel, np.ravel(parameters).astype(float), np.ravel(state).astype(float), rows.T)
        )
        return rows

    def view(self, law: Law, row: int, *, name: str, group: str, storey: int, **tags: Any) -> Spring:
        """Report one row of `points` as a spring. `law` gives its elastic stiffness and yield point, and is not run."""
        self.springs.append(Spring(name, group, storey, law, int(row), tags))
        return self.springs[-1]

    def load(self, displacement: Linear, force: float) -> None:
        """A gravity load, which acts before anything else and stays."""
        self._loads.append(force * displacement)

    def gauge(
        self, name: str, expressions: Sequence[Linear], coords: Mapping[str, Sequence[Any]], units: str, long_name: str
    ) -> None:
        self.gauges[name] = Gauge(expressions, coords, units, long_name)

    def finish(self, damping: Damping, tolerance: float = Structure.tolerance) -> Structure:
        names, masses, directions = zip(*self._unknowns, strict=True)
        shapes = matrix_of(self._elastic_deformations, Signal.DISPLACEMENT, len(names))
        rows, columns, values = np.array(self._elastic_entries, float).reshape(-1, 3).T
        parts = sparse.csr_array((values, (rows.astype(int), columns.astype(int))), (shapes.shape[0],) * 2)
        return Structure(
            unknowns=names,
            mass=np.array(masses, float),
            influence=np.array([[along == axis for along in directions] for axis in "xy"], float),
            stiffness=sparse.csr_array(shapes.T @ parts @ shapes),
            gravity=matrix_of(self._loads, Signal.DISPLACEMENT, len(names)).sum(axis=0),
            compatibility=matrix_of(self._deformations, Signal.DISPLACEMENT, len(names)),
            damped=np.array(self._damped, bool),
            blocks=[*self._spring_blocks(), *self._blocks],
            springs=self.springs,
            floors=self.floors,
            gauges=self.gauges,
            damping=damping,
            tolerance=tolerance,
        )

    def _add_rows(self, deformations: Sequence[Linear], damped: bool) -> Integers:
        self._deformations += deformations
        self._damped += [damped] * len(deformations)
        return np.arange(len(self._deformations) - len(deformations), len(self._deformations))

    def _spring_blocks(self) -> list[PointBlock]:
        by_law = defaultdict(list)
        viewed = {row for block in self._blocks for row in block.rows.ravel().tolist()}
        for spring in self.springs:
            if spring.row not in viewed:
                by_law[type(spring.law)].append(spring)
        return [
            PointBlock(
                kernel=springs[0].law.kernel,
                parameters=np.array([spring.law.parameters() for spring in springs], float).T.ravel(),
                state=np.array([spring.law.initial_state() for spring in springs], float).T.ravel(),
                rows=np.array([[spring.row for spring in springs]]),
                rate_dependent=law.rate_dependent,
            )
            for law, springs in by_law.items()
        ]
