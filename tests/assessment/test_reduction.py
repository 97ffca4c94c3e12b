import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_models import HEIGHT, MASS, MODULUS, SPAN, VERIFICATION, portal, section, shaking

from taishin.analysis.simulate import simulate
from taishin.analysis.storey_curves import storey_curves
from taishin.assessment.reduction import equal_area_law, shear_model
from taishin.cli.main import main
from taishin.errors import InputError
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.models.model import model_from, read_model
from taishin.solver.modes import modes

STEEL = {"kind": "steel", "yield_strength": 325e6, "hardening": 0.02}


def area_under(law, end):
    drifts = np.linspace(0, end, 4001)
    return np.trapezoid(law.drive(drifts), drifts)


def steel_frame(columns, **more):
    """Two bays, with the column section of each storey."""
    sections = {name: STEEL | {"shape": name} for name in [*columns, "H-600x200x11x17"]}
    frame = {
        "lines": [0, 6, 12],
        "columns": [[name] * 3 for name in columns],
        "beams": [["H-600x200x11x17"] * 2] * len(columns),
    }
    storeys = [{"height": HEIGHT, "mass": MASS}] * len(columns)
    content = {"kind": "frame", "damping": {"ratio": 0.02}, "storeys": storeys, "sections": sections, "frames": [frame]}
    return model_from(content | more)


def test_the_equal_area_rule_on_a_parabola():
    # Linear to (1, 1), then the parabola that levels off at (3, 2): its area is 1/2 + 2 + 4/3, which is 1/3 above the
    # chord. A last branch of length x and slope 0.01 adds (x + 0.01 x²) / 2, so x = 0.66228.
    drift = np.linspace(0, 3, 3001)
    law = equal_area_law(drift, np.where(drift < 1, drift, 2 - (3 - drift) ** 2 / 4), (1.0, 1.0), 3.0)
    assert np.ravel(law.points) == pytest.approx([1, 1, 3 - 0.66228, 2], rel=1e-5)
    assert law.slopes[2] == pytest.approx(0.01)
    assert area_under(law, 3) == pytest.approx(1 / 2 + 2 + 4 / 3, rel=1e-5)


@given(st.lists(st.floats(0.02, 0.9), min_size=2, max_size=5), st.floats(0.05, 0.8))
def test_any_softening_curve_keeps_its_area(slopes, first):
    drift = np.concatenate([[0], np.linspace(first, 1, len(slopes) + 1)])
    shear = np.concatenate([[0], np.cumsum(np.diff(drift) * [1, *sorted(slopes, reverse=True)])])
    law = equal_area_law(drift, shear, (first, first), 1.0)
    assert area_under(law, 1) == pytest.approx(np.trapezoid(shear, drift), rel=1e-5)


def test_curves_that_leave_no_room_for_three_slopes():
    drift = np.array([0.0, 1.0, 4.0])
    assert equal_area_law(drift, np.array([0.0, 5, 5]), (1, 5), 4) == Bilinear(stiffness=5, strength=5)
    assert equal_area_law(drift, 2 * drift, (np.nan, np.nan), 4) == Elastic(stiffness=2)


def test_a_portal_has_its_corners_at_the_first_hinge_and_at_the_mechanism():
    # With equal I / L, each column has 4/7 of its moment at the foot, and a stiffness of 8.4 EI / h³.
    column, strength = 5e-4, 4e5
    model = model_from(portal(section(column, strength, area=100), section(column * SPAN / HEIGHT, area=100)))
    curves = storey_curves(model)
    assert curves["hinge_shear"].item() == pytest.approx(2 * strength / (4 / 7 * HEIGHT), rel=2e-3)
    stiffness = curves["hinge_shear"].item() / curves["hinge_drift"].item()
    assert stiffness == pytest.approx(2 * 8.4 * MODULUS * column / HEIGHT**3, rel=5e-3)
    assert shear_model(model).storeys[0].springs["frame"].drive([HEIGHT / 50]) == pytest.approx(
        4 * strength / HEIGHT, rel=0.07
    )


def test_a_storey_that_the_pattern_never_yields_still_gets_its_strength():
    model = steel_frame(["BOX-250x9", "BOX-500x25", "BOX-500x25"])
    curves = storey_curves(model)
    assert (curves["storey_drift"].max("step") >= 0.999 * HEIGHT / 50).all()
    assert all(np.isfinite(storey.springs["frame"].yield_point[1]) for storey in shear_model(model).storeys)


@pytest.mark.parametrize(
    "device",
    [
        {"law": "bilinear", "stiffness": 1e8, "strength": 2e5, "damped": False},
        {"law": "oil_damper", "stiffness": 1e8, "viscosity": 8e6, "relief_force": 2e5, "post_relief": 0.05},
    ],
)
def test_the_shear_model_follows_the_frame_with_its_braces_and_p_delta(device):
    dampers = [{"storeys": [1, 2], "device": device, "support_stiffness": 3e8, "bay": 1, "brace": "chevron"}]
    model = steel_frame(["BOX-450x22"] * 3, dampers=dampers, p_delta=True)
    frame, shear = (simulate(one, shaking(peak=8.0)).squeeze() for one in (model, shear_model(model)))
    # Braces in some storeys also stiffen the next through the columns, which a shear model cannot show.
    assert shear["period"][0] == pytest.approx(frame["period"][0].item(), rel=0.05)
    assert shear["peak_displacement_x"][-1] == pytest.approx(frame["peak_displacement_x"][-1].item(), rel=0.1)
    energies = [run["dissipated_energy"].sel(group="damper").sum().item() for run in (frame, shear)]
    assert energies[1] == pytest.approx(energies[0], rel=0.1)


def test_the_command_writes_a_model_with_the_frames_period(tmp_path):
    source = VERIFICATION / "frame-planar.yaml"
    assert main(["reduce", str(source), "-o", str(tmp_path / "shear.yaml")]) == 0
    periods = [modes(read_model(path).build()).periods[0] for path in (source, tmp_path / "shear.yaml")]
    assert periods[1] == pytest.approx(periods[0], rel=0.03)


def test_a_model_in_3d_needs_an_axis():
    model = read_model(VERIFICATION / "frame-eccentric.yaml")
    with pytest.raises(InputError, match="choose the axis"):
        shear_model(model)
    assert len(shear_model(model, "y").storeys) == 3


def test_multi_spring_ends_leave_the_first_corner_near_the_elastic_line():
    ends = STEEL | {"kind": "multi_spring", "hardening": 0.04}
    model = model_from(portal(ends | {"shape": "BOX-400x25"}, ends | {"shape": "H-800x199x10x15"}))
    periods = [modes(one.build()).periods[0] for one in (model, shear_model(model))]
    # At the rotation Mp L / 6EI a box holds over 0.9 Mp, which costs under 5 % of the period.
    assert periods[0] < periods[1] < 1.05 * periods[0]
