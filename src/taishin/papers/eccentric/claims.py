"""What the study computes for each of the paper's claims. The paper's axes are clockwise from x."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.arrays import Floats
from taishin.io.datasets import read_dataset
from taishin.language import Phrase, listed, tr
from taishin.papers.eccentric.building import fails_in_shear, floor_properties
from taishin.papers.eccentric.dataset import by_model, linearised_estimate, peak_over_ultimate_drift, spring_tags
from taishin.papers.eccentric.settings import Design
from taishin.papers.eccentric.wording import critical_column, drift_limit
from taishin.workflow.findings import Finding


def findings(dataset: Path, design: Design) -> Iterator[Finding]:
    floor = floor_properties(design)
    note = "Five by five bays less a corner of two by two."
    yield Finding("eccentric.floor_mass", floor["mass"] / 1e3, note, motions=[])
    yield Finding("eccentric.floor_inertia", floor["inertia"] / 1e3, note, motions=[])
    for name, model in by_model(read_dataset(dataset)).items():
        prefix = f"eccentric.{name}"
        yield from _before_loading(model, prefix, design)
        yield from _ultimate_point(model, prefix)
        yield from _worst_angle(model, prefix)
        yield from _safety_of_cases(model, prefix)
        yield _first_mode(model, prefix)


def _before_loading(model: xr.Dataset, prefix: str, design: Design) -> Iterator[Finding]:
    springs = spring_tags(model, "group", "storey", "frame", "place", "failure")
    all_agree = all(
        fails_in_shear(design.notch, group, int(storey), frame, int(place)) == (failure == "shear")
        for group, storey, frame, place, failure in springs
    )
    note = "Each member in each frame. The inner corner counts as a side column."
    yield Finding(f"{prefix}.failure_modes", all_agree, note, motions=[])
    yield Finding(f"{prefix}.axis_elastic", -model["mode_axis"].values[0], "Eq. 3.", motions=[])


def _ultimate_point(model: xr.Dataset, prefix: str) -> Iterator[Finding]:
    ultimate = model.isel(step=-1)
    period = ultimate["equivalent_period"].item()
    axis = -ultimate["principal_axis"].item()
    displacement = ultimate["equivalent_displacement"].item()
    damping = ultimate["equivalent_damping"].item()
    yield Finding(f"{prefix}.period_ultimate", period, "Eq. 7.", motions=[])
    yield Finding(f"{prefix}.axis_ultimate", axis, "Eq. 9.", motions=[])
    yield Finding(f"{prefix}.displacement_ultimate", displacement, "Eq. 5.", motions=[])
    yield Finding(f"{prefix}.damping_ultimate", damping, "Eq. 8, with the elastic parts at 5 %.", motions=[])

    critical = ultimate["critical"].item()
    frame = model["flexible_frame"].item()
    is_expected = critical.startswith(f"{frame} column") and " storey 1 " in critical
    column = critical_column(critical)
    note = tr(
        "The push ends at: {end}. The walls were placed so that this frame is the flexible one of its direction.",
        end=tr("{frame} column {place} storey {storey} shear", **column) if column else drift_limit(critical),
    )
    yield Finding(f"{prefix}.critical_frame", is_expected, note, motions=[])

    case1, case2 = model["limit_scale"].values
    note = tr("{case2:.3f} over {case1:.3f}, each the largest of eq. 13 on the way.", case1=case1, case2=case2)
    yield Finding(f"{prefix}.limit_ratio", case2 / case1, note, motions=[])


def _worst_angle(model: xr.Dataset, prefix: str) -> Iterator[Finding]:
    """The claims on the flexible frame's roof displacement in Case 1, under the last motion."""
    frame = model["flexible_frame"].item()
    motion = model["motion"].values[-1]
    ultimate = model.isel(step=-1)
    runs = model.sel(motion=motion, case=1, frame=frame)
    peaks = runs["peak_frame_roof_displacement"].values

    worst_angle = runs["input_angle"].values[peaks.argmax()]
    axis = ultimate["principal_axis"].item()
    angle_from_axis = abs((worst_angle - axis + 90) % 180 - 90)
    note = tr(
        "Input at {angle:.1f} and the axis at {axis:.1f} degrees, counter-clockwise from x.",
        angle=worst_angle % 360,
        axis=axis,
    )
    yield Finding(f"{prefix}.critical_angle", angle_from_axis, note, motions=[motion])

    ultimate_roof = abs(ultimate["frame_roof_displacement"].sel(frame=frame).item())
    note = tr("{peak:.4f} m over {ultimate:.4f} m.", peak=peaks.max(), ultimate=ultimate_roof)
    yield Finding(f"{prefix}.roof_ratio", peaks.max() / ultimate_roof, note, motions=[motion])


def _safety_of_cases(model: xr.Dataset, prefix: str) -> Iterator[Finding]:
    case1, case2 = peak_over_ultimate_drift(model).transpose("case", "motion").values
    yield Finding(f"{prefix}.case1_safe", bool(case1.mean() <= 1), _drift_note(case1))
    yield Finding(f"{prefix}.case2_unsafe", bool(case2.max() > 1), _drift_note(case2))


def _first_mode(model: xr.Dataset, prefix: str) -> Finding:
    ratios = model["axis_peak_modal_displacement"] / linearised_estimate(model)
    note = tr("The single runs give {least:.2f} to {most:.2f}.", least=ratios.min().item(), most=ratios.max().item())
    return Finding(f"{prefix}.first_mode", ratios.mean().item(), note)


def _drift_note(ratios: Floats) -> Phrase:
    return tr("Over the ultimate drift, by wave: {ratios}.", ratios=listed(f"{ratio:.2f}" for ratio in ratios))
