"""The tables of one study's ensemble."""

from collections.abc import Iterator
from pathlib import Path

from taishin.presentation.table import Table
from taishin.report.bands import FEWEST_FOR_PERCENTILES, bands, read_draws


def tables(claims: Path | None, samples: list[Path], variations: list[Path]) -> Iterator[Table]:
    rows = []
    for band in bands(claims, samples, variations):
        row = {
            "Quantity": band.name,
            "Samples": band.count,
            "Median": band.median,
            "Low": band.low,
            "High": band.high,
            "Share that agree": band.share,
            "Standing": band.standing,
        }
        if variations:
            row["Moved most by"] = "; ".join(f"{key} ({swing:+.3g})" for key, swing in band.swings.items())
        rows.append(row)
    edges = "10 and 90 %" if len(samples) >= FEWEST_FOR_PERCENTILES else "the full range"
    yield Table("bands", f"The ensemble of {len(samples)} samples. Low and high are {edges}.", rows)
    if samples:
        yield Table("samples", "Each sample's inputs, seeds, calibrated values and results.", _draw_rows(samples))
    if variations:
        caption = "Each assumed input at the two ends of its range, with the results."
        yield Table("variations", caption, _draw_rows(variations))


def _draw_rows(paths: list[Path]) -> list[dict[str, object]]:
    rows = []
    for path, draw in zip(paths, read_draws(paths), strict=True):
        seeds = {f"seed of {name}": seed for name, seed in draw["seeds"].items()}
        calibrated = {f"calibrated {key}": value for key, value in draw["calibrated"].items()}
        heading = {"Run": path.stem, "Failure": draw["failure"]}
        rows.append(heading | draw["inputs"] | seeds | calibrated | draw["values"])
    return rows
