"""What a study computed for one published claim."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """The ledger sets it beside the published value and gives the verdict. A study never sees that value."""

    id: str
    computed: float | bool | None
    """None where it cannot be computed."""
    note: str = ""
    """How it is computed, or why it cannot be."""
    cause: str = ""
    """The likely cause of a miss, shown only if it misses."""
    motions: Sequence[str] | None = None
    """The motions behind it, so that stand-ins are named. None means all of the study's."""
