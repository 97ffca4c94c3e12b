"""A page for each paper's study, with all its claims, inputs and trials as the snapshot has them."""

import json
from typing import Any

from docs.tools.markdown import page, plain, table
from taishin.registry import STUDY_KINDS
from taishin.workflow.paper_notes import read_index

_ORIGINS = {"assumed": "Assumed inputs", "calibrated": "Calibrated inputs", "derived": "Derived inputs"}
_LONGEST_VALUE = 80


def number(claim: dict[str, Any], value: Any) -> str:
    if value is None or value == "":
        return ""
    if claim["unit"] == "yes/no":
        return "yes" if float(value) else "no"
    return f"{float(f'{float(value):.3g}'):g}"


def published(claim: dict[str, Any]) -> str:
    """With its tolerance and its unit."""
    if claim["unit"] == "yes/no":
        return number(claim, claim["published"])
    tolerance = f" ± {claim['tolerance']}" if float(claim["tolerance"]) else ""
    unit = "" if claim["unit"] == "-" else f" {claim['unit']}"
    return f"{claim['published']}{tolerance}{unit}"


def ours(claim: dict[str, Any]) -> str:
    text = number(claim, claim["computed"])
    return f"{text} †" if text and claim["has_stand_ins"] else text


def agreeing_samples(claim: dict[str, Any]) -> str:
    band = claim["band"]
    if not band or band["share"] is None:
        return ""
    return f"{round(band['share'] * band['count'])} of {band['count']}"


def ledger_page(name: str, study: dict[str, Any]) -> str:
    parts = [
        f"# The ledger of `{name}`",
        "These are the results with the shipped inputs. [The papers](../papers/index.md) explains the terms. "
        "A † marks a value that rests on a stand-in.",
        "## Claims",
        _claims(study["claims"]),
    ]
    for origin, title in _ORIGINS.items():
        inputs = [declared for declared in study["inputs"] if declared["origin"] == origin]
        if inputs:
            parts += [f"## {title}", _inputs(inputs)]
    if study["trials"]:
        parts += ["## Trials and other readings", _trials(study["trials"])]
    if study["warnings"]:
        rows = [(topic, found["count"], plain(found["first"])) for topic, found in study["warnings"].items()]
        parts += ["## Warnings of the run", table(["Topic", "Count", "The first"], rows)]
    parts += ["## The paper's figures and tables", f"Ours are in `results/{name}/`.", _index(name)]
    return page(parts)


def _claims(claims: list[dict[str, Any]]) -> str:
    rows = []
    for claim in claims:
        what = f"{plain(claim['quantity'])} ({claim['source']}; `{claim['id']}`)"
        band = claim["band"]
        spread = f"{number(claim, band['low'])} to {number(claim, band['high'])}" if band else ""
        samples = agreeing_samples(claim)
        if band and claim["unit"] != "yes/no":
            samples = f"{samples} ({spread})".strip()
        verdict = claim["verdict"] if claim["basis"] == "untestable" else f"{claim['verdict']}, {claim['basis']}"
        rows.append((what, published(claim), ours(claim), verdict, samples, plain(claim["note"])))
    return table(["Claim", "Published", "Ours", "Verdict, basis", "Samples that agree (their range)", "Note"], rows)


def _inputs(inputs: list[dict[str, Any]]) -> str:
    rows = []
    for declared in inputs:
        others = [f"the reading `{name}`: {_value(value)}" for name, value in declared["readings"].items()]
        if declared["range"]:
            others.insert(0, " to ".join(map(_value, declared["range"])))
        reason = plain(declared["reason"])
        if declared["claim"]:
            reason += f" Fitted to `{declared['claim']}`."
        unit = "" if declared["unit"] == "-" else declared["unit"]
        rows.append((f"`{declared['key']}`", f"{_value(declared['value'])} {unit}", "; ".join(others), reason))
    return table(["Key", "Value", "Range or readings", "Reason"], rows)


def _value(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:g}"
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False).replace('"', "")
    return plain(text) if len(text) <= _LONGEST_VALUE else "See the study's file"


def _trials(trials: list[dict[str, str]]) -> str:
    rows = []
    for trial in trials:
        change = trial["Change over the tolerance"]
        largest = f"{abs(float(change)):.2g}" if change else ""
        verdicts = trial["Failure"] or trial["Verdicts that change"] or "None"
        rows.append((f"`{trial['Trial']}`", plain(trial["What it changes"]), largest, plain(verdicts)))
    return table(["Trial", "What it changes", "Largest change, over the tolerance", "Verdicts that change"], rows)


def _index(name: str) -> str:
    rows = []
    for entry in read_index(STUDY_KINDS.load_all()[name]):
        counterparts = ", ".join(f"`{one}`" for one in entry.ours) or "None"
        rows.append((entry.item, entry.shows, counterparts, f"{entry.none_because} {entry.note}"))
    return table(["In the paper", "Shows", "Ours", "Note"], rows)
