"""Steel frames and braced dampers against closed forms."""

import numpy as np
import pytest
from general_models import STEEL as SECTIONS
from general_models import box
from small_models import shaking

from taishin.analysis.damage import simulate_damage
from taishin.analysis.dampers import with_damper_level
from taishin.analysis.demands import required_demand
from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import simulate
from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.io.datasets import save_dataset
from taishin.members.steel import steel_shape
from taishin.models.model import model_from
from taishin.motions.record import Record

SPAN, HEIGHT, MASS, E, STRESS = 6.0, 4.0, 60e3, 205e9, 300e6
BEAM, COLUMN = "H-500x200x10x16", "BOX-400x400x19"
RIGID = {"modulus": E, "area": 1e3, "second_moment": 1e3}
STEEL = {"law": "bilinear", "stiffness": 2e8, "strength": 2e5, "damped": False}
OIL = {"law": "oil_damper", "stiffness": 2e8, "viscosity": 2e6, "relief_force": 2e5, "post_relief": 0.05}


def steel(shape, **more):
    return {"kind": "steel", "shape": shape, "yield_strength": STRESS, "hardening": 0.0, **more}


def portal(storeys=1, beam=None, column=None, frame=None, **more):
    rows = {"columns": [["C", "C"]] * storeys, "beams": [["G"]] * storeys}
    return model_from(
        {
            "kind": "frame",
            "damping": {"ratio": 0.02},
            "storeys": [{"height": HEIGHT, "mass": MASS}] * storeys,
            "sections": {"G": beam or steel(BEAM), "C": column or steel(COLUMN)},
            "frames": [{"lines": [0, SPAN], **rows, **(frame or {})}],
            **more,
        }
    )


def shear_building(**more):
    storey = {"height": HEIGHT, "mass": MASS, "springs": {"frame": {"law": "elastic", "stiffness": 1e7}}}
    return model_from({"kind": "shear", "damping": {"ratio": 0.0}, "storeys": [storey], **more})


def burst(amplitude, period=0.7):
    time = np.arange(0, 30, 0.005)
    return Record(amplitude * np.sin(2 * np.pi * time / period) * np.sin(np.pi * np.minimum(time / 7, 1)) ** 2, 0.005)


def force_at(model, drift):
    return pushover(model, drift=drift, steps=2)["base_shear"].values[-1]


@pytest.mark.parametrize("slab", [1.0, 1.8])
def test_a_portal_has_its_slope_deflection_stiffness(slab):
    column = {"modulus": E, "area": 1e3, "second_moment": 7e-4}
    ratio = slab * steel_shape(BEAM).second_moment / SPAN / (7e-4 / HEIGHT)
    expected = 24 * E * 7e-4 / HEIGHT**3 * (6 * ratio + 1) / (6 * ratio + 4)
    model = portal(beam=steel(BEAM, slab_factor=slab), column=column)
    assert force_at(model, 1e-4) / (1e-4 * HEIGHT) == pytest.approx(expected, rel=1e-5)


def test_columns_between_rigid_floors_bend_and_shear_over_their_clear_height():
    shape, clear = steel_shape(COLUMN), HEIGHT - 0.25
    column = steel(COLUMN, shear_deformation=True, rigid_zone=1)
    model = portal(beam=steel(BEAM, modulus=1e6 * E), column=column, frame={"lines": [0, 600]})
    flexibility = clear**3 / (12 * E * shape.second_moment) + clear / (79e9 * shape.shear_area)
    assert force_at(model, 1e-4) / (1e-4 * HEIGHT) == pytest.approx(2 / flexibility, rel=1e-3)


def test_a_portal_collapses_at_its_mechanism_load_with_the_columns_weakened_by_gravity():
    load = 1.5e6
    column = STRESS * steel_shape(COLUMN).plastic_modulus - load**2 / (4 * 0.038 * STRESS)
    beam = STRESS * steel_shape(BEAM).plastic_modulus
    model = portal(frame={"joint_loads": [[load, load]]})
    assert force_at(model, 0.05) == pytest.approx(2 * (beam + column) / HEIGHT, rel=1e-4)


def test_a_squashed_column_is_refused_by_name():
    with pytest.raises(InputError, match=r"column 1 storey 1.*squashes"):
        portal(frame={"joint_loads": [[1e7, 1e7]]}).build()


@pytest.mark.parametrize(("brace", "count", "run"), [("diagonal", 1, SPAN), ("chevron", 2, SPAN / 2)])
def test_a_braced_damper_adds_its_horizontal_stiffness_and_strength(brace, count, run):
    frame = {"beam": RIGID, "column": RIGID | {"second_moment": 1e-5}}
    dampers = [{"storeys": [1, 1], "bay": 1, "brace": brace, "device": STEEL, "support_stiffness": 3e8}]
    bare, braced, cosine = portal(**frame), portal(**frame, dampers=dampers), run / np.hypot(run, HEIGHT)
    series = 1 / (1 / 2e8 + 1 / 3e8)
    added = [force_at(braced, drift) - force_at(bare, drift) for drift in (1e-5, 0.01)]
    assert added == pytest.approx([count * series * cosine**2 * 1e-5 * HEIGHT, count * 2e5 * cosine], rel=1e-4)
    at_level = force_at(with_damper_level(braced, 0.3), 0.01) - force_at(bare, 0.01)
    assert at_level == pytest.approx(0.3 * MASS * GRAVITY, rel=1e-4)
    assert with_damper_level(braced, 0) == bare


@pytest.mark.parametrize("brace", ["diagonal", "chevron"])
def test_a_bay_that_tilts_as_a_rigid_body_gives_its_damper_no_stroke(brace):
    structure = portal(2, dampers=[{"storeys": [2, 2], "bay": 1, "brace": brace, "device": STEEL}]).build()
    tilt = np.zeros(len(structure.unknowns))
    for index, name in enumerate(structure.unknowns):
        if "sway" in name:
            tilt[index] = -HEIGHT * (1 if "storey 1" in name else 2)
        elif "rise" in name and "line 2" in name:
            tilt[index] = SPAN
    (damper,) = (spring for spring in structure.springs if spring.group == "damper")
    assert (structure.compatibility @ tilt)[damper.row] == pytest.approx(0, abs=1e-12)


def test_an_elastic_damper_shares_the_drift_with_its_support_and_the_shear_with_the_frame():
    model = shear_building(dampers=[{"storeys": [1, 1], "device": STEEL, "support_stiffness": 3e8}])
    found = simulate_damage(model, burst(0.1)).squeeze()
    assert found["effective_deformation_ratio_x"].item() == pytest.approx(3 / 5)
    assert (found["peak_damper_shear_x"] / found["peak_frame_shear_x"]).item() == pytest.approx(1.2e8 / 1e7)


def test_an_oil_damper_on_a_support_dissipates_the_loop_area_of_a_maxwell_body():
    period, cycles = 1.0, 40
    time = np.arange(0, cycles * period + 1e-9, 0.002)
    model = shear_building(dampers=[{"storeys": [1, 1], "device": OIL, "support_stiffness": 2e7}])
    wave = 0.1 * np.sin(2 * np.pi * time / period)
    long, short = (
        simulate_damage(model, Record(part, 0.002), history=["displacement_x"]).squeeze()
        for part in (wave, wave[:-500])
    )
    amplitude, omega = np.abs(long["displacement_x"].values[-500:]).max(), 2 * np.pi / period
    relaxation = 2e6 * (1 / 2e8 + 1 / 2e7)
    area = np.pi * 2e6 * omega * amplitude**2 / (1 + (omega * relaxation) ** 2)
    assert (long["damper_energy"] - short["damper_energy"]).item() == pytest.approx(area, rel=2e-3)


def test_the_cumulative_ratio_of_a_worked_cycle():
    """A slow load takes a hardening storey to +3, -3 and +3 yield drifts: plastic drifts of (2 + 4 + 4)(1 - 0.25)."""
    law = {"law": "bilinear", "stiffness": 1e6, "strength": 1.0, "hardening": 0.25}
    storey = {"height": HEIGHT, "mass": 1.0, "springs": {"frame": law}}
    model = model_from({"kind": "shear", "damping": {"ratio": 0.5}, "storeys": [storey]})
    found = simulate_damage(model, Record(1.5 * np.sin(np.linspace(0, 3 * np.pi, 6001)), 0.01)).squeeze()
    assert found["storey_ductility"].item() == pytest.approx(3, rel=1e-3)
    assert found["storey_cumulative_ratio"].item() == pytest.approx(7.5, rel=1e-3)


@pytest.mark.parametrize("device", [STEEL, OIL])
def test_the_member_ends_and_dampers_take_all_the_input_that_viscous_damping_does_not(device, tmp_path):
    dampers = [{"storeys": [1, 2], "bay": 1, "device": device, "support_stiffness": 3e8, "factors": [1, 0.5]}]
    found = simulate_damage(portal(3, dampers=dampers), burst(9.0))
    save_dataset(found, tmp_path / "damage.nc")
    found = found.squeeze(["angle", "scale"])
    ends = (found["beam_energy"].sum() + found["column_energy"].sum()).item()
    rest = (found["input_energy"] - found["viscous_energy"] - found["damper_energy"].sum()).item()
    assert ends > 0.2 * found["input_energy"].item()
    assert (ends, found["frame_energy"].sum().item()) == pytest.approx((rest, rest), rel=5e-3)
    assert found["damper_energy"].values[2] == 0
    assert np.isnan(found["effective_deformation_ratio_x"].values[2])

    # Without hardening, an end's plastic energy is its plastic moment times its plastic rotations.
    shape = steel_shape(BEAM)
    moment = STRESS * shape.plastic_modulus
    unit = moment * moment * SPAN / (6 * E * shape.second_moment)
    assert found["beam_energy"].values == pytest.approx(unit * found["beam_cumulative_ratio"].values, rel=0.01, abs=20)
    assert found["storey_beam_ductility"].values[0] == found["beam_ductility"].values[:2].max()


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"storeys": [1, 3]}, "dampers.0.storeys: go up to 3, but the model has 2"),
        ({"storeys": [2, 1]}, "first storey and then the last"),
        ({"factors": [1]}, "has 1 entries for 2 storeys"),
        ({"bay": 2}, "the frame has 1 bays"),
        ({"frame": "north"}, "'north' is unknown"),
        ({"brace": "chevron"}, "dampers.0.bay: is missing"),
    ],
)
def test_misplaced_dampers_are_refused(entry, message):
    with pytest.raises(InputError, match=message):
        portal(2, dampers=[{"storeys": [1, 2], "device": STEEL} | entry])


def test_girders_with_fibre_ends_count_in_their_storey_beside_those_with_hinges():
    weak = {"kind": "multi_spring", "shape": "H-250x125x6x9", "yield_strength": "SN400B"}
    content = box(SECTIONS | {"M": weak})
    for name in ("x101", "x111"):
        content["girders"][name]["section"] = "M"
    case = (model_from(content), shaking().with_duration(4), [0], [4])
    by_member = simulate(*case, substeps=2, springs=True)["member_ductility"]
    damage = simulate_damage(*case, substeps=2)
    # Only the girders along x bend.
    assert by_member.sel(member="girder y011").max() < 0.1 < 1 < by_member.sel(member="girder x101").max()
    for role, names in (("beam", ["girder x101"]), ("column", ["column 001", "column 101"])):
        largest = by_member.sel(member=names).max().item()
        assert required_demand(damage, f"{role}_ductility").item() == pytest.approx(largest)
        with pytest.raises(InputError, match="fibre sections"):
            required_demand(damage, f"{role}_cumulative_ratio")
