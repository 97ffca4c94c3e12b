"""The study of the sixteen piers, and its tasks."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from taishin.errors import InputError
from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.papers.piers.building import pier_description
from taishin.papers.piers.settings import Designs, Details
from taishin.settings import Duration, Substeps, Unit, suggestion
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result

_HERE = "taishin.papers.piers"
CLAIMS = "data/claims/piers.csv"


class Piers(Study):
    """Piers designed to four codes: static curves, shear margins and undamped time histories."""

    kind: Literal["piers"] = "piers"
    designs: str
    """The path of the file with the paper's Tables 1 and 2."""
    motions: Annotated[dict[str, str], Field(min_length=1)]
    """For each case to run, a name from `config/motions.yaml`."""
    details: Details
    """What the paper leaves open."""
    drift: Annotated[float, Field(gt=0, le=0.1), Unit("rad")]
    """Where the static analysis ends (rad)."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""
    duration: Duration | None = None
    """Cuts the motions short (s)."""

    method = (
        "Each pier is a plane-stress mesh in which cracked concrete and the bars are uniaxial lattices, under the one "
        "set of material rules that is validated on laboratory columns. It is pushed statically for its capacity Va, "
        "which is set against the shear capacity Vd of its design code, and shaken with no viscous damping. Each "
        "analysis is repeated with a fibre beam, which cannot fail in shear, and with P-delta."
    )

    def plan(self, study: Planner) -> None:
        file = study.file(self.designs)
        content, _ = read_inputs(Path(file))
        designs: Designs = validated(Designs, content, Path(file))
        motions = {name: study.motion(name) for name in self.motions.values()}

        models: list[Result] = []
        runs = []
        for case, motion in self.motions.items():
            if case not in designs.designs:
                raise InputError(f"motions: {file} has no case '{case}'; {suggestion(case, list(designs.designs))}")
            piers: dict[str, Result] = {}
            for code in designs.designs[case]:
                description = pier_description(designs, case, code, self.details)
                piers[code] = study.model(f"{case}-{code}", "taishin.models.model:model_from", content=description)
            static, dynamic = self._plan_analyses(study, case, piers, motions[motion])
            models += piers.values()
            runs.append({"case": case, "motion": motion, "static": static, "dynamic": dynamic})

        dataset = study.dataset(f"{_HERE}.dataset:gather", runs=runs)
        claims = study.file(CLAIMS)
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, motions=motions, claims=claims, model=models[0])
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, designs=designs, claims=claims)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset)

    def _plan_analyses(
        self, study: Planner, case: str, piers: dict[str, Result], motion: Result
    ) -> tuple[Result, Result]:
        """The piers of one case share a job, since one pier takes less time than a job does to start."""
        static = study.solve(f"static/{case}", f"{_HERE}.runs:static_of_case", models=piers, drift=self.drift)
        dynamic = study.solve(
            f"dynamic/{case}",
            f"{_HERE}.runs:dynamic_of_case",
            models=piers,
            motion=motion,
            substeps=self.substeps,
            duration=self.duration,
        )
        return static, dynamic
