"""The settings and the tasks of a fragility study."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from taishin.analysis.demand_kinds import Demand, Limit, limit_in_si, number_in_si
from taishin.motions.recipe import MotionRecipe
from taishin.motions.suites.settings import AnyIntensity, AnySuite, Intensity
from taishin.settings import Plausible, Positive, Ratio, Substeps, Unit, as_list, problem_at, refuse_repeats
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result

_HERE = "taishin.studies.fragility"
_LEVELS = {
    "m/s2": Annotated[Positive, Plausible("m/s2", 1e-3, 1000, "0.5 g as 4.9, or with its unit")],
    "m/s": Annotated[Positive, Plausible("m/s", 1e-4, 20, "50 cm/s as 0.5, or with its unit")],
}
_LARGEST_INTENSITY = {"m/s2": 200.0, "m/s": 10.0}
_OWN_KEYS = {
    "stripes": ("incremental", "stripes"),
    "scales": ("cloud",),
    "largest_intensity": ("incremental",),
    "tolerance": ("incremental",),
}
"""The analyses that each of these keys goes with."""


def _as_limits(content: Any) -> Any:
    if not isinstance(content, dict):
        return content
    return {demand: [limit_in_si(demand, value) for value in as_list(content[demand])] for demand in content}


_Limits = dict[Demand, Annotated[list[Positive], Field(min_length=1)]]


class Fragility(Study):
    """The probability of passing each limit, as a lognormal function of the intensity of the shaking.

    Every fit is by maximum likelihood. The `analysis` decides what is fitted:

    - `incremental`: the intensities at the limit. A record that has not reached it by `largest_intensity` counts as
      lying above that. The search starts where the building is elastic. It aims at the next limit as if the demand were
      proportional to the intensity, in steps of at most 1.5 times near a limit, and then narrows the lowest crossing. A
      demand that passes a limit and falls back within one step is missed.
    - `stripes`: whether each run passes the limit.
    - `cloud`: a line of the demand's logarithm on the intensity's. A collapse counts as above the limit and all demands
      that stood, and a demand under a thousandth of the limit as below that.

    Where the runs fix no curve, its numbers are NaN and a warning says what to add. A median beyond the intensities
    that were run is warned of too. Stripes and clouds need no new runs for new limits. The bands are by the jackknife:
    the fit is repeated without each record in turn, which allows for one record being in many stripes.

    The `hazard` table has the study's own intensity, at its period and with a unit, beside an `annual rate`, an
    `annual probability` or a `return period`. The curve is straight between its points on logarithmic scales, and is
    never extended. A warning is given if over 5 % of the rate depends on what lies beyond either end.

    The dataset has these, where a limit has its demand's name, such as `drift`, or `drift 0.01` if that demand has
    several:

    - `median`, `dispersion` and `annual_rate` over `limit`, and `curve`, the intensity at each `probability`. Each has
      `_lower` and `_upper`.
    - Of an incremental analysis: `capacity` and `outcome` over `record` and `limit`, and `run_intensity` and
      `run_usage`, the demand over each limit.
    - Of stripes or a cloud: `case_intensity`, `case_usage` and the responses, over `record` and `case`.

    For pelicun's `demand.load_sample`, each stripe gives `tables/pelicun-N.csv`, counted from the weakest, and a cloud
    gives `tables/pelicun.csv`. A row is a record. The columns are `PID` by storey, and `PFA` by floor from the ground,
    with x as direction 1. A collapsed run stays in the table, with its peaks up to the stop, so give pelicun a collapse
    limit below `collapse_drift`. An isolation storey has no `PID`, and residual drifts are left to pelicun's own
    estimate.

    Limits:

    - Every stripe has the same records, so a suite that is selected anew for each hazard level needs a study for each.
    - A run that finds no equilibrium fails the study. It is never counted as a collapse.
    - An incremental analysis follows a run past the record's end only for a limit on `residual_drift`.
    """

    kind: Literal["fragility"] = "fragility"
    model: str
    """The path of a model file, or of a table of storeys."""
    records: AnySuite | None = None
    """A suite."""
    motions: list[str] = Field(default_factory=list)
    """Names from `config/motions.yaml`, beside the `records` or in their place."""
    limits: Annotated[_Limits, Field(min_length=1), BeforeValidator(_as_limits)]
    """For each demand, one value or several, such as `{drift: [1/200, 1/50]}`. A drift equal to `collapse_drift` gives
    the curve of collapse."""
    intensity: AnyIntensity = Intensity()
    """What the curves are a function of."""
    analysis: Literal["incremental", "stripes", "cloud"] = "incremental"
    """Each record is scaled up to each limit, scaled to each of the `stripes`, or run as it is."""
    stripes: Annotated[list[Positive], Field(min_length=1)] | None = None
    """Intensities to run every record at, such as `[0.2 g, 0.4 g]`. Each gives a table of demands for pelicun."""
    scales: Annotated[list[Ratio], Field(min_length=1)] = Field(default=[1.0])
    """Factors on the records of a cloud."""
    largest_intensity: Positive | None = None
    """Where an incremental analysis gives up. Without it, 200 m/s2, or 10 m/s."""
    tolerance: Annotated[float, Field(ge=0.001, le=0.2), Unit("")] = 0.02
    """The relative width to which an incremental analysis brackets each limit."""
    hazard: str | None = None
    """A table of intensities and how often each is exceeded. It gives the annual rate of each limit."""
    confidence: Annotated[float, Field(ge=0.5, le=0.999), Unit("")] = 0.9
    """Of the bands."""
    angle: Annotated[float, Field(ge=-360, le=360), Unit("deg")] = 0.0
    """Of the records' first component, in degrees counter-clockwise from x."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""
    collapse_drift: Annotated[float, Field(gt=0, le=1), Unit("rad")] = 0.1
    """The storey drift ratio at which a run stops as collapsed, which passes every limit."""

    method = (
        "Each curve is the lognormal one that is most likely, given the runs. A collapse passes every limit, and a "
        "record that never reaches a limit counts as stronger than its last run. The bands come from fitting again "
        "with each record left out. They cover the choice of records alone, and no doubt about the model."
    )

    @field_validator("stripes", "largest_intensity", mode="before")
    @classmethod
    def _in_the_unit_of_the_intensity(cls, written: Any, info: ValidationInfo) -> Any:
        if written is None or "intensity" not in info.data:
            return written
        level = _LEVELS[info.data["intensity"].unit]
        if isinstance(written, list):
            return [number_in_si(level, entry, [index]) for index, entry in enumerate(written)]
        return number_in_si(level, written, [])

    @model_validator(mode="after")
    def _is_one_analysis(self) -> Self:
        if not self.records and not self.motions:
            raise problem_at(["records"], "is missing; give a folder, a pattern or a table of them, or `motions`")
        refuse_repeats(self, "motions", "stripes", "scales")
        for key, analyses in _OWN_KEYS.items():
            if self.analysis not in analyses and getattr(self, key) != type(self).model_fields[key].default:
                raise problem_at([key], f"goes with `analysis: {analyses[-1]}`, and this one is {self.analysis}")
        if self.analysis == "stripes" and len(self.stripes or []) < 2:
            raise problem_at(["stripes"], "needs at least two intensities")
        return self

    @model_validator(mode="after")
    def _limits_can_be_found(self) -> Self:
        for demand, values in self.limits.items():
            if len({f"{value:g}" for value in values}) < len(values):
                raise problem_at(["limits", demand], "has the same entry twice")
            if demand in ("drift", "residual_drift") and max(values) > self.collapse_drift:
                cause = f"lies above the `collapse_drift` of {self.collapse_drift:g}, where a run stops"
                raise problem_at(["limits", demand], cause)
        return self

    def plan(self, study: Planner) -> None:
        """Declares a job for each record and kind of analysis, then the dataset, the figures and the tables."""
        motions: dict[str, Result | MotionRecipe] = {name: study.motion(name) for name in self.motions}
        if self.records:
            motions |= study.records(self.records)
        limits = [Limit(demand=demand, value=value) for demand, values in self.limits.items() for value in values]
        shared = {
            "model": study.model_file(self.model),
            "intensity": self.intensity,
            "angle": self.angle,
            "substeps": self.substeps,
            "collapse_drift": self.collapse_drift,
        }

        def solve(job: str, **arguments: Any) -> dict[str, Result]:
            function = f"{_HERE}.runs:{job}"
            by_velocity = self.intensity.measure == "pgv"
            runs = {}
            for name, motion in motions.items():
                if isinstance(motion, MotionRecipe):
                    run = study.solve_record(f"{job}/{name}", function, motion, by_velocity, **shared, **arguments)
                else:
                    run = study.solve(f"{job}/{name}", function, motion=motion, **shared, **arguments)
                runs[name] = run
            return runs

        # Stripes and clouds are not told of the limits, so a change of those solves nothing.
        searches: dict[str, Result] = {}
        cases: dict[str, Result] = {}
        if self.analysis == "incremental":
            largest = self.largest_intensity or _LARGEST_INTENSITY[self.intensity.unit]
            searches = solve("incremental", limits=limits, largest_intensity=largest, tolerance=self.tolerance)
        if self.stripes:
            cases = solve("stripes", levels=sorted(self.stripes))
        if self.analysis == "cloud":
            cases = solve("cloud", scales=self.scales)

        dataset = study.dataset(
            f"{_HERE}.dataset:gather",
            analysis=self.analysis,
            searches=searches,
            cases=cases,
            limits=limits,
            intensity=self.intensity,
            confidence=self.confidence,
            hazard=study.file(self.hazard) if self.hazard else None,
        )
        study.figures(f"{_HERE}.figures:figures", dataset=dataset)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset)
