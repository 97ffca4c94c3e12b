"""The rules of docs/architecture.md."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SOURCE = ROOT / "src" / "taishin"
LAYERS = re.findall(r"^\| `(\w+)` \|", (ROOT / "docs" / "architecture.md").read_text(), re.MULTILINE)


def imports_of(folder):
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path}: the source digest does not follow relative imports"
                names = [f"{node.module}.{alias.name}" for alias in node.names]
            else:
                names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            yield from ((path, name.split(".")) for name in names)


def test_every_package_has_its_place_in_the_order():
    assert sorted(LAYERS) == sorted(path.parent.name for path in SOURCE.glob("*/__init__.py"))


@pytest.mark.parametrize("layer", LAYERS)
def test_a_package_imports_only_from_those_before_it(layer):
    later = LAYERS[LAYERS.index(layer) + 1 :]
    wrong = [(path, name) for path, name in imports_of(SOURCE / layer) if name[0] == "taishin" and name[1] in later]
    assert not wrong


def test_no_study_compiles_or_builds_mechanics_of_its_own():
    mechanics = ("numba", "taishin.compiled.functions", "taishin.solver.builder", "taishin.hysteresis.kernel")
    assert not [(path, name) for path, name in imports_of(SOURCE / "studies") if ".".join(name).startswith(mechanics)]
