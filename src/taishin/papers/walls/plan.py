"""The settings and the tasks of the wall study."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.assessment.walls.materials import Materials
from taishin.members.wall import WallSection, WebRatio
from taishin.settings import Length, Positive, Settings, problem_at, refuse_repeats
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

_HERE = "taishin.papers.walls"


class Loops(Settings):
    """Measured loops, to draw a specimen's computed curve over."""

    specimen: str
    """Its name in the table of tests."""
    file: str
    """Two columns of numbers: the top displacement and the lateral force."""
    displacement_unit: Literal["m", "cm", "mm"]
    """Of the first column."""
    force_unit: Literal["N", "kN", "MN", "tf"]
    """Of the second column."""


class WallTests(Settings):
    """Laboratory tests to compare the ultimate drift with."""

    file: str
    """A wall table with the column `measured_drift`, or the ACI 445B database."""
    specimens: Annotated[list[str], Field(min_length=1)] | None = None
    """The names of those to compare. Without it, all that suit the method."""
    loops: list[Loops] = Field(default_factory=list)
    """Each gives one figure."""


class Walls(Study):
    """Load-drift curves and a ductility chart of example walls, and a comparison with tests."""

    kind: Literal["walls"] = "walls"
    section: WallSection
    """Of the example walls, with its bars."""
    height: Length
    """Of their storey."""
    web_ratios: Annotated[list[WebRatio], Field(min_length=1, max_length=6)]
    """Horizontal web steel ratios. Each gives one example wall."""
    curve_shear_span: Positive = 1.4
    """M / Q l of the load-drift curves."""
    chart_shear_span: Positive = 1.5
    """M / Q l of the ductility chart."""
    materials: Materials = Field(default_factory=Materials)
    """The bars' hardening and the strut's falling branch."""
    tests: WallTests | None = None
    """Without it, Fig. 8 is not drawn."""

    method = (
        "A wall's drift is the sum of flexure, the lean of a cracked panel that lengthens, and the shortening of its "
        "diagonal strut. The tension diagonal's strain softens the concrete, so the shear strength of the 1990 AIJ "
        "guideline falls as the wall drifts. It fails where that strength meets the lateral force; from there the "
        "strut crushes and the wall shortens. The paper's walls and its softening curve are lost, so the example walls "
        "and that curve are assumed."
    )

    @model_validator(mode="after")
    def _gives_whole_walls(self) -> Self:
        if not self.section.has_bars:
            raise problem_at(["section"], "needs column_bar_area and web_vertical_ratio")
        refuse_repeats(self, "web_ratios")
        for key in ("curve_shear_span", "chart_shear_span"):
            if getattr(self, key) * self.section.length <= self.height / 2:
                raise problem_at([key], "puts the inflection point in the lower half of the storey")
        return self

    def plan(self, study: Planner) -> None:
        def examples(shear_span: float) -> list[dict[str, float]]:
            heights = {"height": self.height, "inflection_height": shear_span * self.section.length}
            return [self.section.model_dump() | heights | {"web_ratio": ratio} for ratio in self.web_ratios]

        tests = self.tests and study.file(self.tests.file)
        dataset = study.dataset(
            f"{_HERE}.dataset:dataset",
            curve_walls=examples(self.curve_shear_span),
            chart_walls=examples(self.chart_shear_span),
            materials=self.materials,
            tests=tests,
            specimens=self.tests and self.tests.specimens,
        )
        loops = [one.model_dump() | {"file": study.file(one.file)} for one in self.tests.loops] if self.tests else []
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, tests=tests, loops=loops, materials=self.materials)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset)
        study.claims(f"{_HERE}.claims:claims", dataset=dataset)
