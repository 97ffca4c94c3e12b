"""Our solver against what the exported scripts gave in OpenSees. benchmarks/opensees_answers.py made the numbers."""

import json
from pathlib import Path

import pytest
from opensees_cases import ANSWERS, CASES, imported_cases, motion, peak_difference

from taishin import simulate


def compared(case, file, name):
    answer = json.loads((ANSWERS / file).read_text())[name]
    ours = simulate(case.model(), motion(), [case.angle], [case.scale], substeps=case.substeps).isel(angle=0, scale=0)
    assert ours["period"].values[:3] == pytest.approx(answer["period"], rel=1e-4)
    assert peak_difference(ours, answer) < case.tolerance
    return ours


@pytest.mark.parametrize("name", CASES)
def test_a_made_up_model_has_the_periods_and_peaks_of_opensees(name):
    compared(CASES[name], "made-up.json", name)


@pytest.mark.parametrize("name", imported_cases(Path()))
def test_a_real_steel_building_has_the_periods_and_peaks_of_opensees(name, reference_data):
    ours = compared(imported_cases(reference_data)[name], "st-bridge.json", name)
    ductility = ours["peak_ductility"].max()
    # The weight alone takes the outer fibres of the sloped roof's columns just past yield.
    assert ductility > 5 if name.endswith("yielding") else ductility < 1.5
