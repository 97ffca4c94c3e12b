"""The settings and the tasks of the study of the piers."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from taishin.errors import InputError
from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.papers.piers.settings import Designs, Details
from taishin.settings import Positive, suggestion
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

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
    drift: Annotated[float, Field(gt=0, le=0.1)]
    """Where the static analysis ends (rad)."""
    substeps: Annotated[int, Field(ge=1)] = 1
    """Time steps in each step of a motion."""
    duration: Positive | None = None
    """Cuts the motions short (s)."""

    method = (
        "Each pier is a plane-stress mesh in which cracked concrete and the bars are uniaxial lattices, under the one "
        "set of material rules that is validated on laboratory columns. It is pushed statically for its capacity Va, "
        "which is set against the shear capacity Vd of its design code, and shaken with no viscous damping. Each "
        "analysis is repeated with a fibre beam, which cannot fail in shear, and with P-delta."
    )

    def plan(self, study: Planner) -> None:
        file = study.file(self.designs)
        designs: Designs = validated(Designs, read_inputs(Path(file))[0], Path(file))
        motions = {name: study.motion(name) for name in self.motions.values()}
        runs, models = [], []
        for case, motion in self.motions.items():
            if case not in designs.designs:
                raise InputError(f"motions: {file} has no case '{case}'; {suggestion(case, list(designs.designs))}")
            for code in designs.designs[case]:
                name, content = f"{case}-{code}", designs.column(case, code, self.details)
                model = study.model(name, "taishin.models.model:model_from", content=content)
                models.append(model)
                static = study.solve(f"static/{name}", f"{_HERE}.runs:static", model=model, code=code, drift=self.drift)
                shaking = {"motion": motions[motion], "substeps": self.substeps, "duration": self.duration}
                dynamic = study.solve(f"dynamic/{name}", f"{_HERE}.runs:dynamic", model=model, **shaking)
                runs.append({"case": case, "code": code, "motion": motion, "static": static, "dynamic": dynamic})
        dataset, claims = study.dataset(f"{_HERE}.dataset:gather", runs=runs), study.file(CLAIMS)
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, motions=motions, claims=claims, model=models[0])
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, designs=designs, claims=claims)
        study.claims(f"{_HERE}.claims:findings", dataset=dataset)
