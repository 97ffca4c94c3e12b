"""The published claims, and the one rule by which a computed value agrees with one."""

import csv
import io
import math
from collections.abc import Mapping
from pathlib import Path

from taishin.errors import InputError
from taishin.io.files import read_text

PUBLISHED_COLUMNS = ("id", "source", "quantity", "published", "unit", "tolerance", "basis")
BASES = ("predicted", "consistency", "calibrated", "arithmetic", "untestable")
"""What a claim may count for. Only a prediction tests the model."""


def read_claims(path: Path) -> list[dict[str, str]]:
    reader = csv.DictReader(io.StringIO(read_text(path)))
    if tuple(reader.fieldnames or ()) != PUBLISHED_COLUMNS:
        raise InputError(f"{path}, line 1: the columns must be {', '.join(PUBLISHED_COLUMNS)}")
    claims = []
    for claim in reader:
        try:
            verdict(claim, 0.0)
        except (TypeError, ValueError):
            raise InputError(f"{path}, line {reader.line_num}: published and tolerance must be numbers") from None
        if claim["basis"] not in BASES:
            raise InputError(f"{path}, line {reader.line_num}: the basis must be one of {', '.join(BASES)}")
        claims.append(claim)
    return claims


def verdict(claim: Mapping[str, str], computed: float | None) -> str:
    if claim["basis"] == "untestable" or computed is None or math.isnan(computed):
        return "untestable"
    published = float(claim["published"])
    # Decimal fractions are not exact, and a value on the edge of the tolerance is within it.
    within = abs(computed - published) <= float(claim["tolerance"]) + 1e-12 * abs(published)
    return "agrees" if within else "differs"
