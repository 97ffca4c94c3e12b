"""Installed outside the checkout. The new environments borrow this one's dependencies, so nothing is downloaded."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
import snakemake

import taishin

ROOT = Path(__file__).parents[2]
PACKAGED = ("pyproject.toml", "README.md", "LICENSE", ".gitignore", "Snakefile")
PACKAGED_FOLDERS = ("src", "config", "data", "examples", "profiles", "workflow")


def call(*command, cwd=None):
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHONPATH", "GIT_"))}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]
    return done.stdout


def install(requirement, folder):
    """Returns the folder of the installed package."""
    venv.create(folder, symlinks=True)
    site = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    (site / "dependencies.pth").write_text(str(Path(snakemake.__file__).parents[1]))
    options = "--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-cache-dir", "--no-compile"
    call(sys.executable, "-m", "pip", "--python", folder / "bin" / "python", "install", *options, requirement)
    assert call(folder / "bin" / "python", "-P", "-c", "import taishin; print(taishin.__file__)").startswith(str(site))
    return site / "taishin"


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A folder with the environments `wheel` and `git`, and the packages in them. The source is gone by then."""
    base = tmp_path_factory.mktemp("installed")
    source = base / "source"
    for name in PACKAGED_FOLDERS:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in PACKAGED:
        shutil.copy(ROOT / name, source)
    call(sys.executable, "-m", "build", "--no-isolation", "--skip-dependency-check", "--outdir", base, source)
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"
    for command in (["init"], ["add", "."], [*identity, "commit", "--message", "Copy"]):
        call("git", *command, cwd=source)
    packages = install(next(base.glob("*.whl")), base / "wheel"), install(f"git+{source.as_uri()}", base / "git")
    shutil.rmtree(source)
    return base, packages


def test_a_wheel_makes_and_runs_a_study_folder_with_spaces_and_japanese_in_its_name(installed):
    command, folder = installed[0] / "wheel" / "bin" / "taishin", installed[0] / "耐震 検討 (1)"
    call(command, "init", folder)
    call(command, "run", "--preset", "quick", "--", "--dry-run", cwd=folder)
    # The papers' studies have tests of their own.
    for study in (folder / "config" / "studies").glob("*.yaml"):
        if study.stem != "sweep":
            study.unlink()
    call(command, "run", "--preset", "quick", cwd=folder)
    drift = taishin.read_dataset(folder / "results" / "sweep" / "sweep.nc")["peak_drift"]
    assert drift.dims == ("motion", "damper_level", "angle", "storey")
    assert (drift > 0).all()
    assert "sweep" in (folder / "results" / "report" / "index.html").read_text(encoding="utf-8")


def test_a_git_url_installs_the_same_files_as_the_wheel(installed):
    base, packages = installed
    from_wheel, from_git = (
        {
            file.relative_to(root): file.read_bytes()
            for file in root.rglob("*")
            if file.is_file() and file.suffix != ".pyc"
        }
        for root in packages
    )
    assert from_git == from_wheel
    call(base / "git" / "bin" / "taishin", "init", base / "from git")
    assert (base / "from git" / "profiles" / "default" / "config.yaml").is_file()
