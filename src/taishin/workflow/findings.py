"""What a study computed for one published claim."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.io.files import read_json


@dataclass(frozen=True)
class Finding:
    """What a study computed for one published claim.

    The ledger sets it beside the published value and gives the verdict. A study never sees that value.

    Parameters
    ----------
    id
        That of a row of `data/claims/<study>.csv`.
    computed
        A number in that row's unit, or true or false. None where it cannot be computed.
    note
        How it is computed, or why it cannot be.
    motions
        The motions behind it, so that stand-ins are named. None means all of the study's.
    """

    id: str
    computed: float | bool | None
    note: str = ""
    motions: Sequence[str] | None = None


def read_findings(path: Path) -> list[dict[str, Any]]:
    stored = read_json(path)
    # The first release stored the bare list.
    return stored if isinstance(stored, list) else stored["findings"]
