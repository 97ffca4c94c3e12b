"""What the study computes for each of the paper's claims."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.hinges import has_beam_mechanism, wall_bases_yield
from taishin.assessment.interaction import is_at_a_limit
from taishin.assessment.oblique import DriftMeasure
from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import of_kind
from taishin.workflow.findings import Finding

_BLOCKS = ["6F", "10F"]
# The wave for which the paper gives each block's peak shear at 0°.
_WAVE_AT_0 = {"6F": "T", "10F": "J"}

MotionNames = Mapping[str, str]
"""The name of each motion that was run, by the paper's letter for the wave."""


def findings(
    dataset: Path, motions: dict[str, Path], measure: DriftMeasure, lists_vertical_modes: bool
) -> Iterator[Finding]:
    computed = read_dataset(dataset)
    motion_names = dict(zip(computed["wave"].values.tolist(), computed["motion"].values.tolist(), strict=True))
    # A case that a preset leaves out becomes NaN, which the ledger calls untestable.
    angles = sorted({45.0, *computed["angle"].values})
    data = computed.reindex(block=_BLOCKS, angle=angles)

    for name in _BLOCKS:
        block = data.sel(block=name)
        prefix = f"biaxial.{name.lower()}"
        yield from _periods(block, prefix, lists_vertical_modes)
        yield from _pushovers(of_kind(block, "static"), prefix, measure, was_run=name in computed["block"])
        yield from _time_histories(of_kind(block, "dynamic"), prefix, motion_names, _WAVE_AT_0[name])
    yield from _orthogonal_coefficients(data.sel(block="10F", angle=45))
    yield from _elcentro_peaks(motions, motion_names)


def _periods(block: xr.Dataset, prefix: str, lists_vertical_modes: bool) -> Iterator[Finding]:
    for direction in ("x", "y"):
        periods = block["period"].sel(direction=direction).values
        if direction == "y" and lists_vertical_modes:
            vertical = block["period"].sel(direction="vertical").dropna("mode").values
            periods = -np.sort(-np.append(periods, vertical))
        for mode, period in enumerate(periods[:3], start=1):
            note = tr("Of the elastic model.")
            if direction == "y" and mode > 1:
                note = sentences(note, _vertical_mass_note(block))
            yield Finding(f"{prefix}.period_{direction}{mode}", period, note, motions=[])


def _vertical_mass_note(block: xr.Dataset) -> str:
    periods = block["period_with_vertical_mass"]
    second = periods.sel(direction="y", mode=2).item()
    vertical = periods.sel(direction="vertical", mode=1).item()
    return tr(
        "With vertical masses, the second period along y is {second:.3f} s here, "
        "and the first vertical period {vertical:.3f} s.",
        second=second,
        vertical=vertical,
    )


def _pushovers(cases: xr.Dataset, prefix: str, measure: DriftMeasure, was_run: bool) -> Iterator[Finding]:
    if measure == "along_load":
        note = tr("R_T is the floor's displacement along the load.")
    else:
        note = tr("R_T is the floor's whole displacement, which leans towards x.")
    for angle in (0, 45, 90):
        capacity = cases["shear_coefficient"].sel(angle=angle).item()
        yield Finding(f"{prefix}.capacity_{angle}", capacity, note, motions=[])

    has_mechanisms = has_beam_mechanism(cases.sel(angle=0)) and wall_bases_yield(cases.sel(angle=90))
    note = tr(
        "At 0 deg most beam ends yield and no storey sways alone; at 90 deg every wall foot yields; nothing shears."
    )
    yield Finding(f"{prefix}.mechanism", has_mechanisms if was_run else None, note, motions=[])

    least_ratio = cases["ds_ratio"].min().item()
    note = tr("The least capacity over the ellipse is {ratio:.2f}.", ratio=least_ratio)
    yield Finding(f"{prefix}.meets_ds", least_ratio >= 1 if was_run else None, note, motions=[])

    for exponent in ("alpha", "beta"):
        residual = cases[f"{exponent}_residual"].item()
        note = tr("Least squares on the radial distance, with a residual of {residual:.3f}.", residual=residual)
        yield Finding(f"{prefix}.{exponent}_static", cases[exponent].item(), note, motions=[])

    note = tr("Mean of the oblique angles.")
    yield Finding(f"{prefix}.axial_static", cases["mean_axial_ratio"].item(), note, motions=[])
    note = tr("Over the oblique angles.")
    yield Finding(f"{prefix}.axial_scatter_static", cases["axial_ratio_scatter"].item(), note, motions=[])


def _time_histories(cases: xr.Dataset, prefix: str, motion_names: MotionNames, wave_at_0: str) -> Iterator[Finding]:
    shears = cases["shear_coefficient"]
    note = tr("The peak restoring shear of the first storey.")
    yield _under_one_wave(f"{prefix}.peak_shear_0", shears.sel(angle=0), note, wave_at_0, motion_names)
    yield _under_one_wave(f"{prefix}.peak_shear_90", shears.sel(angle=90), note, "E", motion_names)

    for exponent in ("alpha", "beta"):
        residual = cases[f"{exponent}_residual"].max().item()
        note = tr(
            "A fit that the points do not determine is left out. The largest residual is {residual:.3f}.",
            residual=residual,
        )
        is_determined = [not is_at_a_limit(value) for value in cases[exponent].values]
        exponents = cases[exponent].where(xr.DataArray(is_determined, dims="wave"))
        yield _mean_of_waves(f"{prefix}.{exponent}_dynamic", exponents, note)

    displacements = cases["peak_displacement"]
    ratios = displacements.sel(angle=45) / displacements.sel(angle=0)
    note = tr("The largest distance of the control floor from rest.")
    yield _mean_of_waves(f"{prefix}.displacement_45", ratios, note)

    note = tr("Mean of the oblique angles.")
    yield _under_one_wave(f"{prefix}.axial_dynamic", cases["mean_axial_ratio"], note, "E", motion_names)
    note = tr("Over the oblique angles.")
    yield _under_one_wave(f"{prefix}.axial_scatter_dynamic", cases["axial_ratio_scatter"], note, "E", motion_names)


def _under_one_wave(claim: str, values: xr.DataArray, note: str, wave: str, motion_names: MotionNames) -> Finding:
    if wave not in motion_names:
        return Finding(claim, None, tr("Wave {letter} was not run.", letter=wave), motions=[])
    return Finding(claim, values.sel(wave=wave).item(), note, motions=[motion_names[wave]])


def _mean_of_waves(claim: str, values: xr.DataArray, note: str) -> Finding:
    by_wave = zip(values["wave"].values, values.values, strict=True)
    known = listed(f"{wave} {value:.2f}" for wave, value in by_wave if not math.isnan(value))
    mean_note = tr("Mean of {waves}.", waves=known) if known else tr("Mean of no wave.")
    return Finding(claim, values.mean().item(), sentences(mean_note, note))


def _orthogonal_coefficients(ten_storeys_at_45: xr.Dataset) -> Iterator[Finding]:
    for kind in ("static", "dynamic"):
        case = of_kind(ten_storeys_at_45, kind)
        for symbol in ("a", "b"):
            claim = f"biaxial.10f.{symbol}_{kind}"
            direct = case[symbol].mean().item()
            on_curve = case[f"{symbol}_on_curve"].mean().item()
            note = tr("The direct ratio; the curve of alpha gives {value:.2f}.", value=on_curve)
            if kind == "static":
                yield Finding(claim, direct, note, motions=[])
            else:
                yield Finding(claim, direct, sentences(note, tr("Mean of the waves.")))


def _elcentro_peaks(motions: Mapping[str, Path], motion_names: MotionNames) -> Iterator[Finding]:
    """In the paper's units, cm/s2 and cm/s."""
    pga = None
    pgv = None
    if "E" in motions:
        record = read_record(motions["E"])
        pga = 100 * record.pga
        pgv = 100 * record.pgv
    note = tr("The bedrock spectrum was chosen over that of soil type 2 for these peaks.")
    used = [motion_names.get("E", "")]
    yield Finding("biaxial.wave.elcentro.pga", pga, note, motions=used)
    yield Finding("biaxial.wave.elcentro.pgv", pgv, note, motions=used)
