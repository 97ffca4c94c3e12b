"""What the ledger adds to a claim's note: its value under other readings, and why it differs."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

from taishin.language import Phrase, sentences, tr, translated
from taishin.presentation.cells import cell_text
from taishin.report.bands import Draw
from taishin.report.claims import verdict
from taishin.report.terms import verdict_names
from taishin.report.trial_tables import has_moved
from taishin.workflow.paper_notes import Cause

Claim = Mapping[str, str]


def other_readings(claim: Claim, trials: Sequence[Draw]) -> list[Phrase]:
    """A sentence for each reading that moves the claim."""
    name = claim["id"]
    return [
        tr("The reading '{name}' {gives}.", name=trial["name"], gives=_gives(claim, trial))
        for trial in trials
        if trial["is_reading"]
        and name in trial["values"]
        and has_moved(trial["nominal_values"][name], trial["values"][name])
    ]


def explanation(claim: Claim, causes: Mapping[str, Cause], trials: Sequence[Draw]) -> Phrase:
    """Of a claim that differs. A cause stands only while its trial brings the claim to agree."""
    unexplained = tr("Unexplained.")
    cause = next((cause for pattern, cause in causes.items() if fnmatchcase(claim["id"], pattern)), None)
    if cause is None and claim["basis"] == "calibrated":
        return tr("Cause: the inputs are not those that it was fitted with; run `taishin calibrate`.")
    if cause is None:
        return unexplained
    if cause.unexplained:
        return sentences(unexplained, translated(cause.unexplained))

    stated = tr("Cause: {cause}", cause=translated(cause.cause))
    if not cause.trial:
        untried = tr("Untried: {cause}", cause=translated(cause.cause))
        return stated if claim["basis"] == "arithmetic" else sentences(unexplained, untried)
    trial = next((trial for trial in trials if trial["name"] == cause.trial), None)
    if trial is None:
        unchecked = tr(
            "With the shipped inputs, the trial '{name}' shows it; this run did not check.", name=cause.trial
        )
        return sentences(stated, unchecked)
    evidence = tr("The trial '{name}' {gives}.", name=cause.trial, gives=_gives(claim, trial))
    agrees = verdict(claim, trial["values"].get(claim["id"])) == "agrees"
    return sentences(stated if agrees else unexplained, evidence)


def _gives(claim: Claim, trial: Draw) -> Phrase:
    value = trial["values"].get(claim["id"])
    if value is None or not cell_text(value):
        return tr("gives no value")
    yes_or_no = tr("yes") if value else tr("no")
    shown = yes_or_no if claim["unit"] == "yes/no" else cell_text(value, 3)
    outcome = verdict(claim, value)
    if outcome == "untestable":
        return tr("gives {value}", value=shown)
    return tr("gives {value}, which {verdict}", value=shown, verdict=verdict_names()[outcome])
