"""The piers' inputs, and how the claims are read from a dataset."""

import csv
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from taishin.io.datasets import save_dataset
from taishin.io.origins import read_inputs
from taishin.models.column import Column
from taishin.papers.piers.building import pier_description
from taishin.papers.piers.claims import findings
from taishin.papers.piers.settings import Designs, Details

DATA = Path(__file__).parents[2] / "data"
DESIGNS = Designs(**read_inputs(DATA / "published" / "piers.yaml")[0])
CODES = ["JSCE", "Caltrans", "EC8", "NZ"]


def pier(case, code):
    return Column(**pier_description(DESIGNS, case, code, Details(bar_inset=0.12, hardening=0.01, density=2500)))


@pytest.mark.parametrize(("case", "code"), list(product("ABCD", CODES)))
def test_each_pier_has_the_bar_ratio_of_table_2(case, code):
    column = pier(case, code)
    assert 100 * column.bars.whole_area / column.area == pytest.approx(
        DESIGNS.designs[case][code].bar_percent, abs=0.0051
    )


def test_the_hoop_ratio_gives_a_round_spacing():
    assert pier("A", "JSCE").hoops.spacing == pytest.approx(0.15, abs=0.002)


def test_the_claims_are_read_from_the_dataset(tmp_path):
    coords = {"case": list("ABCD"), "code": CODES, "variant": ["lattice", "fibre", "p_delta"]}
    ones = xr.DataArray(np.ones((4, 4, 3)), coords)
    data = xr.Dataset({"capacity": 1e6 * ones, "peak_displacement": ones.copy()})
    data = data.assign(
        dict.fromkeys(
            ("code_shear", "code_shear_concrete", "code_shear_hoops"), 3e6 * ones[..., 0].drop_vars("variant")
        )
    )
    data["flexural"] = (data["code_shear"] > 0) & (data["case"] != "B")
    data["capacity"].loc[["A", "C"], "EC8", "lattice"] = 2e6
    data["peak_displacement"].loc[:, "Caltrans"] = 2
    for item in data.variables.values():
        item.attrs.update(units="1", long_name="made up")
    save_dataset(data, tmp_path / "piers.nc")

    found = {finding.id: finding.computed for finding in findings(tmp_path / "piers.nc")}
    assert set(found) == {row["id"] for row in csv.DictReader((DATA / "claims" / "piers.csv").read_text().splitlines())}
    assert (found["piers.a.ec8.capacity"], found["piers.b.ec8.capacity"], found["piers.d.nz.code_shear"]) == (
        2e3,
        1e3,
        3e3,
    )
    assert [found[f"piers.{name}"] for name in ("flexural_failures", "ec8_strongest", "displacement_order")] == [
        12,
        2,
        0,
    ]
