"""How a study names a suite of records, and the measure that they are scaled by."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from taishin.motions.options import ReadOptions
from taishin.settings import (
    Acceleration,
    Duration,
    Period,
    Plausible,
    Positive,
    Settings,
    Velocity,
    as_list,
    problem_at,
)

Measure = Literal["sa", "average_sa", "pga", "pgv"]
OfPair = Literal["rotd50", "rotd100", "first"]
_Damping = Annotated[Positive, Plausible("", 0.001, 0.5, "5% as 0.05")]


class Suite(ReadOptions):
    """Many records. A path or a list in its place stands for `files`. The keys of a record hold for each of them.

    A table of records may also have the columns `transverse`, `name`, `scale`, `unit`, `dt`, `component`,
    `transverse component` and `member`. Its paths are from its own folder. Other columns, such as a magnitude, are
    ignored, unless they look like a factor, a unit or a file.
    """

    files: Annotated[list[str], BeforeValidator(as_list), Field(min_length=1)]
    """Files, folders, patterns such as `data/suite/*.AT2` or `peer:*`, or tables with a column `file`."""
    transverse: str | None = None
    """A pattern of the second components. Each goes with the file in whose name the `*` stand for the same text."""
    transverse_component: str | None = None
    """The channel of the second component. Without `transverse`, it is read from the same file."""
    duration: Duration | None = None
    """Each record is cut to it, or continued with zeros."""
    site: str | None = None
    """A soil profile, which each record is carried up through."""
    stand_in: str | None = None
    """The real motions that these stand in for. Every figure and table then says so."""

    @model_validator(mode="after")
    def _pairs_one_pattern(self) -> Self:
        if self.transverse is None:
            return self
        stars = self.transverse.count("*")
        if len(self.files) > 1 or not stars or stars != self.files[0].count("*"):
            raise problem_at(["transverse"], "needs one pattern under `files`, with as many * as its own")
        return self


def _as_suite(content: Any) -> Any:
    return {"files": content} if isinstance(content, str | list) else content


AnySuite = Annotated[Suite, BeforeValidator(_as_suite)]


class Intensity(Settings):
    """A measure of a record's strength. Its name alone may stand in its place."""

    measure: Measure = "sa"
    """The pseudo-acceleration, its geometric mean over a range of periods, or the ground's peak."""
    period: Period | None = None
    """Of `sa`. Without it, the model's first period."""
    periods: tuple[Period, Period] | None = None
    """The range of `average_sa`. Without it, 0.2 to 3 times the model's first period."""
    damping: _Damping = 0.05
    """The damping ratio of the spectrum."""
    of_pair: OfPair = "rotd50"
    """For two components: the median or the largest over all directions, or that of the first component."""

    @model_validator(mode="after")
    def _has_its_own_keys(self) -> Self:
        if self.period and self.measure != "sa":
            raise problem_at(["period"], "goes only with `sa`")
        if self.periods and self.measure != "average_sa":
            raise problem_at(["periods"], "goes only with `average_sa`")
        _check_range(self.periods)
        return self

    @property
    def unit(self) -> str:
        return "m/s" if self.measure == "pgv" else "m/s2"

    @property
    def needs_first_period(self) -> bool:
        return self.measure in ("sa", "average_sa") and not (self.period or self.periods)

    def for_first_period(self, first_period: float) -> Self:
        """With the period or the range that was left to the model."""
        if not self.needs_first_period:
            return self
        if self.measure == "sa":
            return self.model_copy(update={"period": first_period})
        return self.model_copy(update={"periods": (0.2 * first_period, 3 * first_period)})


def _as_intensity(content: Any) -> Any:
    return {"measure": content} if isinstance(content, str) else content


AnyIntensity = Annotated[Intensity, BeforeValidator(_as_intensity)]


class ScaleTo(Settings):
    """What each record of a suite is scaled to. Give one of the first five keys.

    - The first period is the longest of the model as it is written, without tuned masses, so all variants get the same
      motions. Give an isolated building its own periods.
    - A mean takes 40 periods, evenly spaced on a logarithmic scale.
    - A pair is scaled by one factor. Its RotD50 is the median over 180 directions.
    - Each record is scaled by itself. If the mean spectrum falls below 90 % of the target, a warning gives the factor
      that mends it.
    - With a `site`, it holds at the bedrock.
    """

    pga: Acceleration | None = None
    """The peak ground acceleration."""
    pgv: Velocity | None = None
    """The peak ground velocity."""
    sa: Acceleration | None = None
    """The pseudo-acceleration at 5 % damping."""
    average_sa: Acceleration | None = None
    """Its geometric mean over `periods`."""
    target: str | None = None
    """A design spectrum's name or file. A record gets the same geometric mean over `periods` as it has."""
    period: Period | None = None
    """Of `sa`. Without it, the model's first period."""
    periods: tuple[Period, Period] | None = None
    """Without it, 0.2 to 3 times the model's first period for `average_sa`, and 0.2 to 2 times for a `target`."""
    of_pair: OfPair = "rotd50"
    """For two components: the median or the largest over all directions, or that of the first component."""
    target_unit: str | None = None
    """Of the accelerations of a target's file that names none."""

    @model_validator(mode="after")
    def _has_one_aim(self) -> Self:
        aims = [self.pga, self.pgv, self.sa, self.average_sa, self.target]
        if sum(aim is not None for aim in aims) != 1:
            raise ValueError("give one of pga, pgv, sa, average_sa and target")
        if self.period and not self.sa:
            raise problem_at(["period"], "goes only with `sa`")
        if self.periods and not (self.average_sa or self.target):
            raise problem_at(["periods"], "goes only with `average_sa` or a `target`")
        if self.target_unit and not self.target:
            raise problem_at(["target"], "is missing, and `target_unit` needs it")
        _check_range(self.periods)
        return self

    @property
    def intensity(self) -> Intensity:
        """The measure that is scaled."""
        measure: Measure = "pga" if self.pga else "pgv" if self.pgv else "sa" if self.sa else "average_sa"
        return Intensity(measure=measure, period=self.period, periods=self.periods, of_pair=self.of_pair)

    def for_first_period(self, first_period: float) -> Self:
        """With the period or the range that was left to the model."""
        if self.target and not self.periods:
            return self.model_copy(update={"periods": (0.2 * first_period, 2 * first_period)})
        intensity = self.intensity.for_first_period(first_period)
        return self.model_copy(update={"period": intensity.period, "periods": intensity.periods})


def _check_range(periods: tuple[float, float] | None) -> None:
    if periods and periods[0] >= periods[1]:
        raise problem_at(["periods"], "should be the shortest period and then the longest")
