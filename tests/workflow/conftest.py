import os
import shutil
from pathlib import Path

import numpy as np
import pytest
from workflow.bench import ROOT, Bench, add_example_plugins

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def first_run(tmp_path_factory):
    """A finished study folder and its log. Four jobs at once ran in it, on an empty cache of compiled code."""
    home = tmp_path_factory.mktemp("workflow")
    bench = Bench(home / "study", home / "src" / "taishin", home / "cache")
    no_bytecode = shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "src" / "taishin", bench.source, ignore=no_bytecode)
    shutil.copytree(ROOT / "workflow", home / "workflow")
    shutil.copy(ROOT / "Snakefile", home)
    shutil.copytree(HERE / "folder", bench.folder, ignore=no_bytecode)
    shutil.copytree(ROOT / "profiles", bench.folder / "profiles")
    time = 0.02 * np.arange(400)
    np.savetxt(bench.folder / "data" / "shake.txt", 3 * np.sin(9 * time) * np.sin(np.pi * time / 8), "%.4f")
    return bench, bench.run(cores=4, environment={"NUMBA_DEBUG_CACHE": "1"})


@pytest.fixture
def baseline(first_run):
    """Not to be changed."""
    return first_run[0]


@pytest.fixture
def done(baseline, tmp_path):
    return baseline.at(tmp_path / "done")


@pytest.fixture
def fresh(baseline, tmp_path):
    return baseline.at(tmp_path / "fresh", results=False)


@pytest.fixture
def append_to_source(baseline):
    """Edits the private source until the test ends. numba's cache goes by a file's path and time, so both are kept."""
    originals = {}

    def append(name, text):
        path = baseline.source / name
        original, _ = originals.setdefault(path, (path.read_text(), path.stat()))
        path.write_text(original + text)

    yield append
    for path, (text, status) in originals.items():
        path.write_text(text)
        os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))


@pytest.fixture(scope="session")
def with_plugins(first_run, tmp_path_factory):
    """The finished folder, once the example plugins have run in it too. Not to be changed."""
    bench = first_run[0].at(tmp_path_factory.mktemp("plugins"))
    add_example_plugins(bench)
    bench.run()
    return bench
