"""What the ledger adds to a claim's note: its value under other readings, and why it differs."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

from taishin.presentation.cells import cell_text
from taishin.report.bands import Draw
from taishin.report.claims import verdict
from taishin.report.trial_tables import has_moved
from taishin.workflow.paper_notes import Cause

Claim = Mapping[str, str]

UNEXPLAINED = "Unexplained."
_REFIT = "Cause: the inputs are not those that it was fitted with; run `taishin calibrate`."


def other_readings(claim: Claim, trials: Sequence[Draw]) -> list[str]:
    """A sentence for each reading that moves the claim."""
    name = claim["id"]
    return [
        f"The reading '{trial['name']}' {_gives(claim, trial)}."
        for trial in trials
        if trial["is_reading"]
        and name in trial["values"]
        and has_moved(trial["nominal_values"][name], trial["values"][name])
    ]


def explanation(claim: Claim, causes: Mapping[str, Cause], trials: Sequence[Draw]) -> str:
    """Of a claim that differs. A cause stands only while its trial brings the claim to agree."""
    cause = next((cause for pattern, cause in causes.items() if fnmatchcase(claim["id"], pattern)), None)
    if cause is None:
        return _REFIT if claim["basis"] == "calibrated" else UNEXPLAINED
    if cause.unexplained:
        return f"{UNEXPLAINED} {cause.unexplained}"
    if not cause.trial:
        return f"Cause: {cause.cause}" if claim["basis"] == "arithmetic" else f"{UNEXPLAINED} Untried: {cause.cause}"

    trial = next((trial for trial in trials if trial["name"] == cause.trial), None)
    if trial is None:
        return (
            f"Cause: {cause.cause} With the shipped inputs, the trial '{cause.trial}' shows it; this run did not check."
        )
    evidence = f"The trial '{cause.trial}' {_gives(claim, trial)}."
    if verdict(claim, trial["values"].get(claim["id"])) == "agrees":
        return f"Cause: {cause.cause} {evidence}"
    return f"{UNEXPLAINED} {evidence}"


def _gives(claim: Claim, trial: Draw) -> str:
    value = trial["values"].get(claim["id"])
    if value is None or not cell_text(value):
        return "gives no value"
    shown = cell_text(bool(value) if claim["unit"] == "yes/no" else value, 3)
    outcome = verdict(claim, value)
    return f"gives {shown}" if outcome == "untestable" else f"gives {shown}, which {outcome}"
