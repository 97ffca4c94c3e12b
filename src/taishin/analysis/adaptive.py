"""The displacement-based mode-adaptive pushover (Fujii).

At each equivalent displacement, the floors are held in the shape of a mode of the secant stiffness.
The shape and the stiffness are iterated until they agree. The restoring forces are then
proportional to mass times displacement.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from taishin.arrays import Floats
from taishin.errors import ConvergenceError, InputError
from taishin.solver.direct import factorised
from taishin.solver.linear import Signal
from taishin.solver.static import ImposedPush
from taishin.solver.structure import Structure, direction, matrix_of

LEAST_MASS_RATIO = 0.1
"""The least effective mass of the mode that is followed, over the whole mass."""
_SHAPE_TOLERANCE = 3e-5
_MOST_ITERATIONS = 1000
_ITERATIONS_PER_SECANT = 8
"""The secant stiffness is condensed anew after this many iterations."""
_LEAST_SECANT_RATIO = 1e-6
_HALVINGS_AT_THE_END = 7


@dataclass(frozen=True)
class Step:
    """A state in equilibrium.

    Motions and resistances are listed by unknown, and count from the state under gravity.
    """

    motion: Floats
    resistance: Floats
    deformation: Floats
    force: Floats
    readings: dict[str, Floats]


class AdaptivePush:
    """Pushes until a spring has lost its lateral strength, or a storey drift ratio reaches `drift`.

    The drift is that of any frame. The push follows the first mode. Given an `angle`, it follows
    the mode with the most effective mass along that angle, and moves in that sense.

    Shapes and motions have a value for each held unknown. The held unknowns are those with mass.
    """

    def __init__(self, structure: Structure, drift: float, angle: float | None = None) -> None:
        self.structure = structure
        self.drift = drift

        self._held = np.flatnonzero(structure.mass > 0)
        self._mass = structure.mass[self._held]
        self._influence = structure.influence[:, self._held]
        self._held_stiffness = structure.stiffness[self._held]
        self._held_equilibrium = sparse.csr_array(structure.compatibility.T)[self._held]
        drift_ratios = structure.gauges["frame_drift"].expressions
        drift_matrix = matrix_of(drift_ratios, Signal.DISPLACEMENT, len(structure.mass))
        self._drift_matrix = drift_matrix[:, self._held].toarray()

        self._push = ImposedPush(structure, self._held.tolist())
        self._rest_displacement = self._push.displacement
        self._rest_deformation = self._push.deformation
        self._rest_force = self._push.force

        # These three have a value for each row of the nonlinear points.
        self._elastic_stiffness = structure.initial_tangent.diagonal()
        self._is_spring = np.zeros(len(self._elastic_stiffness), bool)
        self._failure_deformation = np.full(len(self._elastic_stiffness), np.inf)
        for spring in structure.springs:
            self._is_spring[spring.row] = True
            self._failure_deformation[spring.row] = spring.law.failure_deformation or np.inf

        self._secant = self._condensed(structure.elastic_stiffness)
        self._shape = self._first_shape(angle)

    @property
    def critical(self) -> str:
        """What ended the push: the spring that lost its strength, or the drift."""
        usage = np.abs(self._push.deformation) / self._failure_deformation
        if not usage.size or usage.max() < 1:
            return f"a storey drift ratio of {self.drift:g}"
        row = usage.argmax()
        return next(spring.name for spring in self.structure.springs if spring.row == row)

    def steps(self, count: int) -> Iterator[Step]:
        """The state at rest, and then the steps up to the end of the push.

        Each step adds about `drift / count` to the largest drift ratio.
        """
        yield self._committed_step()
        reached = 0.0
        usage = 0.0
        while usage < 1:
            shape = self._shape
            target = reached + self.drift / count / self._largest_drift(shape)
            usage = self._settle(target, shape)
            if usage >= 1:
                target = self._locate_end(reached, target, shape)
                usage = self._settle(target, shape)
            self._push.commit()
            reached = target
            yield self._committed_step()

    def _committed_step(self) -> Step:
        push = self._push
        motion = push.displacement - self._rest_displacement
        return Step(motion, push.resistance, push.deformation, push.force, push.readings)

    def _largest_drift(self, motion: Floats) -> float:
        return np.abs(self._drift_matrix @ motion).max()

    def _locate_end(self, before: float, beyond: float, shape: Floats) -> float:
        """An equivalent displacement just past the end of the push, found by bisection."""
        for _ in range(_HALVINGS_AT_THE_END):
            middle = (before + beyond) / 2
            if self._settle(middle, shape) >= 1:
                beyond = middle
            else:
                before = middle
        return beyond

    def _first_shape(self, angle: float | None) -> Floats:
        """The first mode moves towards positive x or, if it lies along y, towards positive y."""
        whole_mass = (self._influence @ self._mass).max()
        negligible_mass = 1e-9 * whole_mass
        if angle is None:
            shift_x, shift_y = self._influence
            shape = self._part_in_mode(self._secant, shift_x, mode=0)
            if self._mass @ shape**2 <= negligible_mass:
                shape = self._part_in_mode(self._secant, shift_y, mode=0)
            subject = "its first mode moves"
        else:
            shift = np.array(direction(angle)) @ self._influence
            shape = self._part_in_mode(self._secant, shift)
            subject = f"at {angle:g} degrees, each of its modes moves"

        # The effective mass is the square of the excitation over the modal mass.
        modal_mass = self._mass @ shape**2
        excitation = self._influence @ (self._mass * shape)
        too_light = excitation @ excitation < LEAST_MASS_RATIO * whole_mass * modal_mass
        if modal_mass < negligible_mass or too_light:
            cause = f"{subject} less than {LEAST_MASS_RATIO:.0%} of the mass"
            raise InputError(f"{cause}; give an angle that it sways at")
        return self._normalised(shape)

    def _settle(self, displacement: float, shape: Floats) -> float:
        """Iterate the shape at this equivalent displacement, and leave the result as a trial.

        Returns how near the trial is to the end of the push, which is at 1.
        """
        relaxation = 1.0
        last_change = np.zeros_like(shape)
        for iteration in range(1, _MOST_ITERATIONS + 1):
            motion = displacement * shape
            if not self._push.trial(self._rest_displacement[self._held] + motion):
                raise self._push.failure(f"at an equivalent displacement of {displacement:.5g} m")
            if iteration % _ITERATIONS_PER_SECANT == 0:
                self._update_secant()
            change = self._nearest_mode(motion) - shape
            if self._mass @ change**2 <= _SHAPE_TOLERANCE**2 * (self._mass @ shape**2):
                self._shape = shape
                return self._trial_usage(motion)
            # A spring that flips between loading and unloading makes the shape swing.
            swings = self._mass @ (change * last_change) < 0
            relaxation = relaxation / 2 if swings else min(1.2 * relaxation, 1.0)
            shape = self._normalised(shape + relaxation * change)
            last_change = change
        raise ConvergenceError(
            f"the mode shape does not settle at an equivalent displacement of {displacement:.5g} m; set a smaller drift"
        )

    def _trial_usage(self, motion: Floats) -> float:
        """The largest deformation or drift of the trial, over the value that ends the push."""
        by_row = np.abs(self._push.trial_deformation) / self._failure_deformation
        return max(np.max(by_row, initial=0.0), self._largest_drift(motion) / self.drift)

    def _update_secant(self) -> None:
        """Give each spring its secant stiffness, from the state under gravity to the trial."""
        elastic = self._elastic_stiffness
        deformation = self._push.trial_deformation - self._rest_deformation
        force = self._push.trial_force - self._rest_force
        moved = self._is_spring & (elastic > 0) & (deformation != 0)
        secant_ratio = np.ones_like(deformation)
        secant_ratio[moved] = force[moved] / (deformation * elastic)[moved]
        secant_ratio = np.clip(secant_ratio, _LEAST_SECANT_RATIO, 1)

        loss_by_row = sparse.diags_array((1 - secant_ratio) * elastic)
        compatibility = self.structure.compatibility
        loss = compatibility.T @ loss_by_row @ compatibility
        self._secant = self._condensed(self.structure.elastic_stiffness - loss)

    def _nearest_mode(self, motion: Floats) -> Floats:
        """The secant mode that is most like the trial's motion. It need not be the longest."""
        push = self._push
        displacement = push.displacement + push.by_unknown(push.system.unknowns.increment)
        resistance = self._held_stiffness @ displacement + self._held_equilibrium @ push.trial_force
        # Condensing is slow. So the last secant matrix gets a symmetric correction that makes it
        # give the trial's forces. The iteration still settles at the same shape.
        error = resistance - self.structure.gravity[self._held] - self._secant @ motion
        weights = self._mass * motion / (self._mass @ motion**2)
        correction = np.outer(error, weights) + np.outer(weights, error)
        correction -= (error @ motion) * np.outer(weights, weights)
        return self._normalised(self._part_in_mode(self._secant + correction, motion))

    def _condensed(self, stiffness: sparse.sparray) -> Floats:
        """A stiffness matrix, condensed to the held unknowns."""
        unit_loads = np.zeros((stiffness.shape[0], len(self._held)))
        unit_loads[self._held, np.arange(len(self._held))] = 1.0
        factor = factorised(stiffness)
        flexibility = factor.solve(unit_loads)[self._held]
        return np.linalg.inv(flexibility)

    def _part_in_mode(self, stiffness: Floats, motion: Floats, mode: int | None = None) -> Floats:
        """The part of a motion that lies in `mode`, or else in the mode that holds most of it.

        Modes of one period count as one, because any mixture of them is a mode too.
        """
        root_mass = np.sqrt(self._mass)
        eigenvalues, shapes = np.linalg.eigh(stiffness / np.outer(root_mass, root_mass))
        amplitudes = (root_mass * motion) @ shapes
        if mode is None:
            mode = int(np.abs(amplitudes).argmax())
        same_period = np.abs(eigenvalues - eigenvalues[mode]) <= 1e-8 * abs(eigenvalues[mode])
        return shapes @ (amplitudes * same_period) / root_mass

    def _normalised(self, shape: Floats) -> Floats:
        """The displacements of a shape at an equivalent displacement of 1."""
        excitation = np.linalg.norm(self._influence @ (self._mass * shape))
        modal_mass = self._mass @ shape**2
        return shape * excitation / modal_mass
