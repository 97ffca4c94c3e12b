"""The settings and the tasks of an incremental dynamic analysis."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.analysis.limits import Search
from taishin.settings import Substeps, Unit, refuse_repeats
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result

_HERE = "taishin.studies.ida"


class Incremental(Study, Search):
    """One model under motions that are scaled up until it passes each safety limit.

    It reports the input energy at each limit, as the equivalent velocity `V_E`, and the margin: that `V_E` over the one
    of the design wave. Below 1, the design wave passes the limit. Its `limits` may be `drift`, `stroke_ratio`, and the
    demands whose names start with `beam_`, `column_` or `storey_`.

    The scale factor rises from zero until a limit is passed. That crossing is narrowed by interpolation and halving,
    and the scale factor and `V_E` are interpolated within the last bracket. All limits share their runs. A demand need
    not rise steadily, so the search finds the lowest crossing that its runs show, and can miss an excursion narrower
    than `scale_step`. Only the runs that the results rest on give warnings.

    The `outcome` of a limit is `reached`; `not reached`, with NaN values; or `collapse`, with the values of the last
    run that stood. `design_velocity` is NaN if the design wave collapses the model.
    """

    kind: Literal["ida"] = "ida"
    model: str
    """The path of a model file, or of a table of storeys."""
    motions: Annotated[list[str], Field(min_length=1)]
    """Names from `config/motions.yaml`. Each, as it is given there, is the design wave of its own margins."""
    angle: Annotated[float, Field(ge=-360, le=360), Unit("deg")] = 0.0
    """Of the input, in degrees counter-clockwise from x."""
    damper_levels: Annotated[list[Annotated[float, Field(ge=0, le=2), Unit("")]], Field(min_length=1)] | None = None
    """The yield shear of the lowest dampers over the building's weight. Without it, the model runs as it is written."""
    dampers: str = "damper"
    """The group of dampers, or the name of the storey springs, that a damper level scales."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""

    method = (
        "Each motion is scaled up in steps until the model passes every safety limit, and the first crossing of each "
        "limit is then bracketed by further runs. V_E is the input energy as an equivalent velocity. The margin is "
        "V_E at the limit over V_E under the motion as it is given. A collapse passes every limit."
    )

    @model_validator(mode="after")
    def _has_no_repeats(self) -> Self:
        refuse_repeats(self, "motions", "damper_levels")
        return self

    def plan(self, study: Planner) -> None:
        """Declares an analysis for each motion and damper level, then the dataset, the figures and the tables."""
        motions = {name: study.motion(name) for name in self.motions}
        model_file = study.model_file(self.model)
        # A run gets only the settings of the search, so that a change to any other does not rerun it.
        search = Search.model_validate(self.model_dump(include=set(Search.model_fields)))
        levels: list[float | None] = list(self.damper_levels) if self.damper_levels else [None]

        runs: dict[str, list[Result]] = {name: [] for name in motions}
        for motion_name, motion in motions.items():
            for level in levels:
                level_name = "as-written" if level is None else f"level-{level!r}"
                run = study.solve(
                    f"{level_name}/{motion_name}",
                    f"{_HERE}.runs:analysis",
                    motion=motion,
                    level=level,
                    file=model_file,
                    dampers=self.dampers,
                    search=search,
                    angle=self.angle,
                    substeps=self.substeps,
                )
                runs[motion_name].append(run)

        dataset = study.dataset(f"{_HERE}.dataset:gather", runs=runs)
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, motions=motions)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, motions=motions)
