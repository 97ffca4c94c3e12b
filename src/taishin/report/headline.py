"""Whether a paper's main conclusion holds, from the verdicts of the claims that state it."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any, Literal, NamedTuple

Standing = Literal["holds", "partly", "fails", "untestable"]


class Headline(NamedTuple):
    standing: Standing
    agreeing: int
    predictions: int
    """How many state it, with any that gave no value."""
    claims: list[str]
    """The ids of all that state it, whatever their basis."""
    has_stand_ins: bool


def headline(tested_by: Sequence[str], claims: Sequence[Mapping[str, Any]]) -> Headline:
    """`claims` are a study's rows of the ledger. Only predictions count."""
    stating = [claim for claim in claims if any(fnmatchcase(claim["id"], pattern) for pattern in tested_by)]
    predictions = [claim for claim in stating if claim["basis"] == "predicted"]
    verdicts = [claim["verdict"] for claim in predictions]
    agreeing = verdicts.count("agrees")
    standing: Standing
    if not agreeing:
        standing = "fails" if "differs" in verdicts else "untestable"
    else:
        standing = "holds" if agreeing == len(verdicts) else "partly"
    has_stand_ins = any(claim["stand_ins"] for claim in predictions)
    return Headline(standing, agreeing, len(verdicts), [claim["id"] for claim in stating], has_stand_ins)
