"""What every study file holds."""

from typing import Any, ClassVar

from pydantic import Field

from taishin.settings import Settings
from taishin.workflow.planner import Planner


class Study(Settings):
    """The settings of one study. A kind of study is a subclass that gives `kind` its name and has `plan`."""

    kind: str
    title: str = ""
    presets: dict[str, dict[str, Any]] = Field(default_factory=dict)
    """For a preset such as `quick`, the values that replace those of the file, by dotted key."""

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
