"""The study of the eccentric buildings, and its tasks."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.papers.eccentric.settings import Building, Design
from taishin.settings import Angle, Plausible, Positive, Substeps, refuse_repeats
from taishin.workflow.planner import Planner, check_name
from taishin.workflow.study import Study
from taishin.workflow.task import Result

_HERE = "taishin.papers.eccentric"
PUBLISHED = "data/published/eccentric.yaml"


class Eccentric(Study):
    """The limit ground motion of L-shaped RC buildings with shear failure, and time histories at that limit."""

    kind: Literal["eccentric"] = "eccentric"
    design: Design
    """What the buildings share."""
    buildings: Annotated[dict[str, Building], Field(min_length=1)]
    """By name. The paper's are `model1` and `model2`."""
    layout_draw: Annotated[int, Field(ge=0)] = 0
    """Which of the layouts that fit `taishin calibrate` gives. 0 is the best of those with the fewest walls, and any
    other number is the seed of a draw among all."""
    target: str
    """The name of the design spectrum that the motions fit."""
    motions: Annotated[list[str], Field(min_length=1)]
    """Names from `config/motions.yaml`. The last is the one plotted against the input angle."""
    angles: Annotated[list[Angle], Field(min_length=1)]
    """Of the input, in degrees counter-clockwise from the principal axis of the elastic first mode."""
    pushover_steps: Annotated[int, Field(ge=10, le=100_000)] = 400
    """To a storey drift ratio of 0.02."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""
    collapse_drift: Annotated[Positive, Plausible("rad", 1e-3, 1, "10% as 0.1")] = 0.1
    """The storey drift ratio at which a case stops and is marked as collapsed."""

    method = (
        "Two L-shaped three-storey RC buildings are modelled member by member as twelve plane frames on rigid floors. "
        "A mode-adaptive pushover takes each to the point where a column has lost its lateral strength, and equivalent "
        "linearisation gives the factor on the design spectrum that reaches it, with the secant period (Case 1) "
        "and with 0.82 of it (Case 2). Time histories at those factors, from all directions, test the estimate. The "
        "paper's bars and wall positions are lost: they are assumed, or fitted to its failure modes, elastic axes and "
        "ultimate periods."
    )
    calibration = f"{_HERE}.calibration:calibrate"

    @model_validator(mode="after")
    def _has_no_repeats(self) -> Self:
        refuse_repeats(self, "motions", "angles")
        return self

    def plan(self, study: Planner) -> None:
        motions = {name: study.motion(name) for name in self.motions}
        runs = {name: self._plan_building(study, name, motions) for name in self.buildings}
        dataset = study.dataset(f"{_HERE}.dataset:gather", runs=runs)
        study.figures(
            f"{_HERE}.figures:figures",
            dataset=dataset,
            motions=motions,
            design=self.design,
            walls={name: building.walls for name, building in self.buildings.items()},
            published=study.file(PUBLISHED),
        )
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, motions=motions, design=self.design)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset, design=self.design)

    def _plan_building(self, study: Planner, name: str, motions: dict[str, Result]) -> dict[str, Any]:
        """Declare the model, the pushover and the time histories of one building."""
        check_name(name, "building")
        building = self.buildings[name]
        model = study.model(name, f"{_HERE}.building:building", design=self.design, walls=building.walls)
        pushover = study.solve(
            f"{name}/pushover",
            f"{_HERE}.runs:pushover",
            model=model,
            target=self.target,
            steps=self.pushover_steps,
        )
        # Each angle is run twice: for Case 1 and for Case 2.
        batches = study.batches(self.angles, weight=2)
        histories: dict[str, list[Result]] = {wave: [] for wave in motions}
        for wave, motion in motions.items():
            for index, angles in enumerate(batches):
                run = study.solve(
                    f"{name}/{wave}/{index}",
                    f"{_HERE}.runs:histories",
                    model=model,
                    pushover=pushover,
                    motion=motion,
                    angles=angles,
                    along_axis=index == 0,
                    substeps=self.substeps,
                    collapse_drift=self.collapse_drift,
                )
                histories[wave].append(run)
        return {"pushover": pushover, "histories": histories, "flexible_frame": building.flexible_frame}
