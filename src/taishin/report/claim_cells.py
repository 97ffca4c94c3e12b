"""How the tables of trials and ensembles show a claim."""

from collections.abc import Mapping
from pathlib import Path

from taishin.language import Phrase, translated
from taishin.report.claims import read_claims

Claim = Mapping[str, str]


def claims_by_id(path: Path | None) -> dict[str, Claim]:
    return {claim["id"]: claim for claim in read_claims(path)} if path else {}


def quantity_of(claim: Claim) -> Phrase:
    return translated(claim["quantity"])


def source_of(claim: Claim) -> Phrase:
    return translated(claim["source"])


def unit_of(claim: Claim) -> Phrase:
    return translated(claim["unit"])


def value_of(claim: Claim | None, value: float | None) -> float | bool | None:
    """The answer to a question is kept as 1 or 0."""
    return bool(value) if claim and claim["unit"] == "yes/no" and value in (0, 1) else value
