"""What an ensemble says of each claim."""

import math
import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from taishin.io.files import read_json
from taishin.report.claims import read_claims, verdict

FEWEST_FOR_PERCENTILES = 30
SURE = 0.8
"""A claim holds if at least this share of the samples agree with it, and fails if as many do not."""
_RANKED = 3

Draw = Mapping[str, Any]
"""What a sample or a one-at-a-time variation stored."""


@dataclass(frozen=True)
class Band:
    name: str
    """A claim's id, or a quantity of a study without claims."""
    count: int
    """Of the samples that gave a value."""
    median: float
    low: float
    high: float
    """10 and 90 %, or the full range of fewer than 30 samples."""
    share: float | None
    """Of the samples with a value, those that agree with the paper."""
    standing: str
    """`holds`, `depends` or `fails`; empty without a published value to test."""
    swings: dict[str, float]
    """The change from one end of its range to the other, for the inputs that move it most."""


def read_draws(paths: Sequence[Path]) -> list[Draw]:
    return [read_json(path) for path in paths]


def values_of(name: str, draws: Sequence[Draw]) -> list[float]:
    """An infinite value, such as a level that is never reached, is a result too."""
    found = (draw["values"].get(name) for draw in draws)
    return [value for value in found if value is not None and not math.isnan(value)]


def bands(claims: Path | None, samples: Sequence[Path], variations: Sequence[Path] = ()) -> list[Band]:
    draws = read_draws(samples)
    varied = read_draws(variations)
    published = {claim["id"]: claim for claim in read_claims(claims)} if claims else {}
    quantities = dict.fromkeys(name for draw in draws for name in draw["values"])
    found = []
    for name in published or quantities:
        values = values_of(name, draws)
        if not values:
            continue
        percentiles = (10, 90) if len(values) >= FEWEST_FOR_PERCENTILES else (0, 100)
        low, high = np.percentile(values, percentiles, method="nearest").tolist()
        median = statistics.median(values)
        share = _share(published.get(name), values)
        found.append(Band(name, len(values), median, low, high, share, _standing(share), _swings(name, varied)))
    return found


def _share(claim: Mapping[str, str] | None, values: Sequence[float]) -> float | None:
    if not claim or claim["basis"] == "untestable":
        return None
    return sum(verdict(claim, value) == "agrees" for value in values) / len(values)


def _standing(share: float | None) -> str:
    if share is None:
        return ""
    if share >= SURE:
        return "holds"
    if 1 - share >= SURE:
        return "fails"
    return "depends"


def _swings(name: str, variations: Sequence[Draw]) -> dict[str, float]:
    ends: dict[str, list[float]] = defaultdict(list)
    for draw in variations:
        (label,) = draw["inputs"]
        ends[label] += values_of(name, [draw])
    swings = {label: pair[1] - pair[0] for label, pair in ends.items() if len(pair) == 2 and pair[0] != pair[1]}
    return dict(sorted(swings.items(), key=lambda item: -abs(item[1]))[:_RANKED])
