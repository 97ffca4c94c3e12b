"""The paper's Table 3, for the tables and figures to print beside ours."""

import csv
from pathlib import Path

from taishin.io.files import read_text


def claim_id(case: str, code: str, quantity: str) -> str:
    return f"piers.{case}.{code}.{quantity}".lower()


def published_values(claims: Path) -> dict[str, float]:
    """By claim. Forces are in kN."""
    return {row["id"]: float(row["published"]) for row in csv.DictReader(read_text(claims).splitlines())}
