"""The study of the walls, and its tasks."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.assessment.walls.materials import Materials
from taishin.members.wall import WallSection, WebRatio
from taishin.papers.walls.settings import WallTests
from taishin.settings import Length, Positive, problem_at, refuse_repeats
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

_HERE = "taishin.papers.walls"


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
            inflection_height = getattr(self, key) * self.section.length
            if inflection_height <= self.height / 2:
                raise problem_at([key], "puts the inflection point in the lower half of the storey")
        return self

    def plan(self, study: Planner) -> None:
        tests = None
        specimens = None
        loops = []
        if self.tests:
            tests = study.file(self.tests.file)
            specimens = self.tests.specimens
            for measured in self.tests.loops:
                entry = measured.model_dump()
                entry["file"] = study.file(measured.file)
                loops.append(entry)

        dataset = study.dataset(
            f"{_HERE}.dataset:gather",
            curve_walls=self._example_walls(self.curve_shear_span),
            chart_walls=self._example_walls(self.chart_shear_span),
            materials=self.materials,
            tests=tests,
            specimens=specimens,
        )
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, tests=tests, loops=loops, materials=self.materials)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset)

    def _example_walls(self, shear_span_ratio: float) -> list[dict[str, Any]]:
        """The description of one wall for each web steel ratio."""
        return [
            {
                **self.section.model_dump(),
                "height": self.height,
                "inflection_height": shear_span_ratio * self.section.length,
                "web_ratio": web_ratio,
            }
            for web_ratio in self.web_ratios
        ]
