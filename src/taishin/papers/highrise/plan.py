"""The settings and the tasks of the study."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.analysis.limits import Search
from taishin.papers.highrise.settings import Braces, Category, DamperStiffness, Printed, ShearStoreys, Tower
from taishin.settings import Duration, NonNegative, Ratio, Substeps, Unit, problem_at, refuse_repeats
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result

_HERE = "taishin.papers.highrise"
_RUNS = f"{_HERE}.runs"
Region = Literal["tokyo", "osaka", "nagoya"]
REGIONS: tuple[Region, ...] = ("tokyo", "osaka", "nagoya")
_FIGURE_18_LIMITS = {"beam_plastic_ratio", "beam_ductility", "beam_cumulative_ratio"}


class Highrise(Study):
    """Part 2 of Kitamura, Kanazawa and Sato: a 35-storey steel frame under long-period waves.

    In its dataset, the prefixes `push_`, `bare_`, `sweep_`, `ida_` and `regional_` tell the steps apart. Storey forces
    and energies are those of the whole building, and values by member end are those of one frame.
    """

    kind: Literal["highrise"] = "highrise"
    tower: Tower
    """The building."""
    braces: Braces
    """Its dampers."""
    motions: Annotated[dict[Region, str], Field(min_length=3)]
    """Each region's wave, by its name in `config/motions.yaml`. The dampers are judged under Nagoya's."""
    window: tuple[Annotated[NonNegative, Unit("s")], Duration] | None = None
    """The start and the end, in s, of the part of each wave to run. Without it the whole is run."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""
    damper_levels: Annotated[list[Annotated[NonNegative, Unit("")]], Field(min_length=2)]
    """First-storey damper yield shear over the building's weight, rising from 0."""
    damper_stiffness: DamperStiffness = "proportional"
    """Whether it is in proportion to the damper level, or stays that of the `chosen_level`."""
    weaker_scales: list[Annotated[float, Field(gt=0, lt=1)]] = Field(default_factory=list)
    """Factors on the Nagoya wave at which the sweep is repeated, to show what depends on the wave's strength."""
    chosen_level: Ratio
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
        levels = self.damper_levels
        if levels[0] != 0 or levels != sorted(set(levels)):
            raise problem_at(["damper_levels"], "must start at 0 and rise")
        if self.chosen_level not in levels:
            raise problem_at(["chosen_level"], "must be one of the damper levels")
        refuse_repeats(self, "weaker_scales")
        if self.window:
            start, end = self.window
            if end <= start:
                raise problem_at(["window"], "must end after it starts")
        if set(self.search.limits) != _FIGURE_18_LIMITS:
            raise problem_at(["search", "limits"], f"must be {', '.join(sorted(_FIGURE_18_LIMITS))}")
        braced_bays = self.braces.bays
        bay_count = self.tower.layout.bays
        if max(braced_bays) > bay_count or len(set(braced_bays)) < len(braced_bays):
            raise problem_at(["braces", "bays"], f"must differ, and lie within the {bay_count} bays")
        return self

    def plan(self, study: Planner) -> None:
        motions = {region: study.motion(self.motions[region]) for region in REGIONS}
        model = study.model(
            "frame-x",
            f"{_HERE}.building:frame_model",
            tower=self.tower,
            axis="x",
            braces=self.braces,
            level=self.chosen_level,
        )
        static = study.solve("pushover", f"{_RUNS}:pushovers", tower=self.tower)
        bare = study.solve(
            "bare", f"{_RUNS}:bare_frame", model=model, motions=motions, window=self.window, substeps=self.substeps
        )
        sweep = self._plan_sweep(study, model, motions["nagoya"])
        incremental = self._plan_incremental(study, model, motions["nagoya"])
        regional = study.solve(
            "regional",
            f"{_RUNS}:regional",
            categories=self.categories,
            storeys=self.shear_storeys,
            damping=self.tower.damping,
            motions=motions,
            window=self.window,
            substeps=self.substeps,
        )
        dataset = study.dataset(
            f"{_HERE}.dataset:gather",
            frames=self.tower.layout.frames,
            static=static,
            bare=bare,
            sweep=sweep,
            incremental=incremental,
            regional=regional,
        )

        shown = {"dataset": dataset, "names": self.motions, "tower": self.tower, "printed": self.printed}
        study.figures(f"{_HERE}.figures:figures", motions=motions, braces=self.braces, **shown)
        study.tables(f"{_HERE}.tables:tables", motions=motions, categories=self.categories, **shown)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset, names=self.motions)

    def _plan_sweep(self, study: Planner, model: Result, motion: Result) -> list[Result]:
        """Declare one run for each batch of damper levels."""
        scales = [1.0, *self.weaker_scales]
        batches = study.batches(self.damper_levels, weight=2 * len(scales))
        return [
            study.solve(
                f"sweep/{index}",
                f"{_RUNS}:sweep",
                levels=levels,
                scales=scales,
                stiffness=self.damper_stiffness,
                model=model,
                motion=motion,
                window=self.window,
                substeps=self.substeps,
            )
            for index, levels in enumerate(batches)
        ]

    def _plan_incremental(self, study: Planner, model: Result, motion: Result) -> list[Result]:
        """Declare the incremental analyses of the bare frame and of the chosen damper level."""
        return [
            study.solve(
                f"ida/level-{level!r}",
                f"{_RUNS}:incremental",
                level=level,
                search=self.search,
                model=model,
                motion=motion,
                window=self.window,
                substeps=self.substeps,
            )
            for level in (0.0, self.chosen_level)
        ]
