"""What every uniaxial law offers."""

import math
from collections.abc import Callable, Iterable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal, Self

import numpy as np
from pydantic import BeforeValidator, SerializeAsAny, WrapValidator

from taishin.arrays import Floats
from taishin.hysteresis.kernel import Kernel, Respond, Slots, uniaxial_kernel
from taishin.registry import LAWS
from taishin.settings import Positive, Settings, Unit

FALLING_STIFFNESS = 0.001
"""The share of its elastic stiffness that a law reports on a falling branch, so that no tangent is negative."""

_IS_HINGE = ContextVar("is_hinge", default=False)


@dataclass(frozen=True)
class LawUnit(Unit):
    """A law relates a force to a length, but in a hinge it relates a moment to a rotation."""

    in_a_hinge: str

    def expected(self) -> str:
        return self.in_a_hinge if _IS_HINGE.get() else self.unit


FORCE = LawUnit("N", "N m")
LawForce = Annotated[Positive, FORCE]
LawDeformation = Annotated[Positive, LawUnit("m", "rad")]
LawStiffness = Annotated[Positive, LawUnit("N/m", "N m/rad")]
LawViscosity = Annotated[Positive, LawUnit("N s/m", "N m s/rad")]


class Law(Settings):
    """The base class of laws. A subclass gives `law` its name, and its annotated fields are its keys in a model file.

    It has:

    - `respond(parameters, state, deformation, dt)`, a function marked `@taishin.inlined` that returns the force, the
      tangent and the new state. It is pure, so a discarded trial leaves no trace. numba compiles it, so it uses floats,
      tuples and `math` alone. `dt` is infinite in a static step.
    - `parameters()` and `initial_state()`, the tuples of floats that it starts from. The state has at least one.
    - Optionally `yield_point`, the deformation and the force that ductility and damper levels are measured by.
    - Optionally `force_fields`, the keys that a damper level scales.
    """

    law: str
    damped: bool = True
    """Whether the spring's stiffness counts in the viscous damping."""
    role: Literal["damper", "frame"] | None = None
    """Whose energy and shear a storey spring counts in. Without it, these count as dampers: an oil or viscous damper,
    an entry of `dampers`, a spring that yields in an isolation storey, and a storey spring that is called `damper`."""

    respond: ClassVar[Respond]
    force_fields: ClassVar[tuple[str, ...]] = ()
    """The keys that double when two such springs stand side by side. A damper level scales them."""
    rate_dependent: ClassVar[bool] = False
    """Whether `respond` uses `dt`."""
    linear_until_yield: ClassVar[bool] = False
    """Whether it stays linear and keeps its first state, both ways up to its yield point. It is not inherited."""

    def parameters(self) -> Slots:
        """The numbers that `respond` is given as its first argument."""
        raise NotImplementedError

    def initial_state(self) -> Slots:
        """What `respond` remembers, for a spring that has never been loaded."""
        raise NotImplementedError

    @property
    def is_viscous(self) -> bool:
        """Whether it holds no force at rest, and so adds nothing to the modes or to a pushover."""
        return self.rate_dependent

    @property
    def is_damper(self) -> bool:
        """By its role, or else by its kind."""
        return self.role == "damper" if self.role else self.is_viscous

    @property
    def elastic_stiffness(self) -> float:
        """The stiffness at which the spring stores energy that it can give back."""
        _, tangent, _ = type(self).respond(self.parameters(), self.initial_state(), 0.0, math.inf)
        return tangent

    @property
    def yield_point(self) -> tuple[float, float]:
        """The deformation and force that ductility is measured against, or NaN."""
        return math.nan, math.nan

    @property
    def negative_yield_point(self) -> tuple[float, float]:
        """The same in the negative direction, as positive numbers."""
        return self.yield_point

    @property
    def linear_range(self) -> float:
        """The deformation within which a fibre that has never left it need not be run, or 0."""
        return self.yield_point[0] if vars(type(self)).get("linear_until_yield") else 0.0

    @property
    def rated_force(self) -> float:
        """The force that a damper level counts, or NaN."""
        _, yield_force = self.yield_point
        return yield_force

    @property
    def vertical_load(self) -> float:
        """The weight that the law takes itself to carry, in N, if its force rests on one."""
        return 0.0

    @property
    def failure_deformation(self) -> float | None:
        """Where a law with a falling branch has lost its strength."""
        return None

    @property
    def kernel(self) -> Kernel:
        return uniaxial_kernel(type(self).respond, len(self.parameters()), len(self.initial_state()))

    def scaled(self, factor: float) -> Self:
        """The law of `factor` such springs side by side."""
        if not self.force_fields:
            raise NotImplementedError(f"the law '{self.law}' cannot be scaled")
        return self.model_copy(update={name: factor * getattr(self, name) for name in self.force_fields})

    def drive(self, deformations: Iterable[float], dt: float = math.inf) -> Floats:
        """The forces along a path of deformations that starts from rest."""
        parameters = self.parameters()
        state = self.initial_state()
        forces = []
        for deformation in deformations:
            force, _, state = type(self).respond(parameters, state, float(deformation), dt)
            forces.append(force)
        return np.array(forces)


def _as_hinge(content: Any, validate: Callable[[Any], Law]) -> Law:
    token = _IS_HINGE.set(True)
    try:
        return validate(content)
    finally:
        _IS_HINGE.reset(token)


AnyLaw = Annotated[SerializeAsAny[Law], BeforeValidator(LAWS.validate)]
HingeLaw = Annotated[AnyLaw, WrapValidator(_as_hinge)]
