"""A kind of study whose jobs can be made to go wrong."""

from typing import Literal

from taishin import Study


class Probe(Study):
    kind: Literal["probe"] = "probe"
    model: str
    motion: str
    first_scale: float
    second_scale: float
    faults: tuple[str, ...] = ()

    def plan(self, study):
        case = {"model": study.file(self.model), "motion": study.motion(self.motion)}
        scales = {"first": self.first_scale, "second": self.second_scale}
        parts = [study.solve(name, "probe_runs:case", scale=scale, **case) for name, scale in scales.items()]
        study.solve("both", "probe_ratio:ratio", **scales)
        parts += [study.solve(name, f"probe_runs:{name}", **case) for name in self.faults]
        study.dataset("probe_gather:gather", parts=parts)
