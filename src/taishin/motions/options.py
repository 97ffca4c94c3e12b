"""What a user may say about a record's file, as options of a command or as keys of a motion."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.settings import NonNegative, Plausible, Positive, Settings, problem_at

TimeStep = Annotated[Positive, Plausible("s", 1e-6, 0.5, "100 Hz as 0.01")]
Baseline = Literal["mean", "linear", "quadratic"]
_Corner = Annotated[NonNegative, Plausible("Hz", 1e-3, 5e5, "a period of 10 s as 0.1", also=(0,))]


class ReadOptions(Settings):
    unit: str | None = None
    """Of the acceleration, for a file that names none: g, gal, cm/s2, m/s2, mm/s2, in/s2, ft/s2, mg, g/10, ..."""
    dt: TimeStep | None = None
    """The time step, for a file that gives none."""
    component: str | None = None
    """A channel's name, or its number counted from 1."""
    member: str | None = None
    """A file of a zip archive or a sheet of a workbook, where several hold a record."""
    factor: float | None = None
    """Turns the file's numbers into their unit. A file that holds counts, or states a scale factor, needs it."""
    quantity: Literal["acceleration"] | None = None
    """Says what the samples are, where a title speaks of something else."""
    response: str | None = None
    """A StationXML or RESP file, whose sensitivity turns the counts of SAC or miniSEED into acceleration."""
    baseline: Baseline | None = None
    """What to take away from the acceleration: its mean, or the line or parabola that best removes the drift."""
    band: Annotated[tuple[_Corner, ...], Field(min_length=1, max_length=2)] | None = None
    """The corners of a band-pass filter. One corner cuts the low frequencies alone; a first of 0, the high."""

    @model_validator(mode="after")
    def _can_be_applied(self) -> Self:
        if self.factor is not None and not 1e-20 <= abs(self.factor) <= 1e20:
            raise problem_at(["factor"], "should have a size from 1e-20 to 1e20")
        if self.band and not (any(self.band) and sorted(set(self.band)) == list(self.band)):
            raise problem_at(["band"], "should be the lower corner in Hz and then the upper, such as 0.1 and 25")
        return self
