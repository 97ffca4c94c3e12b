"""The eras and regions that buildings are counted under."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from taishin.assessment.survey.prefectures import prefecture_of
from taishin.settings import Period, Settings, problem_at

ALL_ERAS = "All"
NATIONWIDE = "Nationwide"

Month = Annotated[str, Field(pattern=r"^\d{4}-(0[1-9]|1[0-2])$")]


class Region(Settings):
    prefectures: Annotated[list[str], Field(min_length=1)]
    """In Japanese or in Roman letters."""
    periods: tuple[Period, Period] | None = None
    """The band of first periods of the offices whose cores Fig. 8 counts. Without it, all."""

    @model_validator(mode="after")
    def _knows_its_prefectures(self) -> Self:
        for index, name in enumerate(self.prefectures):
            if prefecture_of(name) is None:
                raise problem_at(["prefectures", index], f"{name!r} is no prefecture")
        return self


class Grouping(Settings):
    eras: Annotated[list[tuple[Month, Month]], Field(min_length=1, max_length=7)]
    """The first and last month of each, as `1981-06`. They are numbered from 1."""
    regions: Annotated[dict[str, Region], Field(min_length=1, max_length=7)]
    """By name. A building in none of them counts only nationwide."""

    @model_validator(mode="after")
    def _has_no_overlaps(self) -> Self:
        previous_last = ""
        for index, (first, last) in enumerate(self.eras):
            if not previous_last < first <= last:
                raise problem_at(["eras", index], "must start after the era before it, and end after it starts")
            previous_last = last

        prefectures = []
        for region in self.regions.values():
            prefectures += [prefecture_of(name) for name in region.prefectures]
        if len(set(prefectures)) < len(prefectures):
            raise problem_at(["regions"], "name a prefecture twice")
        if NATIONWIDE in self.regions or "" in self.regions:
            raise problem_at(["regions"], f"each needs a name other than {NATIONWIDE}")
        return self

    def era_of(self, month: str) -> str:
        """The number of the era that a month lies in, as text. It is empty outside them all."""
        for number, (first, last) in enumerate(self.eras, start=1):
            if first <= month <= last:
                return str(number)
        return ""

    def region_of(self, prefecture: str | None) -> str:
        """The name of the region that a prefecture lies in. It is empty outside them all."""
        for name, region in self.regions.items():
            if any(prefecture_of(listed) == prefecture for listed in region.prefectures):
                return name
        return ""
