"""The mechanics of a general frame, against theory."""

import math
from dataclasses import replace

import numpy as np
import pytest
from general_models import RC, STEEL, box, irregular, renumbered, turned
from small_models import shaking

import taishin
from taishin import InputError, TaishinWarning, model_from, natural_modes, pushover, simulate
from taishin.analysis.dampers import damper_levels, with_damper_level
from taishin.assessment.check import check_model
from taishin.hysteresis.brace import Brace
from taishin.members.steel import steel_shape
from taishin.models.general.plan_areas import tributary_shares
from taishin.warning import collected

G = 9.80665
E = 205e9
MASS = 60e3
POST = {"modulus": E, "area": 1.0, "second_moment": 2e-4, "weak_second_moment": 1e-4, "torsion_constant": 1e-9}
RIGID = POST | {"area": 1e3, "second_moment": 1e3, "weak_second_moment": 1e3}
STIFF_BEAMS = {"C": POST | {"area": 1e3}, "G": RIGID}


def stiffness(content, angle=0):
    push = pushover(model_from(content), angle, 1e-5, steps=1)
    return (push["base_shear"][1] / push["displacement"][1]).item()


def each(content, key, **changes):
    for member in content[key].values():
        member.update(changes)
    return content


def pin_jointed(**braces):
    """Nothing but the braces of each side resists sway."""
    content = each(
        box(STIFF_BEAMS | {"V": STEEL["V"] | {"hardening": 0}}, support="pinned"), "girders", pinned=["start", "end"]
    )
    sides = [("00", "10"), ("01", "11"), ("00", "01"), ("10", "11")]
    diagonals = [(f"{a}0", f"{b}1") for side in sides for a, b in (side, side[::-1])]
    content["braces"] = {"-".join(nodes): {"nodes": nodes, "section": "V", **braces} for nodes in diagonals}
    return content


def test_columns_under_rigid_beams_have_their_stiffness_along_each_axis_and_turn_with_their_rotation():
    content = box(STIFF_BEAMS)
    assert stiffness(content) == pytest.approx(4 * 12 * E * 2e-4 / 4**3, rel=1e-4)
    assert stiffness(content, 90) == pytest.approx(4 * 12 * E * 1e-4 / 4**3, rel=1e-4)
    assert stiffness(each(content, "columns", rotation=30), 30) == pytest.approx(4 * 12 * E * 2e-4 / 4**3, rel=1e-4)


@pytest.mark.parametrize(
    ("content", "factor"),
    [
        (box(STIFF_BEAMS, support="pinned"), 3 / 4**3),
        (each(box(STIFF_BEAMS), "columns", pinned="end"), 3 / 4**3),
        (each(box(STIFF_BEAMS), "girders", pinned=["start", "end"]), 3 / 4**3),
        (each(box(STIFF_BEAMS), "columns", rigid_zones=[0.4, 0.6]), 12 / 3**3),
        (each(box(STIFF_BEAMS), "columns", offsets=[[0, 0, 0.5], [0, 0, -0.5]]), 12 / 3**3),
        # A spring of 4 EI / h at the foot: 12 (1 + k) / (4 + k), with k = 4.
        (box(STIFF_BEAMS, support={"ry": E * 2e-4}), 7.5 / 4**3),
    ],
)
def test_pins_zones_offsets_and_springs_give_the_textbooks_stiffness(content, factor):
    assert stiffness(content) == pytest.approx(4 * E * 2e-4 * factor, rel=1e-4)


def test_a_node_on_a_member_changes_nothing_and_p_delta_takes_the_weight_over_the_height():
    content = box({"C": POST, "G": POST})
    whole = stiffness(content)
    content["nodes"] |= {"mid": [0, 0, 1.5], "tip": [-1, 0, 1.5]}
    content["beams"] = {"bracket": ["mid", "tip", "G"]}
    assert stiffness(content) == pytest.approx(whole)
    assert stiffness(content | {"p_delta": True}) == pytest.approx(whole - MASS * G / 4)


def test_the_weight_of_a_tuned_mass_leans_on_the_columns_too():
    content = box({"C": POST, "G": POST})
    tuned = [{"mass": 5e3, "springs": {"spring": {"law": "elastic", "stiffness": 5e5}}}]
    leaning = content | {"p_delta": True, "tuned_masses": tuned}
    assert stiffness(leaning) == pytest.approx(stiffness(content) - (MASS + 5e3) * G / 4)
    assert -model_from(leaning).build().gravity.sum() == pytest.approx((MASS + 5e3) * G)


def test_a_floor_has_the_mass_moments_of_its_slabs_and_each_column_takes_the_nearest_part():
    content = box(STIFF_BEAMS, xs=(0, 6, 10))
    content["sections"]["G"] = POST | {"second_moment": 1e-9}
    storey = model_from(content).layout().floors.storeys[0]
    assert storey.centre == (5, 2.5) and storey.inertia == pytest.approx(MASS * (10**2 + 5**2) / 12)
    push = pushover(model_from(content), 0, 1e-5, steps=1, springs=True).isel(step=0)
    tensions = push["member_force"].sel(member=["column 001", "column 101", "column 201"], force="tension")
    assert -tensions.sel(member_end="start").values == pytest.approx(MASS * G * np.array([3, 5, 2]) / 20)


def test_tributary_areas_agree_with_counting_points():
    random = np.random.default_rng(1)
    columns = random.uniform(0, 10, (12, 2))
    corner = [(0, 0), (10, 0), (10, 4), (4, 4), (4, 10), (0, 10)]
    points = np.mgrid[0.01:10:0.02, 0.01:10:0.02].reshape(2, -1).T
    points = points[points.min(axis=1) < 4]
    counts = np.bincount(np.linalg.norm(points[:, None] - columns, axis=2).argmin(axis=1), minlength=12)
    assert tributary_shares([corner], columns) == pytest.approx(counts / counts.sum(), abs=3e-4)


def test_end_forces_balance_the_load_and_the_ends_yield_in_turn_up_to_the_collapse_load():
    sections = {name: {"kind": "steel", "yield_strength": 300e6, "hardening": 0} for name in "CG"}
    sections["C"]["shape"] = "BOX-400x16"
    sections["G"]["shape"] = "H-300x150x6.5x9"
    push = pushover(model_from(box(sections, mass=4e3)), 0, 0.08, springs=True)
    moments = {name: 300e6 * steel_shape(section["shape"]).plastic_modulus for name, section in sections.items()}
    assert push["base_shear"][-1] == pytest.approx(4 * (moments["C"] + moments["G"]) / 4, rel=0.01)

    columns = push.isel(member=push["member_group"] == "column")
    shears = columns["member_force"].sel(force="depth shear", member_end="start").sum("member")
    assert shears.values == pytest.approx(push["base_shear"].values, rel=1e-3, abs=1e-3)
    girder = push.sel(member="girder x101")
    assert abs(girder["member_moment"].sel(moment="depth bending")[-1]).values == pytest.approx(moments["G"])

    # A column's extreme fibre yields at the moment Z σy.
    foot = push.sel(member="column 001", member_end="start")
    at_yield = np.interp(
        foot["yield_displacement"], push["displacement"], foot["member_moment"].sel(moment="depth bending")
    )
    assert -at_yield == pytest.approx(300e6 * steel_shape("BOX-400x16").section_modulus, rel=0.02)
    # The girder's ends yield together at Mp L / 6EI, when the feet are still elastic.
    assert girder["yield_order"].values.tolist() == [1, 1] and foot["yield_order"] > 1
    assert push["yield_order"].sel(member="girder y011").isnull().all()


def test_a_steel_column_keeps_the_plastic_moment_that_its_axial_load_leaves():
    shape = steel_shape("BOX-300x12")
    load = 0.5 * shape.area * 300e6
    column = {"kind": "steel", "shape": "BOX-300x12", "yield_strength": 300e6, "hardening": 1e-6}
    content = each(box({"C": column, "G": RIGID}, mass=4 * load / G), "girders", pinned=["start", "end"])
    push = pushover(model_from(content), 0, 0.08)
    assert push["base_shear"][-1] == pytest.approx(shape.plastic_moment(300e6, load), rel=0.02)


@pytest.mark.parametrize("tension_only", [True, False])
def test_crossed_braces_have_the_stiffness_and_the_strength_of_those_that_act(tension_only):
    content = pin_jointed(tension_only=tension_only)
    area = math.pi * (0.1143 - 0.0045) * 0.0045
    length = math.hypot(6, 4)
    acting = 2 if tension_only else 4
    expected = acting * E * area / length * (6 / length) ** 2
    modes = natural_modes(model_from(content))
    period = modes["period"][modes["mass_share_x"].argmax("mode")]
    assert period == pytest.approx(2 * math.pi * math.sqrt(MASS / expected), rel=2e-3)

    gyration_radius = math.hypot(0.1143, 0.1053) / 4
    slenderness = length / gyration_radius / (math.pi * math.sqrt(E / 235e6))
    in_compression = 0 if tension_only else 1 / (6 * slenderness + 0.85)
    strength = 2 * (1 + in_compression) * area * 235e6 * 6 / length
    assert pushover(model_from(content), 0, 0.01)["base_shear"][-1] == pytest.approx(strength, rel=2e-3)


def test_a_tension_only_brace_must_take_up_its_plastic_elongation_before_it_pulls_again():
    law = Brace(stiffness=100, strength=1)
    assert law.drive([0.005, 0.03, -0.05, 0.019, 0.025, 0.04]) == pytest.approx([0.5, 1, 0, 0, 0.5, 1])


def test_walls_alone_are_cantilevers_in_bending_and_shear():
    content = box({"W": RC["W"]}, zs=(0, 4, 8), nodes={}, columns={}, girders={}, walls={})
    # Each stands alone, so that it has no flange.
    for number, (x, y, dx, dy) in enumerate([(0, -1, 3, 0), (0, 4, 3, 0), (-1, 0, 0, 3), (4, 0, 0, 3)]):
        for k, z in enumerate((0, 4, 8)):
            content["nodes"] |= {f"{number}a{k}": [x, y, z], f"{number}b{k}": [x + dx, y + dy, z]}
        for k in (0, 1):
            corners = [f"{number}a{k}", f"{number}b{k}", f"{number}b{k + 1}", f"{number}a{k + 1}"]
            content["walls"][f"{number}{k}"] = [*corners, "W"]
    content["supports"] = {node: "pinned" for node in content["nodes"] if node.endswith("0")}
    content["floors"][0]["mass"] = 1.0

    concrete = 3.35e10 * (23 / 24) ** 2 * (24 / 60) ** (1 / 3)
    modulus = concrete + E * 2 * 126.7e-6 / 0.25 / 0.18
    # The AIJ's shape factor, for end zones of a tenth of the length.
    shear_area = 0.18 * 2.7 / 1.35
    flexibility = 8**3 / (3 * modulus * 0.18 * 3**3 / 12) + 8 / (concrete / 2.4 * shear_area)
    period = 2 * math.pi * math.sqrt(MASS * flexibility / 2)
    assert natural_modes(model_from(content))["period"][0] == pytest.approx(period, rel=0.01)


def test_an_rc_frame_has_the_strength_and_nearly_the_periods_of_the_same_space_frame():
    beam = RC["G"] | {"bars": RC["G"]["bars"] | {"bottom_area": "4-D22", "cover": 0.07}}
    general = box(RC | {"G": beam}, xs=(0, 6, 12), zs=(0, 3.6, 7.2), mass=100e3)
    common = {"concrete": {"strength": 24e6}, "bar_strength": 345e6}
    column = {"size": [0.7, 0.6], "bars": [4, 4], "bar_area": 387.1e-6, "cover": 0.05}
    column |= {"hoop_area": 253.4e-6, "hoop_spacing": 0.1, "hoop_strength": 295e6}
    gridded = {
        "kind": "space_frame",
        "damping": general["damping"],
        "grid": {"x": [0, 6, 12], "y": [0, 5]},
        "storeys": 2 * [{"height": 3.6, "mass": 100e3, "columns": "C", "beams_x": "G", "beams_y": "G"}],
        "sections": {
            "columns": {"C": common | column},
            "beams": {"G": common | {"width": 0.4, "depth": 0.7, "bar_area": 4 * 387.1e-6}},
        },
    }
    ours, theirs = model_from(general), model_from(gridded)
    assert natural_modes(ours)["period"][:2].values == pytest.approx(
        natural_modes(theirs)["period"][:2].values, rel=0.02
    )
    # Its hinges lie a quarter of the depth inside the joints, so it is a little weaker.
    shears = [pushover(model, 30, 0.015)["base_shear"][-1].item() for model in (ours, theirs)]
    assert 0.9 < shears[0] / shears[1] < 1.0


@pytest.mark.parametrize("sections", [STEEL, RC], ids=["steel", "rc"])
def test_a_building_that_is_turned_or_renumbered_gives_the_same_answers(sections):
    def answers(content, angle):
        model = model_from(content)
        run = simulate(model, shaking().with_duration(4), [angle], [3], substeps=2, springs=True).sortby("member")
        push = pushover(model, angle, 0.01, steps=10)
        assert run["peak_ductility"].max() > 1.5 and run["energy_error"] < 1e-4
        names = ("period", "peak_drift", "member_ductility", "input_energy")
        return np.concatenate([push["base_shear"][1:], *(run[name].values.ravel() for name in names)])

    content = irregular(sections)
    expected = pytest.approx(answers(content, 10), rel=1e-4, abs=1e-6, nan_ok=True)
    assert answers(turned(content, 37), 47) == expected
    assert answers(renumbered(content), 10) == expected


def test_it_survives_its_own_file():
    model = model_from(irregular(RC))
    assert model_from(model.content()) == model
    assert model.member_counts() == {"columns": 12, "girders": 14, "beams": 0, "braces": 0, "walls": 2}


def with_dampers():
    device = {"law": "bilinear", "stiffness": 5e7, "strength": 1e5, "damped": False}
    content = box(STEEL, zs=(0, 4, 8))
    pairs = [("000", "101"), ("011", "110"), ("001", "102"), ("111", "012")]
    content["dampers"] = {str(number): {"nodes": nodes, "device": device} for number, nodes in enumerate(pairs)}
    return model_from(content)


def test_a_damper_level_is_the_horizontal_yield_force_over_the_weight():
    model = with_dampers()
    assert damper_levels(model) == pytest.approx({"x": 2e5 * 6 / math.hypot(6, 4) / (2 * MASS * G)})
    assert damper_levels(with_damper_level(model, 0.05)) == pytest.approx({"x": 0.05})
    assert not with_damper_level(model, 0).dampers


def test_its_shear_model_has_nearly_its_period_and_its_roof_displacement():
    model = with_dampers()
    full, reduced = (simulate(each, shaking(), scales=[2]) for each in (model, taishin.shear_model(model, "x")))
    along_x = natural_modes(model)["mass_share_x"].argmax("mode")
    assert reduced["period"][0] == pytest.approx(full["period"][along_x].item(), rel=0.03)
    roofs = [run["peak_displacement_x"].sel(storey=2).item() for run in (reduced, full)]
    assert roofs[0] == pytest.approx(roofs[1], rel=0.1)


def test_a_member_that_passes_its_shear_strength_is_warned_of():
    bars = RC["C"]["bars"] | {"count": [8, 8], "area": "D32"}
    content = box({"C": RC["C"] | {"bars": bars}, "G": RIGID}, zs=(0, 2))
    with pytest.warns(TaishinWarning, match="4 member.s. pass their shear strength: column 001"):
        pushover(model_from(content), 0, 0.02)


def test_tension_only_braces_that_meet_in_a_span_are_warned_of():
    content = irregular(STEEL)
    for name in "ab":
        *nodes, section = content["braces"][name]
        content["braces"][name] = {"nodes": nodes, "section": section, "tension_only": True}
    with pytest.warns(TaishinWarning, match="tension-only braces a, b meet in a girder's span"):
        model_from(content).build()


@pytest.mark.filterwarnings("ignore::taishin.TaishinWarning")
def test_sections_damped_without_a_lag_reach_the_same_peaks_with_longer_steps():
    structure = model_from(irregular(RC) | {"damping": {"ratio": 0.05, "stiffness": "tangent"}}).build()
    lagging = replace(structure, sections_soften=True)

    def peaks(structure, substeps):
        return simulate(structure, shaking(2.0, peak=8.0), [45], substeps=substeps)["peak_frame_drift"].values

    settled = peaks(lagging, 64)
    error, error_with_lag = (abs(peaks(each, 4) - settled).max() / settled.max() for each in (structure, lagging))
    assert error < min(0.005, error_with_lag / 2)


@pytest.mark.parametrize(
    "run", [check_model, lambda model: pushover(model, drift=1e-4, steps=1), lambda model: simulate(model, shaking())]
)
def test_a_brace_that_yields_as_the_columns_shorten_is_warned_of(run):
    """It has 16/52 of the strain of the four columns of 133 cm2, so it needs 1,410 t."""
    rod = {"V": {"kind": "steel", "shape": "RB-20", "yield_strength": 80e6}}
    for mass, yields in ((1350e3, False), (1470e3, True)):
        crossed = {"a": ["000", "101", "V"], "b": ["100", "001", "V"]}
        with collected() as doubts:
            run(model_from(box(STEEL | rod, mass=mass, braces=crossed)))
        assert ("2 member(s) yield under the weight alone: brace a" in str(doubts)) == yields


@pytest.mark.parametrize(("tip", "misses"), [([5.97, 0, 4], True), ([6, 0.05, 3], True), ([3, 0, 4], False)])
def test_a_girder_that_just_misses_its_column_is_warned_of_but_a_cantilever_is_not(tip, misses):
    content = box(STEEL)
    content["nodes"] |= {"tip": tip, "stub": [-0.2, 0, 4]}
    content["girders"] |= {"x101": ["001", "tip", "G"], "bracket": ["001", "stub", "G"]}
    with collected() as doubts:
        model_from(content).build()
    assert ("girder x101 at node tip, beside column 101" in str(doubts)) == misses
    assert "bracket" not in str(doubts)


def test_a_loose_node_is_warned_of_by_name():
    content = box(STEEL)
    content["nodes"]["stray"] = [3, 2, 1]
    with pytest.warns(TaishinWarning, match="no member or slab reaches node stray"):
        model_from(content).build()


def changed(key, **entries):
    content = box(STEEL | {"W": RC["W"]})
    content["nodes"] |= {"a": [-2, 0, 4], "b": [-4, 0, 2], "twin": [0, 0.001, 4]}
    content[key] = content.get(key, {}) | entries
    return content


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            changed("girders", tip={"nodes": ["001", "a"], "section": "G", "pinned": "start"}),
            "resists the rise of node a",
        ),
        (changed("girders", adrift=["a", "b", "G"]), "mechanism: nothing resists the .* of node [ab]"),
        (each(box(STEEL, support="pinned"), "columns", pinned="end"), "nothing resists the sway of storey 1"),
        (changed("girders", g=["001", "c", "G"]), "girders.g.nodes: there is no node 'c'"),
        (changed("girders", g=["001", "a", "H"]), "girders.g.section: 'H' is not defined"),
        (changed("girders", g=["twin", "a", "G"]), "nodes 001 and twin are at the same place"),
        (changed("girders", g=["000", "001", "G"]), "girder g is upright"),
        (changed("columns", c=["001", "a", "C"]), "column c rises by less than 30"),
        (changed("columns", c=["b", "a", "W"]), "cannot be a column"),
        (changed("walls", w=["000", "101", "100", "001", "W"]), "wall w: its nodes must go round"),
        (changed("walls", w=["000", "100", "111", "011", "W"]), "wall w is not plane and upright"),
        (changed("supports", **{"001": "pinned"}), "node 001 is held by a support"),
        (box(STEEL, floors=[{"elevation": 4.2, "mass": 1e4}]), "^floor 1 rests on no column or wall"),
        (box(STEEL, mass=1e7), "column 001: its load .* squashes"),
    ],
)
def test_what_cannot_stand_is_refused_by_name(content, cause):
    with pytest.raises(InputError, match=cause):
        natural_modes(model_from(content))


def test_a_loaded_tee_column_is_stronger_when_it_is_pushed_towards_its_flange():
    tee = {"kind": "steel", "shape": "T-300x300x12x20", "yield_strength": 235e6, "hardening": 1e-5}
    # Under this load, the part in tension has the area of the stem. The centroid is 63.85 mm below the flange's face.
    stem_area = 3360e-6
    load = 235e6 * (6000e-6 - stem_area)
    content = each(box({"C": tee, "G": RIGID}, mass=4 * load / G), "girders", pinned=["start", "end"])
    towards, away = (pushover(model_from(content), angle, 0.1, steps=2)["base_shear"][-1].item() for angle in (0, 180))
    shear_per_arm = 4 * 2 * 235e6 * stem_area / 4
    assert towards == pytest.approx(shear_per_arm * (0.160 - 0.06385), rel=0.01)
    assert away < shear_per_arm * (0.06385 - 0.0056)
