import csv
from pathlib import Path

import numpy as np
import pytest
import xarray as xr
from printing import flaws_at_every_size

from taishin.analysis.dampers import damper_levels
from taishin.errors import InputError
from taishin.io.datasets import save_dataset
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.io.yaml_files import write_yaml
from taishin.motions.read import read_record
from taishin.papers.edefense.building import member_model
from taishin.papers.edefense.claims import findings
from taishin.papers.edefense.dataset import IN_FRAME, gather, reference_case
from taishin.papers.edefense.figures.beam_ends import draw_beam_ends, draw_hinge_map
from taishin.papers.edefense.figures.method import draw_floor_transfer
from taishin.papers.edefense.plan import EDefense
from taishin.papers.edefense.published import STOREY_COLUMNS, read_printed, velocity_gap
from taishin.papers.edefense.runs import shake
from taishin.papers.edefense.settings import BEAM_ENDS, InputWave
from taishin.papers.edefense.tables import tables
from taishin.presentation.plot import Plot
from taishin.solver.modes import modes

ROOT = Path(__file__).parents[2]
CONTENT, DECLARED = read_inputs(ROOT / "config/studies/edefense.yaml")
STUDY = validated(EDefense, CONTENT)
PUBLISHED = {name: ROOT / path for name, path in STUDY.published.items()}


def specimen(setup, axis, study=STUDY):
    return member_model(study.specimen, study.dampers, study.springs[axis], setup, axis)


@pytest.fixture(scope="module")
def small_run(tmp_path_factory):
    """Two set-ups in Y, with a strong El Centro in place of SAN."""
    folder = tmp_path_factory.mktemp("edefense")
    save_dataset(read_record("peer:elcentro-180").with_duration(20).to_dataset(), folder / "wave.nc")
    inputs = [InputWave(wave="SAN", motion="wave", file=folder / "wave.nc", scale=3.0, compress=1.0)]
    models = {"F-07": folder / "bare.yaml", "V-1/5": folder / "damped.yaml"}
    for setup, path in models.items():
        write_yaml(path, specimen(setup, "y").content())
    save_dataset(shake(models, inputs, "y", 1), folder / "y.nc")
    data = gather([folder / "y.nc"])
    save_dataset(data, folder / "edefense.nc")
    return data, folder / "edefense.nc", {"y": inputs}


def test_the_printed_tables_agree_with_themselves():
    tests, floors, ends = (read_printed(path) for path in PUBLISHED.values())
    assert velocity_gap(tests, 868e3) < 0.005 < velocity_gap(tests, 880e3)
    assert tests[STOREY_COLUMNS].sum(axis=1).to_numpy() == pytest.approx(tests["E"].to_numpy(), rel=0.16)
    totals = ends["analysed"].groupby(["axis", "floor"]).sum()
    assert totals.to_numpy() == pytest.approx(floors["analysed"].loc[totals.index].to_numpy(), abs=2)


@pytest.mark.parametrize("setup", ["F-07", "H-2/3", "H-1/5"])
@pytest.mark.parametrize("axis", "xy")
def test_the_shipped_springs_give_the_measured_periods(setup, axis):
    measured = read_printed(PUBLISHED["table15"]).loc[(axis, setup, "TOK"), "T"]
    assert modes(specimen(setup, axis).build()).periods[0] == pytest.approx(measured, abs=0.005)


@pytest.mark.parametrize("setup", ["H-2/3", "V-1/5"])
def test_steel_and_oil_dampers_have_the_same_level(setup):
    assert damper_levels(specimen(setup, "x")) == pytest.approx({"x": STUDY.dampers.level})


@pytest.mark.parametrize("end", [0, 1])
def test_the_specimen_stands_at_both_ends_of_the_assumed_ranges(end):
    extremes = {key: declared.range[end] for key, declared in DECLARED.items() if declared.range}
    study = validated(EDefense, with_values(CONTENT, extremes))
    assert 1.9 < modes(specimen("V-1/5", "y", study).build()).periods[0] < 2.5


def test_the_energies_balance_from_the_ground_to_the_beam_ends(small_run):
    data, _, _ = small_run
    assert data["energy_error"].max() < 0.005
    xr.testing.assert_allclose(data["absorbed_energy"], data["input_energy"], rtol=0.005)
    case = reference_case(data).squeeze("axis")
    storeys = case["hysteretic_energy"].sel(storey=IN_FRAME).sum().item()
    assert case["distributed_energy"].sum() == pytest.approx(storeys)
    assert 0.8 * storeys < case["floor_energy"].sum() < 1.001 * storeys


def test_end_to_end_the_chain_hands_on_what_eq_6_gives_the_frame(small_run):
    data, _, _ = small_run
    case = reference_case(data).squeeze("axis")
    to_frame = case["input_energy"] * case["predicted_share"].sel(storey=IN_FRAME).sum()
    assert case["chained_end_energy"].sum().item() == pytest.approx(to_frame.item())


def test_the_ends_are_named_as_in_fig_36(small_run):
    # The frames A and B are alike, and an outer column holds a beam's end more firmly than the middle one.
    data, _, _ = small_run
    shares = reference_case(data)["end_share"].sel(axis="y", storey=2)
    assert shares.sel(end=["A12", "A32"]).values == pytest.approx(shares.sel(end=["B12", "B32"]).values)
    assert (shares.sel(end=["A12", "A32"]).values > shares.sel(end=["A21", "A23"]).values).all()


def test_every_claim_has_a_finding_and_cases_not_run_have_no_value(small_run):
    _, path, inputs = small_run
    found = {finding.id: finding for finding in findings(path, inputs, PUBLISHED["table15"])}
    with (ROOT / "data/claims/edefense.csv").open(encoding="utf-8") as file:
        assert sorted(found) == sorted(claim["id"] for claim in csv.DictReader(file))
    assert all(found[f"edefense.{name}"].computed is None for name in ("h23.y.period", "beam_end.1AB", "shares_alike"))
    assert 0 < found["edefense.v15.y.share_frame"].computed < 1


def test_table_15_sets_each_result_beside_its_printed_value(small_run):
    data, path, inputs = small_run
    rows = next(table for table in tables(path, PUBLISHED, inputs, STUDY.specimen) if table.name == "table15-y").rows
    ours, printed = (list(row.values()) for row in rows[:2])
    assert printed == ["F-07", "SAN", "Printed", 500, 1180, 2633, 403, 576, 591, 463, 6064, 3.74, 2.41]
    energies = data["storey_energy"].sel(axis="y", setup="F-07", model="member", wave="SAN").values
    assert ours[3:10] == pytest.approx(np.flip(energies) / 1e3, abs=0.5)


def test_the_figures_of_both_directions_are_fit_to_print(small_run):
    # The quick preset has Y alone. Here Y's results are drawn as X's too, on the frames along X.
    data, _, _ = small_run
    case = reference_case(data)
    renamed = case.isel(end=slice(len(BEAM_ENDS["x"]))).assign_coords(axis=["x"], end=BEAM_ENDS["x"])
    both = xr.concat([renamed, case], "axis", data_vars="minimal", join="outer")

    def draw():
        yield Plot("fig35", "", draw_floor_transfer(both))
        yield Plot("fig36", "", draw_beam_ends(STUDY.specimen, both, read_printed(PUBLISHED["table17"])))
        yield Plot("hinges", "", draw_hinge_map(STUDY.specimen, both))

    assert flaws_at_every_size(draw) == []


def test_a_study_without_the_bare_frame_is_refused():
    with pytest.raises(InputError, match="setups: must include F-07"):
        validated(EDefense, CONTENT | {"setups": ["H-2/3"]})
