"""What a dry run adds to Snakemake's list of jobs: the edits behind them, and what they took last time."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from taishin.io.sources import source_manifest
from taishin.workflow.receipts import Receipt, module_of, read_manifest, read_receipt
from taishin.workflow.schedule import Entry, Schedule

_MOST_CAUSES, _MOST_GROUPS, _WIDEST_VALUE = 3, 30, 48


def explain(schedule: Schedule, jobs: Sequence[tuple[str, str]]) -> str:
    """`jobs` are the rule and the output of each job that Snakemake would run."""
    running = {output: rule for rule, output in jobs if output in schedule.entries}
    receipts = {output: read_receipt(output) for output in running}
    groups: dict[tuple[str, str], list[str]] = defaultdict(list)
    for output in filter(running.__contains__, schedule.entries):
        groups[running[output], _cause(output, schedule[output], receipts[output], running)].append(output)
    if not groups:
        return ""
    lines = ["Why:"]
    for (rule, cause), outputs in list(groups.items())[:_MOST_GROUPS]:
        lines += [f"  {len(outputs)} × {rule}: {cause}", f"      {outputs[0]}{', ...' if outputs[1:] else ''}"]
    if len(groups) > _MOST_GROUPS:
        lines.append(f"  and {len(groups) - _MOST_GROUPS} more causes")
    return "\n".join([*lines, _cost(schedule, receipts), ""])


def _cost(schedule: Schedule, receipts: Mapping[str, Receipt | None]) -> str:
    """A new job is reckoned at the mean of those that ran the same function in the same study."""

    def kind(output: str) -> tuple[str, str]:
        return output.split("/")[1], json.loads(schedule[output].recipe)["function"]

    times: dict[tuple[str, str], list[float]] = defaultdict(list)
    for output in schedule.entries:
        if receipt := receipts[output] if output in receipts else read_receipt(output):
            times[kind(output)].append(receipt.cpu_seconds)
    known = []
    for output, receipt in receipts.items():
        if receipt:
            known.append(receipt.cpu_seconds)
        elif like := times[kind(output)]:
            known.append(sum(like) / len(like))
    text = f"Cost: {len(receipts)} of {len(schedule.entries)} results"
    if known:
        text += f", about {sum(known):.0f} s of CPU by earlier runs"
    unknown = len(receipts) - len(known)
    return f"{text}, not counting {unknown} of a kind never run." if known and unknown else f"{text}."


def _cause(output: str, entry: Entry, receipt: Receipt | None, running: Mapping[str, str]) -> str:
    if not receipt:
        return "there is no receipt of how it was made" if Path(output).exists() else "not made yet"
    if receipt.recipe != entry.recipe:
        causes = list(_changes(json.loads(receipt.recipe), json.loads(entry.recipe))) or ["the order of its settings"]
        return _listed(causes, "; ")
    if receipt.damaged():
        return "its output was changed, cut short or deleted"
    rules = sorted({running[needed] for needed in entry.inputs if needed in running})
    if rules:
        return f"follows {', '.join(rules)}"
    return "an input was made anew" if entry.stale else "it was forced or interrupted, or an input was touched"


def _changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[str]:
    if old["function"] != new["function"]:
        yield f"the function is now {new['function']}"
        return
    if old["source_digest"] != new["source_digest"]:
        before = read_manifest(old["source_digest"])
        edited = _differing(before, source_manifest(module_of(new))) if before else []
        yield f"the source changed: {_listed(edited, ', ')}" if edited else "the source changed"
    if old.get("writer_digest") != new["writer_digest"]:
        yield "the source changed: workflow/job.py"
    yield from (f"{name} changed" for name in _differing(old["files"], new["files"]))
    if old["inputs"] != new["inputs"]:
        added, dropped = set(new["inputs"]) - set(old["inputs"]), set(old["inputs"]) - set(new["inputs"])
        yield f"its inputs changed: {len(added)} added, {len(dropped)} dropped"
    else:
        yield from _differences(old["arguments"], new["arguments"], ())
    yield from _differences(old["libraries"], new["libraries"], ())
    yield from _differences(old["stand_ins"], new["stand_ins"], ("stand_in",))


def _differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[str]:
    return [key for key in {**old, **new} if old.get(key) != new.get(key)]


def _differences(old: Any, new: Any, keys: tuple[str, ...]) -> Iterator[str]:
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        old, new = ({str(index): item for index, item in enumerate(items)} for items in (old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        for key in _differing(old, new):
            yield from _differences(old.get(key), new.get(key), (*keys, key))
    else:
        yield f"{'.'.join(keys)}: {_short(old)} → {_short(new)}"


def _short(value: Any) -> str:
    text, half = json.dumps(value, ensure_ascii=False), _WIDEST_VALUE // 2
    return text if len(text) <= _WIDEST_VALUE else f"{text[:half]}...{text[-half:]}"


def _listed(items: Sequence[str], separator: str) -> str:
    more = [f"and {len(items) - _MOST_CAUSES} more"] if len(items) > _MOST_CAUSES else []
    return separator.join([*items[:_MOST_CAUSES], *more])
