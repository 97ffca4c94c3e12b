"""The settings and the tasks of the study."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.analysis.limits import Search
from taishin.papers.highrise.settings import Braces, Category, Printed, ShearStoreys, Tower
from taishin.settings import NonNegative, Positive, problem_at, refuse_repeats
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

_HERE = "taishin.papers.highrise"
Region = Literal["tokyo", "osaka", "nagoya"]
REGIONS: tuple[Region, ...] = ("tokyo", "osaka", "nagoya")
_FIGURE_18_LIMITS = {"beam_plastic_ratio", "beam_ductility", "beam_cumulative_ratio"}


class Highrise(Study):
    """Part 2 of Kitamura, Kanazawa and Sato: a 35-storey steel frame under long-period waves."""

    kind: Literal["highrise"] = "highrise"
    tower: Tower
    """The building."""
    braces: Braces
    """Its dampers."""
    motions: Annotated[dict[Region, str], Field(min_length=3)]
    """Each region's wave, by its name in `config/motions.yaml`. The dampers are judged under Nagoya's."""
    window: tuple[NonNegative, Positive] | None = None
    """The start and the end, in s, of the part of each wave to run. Without it the whole is run."""
    damper_levels: Annotated[list[NonNegative], Field(min_length=2)]
    """First-storey damper yield shear over the building's weight, rising from 0."""
    weaker_scales: list[Annotated[float, Field(gt=0, lt=1)]] = Field(default_factory=list)
    """Factors on the Nagoya wave at which the sweep is repeated, to show what depends on the wave's strength."""
    chosen_level: Positive
    """The damper level of the incremental analysis."""
    search: Search
    """The safety limits of the incremental analysis."""
    categories: Annotated[dict[Region, Category], Field(min_length=3)]
    """The regional buildings."""
    shear_storeys: ShearStoreys
    """Their storeys."""
    printed: Printed
    """The paper's results, for the figures and tables."""

    calibration = f"{_HERE}.calibration:calibrate"
    method = (
        "A 35-storey steel moment frame is modelled member by member, with a plastic hinge at every beam and column "
        "end. Its lost mass and strength are fitted to the published periods and elastic limits. It is run under three "
        "long-period waves, then with steel dampers of rising strength under the Nagoya wave, and that wave is scaled "
        "until a beam reaches each safety limit. The plastic deformation ratio is read as the ductility less one, and "
        "the ductility is reported beside it. Three regional category buildings are run as shear models."
    )

    @model_validator(mode="after")
    def _has_what_the_figures_need(self) -> Self:
        if self.damper_levels[0] or self.damper_levels != sorted(set(self.damper_levels)):
            raise problem_at(["damper_levels"], "must start at 0 and rise")
        if self.chosen_level not in self.damper_levels:
            raise problem_at(["chosen_level"], "must be one of the damper levels")
        refuse_repeats(self, "weaker_scales")
        if self.window and self.window[1] <= self.window[0]:
            raise problem_at(["window"], "must end after it starts")
        if set(self.search.limits) != _FIGURE_18_LIMITS:
            raise problem_at(["search", "limits"], f"must be {', '.join(sorted(_FIGURE_18_LIMITS))}")
        if max(self.braces.bays) > self.tower.layout.bays or len(set(self.braces.bays)) < len(self.braces.bays):
            raise problem_at(["braces", "bays"], f"must differ, and lie within the {self.tower.layout.bays} bays")
        return self

    def plan(self, study: Planner) -> None:
        runs = f"{_HERE}.runs"
        motions = {region: study.motion(self.motions[region]) for region in REGIONS}
        waves = {"motions": motions, "window": self.window}
        model = study.model(
            "frame-x",
            f"{_HERE}.building:frame_model",
            tower=self.tower,
            axis="x",
            braces=self.braces,
            level=self.chosen_level,
        )
        nagoya = {"model": model, "motion": motions["nagoya"], "window": self.window}
        scales = [1.0, *self.weaker_scales]
        parts = {
            "static": study.solve("pushover", f"{runs}:pushovers", tower=self.tower),
            "bare": study.solve("bare", f"{runs}:bare_frame", model=model, **waves),
            "sweep": [
                study.solve(f"sweep/{index}", f"{runs}:sweep", levels=levels, scales=scales, **nagoya)
                for index, levels in enumerate(study.batches(self.damper_levels, weight=2 * len(scales)))
            ],
            "incremental": [
                study.solve(f"ida/level-{level!r}", f"{runs}:incremental", level=level, search=self.search, **nagoya)
                for level in (0.0, self.chosen_level)
            ],
            "regional": study.solve(
                "regional",
                f"{runs}:regional",
                categories=self.categories,
                storeys=self.shear_storeys,
                damping=self.tower.damping,
                **waves,
            ),
        }
        dataset = study.dataset(f"{_HERE}.dataset:gather", frames=self.tower.layout.frames, **parts)
        shown = {"dataset": dataset, "names": self.motions, "tower": self.tower, "printed": self.printed}
        study.figures(f"{_HERE}.figures:figures", motions=motions, braces=self.braces, **shown)
        study.tables(f"{_HERE}.tables:tables", motions=motions, categories=self.categories, **shown)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset, names=self.motions)
