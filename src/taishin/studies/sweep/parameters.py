"""A parameter of the model that a sweep varies."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, StrictBool, model_validator

from taishin.settings import Positive, Settings, refuse_repeats

Value = Annotated[StrictBool | int | float | str, Field(union_mode="smart")]


class Parameter(Settings):
    """A further dimension of a sweep. It has either `values` or `factors`."""

    key: Annotated[list[str], BeforeValidator(lambda key: [key] if isinstance(key, str) else key), Field(min_length=1)]
    """A dotted key of the model file, or a list of keys that vary together. Lists count from 0; `*` is every entry."""
    values: Annotated[list[Value], Field(min_length=1)] | None = None
    """Numbers, names or true and false, to put in place of what the model file has there."""
    factors: Annotated[list[Positive], Field(min_length=1)] | None = None
    """On the numbers that the model file has there."""
    unit: str = "1"
    """Of the values, for the dataset and the figures."""

    @model_validator(mode="after")
    def _has_distinct_entries(self) -> Self:
        if (self.values is None) == (self.factors is None):
            raise ValueError("give either values or factors")
        refuse_repeats(self, "values", "factors")
        return self

    @property
    def entries(self) -> list[Value]:
        return [*(self.values or self.factors or [])]

    @property
    def labels(self) -> list[float] | list[str]:
        """As a coordinate holds them."""
        if any(isinstance(entry, str | bool) for entry in self.entries):
            return [str(entry).lower() if isinstance(entry, bool) else str(entry) for entry in self.entries]
        return [float(entry) for entry in self.entries]

    @property
    def meaning(self) -> str:
        return ("factor on " if self.factors else "") + " and ".join(self.key)
