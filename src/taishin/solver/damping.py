"""Viscous damping, as a model file asks for it."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.settings import Fraction, Period, Settings, problem_at

_ModeNumber = Annotated[int, Field(ge=1, strict=True)]

_KEYS_OF_KIND = {"stiffness": ("period",), "rayleigh": ("modes", "periods"), "modal": ()}


class Damping(Settings):
    """Viscous damping. In an isolated building its modes are those of the superstructure on a fixed base."""

    kind: Literal["stiffness", "rayleigh", "modal"] = "stiffness"
    """In proportion to the stiffness, Rayleigh damping, or the ratio in every mode."""
    ratio: Fraction
    """To critical damping."""
    stiffness: Literal["initial", "tangent"] = "initial"
    """Whether `K` is the elastic stiffness or the tangent. Modal damping has no `K`."""
    period: Period | None = None
    """For the kind `stiffness`: the period that has the ratio, in place of the first."""
    modes: tuple[_ModeNumber, _ModeNumber] | None = None
    """For the kind `rayleigh`: the two modes that have the ratio, counted from the longest."""
    periods: tuple[Period, Period] | None = None
    """For the kind `rayleigh`: the two periods that have the ratio, in place of `modes`."""

    @model_validator(mode="after")
    def _has_the_keys_of_its_kind(self) -> Self:
        for kind, keys in _KEYS_OF_KIND.items():
            for key in keys:
                if kind != self.kind and getattr(self, key) is not None:
                    raise problem_at([key], f"goes with `kind: {kind}`, and the kind here is `{self.kind}`")
        if self.kind == "rayleigh" and (self.modes is None) == (self.periods is None):
            raise problem_at([], "Rayleigh damping needs either `modes`, such as [1, 3], or two `periods`")
        if self.kind == "modal" and self.stiffness == "tangent":
            cause = "has no meaning in modal damping, which keeps the elastic modes; use `kind: rayleigh`"
            raise problem_at(["stiffness"], cause)
        return self
