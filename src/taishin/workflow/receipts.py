"""What each result was made from. Receipts lie in `results/`, so they travel with it, and they decide what is stale."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.io.files import write_text
from taishin.io.provenance import checksums, provenance
from taishin.io.sources import source_manifest

RECEIPTS = Path("results/.receipts")


@dataclass(frozen=True)
class Receipt:
    recipe: str
    digest: str
    """Of the recipe and of all the recipes that lead to it."""
    checksums: dict[str, str]
    """Of the user's files and the earlier results that the job read."""
    sizes: dict[str, int]
    """Of the files that it wrote."""
    cpu_seconds: float
    peak_megabytes: int
    """Of the process, which may have run other jobs before."""

    def damaged(self) -> list[str]:
        """The files that are gone, or no longer of the size that was written."""
        return [name for name, size in self.sizes.items() if not Path(name).is_file() or _size(Path(name)) != size]


def read_receipt(output: str) -> Receipt | None:
    try:
        return Receipt(**json.loads(_path(output).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def withdraw_receipt(output: str) -> None:
    _path(output).unlink(missing_ok=True)


def write_receipt(text: str, digest: str, cpu_seconds: float, peak_megabytes: int) -> None:
    """For the recipe `text`, once its output is on the disk: a power cut cannot leave a receipt for half a file."""
    recipe = json.loads(text)
    output = Path(recipe["output"])
    files = sorted(filter(Path.is_file, output.rglob("*"))) if output.is_dir() else [output]
    for path in files:
        with path.open("rb") as file:
            os.fsync(file.fileno())
    if not (manifest := _manifest_path(recipe["source_digest"])).is_file():
        write_text(manifest, json.dumps(source_manifest(module_of(recipe))))
    sizes = {str(path): _size(path) for path in files}
    receipt = Receipt(text, digest, _read_by(recipe), sizes, round(cpu_seconds, 2), peak_megabytes)
    write_text(_path(recipe["output"]), json.dumps(vars(receipt), ensure_ascii=False))


def read_manifest(digest: str) -> dict[str, str]:
    """The digests of the source files behind an earlier source digest."""
    try:
        return json.loads(_manifest_path(digest).read_bytes())
    except (OSError, ValueError):
        return {}


def lineage(recipe: Mapping[str, Any]) -> dict[str, str]:
    """The provenance of a dataset: the settings and inputs of its own task, and of all those that lead to it."""
    recipes, read, waiting = {recipe["output"]: recipe}, _read_by(recipe), list(recipe["inputs"])
    while waiting:
        output = waiting.pop()
        if output not in recipes and (receipt := read_receipt(output)):
            recipes[output] = json.loads(receipt.recipe)
            read |= receipt.checksums
            waiting += recipes[output]["inputs"]
    kept = ("function", "source_digest", "arguments")
    settings = {output: {key: recipes[output][key] for key in kept} for output in sorted(recipes)}
    return provenance(module_of(recipe), settings, dict(sorted(read.items())))


def module_of(recipe: Mapping[str, Any]) -> str:
    return recipe["function"].partition(":")[0]


def _read_by(recipe: Mapping[str, Any]) -> dict[str, str]:
    return checksums([*recipe["files"], *recipe["inputs"]])


def _size(path: Path) -> int:
    return path.stat().st_size


def _path(output: str) -> Path:
    return RECEIPTS / f"{output.removeprefix('results/')}.json"


def _manifest_path(digest: str) -> Path:
    return RECEIPTS / ".sources" / f"{digest}.json"
