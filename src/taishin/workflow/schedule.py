"""The plan as Snakemake's rules read it: each output's recipe, inputs and priority, and whether it is stale."""

import hashlib
import json
import os
import uuid
from collections import Counter, defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, Self

from taishin.errors import InputError
from taishin.io.files import read_text, write_text
from taishin.io.sources import source_digest
from taishin.workflow.receipts import read_receipt

STATE = Path(".taishin")
TRIGGER = f"{STATE}/recipe-changed"
"""An input of every job, written anew by each run. Sound results take it as `ancient`, so only stale ones see it."""
SNAPSHOTS = STATE / "plans"
FIRST = 10**9
_SNAPSHOT_VARIABLE = "TAISHIN_PLAN"


class Entry(NamedTuple):
    stage: str
    recipe: str
    inputs: list[str]
    digest: str
    """Of the recipe and of all the recipes that lead to it."""
    stale: bool
    priority: int


class Schedule:
    def __init__(self, entries: Mapping[str, Entry]) -> None:
        self.entries = entries

    @classmethod
    def planned(cls, overrides: Mapping[str, Any]) -> Self:
        """From the study folder as it is now. The processes that this one starts inherit it."""
        # A job on a cluster is spared the import of every study.
        from taishin.workflow.plan import Plan

        tasks = Plan(overrides).tasks
        priorities = _priorities(tasks)
        entries: dict[str, Entry] = {}
        for output, task in tasks.items():
            digest = _digest(task.recipe + "".join(entries[needed].digest for needed in task.inputs))
            stale = _is_stale(output, digest)
            entries[output] = Entry(task.stage, task.recipe, task.inputs, digest, stale, priorities[output])
        text = json.dumps(entries, ensure_ascii=False)
        snapshot = SNAPSHOTS / f"{_digest(text)}.json"
        write_text(snapshot, text)
        os.environ[_SNAPSHOT_VARIABLE] = str(snapshot)
        write_text(Path(TRIGGER), uuid.uuid4().hex)
        return cls(entries)

    @classmethod
    def inherited(cls, overrides: Mapping[str, Any]) -> Self:
        """As the run that submitted this job planned it, whatever has been edited since."""
        if not (snapshot := own_snapshot()):
            return cls.planned(overrides)
        return cls({output: Entry(*entry) for output, entry in json.loads(read_text(snapshot)).items()})

    def __getitem__(self, output: str) -> Entry:
        if output not in self.entries:
            raise InputError(f"no study asks for {output}")
        return self.entries[output]

    def outputs(self, *stages: str) -> list[str]:
        """Of the stages named, or of all."""
        return [output for output, entry in self.entries.items() if not stages or entry.stage in stages]

    def check_names_for_cluster(self) -> None:
        """Snakemake's executors paste a job's names into a shell command, and split them at commas."""
        for output in self.entries:
            if unsafe := [letter for letter in output if letter in "$`'\",%" or not letter.isprintable()]:
                raise InputError(f"{output}: a cluster's job cannot have {unsafe[0]!r} in its name; rename what has it")

    def compilation(self) -> list[str]:
        """The marker of the compiled solver, if any run is known to need it."""
        needed = any(entry.stale and entry.stage in ("solve", "sample") for entry in self.entries.values())
        return [f"{STATE}/compiled/{source_digest('taishin.solver.loops')}"] if needed else []


def own_snapshot() -> Path | None:
    name = os.environ.get(_SNAPSHOT_VARIABLE)
    return Path(name) if name else None


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _is_stale(output: str, digest: str) -> bool:
    receipt = read_receipt(output)
    # An output that is gone altogether is left to Snakemake, which makes it again only if it is needed.
    return not receipt or receipt.digest != digest or (Path(output).exists() and bool(receipt.damaged()))


def _priorities(tasks: Mapping[str, Any]) -> dict[str, int]:
    """An order that keeps every core busy to the end.

    Motions and models go first, while the solver is compiled. Studies are then solved one after another, so that the
    figures of one are drawn beside the runs of the next. The study with the most jobs goes last, as those pack best.
    Within a study, the job with the longest chain of others waiting on it leads. An ensemble's samples
    come last, those of the largest study first.
    """
    chain: dict[str, int] = defaultdict(int)
    for output, task in reversed(list(tasks.items())):
        for needed in task.inputs:
            chain[needed] = max(chain[needed], chain[output] + 1)
    counts = Counter(output.split("/")[1] for output, task in tasks.items() if task.stage == "solve")
    ranks = {study: rank for rank, (study, _) in enumerate(counts.most_common())}

    def tier(stage: str, study: str) -> int:
        if stage == "sample":
            return len(ranks) - ranks.get(study, len(ranks))
        if stage == "solve":
            return len(ranks) + 1 + ranks[study]
        return 2 * len(ranks) + {"motion": 3, "figures": 2}.get(stage, 1)

    return {output: 100 * tier(task.stage, output.split("/")[1]) + chain[output] for output, task in tasks.items()}
