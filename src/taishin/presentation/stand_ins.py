"""Which stand-ins are behind a result. Findings need this too, and must not depend on the code that draws."""

from collections.abc import Mapping, Sequence


def stand_ins_among(stand_ins: Mapping[str, str], motions: Sequence[str] | None) -> dict[str, str]:
    """Among `motions`, or among all of the study's motions if that is None."""
    return {name: real for name, real in stand_ins.items() if motions is None or name in motions}
