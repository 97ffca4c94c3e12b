"""What every study file holds."""

from typing import Any, ClassVar

from pydantic import Field

from taishin.settings import Settings
from taishin.workflow.planner import Planner


class Trial(Settings):
    """The study again with some inputs changed, to see what its claims rest on."""

    title: str
    """What is changed, in words."""
    set: dict[str, Any] = Field(default_factory=dict)
    """The values that replace those of the study's file, by dotted key."""
    motions: dict[str, dict[str, Any]] = Field(default_factory=dict)
    """For a motion of `config/motions.yaml`, the keys that are replaced."""
    refit: bool = False
    """Whether the calibrated inputs are fitted again after the change."""
    claims: list[str] = Field(default_factory=lambda: ["*"])
    """Patterns of the ids that it reports. A trial that leaves out cases names the claims that are still whole."""


class Study(Settings):
    """The settings of one study. A kind of study is a subclass that gives `kind` its name and has `plan`.

    `plan(self, study)` declares tasks with the calls below, and computes nothing. A call returns a path; pass it to a
    later call, and that task waits for it. A `function` is the text `"module:name"`. Its arguments are JSON values or
    settings, and arrive as the types that it annotates. Give a task only what it uses, since any change to its
    arguments runs it again.

    - `study.file(path)` makes your file an input. `study.model_file(path)` does so for a model file or a table of
      storeys.
    - `study.motion(name)` gives `results/motions/<name>.nc`.
    - `study.model(name, function, **arguments)`: the function returns a model, for `models/<name>.yaml`.
    - `study.solve(name, function, **arguments)`: a dataset with `units` and `long_name` on every variable, for
      `runs/<name>.nc`.
    - `study.dataset(function, **arguments)`: the study's own dataset, likewise.
    - `study.figures(function, **arguments)` and `study.tables(function, **arguments)`: it yields each `Plot` or
      `Table`.
    - `study.claims(function, **arguments)`: it yields a `Finding` for each row of `data/claims/<study>.csv`.
    - `study.batches(cases)` cuts a list into jobs of `cases_per_job`.
    """

    kind: str
    title: str = ""
    """What the report calls it."""
    presets: dict[str, dict[str, Any]] = Field(default_factory=dict)
    """For a preset such as `quick`, the values that replace those of the file, by dotted key. Those under `sample`
    are for the samples of an ensemble."""
    trials: dict[str, Trial] = Field(default_factory=dict)
    """By name. `taishin run --trials` runs them."""

    method: ClassVar[str] = ""
    """A paragraph for the report."""
    calibration: ClassVar[str] = ""
    """As `module:name`, the function that fits the study's calibrated inputs: `(study, targets, motion) -> values`.

    `targets` are the published values of the calibrated claims alone, by id, and `motion(name)` gives a Record.
    It returns the fitted values by their dotted keys in the study file.
    """

    def plan(self, study: Planner) -> None:
        """Declare the study's tasks. It must be quick, since Snakemake calls it at every start."""
        raise NotImplementedError
