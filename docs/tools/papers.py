"""The parts of the README and of the papers' pages that state results. Each function gives one marked block."""

from collections import Counter
from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import Any

from docs.tools.ledgers import agreeing_samples, ours, published
from docs.tools.markdown import listed, page, plain, table
from taishin.registry import STUDY_KINDS
from taishin.report.headline import headline
from taishin.workflow.paper_notes import read_abstract, read_causes

Studies = dict[str, dict[str, Any]]
Claims = list[dict[str, Any]]

PAPERS = {
    "fujii": ("Fujii: eccentric RC buildings", ["eccentric"]),
    "kitamura": ("Kitamura et al.: steel high-rises", ["survey", "highrise", "edefense"]),
    "ozawa": ("Ozawa et al.: oblique input", ["biaxial"]),
    "kimata": ("Kimata et al.: RC piers", ["piers"]),
    "esaki": ("Esaki: RC walls", ["walls"]),
}
"""By its page, each paper's heading and studies."""
_STANDINGS = {
    "holds": "Here that holds",
    "partly": "Here that holds in part",
    "fails": "Here that does not hold",
    "untestable": "No prediction here can test that",
}
_MOST_STATING_ROWS = 8


def _of_basis(claims: Claims, basis: str) -> Claims:
    return [claim for claim in claims if claim["basis"] == basis]


def _agreeing(claims: Claims) -> int:
    return sum(claim["verdict"] == "agrees" for claim in claims)


def _standings(claims: Claims) -> Counter[str]:
    return Counter(claim["band"]["standing"] for claim in claims if claim["band"])


def _predictions(studies: Studies, names: list[str]) -> Claims:
    return [claim for name in names for claim in _of_basis(studies[name]["claims"], "predicted")]


def _is_explained(claim: dict[str, Any]) -> bool:
    """The ledger writes this only where the trial has brought the claim to agree."""
    return "Cause: " in claim["note"]


def totals(studies: Studies) -> str:
    predictions = _predictions(studies, list(studies))
    misses = [claim for claim in predictions if claim["verdict"] == "differs"]
    standings = _standings(predictions)
    return (
        f"- **[The papers](docs/papers/index.md).** Of their {len(predictions)} predictions, {_agreeing(predictions)} "
        f"agree. Of the {len(misses)} misses, {sum(map(_is_explained, misses))} have a cause that a trial supports.\n"
        f"  When the assumed inputs are drawn anew, {standings['holds']} hold, {standings['depends']} depend on those "
        f"inputs and {standings['fails']} fail."
    )


def overview(studies: Studies) -> str:
    rows = []
    for name, (heading, own) in PAPERS.items():
        predictions = _predictions(studies, own)
        standings = _standings(predictions)
        counts = [len(predictions), _agreeing(predictions), *(standings[one] for one in ("holds", "depends", "fails"))]
        rows.append((f"[{heading}]({name}.md)", ", ".join(f"`{study}`" for study in own), *counts))
    samples = max(study["samples"] for study in studies.values())
    failed = sum(study["failed_samples"] for study in studies.values())
    note = f"The last three columns are over {samples} samples a study, of which {failed or 'none'} failed to run."
    return page([table(["Paper", "Studies", "Predictions", "Agree", "Hold", "Depend", "Fail"], rows), note])


def half_step(studies: Studies) -> str:
    trials = [trial for study in studies.values() for trial in study["trials"] if trial["Trial"] == "half-step"]
    largest = max(abs(float(trial["Change over the tolerance"] or 0)) for trial in trials)
    changed = sum(bool(trial["Verdicts that change"] or trial["Failure"]) for trial in trials)
    verdicts = f"changes verdicts in {changed} of them" if changed else "changes no verdict"
    return (
        f"The {len(trials)} studies with time histories have the trial `half-step`, which halves every time step. It "
        f"{verdicts}, and the largest change of a claim is {largest:.1g} of its tolerance."
    )


def conclusion(studies: Studies, name: str) -> str:
    abstract = read_abstract(STUDY_KINDS.load_all()[name])
    assert abstract
    study = studies[name]
    found = headline(abstract.tested_by, [claim | {"stand_ins": claim["has_stand_ins"]} for claim in study["claims"]])
    verdict = f"**{_STANDINGS[found.standing]}**"
    if found.predictions == 1:
        verdict += ", by the one prediction that states it"
    elif found.predictions:
        verdict += f": {found.agreeing} of the {found.predictions} predictions that state it agree"
    parts = [f"> {abstract.claim}", f"{verdict}."]

    stating = [claim for claim in study["claims"] if claim["id"] in found.claims]
    if found.predictions and len(stating) <= _MOST_STATING_ROWS:
        rows = [(plain(one["quantity"]), published(one), ours(one), agreeing_samples(one)) for one in stating]
        parts.append(table(["Claim", "Published", "Ours", "Samples that agree"], rows))
    parts += [f"![The key figure](../pictures/paper-{name}.png)", f"*{plain(study['caption'])}*"]
    return page(parts)


def assumed(studies: Studies, name: str) -> str:
    study = studies[name]
    origins = Counter(declared["origin"] for declared in study["inputs"])
    fitted = f"[{origins['calibrated']} are fitted](../reference/{name}.md#calibrated-inputs)"
    text = f"[{origins['assumed']} inputs are assumed](../reference/{name}.md#assumed-inputs), and "
    text += f"{fitted}." if origins["calibrated"] else "none is fitted."
    if study["stand_ins"]:
        text += f" Stand-ins (†) take the place of {'; '.join(study['stand_ins'].values())}."
    return text


def outcome(studies: Studies, name: str) -> str:
    claims = studies[name]["claims"]
    words = {
        "predicted": "predictions",
        "calibrated": "calibrated claims",
        "consistency": "checks of consistency",
        "arithmetic": "checks of arithmetic",
    }
    groups = {word: _of_basis(claims, basis) for basis, word in words.items()}
    counts = [f"{_agreeing(group)} of {len(group)} {word}" for word, group in groups.items() if group]
    text = f"{listed(counts)} agree."
    untestable = len(_of_basis(claims, "untestable"))
    if untestable:
        text += f" Another {untestable} claims cannot be tested."
    text += f" [The ledger](../reference/{name}.md) has every value."
    misses = _misses(name, claims)
    return page([f"{text} These differ:" if misses else text, "\n".join(misses)])


def _misses(name: str, claims: Claims) -> list[str]:
    """A line for each cause. One that its trial no longer supports is not given."""
    causes = read_causes(STUDY_KINDS.load_all()[name])
    by_reason: dict[str, Claims] = {}
    for claim in claims:
        if claim["verdict"] != "differs":
            continue
        cause = next((cause for pattern, cause in causes.items() if fnmatchcase(claim["id"], pattern)), None)
        if cause and _is_explained(claim):
            reason = cause.cause + (f" Trial: `{cause.trial}`." if cause.trial else "")
        else:
            reason = f"**Unexplained.** {cause.unexplained if cause else ''}".strip()
        by_reason.setdefault(reason, []).append(claim)

    lines = []
    for reason, (first, *others) in by_reason.items():
        more = f", and {len(others)} more" if others else ""
        values = f"{ours(first)} against {published(first)}"
        lines.append(f"- *{plain(first['quantity'])}* ({values}){more}. {reason}")
    return lines


def worst_beam_end(studies: Studies) -> str:
    ends = [row for row in studies["edefense"]["tables"]["chain"] if row["Beam end"] != "All ends"]
    ratios = []
    for direction in ("X", "Y"):
        along = [row for row in ends if row["Direction"] == direction]
        worst = max(along, key=lambda row: float(row["Member model (kN m)"]))
        ratios.append(f"{worst['End to end: Ratio to member model']} in {direction}")
    return f"The beam end with the most energy then gets this share of the member model's: {listed(ratios)}."


_FUNCTIONS: list[Callable[..., str]] = [totals, overview, half_step, conclusion, assumed, outcome, worst_beam_end]
BLOCKS = {function.__name__: function for function in _FUNCTIONS}
