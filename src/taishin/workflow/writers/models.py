"""Writes the model files that a study builds."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from taishin.io.files import atomic_write
from taishin.io.yaml_files import write_yaml
from taishin.models.model import Model
from taishin.workflow.lineage import COMMENT, Lineage


def write_model(model: Model, output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    with atomic_write(output) as scratch:
        write_yaml(scratch, model.content())
        if lineage.settings:
            with scratch.open("a", encoding="utf-8") as file:
                print(COMMENT + lineage.as_json(), file=file)
