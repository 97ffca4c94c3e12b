import copy
from pathlib import Path

import numpy as np
import pytest

from taishin.analysis.axis_periods import axis_periods
from taishin.analysis.hinges import has_beam_mechanism, hinge_state, wall_bases_yield
from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import simulate
from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.io.origins import with_values
from taishin.models.model import model_from, read_model
from taishin.motions.record import Record

EXAMPLE = Path(__file__).parents[2] / "data" / "models" / "rc-space-frame.yaml"
E, G = 25e9, 25e9 / 2.4
CONCRETE = {"strength": 30e6, "modulus": E}
TRACE = 1e-7
COLUMN = {"size": [0.5, 0.6], "concrete": CONCRETE, "bars": [2, 2], "bar_area": 5e-4, "bar_strength": 400e6}
COLUMN |= {"hoop_area": 5e-4, "hoop_spacing": 0.1, "hoop_strength": 400e6}
BOX = {
    "kind": "space_frame",
    "damping": {"ratio": 0.03, "stiffness": "tangent"},
    "grid": {"x": [0, 6], "y": [0, 5]},
    "storeys": [{"height": 3.0, "mass": 60e3, "columns": "C"}],
    "sections": {
        "columns": {"C": COLUMN},
        "beams": {"G": {"width": 0.4, "depth": 0.6, "concrete": CONCRETE, "bar_area": 8e-4, "bar_strength": 400e6}},
        "walls": {"W": {"thickness": 0.2, "concrete": CONCRETE, "bar_ratio": 0.004, "bar_strength": 300e6}},
    },
    "hysteresis": {"steel_hardening": 0, "concrete_residual": 1, "beam_hardening": 0},
}
PLAIN = {"sections.columns.C.bar_area": TRACE, "sections.walls.W.bar_ratio": 1e-4, "storeys.*.fibre_size": 0.01}


def box(storeys=1, **values):
    content = copy.deepcopy(BOX) | {"storeys": BOX["storeys"] * storeys}
    return model_from(with_values(content, values))


def stiffness(model, direction):
    period = axis_periods(model.build()).sel(direction=direction, mode=1).item()
    return model.storeys[0].mass * (2 * np.pi / period) ** 2


@pytest.mark.parametrize("hinge_length", [0.015, 0.15])
def test_free_columns_are_timoshenko_cantilevers_whatever_the_hinge_length(hinge_length):
    model = box(**PLAIN, **{"hysteresis.hinge_length": hinge_length})
    for direction, second_moment in (("x", 0.6 * 0.5**3 / 12), ("y", 0.5 * 0.6**3 / 12)):
        flexibility = 3**3 / (3 * E * second_moment) + 1.2 * 3 / (G * 0.3)
        assert stiffness(model, direction) == pytest.approx(4 / flexibility, rel=1e-3)


def test_a_portal_has_the_stiffness_that_virtual_work_gives():
    # The beam bends to 0.1 m from the column's axis, and the column to 0.175 m from the beam's.
    column, beam, reach, top = E * 0.6 * 0.5**3 / 12, E * 0.4 * 0.6**3 / 12, 2.9, 2.825
    # For a unit shear in one column, with the joint moment m: the beam's shear and the column's axial force are m / 3.
    joint = reach**3 / (27 * beam) + 1.2 * 2.75 / (9 * G * 0.24) + 3 / (9 * E * 0.3)
    moments = np.linspace(0, 3, 3001)
    bending = ((3 - moments) ** 3 - (3 - moments - top) ** 3) / (3 * column)
    flexibility = (bending + joint * moments**2).min() + 1.2 * 2.7 / (G * 0.3)
    assert stiffness(box(**PLAIN, **{"storeys.0.beams_x": "G"}), "x") == pytest.approx(4 / flexibility, rel=1e-3)


def test_a_foundation_beam_lets_the_feet_of_cantilevers_turn():
    model = box(**PLAIN, foundation={"width": 0.4, "depth": 0.8, "concrete": CONCRETE})
    # Under a unit shear in each column, the beam has a shear of 1, and bends over the 2.75 m from midspan to each face.
    beam = 2.75**3 / (3 * E * 0.4 * 0.8**3 / 12) + 1.2 * 2.75 / (G * 0.32)
    column = 3**3 / (3 * E * 0.6 * 0.5**3 / 12) + 1.2 * 3 / (G * 0.3)
    assert stiffness(model, "x") == pytest.approx(4 / (column + beam), rel=1e-3)


def test_a_wall_stays_fixed_on_a_foundation():
    walled = PLAIN | {"storeys.*.walls_y": "W", "storeys.*.fibre_size": 0.05}
    on_beams = box(**walled, foundation={"width": 0.4, "depth": 0.8, "concrete": CONCRETE})
    assert stiffness(on_beams, "y") == pytest.approx(stiffness(box(**walled), "y"))


def test_a_tall_wall_bends_as_one_plane_section_with_its_columns():
    model = box(12, **PLAIN | {"storeys.*.walls_y": "W", "storeys.*.fibre_size": 0.05})
    push = pushover(model, 90, protocol=[1e-4], pattern="uniform")
    second_moment = 0.2 * 4.4**3 / 12 + 2 * (0.3 * 2.5**2 + 0.5 * 0.6**3 / 12)
    heights = 3.0 * np.arange(1, 13)
    bending = heights**2 * (3 * 36 - heights) / (6 * E * second_moment)
    shear = heights / (G * 0.2 * 5 / 1.19)
    # Gravity has already taken the concrete a little way up its parabola.
    assert push["base_shear"].item() == pytest.approx(2 * 1e-4 / (bending + shear).mean(), rel=0.02)


def test_a_wall_reaches_the_overturning_capacity_of_its_bars_and_its_weight():
    model = box(6, **{"storeys.*.walls_y": "W", "storeys.*.mass": 20e3})
    push = pushover(model, 90, 0.01, steps=2, pattern="uniform", springs=True).isel(step=-1)
    # Every bar but those of the compressed column yields, and the wall turns about that column.
    weight, column, web = 6 * 20e3 * GRAVITY / 2, 4 * 5e-4 * 400e6, 0.004 * 0.2 * 4.4 * 300e6
    compression = weight + column + web
    lever = 0.3 - compression / (2 * 30e6 * 0.5)
    moment = column * 5 + (web + weight) * 2.5 + compression * lever
    assert push["base_shear"].item() == pytest.approx(2 * moment / 10.5, rel=0.03)
    assert wall_bases_yield(hinge_state(push))


def test_a_squat_wall_reaches_its_shear_strength_with_its_columns_counted_once():
    model = box(**{"storeys.0.walls_y": "W", "sections.columns.C.bar_area": 3e-3, "sections.walls.W.thickness": 0.1})
    push = pushover(model, 90, 0.008, steps=2, springs=True).isel(step=-1)
    # Hirosawa, in N and mm: an area of 1.04 m2 over 5.6 m, d = 5.3 m, and M/QD held at 1.
    thickness = 1.5 * 100
    stress = 0.068 * (100 * 12000 / (thickness * 5300)) ** 0.23 * 48 / 1.12**0.5
    stress += 0.85 * (0.004 * 100 / thickness * 300) ** 0.5 + 0.1 * 30e3 * GRAVITY / 1.04e6
    assert push["base_shear"].item() == pytest.approx(2 * stress * thickness * 7 / 8 * 5300, rel=0.01)
    assert not wall_bases_yield(hinge_state(push))


def test_a_wall_that_passes_its_shear_strength_is_warned_of():
    squat = {"storeys.0.walls_y": "W", "sections.columns.C.bar_area": 3e-3, "sections.walls.W.thickness": 0.1}
    # It has that strength at a shear strain of 0.004, which is about 4 MN for both walls.
    assert "shear strength" not in pushover(box(**squat), 90, 0.002, steps=2).attrs["warnings"]
    warned = pushover(box(**squat), 90, 0.008, steps=2).attrs["warnings"]
    assert "2 member(s) pass their shear strength: wall X1Y1-X1Y2 storey 1" in warned

    heavy = box(**squat, **{"storeys.0.mass": 600e3})
    pulse = Record(np.r_[0, np.ones(20), np.zeros(20)], 0.01)
    assert "shear strength" not in simulate(heavy, pulse, [90], [1], substeps=2).attrs["warnings"]
    assert "pass their shear strength: wall" in simulate(heavy, pulse, [90], [1, 10], substeps=2).attrs["warnings"]


def test_weak_beams_yield_and_strong_ones_leave_a_storey_mechanism():
    def state(bar_area):
        model = box(2, **{"storeys.*.beams_x": "G", "sections.beams.G.bar_area": bar_area})
        return hinge_state(pushover(model, 0, 0.02, steps=2, springs=True).isel(step=-1))

    assert has_beam_mechanism(state(6e-4))
    assert not has_beam_mechanism(state(5e-3))


@pytest.fixture(scope="module")
def example():
    return read_model(EXAMPLE)


@pytest.fixture(scope="module")
def oblique(example):
    return pushover(example, 60, 0.015, steps=4)


def test_axial_forces_balance_gravity(example, oblique):
    carried = oblique["column_axial_force"].sum("column") + oblique["wall_axial_force"].sum("wall")
    weights = GRAVITY * np.cumsum([storey.mass for storey in example.storeys][::-1])[::-1]
    assert carried.values == pytest.approx(np.tile(weights, (5, 1)), rel=1e-3)


def test_axial_forces_and_foot_moments_balance_the_overturning_moment(oblique):
    ground = oblique.sel(storey=1)
    overturning = ground["base_shear"].values * (oblique["force_share"].values @ [3.6, 6.8, 10, 13.2])
    columns, webs = ground["column_axial_force"].values, ground["wall_axial_force"].values
    moments = ground["column_foot_moment"].sum("column")
    about_y = columns @ np.tile([-9.75, -3.25, 3.25, 9.75], 2) + webs @ [-9.75, 9.75] + moments.sel(direction="x")
    about_x = columns @ np.repeat([-4, 4], 4) + ground["wall_foot_moment"].sum("wall") + moments.sel(direction="y")
    assert about_y.values == pytest.approx(0.5 * overturning, abs=1e-3 * overturning.max())
    assert about_x.values == pytest.approx(0.75**0.5 * overturning, abs=1e-3 * overturning.max())


def test_a_column_carries_what_the_members_of_both_directions_pass_into_its_line(oblique):
    change = oblique.isel(step=-1) - oblique.isel(step=0)
    axial = change["column_axial_force"].sel(storey=1).values
    assert change["line_force"].sum("direction").values == pytest.approx(axial, abs=1e-3 * axial.max())


def test_a_frame_turned_by_a_right_angle_gives_the_same_answers():
    def pushed(angle, **values):
        model = box(2, **{"storeys.*.beams_x": "G", "storeys.*.beams_y": "G"}, **values)
        return pushover(model, angle, 0.01, steps=4, period=0.2)["base_shear"].values

    first = {"storeys.*.walls_y": [["W"], [None]], "sections.columns.C.bars": [3, 2]}
    turned = {"storeys.*.walls_x": [["W"], [None]], "sections.columns.C.bars": [2, 3]}
    turned |= {"grid": {"x": [0, 5], "y": [0, 6]}, "sections.columns.C.size": [0.6, 0.5]}
    assert pushed(120, **turned) == pytest.approx(pushed(30, **first), rel=1e-3, abs=10)


def test_p_delta_takes_the_weight_over_the_height_from_the_stiffness():
    assert stiffness(box(), "x") - stiffness(box(p_delta=True), "x") == pytest.approx(60e3 * GRAVITY / 3)


def test_vertical_mass_adds_the_columns_axial_mode():
    assert stiffness(box(**PLAIN, vertical_mass=True), "vertical") == pytest.approx(4 * E * 0.3 / 3, rel=1e-3)


def test_a_setback_and_walls_that_meet_keep_their_energy_balance():
    low = {"height": 3.0, "mass": 90e3, "columns": "C", "beams_x": "G", "beams_y": "G", "fibre_size": 0.1}
    high = low | {"columns": ["C", "C", None], "beams_x": ["G", None], "beams_y": [["G"], ["G"], [None]]}
    low |= {"walls_x": [["W"], [None]], "walls_y": [["W"], [None], [None]]}
    model = model_from(BOX | {"grid": {"x": [0, 6, 10], "y": [0, 5]}, "storeys": [low, high]})
    assert model.geometry.storey_with_inertia(1).centre == pytest.approx((5, 2.5))
    assert model.geometry.storey_with_inertia(1).inertia == pytest.approx(90e3 * (10**2 + 5**2) / 12)
    assert model.geometry.storey_with_inertia(2).centre == pytest.approx((3, 2.5))
    run = simulate(model, Record(6 * np.sin(np.arange(200) * 0.2), 0.01), [40])
    assert run["peak_column_bar_strain"].max() > 1
    assert run["energy_error"].item() < 1e-3


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"grid.x": [6, 0]}, "grid.x: must ascend"),
        ({"grid.x": [0, 6000]}, "other units"),
        ({"storeys.0.columns": "D"}, "storeys.0.columns: 'D' is no rc_column of `sections`"),
        ({"storeys.0.columns": ["C"] * 3}, "a row of 3 names, where the grid has 2"),
        ({"storeys.0.beams_y": [["G"]] * 3}, "beams_y: has 3 rows, where the grid has 2"),
        ({"storeys.0.columns": None}, "the storey has no column"),
        ({"storeys.0.columns": ["C", None], "storeys.0.walls_x": "W"}, "X1Y1-X2Y1 needs a column at each end"),
        ({"storeys.0.columns": ["C", None]}, "storeys.0: has no floor"),
        ({"storeys.0.height": 0.3, "storeys.0.beams_x": "G"}, "the beams leave nothing of column X1Y1"),
        ({"grid.x": [0, 0.5], "storeys.0.beams_x": "G"}, "the columns leave nothing of the bay"),
        ({"sections.columns.C.cover": 0.3}, "C.cover: must be less than half"),
        ({"sections.columns.C.bar_area": 0.05}, "it is the area of one bar"),
        ({"storeys.0.fibre_size": 50}, "Write 50 mm as 0.05"),
    ],
)
def test_a_fault_is_named_with_its_place(values, message):
    with pytest.raises(InputError, match=message):
        box(**values)


def test_a_column_with_nothing_under_it_is_refused_as_a_mechanism():
    with pytest.raises(InputError, match="is a mechanism"):
        pushover(box(2, **{"storeys.0.columns": [["C", "C"], ["C", None]]}), 0, 0.01)
