"""What the study computes for each published claim."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.analysis.hinges import beams_yield, wall_bases_yield
from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.papers.biaxial import causes
from taishin.papers.biaxial.dataset import of_kind
from taishin.workflow.findings import Finding

_WAVE_AT_0 = {"6F": "T", "10F": "J"}


def findings(dataset: Path, motions: dict[str, Path]) -> Iterator[Finding]:
    found = read_dataset(dataset)
    names = dict(zip(found["wave"].values.tolist(), found["motion"].values.tolist(), strict=True))
    # A case that a preset leaves out reads NaN, which the ledger calls untestable.
    data = found.reindex(block=["6F", "10F"], angle=sorted({45.0, *found["angle"].values}))
    for name in ("6F", "10F"):
        block, stem = data.sel(block=name), f"biaxial.{name.lower()}"
        yield from _periods(block, stem)
        yield from _static(of_kind(block, "static"), stem, name in found["block"])
        yield from _dynamic(of_kind(block, "dynamic"), stem, names, _WAVE_AT_0[name])
    for kind in ("static", "dynamic"):
        case = of_kind(data, kind).sel(block="10F", angle=45)
        for symbol in "ab":
            note = f"The direct ratio; the curve of alpha gives {case[f'{symbol}_on_curve'].mean().item():.2f}."
            note += " Mean of the waves." if kind == "dynamic" else ""
            used: list[str] | None = [] if kind == "static" else None
            yield Finding(f"biaxial.10f.{symbol}_{kind}", case[symbol].mean().item(), note, causes.COEFFICIENT, used)
    record = read_record(motions["E"]) if "E" in motions else None
    for peak in ("pga", "pgv"):
        note = "The bedrock spectrum was chosen over that of soil type 2 for these peaks."
        computed = 100 * getattr(record, peak) if record else None
        yield Finding(f"biaxial.wave.elcentro.{peak}", computed, note, causes.WAVE, [names.get("E", "")])


def _periods(block: xr.Dataset, stem: str) -> Iterator[Finding]:
    lifted = block["period_with_vertical_mass"]
    for axis in "xy":
        for mode in (1, 2, 3):
            cause = causes.LOST_LAYOUT
            if axis == "y" and mode > 1:
                second, vertical = lifted.sel(direction="y", mode=2), lifted.sel(direction="vertical", mode=1)
                cause = causes.VERTICAL_MASS.format(second=second.item(), vertical=vertical.item())
            period = block["period"].sel(direction=axis, mode=mode).item()
            yield Finding(f"{stem}.period_{axis}{mode}", period, "Of the elastic model.", cause, [])


def _static(cases: xr.Dataset, stem: str, was_run: bool) -> Iterator[Finding]:
    for angle in (0, 45, 90):
        cause = causes.WALL_CAPACITY if angle == 90 else causes.LOST_LAYOUT
        capacity = cases["shear_coefficient"].sel(angle=angle).item()
        yield Finding(f"{stem}.capacity_{angle}", capacity, "The drift is measured along the load.", cause, [])
    mechanism = beams_yield(cases.sel(angle=0)) and wall_bases_yield(cases.sel(angle=90))
    note = "At 0 deg most beam ends yield and no storey sways alone; at 90 deg every wall foot yields; nothing shears."
    yield Finding(f"{stem}.mechanism", mechanism if was_run else None, note, causes.LOST_LAYOUT, [])
    least = cases["ds_ratio"].min().item()
    note = f"The least capacity over the ellipse is {least:.2f}."
    yield Finding(f"{stem}.meets_ds", least >= 1 if was_run else None, note, causes.LOST_LAYOUT, [])
    for symbol, cause in (("alpha", causes.STATIC_ALPHA), ("beta", causes.STATIC_BETA)):
        note = f"Least squares on the radial distance, with a residual of {cases[f'{symbol}_residual'].item():.3f}."
        yield Finding(f"{stem}.{symbol}_static", cases[symbol].item(), note, cause, [])
    note = "Mean of the oblique angles."
    yield Finding(f"{stem}.axial_static", cases["mean_axial_ratio"].item(), note, causes.AXIAL_RATIO, [])


def _dynamic(cases: xr.Dataset, stem: str, names: dict[str, str], wave_at_0: str) -> Iterator[Finding]:
    def of_wave(claim: str, values: xr.DataArray, wave: str, note: str, cause: str) -> Finding:
        if wave not in names:
            return Finding(f"{stem}.{claim}", None, f"Wave {wave} was not run.", motions=[])
        return Finding(f"{stem}.{claim}", values.sel(wave=wave).item(), note, cause, [names[wave]])

    def of_all(claim: str, values: xr.DataArray, note: str, cause: str) -> Finding:
        each = ", ".join(f"{wave} {value:.2f}" for wave, value in zip(names, values.values, strict=True))
        return Finding(f"{stem}.{claim}", values.mean().item(), f"Mean of {each}. {note}", cause)

    shears, note = cases["shear_coefficient"], "The peak restoring shear of the first storey."
    yield of_wave("peak_shear_0", shears.sel(angle=0), wave_at_0, note, causes.PEAK_SHEAR)
    yield of_wave("peak_shear_90", shears.sel(angle=90), "E", note, causes.PEAK_SHEAR)
    for symbol, cause in (("alpha", causes.DYNAMIC_ALPHA), ("beta", causes.DYNAMIC_BETA)):
        note = f"The largest residual is {cases[f'{symbol}_residual'].max().item():.3f}."
        yield of_all(f"{symbol}_dynamic", cases[symbol], note, cause)
    furthest = cases["peak_displacement"]
    note = "The largest distance of the control floor from rest."
    yield of_all("displacement_45", furthest.sel(angle=45) / furthest.sel(angle=0), note, causes.DISPLACEMENT)
    yield of_wave("axial_dynamic", cases["mean_axial_ratio"], "E", "Mean of the oblique angles.", causes.AXIAL_RATIO)
