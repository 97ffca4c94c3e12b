"""The settings and the tasks of the survey."""

from typing import Literal

from taishin.assessment.survey.grouping import Grouping
from taishin.settings import Duration
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

_HERE = "taishin.papers.survey"


class Survey(Study):
    """Codes the performance sheets of steel high-rises, and gives their statistics by era and region."""

    kind: Literal["survey"] = "survey"
    published: str
    """The path of the paper's printed counts and tables."""
    buildings: str | None = None
    """The path of a table of buildings. Without it, the study shows what the paper prints."""
    grouping: Grouping
    """The eras and the regions."""
    largest_strength_period: Duration = 0.5
    """A building with a greater Cb T1, in s, is left out of the statistics of Cb T1."""

    method = (
        "A building's performance sheet is coded by the shapes of its members, its diaphragms, and how and where its "
        "beam ends are joined. Wording that no rule covers is listed and not coded. The buildings are then counted by "
        "era and region. The paper's database is not public, so without a table of buildings the study shows the "
        "printed counts and statistics, checks their arithmetic, and codes the paper's example sheet."
    )

    def plan(self, study: Planner) -> None:
        published = study.file(self.published)
        buildings = study.file(self.buildings) if self.buildings else None
        dataset = study.dataset(
            f"{_HERE}.dataset:gather",
            published=published,
            buildings=buildings,
            grouping=self.grouping,
            largest_strength_period=self.largest_strength_period,
        )
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, published=published, grouping=self.grouping)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, published=published, grouping=self.grouping)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset)
