"""What the study computed for each of the paper's claims."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.papers.eccentric.building import fails_in_shear, floor_properties
from taishin.papers.eccentric.dataset import by_model, drift_ratios
from taishin.papers.eccentric.settings import Design
from taishin.workflow.findings import Finding

# docs/studies/eccentric.md has the runs behind these.
_CAUSES = {
    "axis_ultimate": (
        "The lost wall positions set how the axis turns as the building yields, and the elastic axis does not fix "
        "them. With a wall of two bays in the edge frame X6 it agrees, but the elastic axis then does not."
    ),
    "critical_angle": (
        "The roof's peak is broad and jagged over the angles, so the worst angle moves by tens of degrees with the "
        "random phase. It also follows the lost wall positions."
    ),
}
_LOST_DESIGN = "The bars and the wall positions are lost, and are assumed or fitted here."


def findings(dataset: Path, design: Design) -> Iterator[Finding]:
    floor, note = floor_properties(design), "Five by five bays less a corner of two by two."
    yield Finding("eccentric.floor_mass", floor["mass"] / 1e3, note, motions=[])
    yield Finding("eccentric.floor_inertia", floor["inertia"] / 1e3, note, motions=[])
    for name, model in by_model(read_dataset(dataset)).items():
        static = [replace(finding, motions=[]) for finding in _of_pushover(model, design)]
        for finding in (*static, *_of_histories(model)):
            yield replace(finding, id=f"eccentric.{name}.{finding.id}", cause=_CAUSES.get(finding.id, _LOST_DESIGN))


def _of_pushover(model: xr.Dataset, design: Design) -> Iterator[Finding]:
    tags = (model[f"spring_{tag}"].values for tag in ("group", "storey", "frame", "place", "failure"))
    wrong = sum(
        fails_in_shear(design.notch, group, int(storey), frame, int(place)) != (failure == "shear")
        for group, storey, frame, place, failure in zip(*tags, strict=True)
    )
    yield Finding("failure_modes", wrong == 0, "Each member in each frame. The inner corner counts as a side column.")
    yield Finding("axis_elastic", -model["mode_axis"].values[0], "Eq. 3.")

    end = model.isel(step=-1)
    yield Finding("period_ultimate", end["equivalent_period"].item(), "Eq. 7.")
    yield Finding("axis_ultimate", -end["principal_axis"].item(), "Eq. 9.")
    yield Finding("displacement_ultimate", end["equivalent_displacement"].item(), "Eq. 5.")
    yield Finding("damping_ultimate", end["equivalent_damping"].item(), "Eq. 8, with the elastic parts at 5 %.")
    critical = end["critical"].item()
    is_expected = critical.startswith(f"{model['flexible_frame'].item()} column") and " storey 1 " in critical
    note = (
        f"The push ends at: {critical}. The walls were placed so that this frame is the flexible one of its direction."
    )
    yield Finding("critical_frame", is_expected, note)
    first, second = model["limit_scale"].values
    yield Finding(
        "limit_ratio", second / first, f"{second:.3f} over {first:.3f}, each the largest of eq. 13 on the way."
    )


def _of_histories(model: xr.Dataset) -> Iterator[Finding]:
    frame, motion, end = model["flexible_frame"].item(), model["motion"].values[-1], model.isel(step=-1)
    case = model.sel(motion=motion, case=1, frame=frame)
    roofs = case["peak_frame_roof_displacement"].values
    worst, axis = case["input_angle"].values[roofs.argmax()], end["principal_axis"].item()
    note = f"Input at {worst % 360:.1f} and the axis at {axis:.1f} degrees, counter-clockwise from x."
    yield Finding("critical_angle", abs((worst - axis + 90) % 180 - 90), note, motions=[motion])
    ultimate = abs(end["frame_roof_displacement"].sel(frame=frame).item())
    yield Finding("roof_ratio", roofs.max() / ultimate, f"{roofs.max():.4f} m over {ultimate:.4f} m.", motions=[motion])

    first, second = drift_ratios(model).transpose("case", "motion").values
    notes = [
        f"Over the ultimate drift, by wave: {', '.join(f'{r:.2f}' for r in ratios)}." for ratios in (first, second)
    ]
    yield Finding("case1_safe", bool(first.mean() <= 1), notes[0])
    yield Finding("case2_unsafe", bool(second.max() > 1), notes[1])
