"""A study folder and a private copy of the source, on which the tests run the real command."""

import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import xarray as xr

ROOT = Path(__file__).parents[2]


@dataclass
class Outcome:
    status: int
    text: str
    log: str
    """What Snakemake wrote to its log file. A dry run has none."""

    @property
    def jobs(self):
        """The results of the jobs that Snakemake itself says it ran, or would run."""
        job = r"^(?:local)?rule \w+:\n(?:    input: .*\n)?    output: \S*?results/(\S*)"
        return set(re.findall(job, self.log or self.text, re.MULTILINE))

    @property
    def warnings(self):
        return "\n".join(re.findall(r"^warning: .*", self.text, re.MULTILINE))


@dataclass
class Bench:
    folder: Path
    source: Path
    cache: Path

    @property
    def results(self):
        return self.folder / "results"

    def at(self, folder, results=True):
        """A copy, whose name is one that a shell would trip over."""
        folder = folder / "耐震 study (1)"
        left_out = () if results else ("results", ".snakemake")
        shutil.copytree(self.folder, folder, ignore=shutil.ignore_patterns(*left_out))
        return Bench(folder, self.source, self.cache)

    def start(self, *arguments, prefix=(), environment=None, **options):
        settings = os.environ | {"PYTHONPATH": str(self.source.parent), "TAISHIN_CACHE": str(self.cache)}
        settings.pop("PYTHONDONTWRITEBYTECODE", None)
        command = [*prefix, Path(sys.executable).with_name(arguments[0]), *arguments[1:]]
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True} | options
        return subprocess.Popen(command, cwd=self.folder, env=settings | (environment or {}), **options)

    def call(self, *arguments, status=0, **options):
        earlier_logs = self.logs()
        with self.start(*arguments, **options) as process:
            try:
                text = process.communicate(timeout=1500)[0]
            finally:
                process.terminate()
        assert process.returncode == status, text
        return Outcome(process.returncode, text, "".join(log.read_text() for log in self.logs() - earlier_logs))

    def logs(self):
        return set(self.folder.glob(".snakemake/log/*.log"))

    def run(self, *options, studies=(), cores=1, **more):
        return self.call("taishin", "run", *studies, "--cores", str(cores), "--", *options, **more)

    def forecast(self, *options, **more):
        """A dry run by Snakemake's own command."""
        return self.call("snakemake", "--dry-run", *options, **more)

    def edit(self, name, old, new):
        path = self.folder / name
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))

    def append(self, name, text):
        with (self.folder / name).open("a") as file:
            file.write(text)

    def forget_metadata(self):
        """As a copy from a cluster whose clock is ahead."""
        shutil.rmtree(self.folder / ".snakemake")
        later = time.time() + 120
        for path in self.results.rglob("*"):
            os.utime(path, (later, later))

    def dataset(self, name):
        return xr.load_dataset(self.results / name)


def assert_same_numbers(one, other, *names):
    """Bit for bit."""
    for name in names:
        xr.testing.assert_equal(one.dataset(name), other.dataset(name))


def add_example_plugins(bench):
    """As docs/guides/extend.md says, with the study `slip`."""
    for name in ("my_laws.py", "my_studies.py"):
        shutil.copy(ROOT / "examples" / "plugins" / name, bench.folder)
    bench.edit("config/config.yaml", "[probe]", "[probe, my_laws, my_studies]")
    bench.append("config/studies/slip.yaml", "kind: slip_spectrum\nmotion: shake\nperiods: [0.7]\nfriction: 0.2\n")
