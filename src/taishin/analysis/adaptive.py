"""The displacement-based mode-adaptive pushover (Fujii).

At each equivalent displacement the floors are held in the shape of a mode of the secant stiffness, and shape and
stiffness are iterated until they agree. The restoring forces are then proportional to mass times displacement.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from taishin.arrays import Floats
from taishin.errors import ConvergenceError, InputError
from taishin.solver.linear import Signal
from taishin.solver.static import ImposedPush
from taishin.solver.structure import Structure, direction, matrix_of

LEAST_MASS_RATIO = 0.1
_TOLERANCE = 3e-5
_MOST_ITERATIONS = 1000
_REFRESH_EVERY = 8
_LEAST_SECANT = 1e-6
_HALVINGS_AT_THE_END = 7


@dataclass(frozen=True)
class Step:
    """A state in equilibrium. Motions and resistances are by unknown, and count from the state under gravity."""

    motion: Floats
    resistance: Floats
    deformation: Floats
    force: Floats
    readings: dict[str, Floats]


class AdaptivePush:
    """Pushes until a spring has lost its lateral strength, or a frame's storey drift ratio reaches `drift`.

    It follows the first mode or, given an `angle`, the mode with the most effective mass along it, in that sense.
    """

    def __init__(self, structure: Structure, drift: float, angle: float | None = None) -> None:
        self.structure, self.drift = structure, drift
        self._held = np.flatnonzero(structure.mass > 0)
        self._mass, self._influence = structure.mass[self._held], structure.influence[:, self._held]
        self._push = push = ImposedPush(structure, self._held.tolist())
        self._rest = push.displacement, push.deformation, push.force
        self._elastic = structure.initial_tangent.diagonal()
        self._is_spring = np.isin(np.arange(len(self._elastic)), [spring.row for spring in structure.springs])
        self._failure = np.full(len(self._elastic), np.inf)
        for spring in structure.springs:
            self._failure[spring.row] = spring.law.failure_deformation or np.inf
        drifts = matrix_of(structure.gauges["frame_drift"].expressions, Signal.DISPLACEMENT, len(structure.mass))
        self._drifts = drifts[:, self._held].toarray()
        self._held_stiffness = structure.stiffness[self._held]
        self._held_equilibrium = sparse.csr_array(structure.compatibility.T)[self._held]
        self._secant = self._condensed(structure.elastic_stiffness)
        self._shape = self._first_shape(angle)

    @property
    def critical(self) -> str:
        """What ended the push: the spring that lost its strength, or the drift."""
        usage = np.abs(self._push.deformation) / self._failure
        if not usage.size or usage.max() < 1:
            return f"a storey drift ratio of {self.drift:g}"
        return next(spring.name for spring in self.structure.springs if spring.row == usage.argmax())

    def steps(self, count: int) -> Iterator[Step]:
        """The state at rest, then steps that each add about `drift / count` to the largest drift ratio."""
        push, reached, usage = self._push, 0.0, 0.0
        yield self._step()
        while usage < 1:
            target = reached + self.drift / count / np.abs(self._drifts @ self._shape).max()
            start = self._shape
            usage = self._settle(target, start)
            if usage >= 1:
                short = reached
                for _ in range(_HALVINGS_AT_THE_END):
                    middle = (short + target) / 2
                    short, target = (short, middle) if self._settle(middle, start) >= 1 else (middle, target)
                usage = self._settle(target, start)
            push.commit()
            reached = target
            yield self._step()

    def _step(self) -> Step:
        push = self._push
        return Step(push.displacement - self._rest[0], push.resistance, push.deformation, push.force, push.readings)

    def _condensed(self, stiffness: sparse.sparray) -> Floats:
        """On the unknowns that have mass."""
        loads = np.zeros((stiffness.shape[0], len(self._held)))
        loads[self._held, np.arange(len(self._held))] = 1.0
        factor = splu(sparse.csc_array(stiffness), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0)
        return np.linalg.inv(factor.solve(loads)[self._held])

    def _part_in_mode(self, stiffness: Floats, motion: Floats, mode: int | None = None) -> Floats:
        """The part of a motion that lies in one mode, or else in the mode that holds most of it.

        Modes of one period count as one, as any mixture of them is a mode too.
        """
        root = np.sqrt(self._mass)
        squares, shapes = np.linalg.eigh(stiffness / np.outer(root, root))
        parts = (root * motion) @ shapes
        square = squares[np.abs(parts).argmax() if mode is None else mode]
        return shapes @ (parts * (np.abs(squares - square) <= 1e-8 * abs(square))) / root

    def _normalised(self, shape: Floats) -> Floats:
        """The displacements at an equivalent displacement of 1."""
        return shape * np.linalg.norm(self._influence @ (self._mass * shape)) / (self._mass @ shape**2)

    def _first_shape(self, angle: float | None) -> Floats:
        """The first mode moves towards positive x or, if it lies along y, towards positive y."""
        whole = (self._influence @ self._mass).max()
        if angle is None:
            x, y = (self._part_in_mode(self._secant, shift, 0) for shift in self._influence)
            shape = x if self._mass @ x**2 > 1e-9 * whole else y
            cause = "its first mode moves"
        else:
            shape = self._part_in_mode(self._secant, np.array(direction(angle)) @ self._influence)
            cause = f"at {angle:g} degrees, each of its modes moves"
        size, excitation = self._mass @ shape**2, self._influence @ (self._mass * shape)
        if size < 1e-9 * whole or excitation @ excitation < LEAST_MASS_RATIO * whole * size:
            raise InputError(f"{cause} less than {LEAST_MASS_RATIO:.0%} of the mass; give an angle that it sways at")
        return self._normalised(shape)

    def _refresh(self) -> None:
        structure, push = self.structure, self._push
        change = push.trial_deformation - self._rest[1]
        moved = self._is_spring & (self._elastic > 0) & (change != 0)
        ratio = np.ones_like(change)
        ratio[moved] = (push.trial_force - self._rest[2])[moved] / (change * self._elastic)[moved]
        loss = sparse.diags_array((1 - np.clip(ratio, _LEAST_SECANT, 1)) * self._elastic)
        self._secant = self._condensed(
            structure.elastic_stiffness - structure.compatibility.T @ loss @ structure.compatibility
        )

    def _settle(self, displacement: float, shape: Floats) -> float:
        """Leave a trial at this equivalent displacement. Returns how near it is to the end, which is at 1."""
        push, share, last = self._push, 1.0, np.zeros_like(shape)
        for iteration in range(_MOST_ITERATIONS):
            motion = displacement * shape
            if not push.trial(self._rest[0][self._held] + motion):
                raise push.failure(f"at an equivalent displacement of {displacement:.5g} m")
            if iteration % _REFRESH_EVERY == _REFRESH_EVERY - 1:
                self._refresh()
            change = self._mode_near(motion) - shape
            if self._mass @ change**2 <= _TOLERANCE**2 * (self._mass @ shape**2):
                self._shape = shape
                lost = np.max(np.abs(push.trial_deformation) / self._failure, initial=0.0)
                return max(lost, np.abs(self._drifts @ motion).max() / self.drift)
            # A spring that flips between loading and unloading makes the shape swing.
            share = share / 2 if self._mass @ (change * last) < 0 else min(1.2 * share, 1.0)
            shape, last = self._normalised(shape + share * change), change
        raise ConvergenceError(
            f"the mode shape does not settle at an equivalent displacement of {displacement:.5g} m; set a smaller drift"
        )

    def _mode_near(self, motion: Floats) -> Floats:
        """The secant mode most like the trial's motion, which need not be the longest."""
        push, mass = self._push, self._mass
        displacement = push.displacement + push.by_unknown(push.system.unknowns.increment)
        resistance = self._held_stiffness @ displacement + self._held_equilibrium @ push.trial_force
        # Condensing is slow. The last secant matrix is corrected to give the trial's forces, which has the same
        # fixed point.
        error = resistance - self.structure.gravity[self._held] - self._secant @ motion
        dual = mass * motion / (mass @ motion**2)
        correction = np.outer(error, dual) + np.outer(dual, error) - (error @ motion) * np.outer(dual, dual)
        return self._normalised(self._part_in_mode(self._secant + correction, motion))
