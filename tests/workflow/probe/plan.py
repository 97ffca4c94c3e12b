from typing import Literal

from taishin.workflow.study import Study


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
        parts = [study.solve(name, "taishin.studies.probe.runs:case", scale=scales[name], **case) for name in scales]
        study.solve("both", "taishin.studies.probe.runs:ratio", **scales)
        parts += [study.solve(name, f"taishin.studies.probe.runs:{name}", **case) for name in self.faults]
        study.dataset("taishin.studies.probe.runs:gather", parts=parts)
