"""The study of the two housing blocks under oblique input, and its tasks."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.papers.biaxial.settings import Block, Layout, storey_count
from taishin.settings import Angle, Duration, Period, Positive, Substeps, Unit, problem_at
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result

_HERE = "taishin.papers.biaxial"


class Biaxial(Study):
    """Two RC housing blocks, pushed and shaken at angles from their frame direction to their wall direction."""

    kind: Literal["biaxial"] = "biaxial"
    tables: str
    """The path of the published sections."""
    published: str
    """The path of the published results, which the figures and tables show beside the computed ones."""
    layout: Layout
    """What the two blocks share."""
    blocks: Annotated[dict[Literal["6F", "10F"], Block], Field(min_length=1)]
    """By the paper's names, `6F` and `10F`."""
    angles: list[Angle]
    """Of the input, in degrees from x: 0, 90 and some between."""
    drift: Annotated[Positive, Field(le=0.05), Unit("rad")]
    """The representative drift at which a pushover ends."""
    drift_measure: Literal["along_load", "resultant"] = "along_load"
    """Whether that drift counts the floor's displacement along the load, or its whole distance from rest."""
    ds: tuple[Positive, Positive]
    """The required base shear coefficients along x and y."""
    motions: Annotated[dict[Literal["E", "J", "T"], str], Field(min_length=1)]
    """Names from `config/motions.yaml`, by the paper's letters for the El Centro, JMA Kobe and Taft phases."""
    lists_vertical_modes: bool = False
    """Whether the periods along y, as claimed in Table 8, count the vertical modes among them."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""
    time_step: Period | None = None
    """In place of `substeps`: the longest step of a time history, in s."""
    duration: Duration | None = None
    """The time at which to cut the motions, in s."""

    method = (
        "Six- and ten-storey RC blocks, with moment frames along x and walls along y, are modelled as space frames "
        "with fibre end sections in every column and wall. After gravity, each is pushed under the Ai distribution and "
        "shaken by three design waves, at angles from 0 to 90 degrees. Interaction exponents are fitted to the base "
        "shear and to a corner column's axial force, and that force is estimated from the two axes' results. The "
        "paper's plan, heights and weights are lost: they are assumed, or fitted to its first periods and its "
        "capacities at 0 degrees."
    )
    calibration = f"{_HERE}.calibration:calibrate"

    @model_validator(mode="after")
    def _spans_both_axes(self) -> Self:
        angles = self.angles
        is_ascending = angles == sorted(set(angles))
        if len(angles) < 3 or not is_ascending or angles[0] != 0 or angles[-1] != 90:
            raise problem_at(["angles"], "must ascend from 0 to 90, with at least one between")
        return self

    @model_validator(mode="after")
    def _has_one_time_step(self) -> Self:
        if self.time_step and self.substeps != "auto":
            raise problem_at(["time_step"], "give either this or `substeps`, not both")
        return self

    def plan(self, study: Planner) -> None:
        motions = {letter: study.motion(name) for letter, name in self.motions.items()}
        tables = study.file(self.tables)
        models = {}
        runs = []
        for name, block in self.blocks.items():
            model = study.model(
                name,
                f"{_HERE}.building:block_model",
                tables=tables,
                storeys=storey_count(name),
                block=block,
                layout=self.layout,
            )
            pushovers = study.solve(
                f"{name}-S",
                f"{_HERE}.runs:pushovers",
                model=model,
                control_storey=block.control_storey,
                angles=self.angles,
                drift=self.drift,
                measure=self.drift_measure,
                period_per_height=self.layout.ai_period_per_height,
            )
            histories = {}
            for letter, motion in motions.items():
                histories[letter] = self._plan_histories(study, f"{name}-D-{letter}", model, block, motion)
            models[name] = model
            runs.append({"block": name, "pushovers": pushovers, "histories": histories})

        dataset = study.dataset(f"{_HERE}.dataset:gather", runs=runs, motions=self.motions, ds=self.ds)
        published = study.file(self.published)
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, models=models, motions=motions, published=published)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, sections=tables, motions=motions, published=published)
        study.claims(
            f"{_HERE}.claims:findings",
            dataset=dataset,
            motions=motions,
            measure=self.drift_measure,
            lists_vertical_modes=self.lists_vertical_modes,
        )

    def _plan_histories(self, study: Planner, name: str, model: Result, block: Block, motion: Result) -> list[Result]:
        """Declare the time histories of one block under one motion, in batches of angles."""
        return [
            study.solve(
                f"{name}/{index}",
                f"{_HERE}.runs:histories",
                model=model,
                control_storey=block.control_storey,
                motion=motion,
                angles=angles,
                substeps=self.substeps,
                time_step=self.time_step,
                duration=self.duration,
            )
            for index, angles in enumerate(study.batches(self.angles))
        ]
