"""Why a claim may differ. A kind of study keeps that in `causes.yaml`, beside the module of its class."""

import inspect
from pathlib import Path

from taishin.io.validation import validated
from taishin.io.yaml_files import read_yaml
from taishin.workflow.study import Study


def read_causes(kind: type[Study]) -> dict[str, str]:
    """The text for each claim's id, or for a pattern of ids such as `piers.*`. The first that matches applies."""
    path = Path(inspect.getfile(kind)).with_name("causes.yaml")
    if not path.is_file():
        return {}
    return validated(dict[str, str], read_yaml(path) or {}, path)
