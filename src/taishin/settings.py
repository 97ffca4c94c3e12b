"""The base class of all settings, and the kinds of number that they hold."""

import difflib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, ValidationError, WrapValidator, model_validator
from pydantic_core import CoreSchema, PydanticCustomError, core_schema

from taishin import grades
from taishin.constants import MOST_SUBSTEPS
from taishin.errors import InputError
from taishin.quantities import in_unit


@dataclass(frozen=True)
class Unit:
    """Gives a number its unit. It may then be written with any other unit of that dimension, as in `800 t`."""

    unit: str

    def expected(self) -> str:
        return self.unit

    def convert(self, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        try:
            return in_unit(value, self.expected())
        except InputError as error:
            raise problem_at([], str(error)) from None

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.convert, handler(source))


@dataclass(frozen=True)
class Plausible(Unit):
    """A unit with a range of plausible values.

    A value outside the range is refused: it is so far from practice that it must be in other units.
    """

    low: float
    high: float
    example: str
    """Shows in the message how to write a usual value in SI units."""
    also: tuple[float, ...] = ()
    """Values outside the range that are accepted, such as the modulus 1 of a normalised model."""

    def check(self, value: float) -> float:
        if self.low <= value <= self.high or value in self.also:
            return value
        span = f"{self.low:g} to {self.high:g} {self.unit}".rstrip()
        cause = f"{value:g} is outside {span}; is it in other units? Write {self.example}"
        raise problem_at([], cause)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        converted = super().__get_pydantic_core_schema__(source, handler)
        return core_schema.no_info_after_validator_function(self.check, converted)


@dataclass(frozen=True, kw_only=True)
class Named(Plausible):
    """A quantity that may also be written as a grade or as bars, such as `SD345` or `4-D25`."""

    value_of: Callable[[str], float]

    def convert(self, value: Any) -> Any:
        if not grades.is_name(value):
            return super().convert(value)
        try:
            return self.value_of(value)
        except InputError as error:
            raise problem_at([], str(error)) from None


Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Fraction = Annotated[float, Field(ge=0, lt=1), Unit("")]
Share = Annotated[float, Field(ge=0, le=1), Unit("")]
Ratio = Annotated[Positive, Unit("")]
Drift = Annotated[Positive, Unit("rad")]
Angle = Annotated[float, Unit("deg")]
Duration = Annotated[Positive, Unit("s")]
Force = Annotated[Positive, Unit("N")]
AxialLoad = Annotated[float, Unit("N")]
Stiffness = Annotated[Positive, Unit("N/m")]

ConcreteStrength = Annotated[Positive, Named("Pa", 1e6, 3e8, "24 N/mm2 as 24e6", value_of=grades.concrete_strength)]
SteelStrength = Annotated[Positive, Named("Pa", 2e7, 3e9, "345 N/mm2 as 345e6", value_of=grades.steel_strength)]
Stress = Annotated[NonNegative, Plausible("Pa", 1e4, 3e9, "2 N/mm2 as 2e6", also=(0,))]
Modulus = Annotated[Positive, Plausible("Pa", 3e8, 1e18, "205000 N/mm2 as 205e9", also=(1,))]
Strain = Annotated[Positive, Plausible("", 1e-6, 0.5, "0.2% as 0.002")]
Length = Annotated[Positive, Plausible("m", 0.01, 250, "3500 mm as 3.5")]
Coordinate = Annotated[float, Plausible("m", -1000, 1000, "6000 mm as 6.0")]
SectionSize = Annotated[Positive, Plausible("m", 1e-3, 30, "600 mm as 0.6")]
Thickness = Annotated[Positive, Plausible("m", 1e-4, 0.5, "22 mm as 0.022")]
Area = Annotated[Positive, Plausible("m2", 1e-7, 100, "3600 cm2 as 0.36")]
BarArea = Annotated[NonNegative, Named("m2", 1e-7, 0.25, "387 mm2 as 387e-6", also=(0,), value_of=grades.bar_area)]
SecondMoment = Annotated[Positive, Plausible("m4", 1e-14, 5e3, "47800 cm4 as 47800e-8")]
Mass = Annotated[Positive, Plausible("kg", 0.01, 1e10, "500 t as 500e3")]
Period = Annotated[Positive, Plausible("s", 1e-3, 100, "500 ms as 0.5")]
Acceleration = Annotated[Positive, Plausible("m/s2", 1e-6, 50, "400 gal as 4.0")]
Velocity = Annotated[Positive, Plausible("m/s", 1e-7, 5, "50 cm/s as 0.5")]

_MOST_CHOICES = 30


def _checked_substeps(value: Any, check: Callable[[Any], Any]) -> Any:
    """Gives one message, in place of one for each side of the union."""
    try:
        return check(value)
    except ValidationError:
        raise problem_at([], f"should be auto, auto/2, or a whole number from 1 to {MOST_SUBSTEPS}") from None


_SubstepCount = Annotated[int, Field(ge=1, le=MOST_SUBSTEPS)]
Substeps = Annotated[Literal["auto", "auto/2"] | _SubstepCount, WrapValidator(_checked_substeps)]


class Settings(BaseModel):
    """Immutable settings that refuse unknown keys. A docstring under a field is its entry in the reference."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, content: Any) -> Any:
        if not isinstance(content, dict):
            return content
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key, value in content.items():
            if key not in known:
                raise problem_at([str(key)[:60]], f"unknown key; {suggestion(key, known)}")
            # pydantic would read true as 1.0.
            field = cls.model_fields.get(key)
            if isinstance(value, bool) and field and field.annotation is float:
                raise problem_at([key], f"should be a number, not {str(value).lower()}")
        return content


def problem_at(keys: Sequence[str | int], cause: str) -> PydanticCustomError:
    """An error for a validator to raise. `keys` lead from what it checks to the wrong entry."""
    return PydanticCustomError("placed", "{cause}", {"cause": cause, "keys": tuple(keys)})


def as_list(entry: Any) -> Any:
    """For a validator: a single entry may be written without brackets."""
    return entry if isinstance(entry, list | tuple) else [entry]


def refuse_keys(content: Any, causes: Mapping[str, str]) -> None:
    """Refuse, in a validator, each key that has a meaning elsewhere but none here. `causes` says why, by key."""
    for key in content if isinstance(content, dict) else ():
        if key in causes:
            raise problem_at([key], causes[key])


def refuse_repeats(settings: Settings, *keys: str) -> None:
    """Check, in a validator, that no list under one of `keys` holds an entry twice."""
    for key in keys:
        values = getattr(settings, key) or []
        if len(set(values)) < len(values):
            raise problem_at([key], "has the same entry twice")


def suggestion(word: object, choices: Sequence[str]) -> str:
    """The end of a message about an unknown word: the nearest choice, or else a list of them."""
    if not choices:
        return "none is defined"
    by_lower_case = {choice.lower(): choice for choice in choices}
    nearest = difflib.get_close_matches(str(word)[:100].lower(), by_lower_case, n=1)
    if nearest:
        return f"did you mean '{by_lower_case[nearest[0]]}'?"
    listed = ", ".join(choices[:_MOST_CHOICES])
    if len(choices) > _MOST_CHOICES:
        listed += ", ..."
    return f"choose from {listed}"
