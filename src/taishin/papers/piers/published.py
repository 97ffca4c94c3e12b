"""The paper's Table 3, which the tables and figures show beside the computed values."""

import csv
from pathlib import Path

from taishin.io.files import read_text


def claim_id(case: str, code: str, quantity: str) -> str:
    """The id of a claim on one pier, such as `piers.a.jsce.capacity`."""
    return f"piers.{case}.{code}.{quantity}".lower()


def published_values(claims: Path) -> dict[str, float]:
    """The published values by the id of their claim. Forces are in kN."""
    rows = csv.DictReader(read_text(claims).splitlines())
    return {row["id"]: float(row["published"]) for row in rows}
