"""What the figures, tables and notes call the buildings and their members."""

import re

from taishin.language import Phrase, tr


def model_title(name: str) -> Phrase:
    """The paper's buildings go by their numbers. A user's keeps its name."""
    numbered = re.fullmatch(r"model(\d+)", name)
    return tr("Model {number}", number=numbered[1]) if numbered else tr("{name}", name=name)


def member_title(group: str) -> Phrase:
    return {"beam": tr("Beam"), "column": tr("Column"), "wall": tr("Shear wall")}[group]


def critical_column(critical: str) -> dict[str, str] | None:
    """The `frame`, `place` and `storey` of the column that ended a pushover. None if the drift ended it."""
    found = re.fullmatch(r"(?P<frame>\w+) column (?P<place>\d+) storey (?P<storey>\d+) shear", critical)
    return found.groupdict() if found else None


def drift_limit(critical: str) -> Phrase:
    """What ended a pushover in which no column lost its strength."""
    found = re.fullmatch(r"a storey drift ratio of (\S+)", critical)
    return tr("a storey drift ratio of {drift}", drift=found[1]) if found else tr("{name}", name=critical)
