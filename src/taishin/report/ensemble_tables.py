"""The tables of one study's ensemble."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from taishin.language import tr
from taishin.presentation.table import Table
from taishin.report.bands import FEWEST_FOR_PERCENTILES, Band, bands, read_draws
from taishin.report.claim_cells import Claim, claims_by_id, quantity_of, unit_of, value_of
from taishin.report.terms import standing_names


def tables(claims: Path | None, samples: list[Path], variations: list[Path]) -> Iterator[Table]:
    published = claims_by_id(claims)
    rows = []
    for band in bands(claims, samples, variations):
        row = _band_row(band, published.get(band.name))
        if variations:
            row[tr("Moved most by")] = "; ".join(f"{key} ({swing:+.3g})" for key, swing in band.swings.items())
        rows.append(row)
    if len(samples) >= FEWEST_FOR_PERCENTILES:
        caption = tr("The ensemble of {count} samples. Low and high are 10 and 90 %.", count=len(samples))
    else:
        caption = tr("The ensemble of {count} samples. Low and high are the full range.", count=len(samples))
    yield Table("bands", caption, rows)

    note = tr("The study has stand-in motions, which are named under the first table of its ensemble.")
    if samples:
        caption = tr("Each sample's inputs, seeds, calibrated values and results.")
        yield Table("samples", caption, _draw_rows(samples), short_note=note)
    if variations:
        caption = tr("Each assumed input at the two ends of its range, with the results.")
        yield Table("variations", caption, _draw_rows(variations), short_note=note)


def _band_row(band: Band, claim: Claim | None) -> dict[str, Any]:
    described: dict[str, str] = {tr("Description"): quantity_of(claim), tr("Unit"): unit_of(claim)} if claim else {}
    return {
        tr("Quantity"): band.name,
        **described,
        tr("Samples"): band.count,
        tr("Median"): value_of(claim, band.median),
        tr("Low"): value_of(claim, band.low),
        tr("High"): value_of(claim, band.high),
        tr("Share that agree"): band.share,
        tr("Standing"): standing_names().get(band.standing),
    }


def _draw_rows(paths: list[Path]) -> list[dict[str, Any]]:
    rows = []
    for path, draw in zip(paths, read_draws(paths), strict=True):
        seeds = {tr("seed of {name}", name=name): seed for name, seed in draw["seeds"].items()}
        calibrated = {tr("calibrated {key}", key=key): value for key, value in draw["calibrated"].items()}
        heading = {tr("Run"): path.stem, tr("Failure"): draw["failure"]}
        rows.append(heading | draw["inputs"] | seeds | calibrated | draw["values"])
    return rows
