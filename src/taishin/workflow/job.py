"""Carries out one task: calls its function and stores what that returns."""

import importlib
import json
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, validate_call

from taishin.errors import located
from taishin.io.files import atomic_write, write_text
from taishin.io.yaml_files import write_yaml
from taishin.presentation.items import save_items, stand_in_note
from taishin.workflow.findings import Finding
from taishin.workflow.receipts import lineage


def carry_out(recipe: Mapping[str, Any]) -> None:
    """`recipe` is a task's, parsed. Paths are from the working directory."""
    output, stand_ins = Path(recipe["output"]), recipe["stand_ins"]
    with located(output):
        result = _function(recipe["function"])(**recipe["arguments"])
        match recipe["stage"]:
            case "motion" | "solve" | "aggregate":
                _write_with_provenance(result, output, recipe)
            case "model":
                write_yaml(output, result.content())
            case "figures" | "tables":
                save_items(result, output, stand_ins)
            case "findings":
                write_text(output, json.dumps(_plain_findings(result, stand_ins), indent=1, ensure_ascii=False))
            case "sample" | "summary":
                write_text(output, json.dumps(result, indent=1, ensure_ascii=False))
            case "ledger":
                write_text(output, result)
            case "report":
                with atomic_write(output) as scratch:
                    for page, text in result.items():
                        write_text(scratch / page, text)


@cache
def _function(reference: str) -> Callable[..., Any]:
    module, _, name = reference.partition(":")
    return validate_call(config=ConfigDict(arbitrary_types_allowed=True))(
        getattr(importlib.import_module(module), name)
    )


def _write_with_provenance(dataset: Any, output: Path, recipe: Mapping[str, Any]) -> None:
    # xarray takes half a second to import, which the jobs that write no dataset are spared.
    from taishin.io.datasets import save_dataset

    save_dataset(dataset.assign_attrs(lineage(recipe)), output)


def _plain_findings(findings: Iterable[Finding], stand_ins: Mapping[str, str]) -> list[dict[str, Any]]:
    return [
        {
            "id": finding.id,
            "computed": None if finding.computed is None else float(finding.computed),
            "note": finding.note,
            "cause": finding.cause,
            "stand_ins": stand_in_note(stand_ins, finding.motions),
        }
        for finding in findings
    ]
