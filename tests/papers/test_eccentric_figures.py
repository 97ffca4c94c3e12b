"""The figures of a user's own building, with a collapse, which the quick preset does not draw."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr
from printing import flaws_at_every_size

from taishin.assessment.limit import limit_motion
from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.papers.eccentric.building import building
from taishin.papers.eccentric.figures.building import buildings_figure
from taishin.papers.eccentric.figures.equivalent import equivalent_sdof_figure, scale_factor_figure
from taishin.papers.eccentric.figures.histories import angles_figure, drifts_figure
from taishin.papers.eccentric.figures.pushover import pushover_figure, pushover_numbers
from taishin.papers.eccentric.plan import Eccentric
from taishin.papers.eccentric.wording import critical_column, drift_limit, model_title
from taishin.presentation.catalogues import in_language
from taishin.presentation.plot import Plot
from taishin.presentation.style import styled

STUDY = validated(Eccentric, read_inputs(Path(__file__).parents[2] / "config" / "studies" / "eccentric.yaml")[0])
WALLS = STUDY.buildings["model1"].walls


@pytest.fixture(scope="module")
def model():
    """A true pushover, with made-up peaks of time histories."""
    push = limit_motion(building(STUDY.design, WALLS), STUDY.target, steps=40)
    ultimate = push.isel(step=-1, drop=True)
    runs = xr.DataArray(np.ones((1, 2, 2)), {"motion": ["own"], "case": [1, 2], "angle": [0, 90]})
    return push.assign(
        flexible_frame="Y6",
        input_angle=runs["angle"],
        peak_frame_drift=7 * runs * abs(ultimate["frame_drift"]),
        peak_frame_roof_displacement=7 * runs * abs(ultimate["frame_roof_displacement"]),
        collapsed=runs * runs["angle"] > 0,
    )


def test_the_figures_of_one_building_that_collapses_are_fit_to_print(model):
    models = {"school": model}

    def draw():
        yield Plot("buildings", "", buildings_figure(STUDY.design, {"school": WALLS}))
        yield Plot("equivalent", "", equivalent_sdof_figure(models, {}))
        yield Plot("scale", "", scale_factor_figure(models))
        yield Plot("angles", "", angles_figure(models, "own"))
        yield Plot("drifts", "", drifts_figure(models))

    assert flaws_at_every_size(draw, names=["school", "own"]) == []


def test_the_numbers_of_the_pushover_list_the_column_that_ended_it(model):
    with styled():
        rows = pushover_numbers(pushover_figure(model, STUDY.design, WALLS), model)
    column = critical_column(model["critical"].item())
    listed = [
        (row.get("Plane frame"), row.get("Storey"), row.get("Column line or bay"), row.get("Spring")) for row in rows
    ]
    assert (column["frame"], int(column["storey"]), int(column["place"]), "Shear spring") in listed


def test_a_push_that_ends_at_its_drift_says_so_in_japanese():
    assert critical_column("a storey drift ratio of 0.02") is None
    with in_language("ja"):
        assert drift_limit("a storey drift ratio of 0.02") == "層間変形角 0.02 への到達"


def test_only_the_papers_buildings_go_by_a_number():
    assert [model_title(name) for name in ("model2", "model2-retrofit")] == ["Model 2", "model2-retrofit"]
