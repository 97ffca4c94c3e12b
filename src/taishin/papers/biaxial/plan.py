"""The settings and the tasks of the study."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.papers.biaxial.settings import Block, Layout
from taishin.settings import Period, Positive, problem_at
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

_HERE = "taishin.papers.biaxial"


class Biaxial(Study):
    """Two RC housing blocks, pushed and shaken at angles from their frame direction to their wall direction."""

    kind: Literal["biaxial"] = "biaxial"
    tables: str
    """The path of the published sections."""
    published: str
    """The path of the published results, which the figures and tables show beside the computed ones."""
    layout: Layout
    blocks: Annotated[dict[Literal["6F", "10F"], Block], Field(min_length=1)]
    angles: list[float]
    """Of the input, in degrees from x: 0, 90 and some between."""
    drift: Annotated[Positive, Field(le=0.05)]
    """The representative drift at which a pushover ends."""
    ds: tuple[Positive, Positive]
    """The required base shear coefficients along x and y."""
    motions: Annotated[dict[Literal["E", "J", "T"], str], Field(min_length=1)]
    """Names from `config/motions.yaml`, by the paper's letters for the El Centro, JMA Kobe and Taft phases."""
    time_step: Period = 0.01
    """The longest step of a time history, in s."""
    duration: Positive | None = None
    """The time at which to cut the motions, in s."""

    method = (
        "Six- and ten-storey RC blocks, with moment frames along x and walls along y, are modelled as space frames "
        "with fibre end sections in every column and wall. After gravity, each is pushed under the Ai distribution and "
        "shaken by three design waves, at angles from 0 to 90 degrees. Interaction exponents are fitted to the base "
        "shear and to a corner column's axial force, and that force is estimated from the two axes' results. The "
        "paper's plan, heights and weights are lost: they are assumed, or fitted to its first periods and its "
        "capacities at 0 degrees."
    )
    calibration = f"{_HERE}.calibration:fit"

    @model_validator(mode="after")
    def _spans_both_axes(self) -> Self:
        angles = self.angles
        if len(angles) < 3 or angles != sorted(set(angles)) or (angles[0], angles[-1]) != (0, 90):
            raise problem_at(["angles"], "must ascend from 0 to 90, with at least one between")
        return self

    def plan(self, study: Planner) -> None:
        motions = {letter: study.motion(name) for letter, name in self.motions.items()}
        tables, layout, models, runs = study.file(self.tables), self.layout, {}, []
        for name, block in self.blocks.items():
            models[name] = study.model(
                name, f"{_HERE}.building:block_model", tables=tables, storeys=int(name[:-1]), block=block, layout=layout
            )
            case = {"model": models[name], "control_storey": block.control_storey}
            pushovers = study.solve(
                f"{name}-S",
                f"{_HERE}.runs:pushovers",
                angles=self.angles,
                drift=self.drift,
                period_per_height=layout.ai_period_per_height,
                **case,
            )
            histories = {
                letter: [
                    study.solve(
                        f"{name}-D-{letter}/{index}",
                        f"{_HERE}.runs:histories",
                        motion=motion,
                        angles=angles,
                        time_step=self.time_step,
                        duration=self.duration,
                        **case,
                    )
                    for index, angles in enumerate(study.batches(self.angles))
                ]
                for letter, motion in motions.items()
            }
            runs.append({"block": name, "pushovers": pushovers, "histories": histories})
        dataset = study.dataset(f"{_HERE}.dataset:gather", runs=runs, motions=self.motions, ds=self.ds)
        shown = {"dataset": dataset, "motions": motions, "published": study.file(self.published)}
        study.figures(f"{_HERE}.figures:figures", models=models, **shown)
        study.tables(f"{_HERE}.tables:tables", **shown)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset, motions=motions)
