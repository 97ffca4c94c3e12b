"""The floors, the supports and the acting members that the import finds in a building."""

import pytest
from st_bridge_files import RC, STEEL, changed, column, imported, line, panel, with_inside, with_more

G = 9.80665
CORNERS = ((0, 0), (6000, 0), (6000, 5000), (0, 5000))


def areas(model):
    return [floor.mass * G / 8000 for floor in model.floors]


def tied(model):
    return model.layout().floors.floor_of


def ring(*nodes):
    return [line(start, end) for start, end in zip(nodes, (*nodes[1:], nodes[0]), strict=True)]


def storey_on_top(*heights):
    nodes = {11 + index: (*corner, z) for index, (corner, z) in enumerate(zip(CORNERS, heights, strict=True))}
    columns = [column(5 + index, 11 + index) for index in range(4)]
    return with_more(STEEL, nodes, Column=columns, Girder=ring(11, 12, 13, 14), Slab=[panel(11, 12, 13, 14)])


def test_feet_are_pinned_only_where_foundation_girders_run_both_ways(tmp_path):
    supports = imported(tmp_path, with_more(STEEL, Girder=[line(1, 2), line(2, 3)]))[0].model.supports
    assert {node: support.rx for node, support in supports.items()} == {
        "1": "fixed",
        "2": "free",
        "3": "fixed",
        "4": "fixed",
    }


def test_a_sloping_deck_that_no_level_names_is_a_floor_with_its_area_in_plan(tmp_path):
    model = imported(tmp_path, storey_on_top(7000, 9000, 9000, 7000))[0].model
    assert [(floor.name, floor.elevation) for floor in model.floors] == [("R階", 4.0), ("z8.0", 8.0)]
    assert areas(model) == pytest.approx([30, 30], rel=1e-5)
    assert model.floors[1].nodes == ["11", "12", "13", "14"]


def test_a_deck_on_stubs_adds_its_mass_to_the_floor_and_is_not_tied(tmp_path):
    model = imported(tmp_path, storey_on_top(4900, 4900, 4900, 4900))[0].model
    assert areas(model) == pytest.approx([60], rel=1e-5)
    assert "11" not in tied(model)


def test_a_ramp_does_not_join_two_floors(tmp_path):
    text = with_more(storey_on_top(7000, 7000, 7000, 7000), Slab=[panel(5, 12, 13, 8)])
    model = imported(tmp_path, changed(text, '<StbSlab id="100"', '<StbSlab id="99"'))[0].model
    assert [tied(model)[node] for node in ("5", "8", "12", "13")] == [1, 1, 2, 2]
    assert sum(areas(model)) == pytest.approx(90, rel=1e-5)


def test_without_slabs_a_floor_has_the_area_within_its_girders_and_tie_beams_make_none(tmp_path):
    wing = {11: (9000, 0, 4000), 12: (9000, 2000, 4000), 13: (6000, 2000, 4000), 14: (-2000, 0, 4000)}
    ties = {21 + index: (*corner, 2000) for index, corner in enumerate(CORNERS)}
    girders = [line(6, 11), line(11, 12), line(12, 13), line(5, 14), *ring(*ties)]
    result, warnings = imported(tmp_path, with_more(with_inside(STEEL, "StbSlabs", ""), wing | ties, Girder=girders))
    assert areas(result.model) == pytest.approx([30 + 3 * 2], rel=1e-5)
    assert "levels without slabs: R階" in warnings


def test_a_column_in_the_middle_of_a_slab_is_tied_to_it(tmp_path):
    text = with_more(STEEL, {11: (1500, 2000, 0), 12: (1500, 2000, 4000)}, Column=[column(11, 12)])
    assert tied(imported(tmp_path, text)[0].model)["12"] == 1


def test_secondary_beams_act_only_if_they_hold_something(tmp_path):
    nodes = {11: (3000, 2500, 4000), 12: (6000, 2500, 4000), 13: (4500, 2500, 4000), 14: (4500, 2500, 5000)}
    nodes |= {15: (-1000, 0, 4000), 16: (1000, 0, 4000), 17: (1000, 5000, 4000)}
    beams = [line(11, 12), line(5, 15), line(16, 17).replace('"S"', '"UNDEFINED"')]
    result, warnings = imported(tmp_path, with_more(STEEL, nodes, Beam=beams, Column=[column(13, 14)]))
    acting = {name: beam.structural for name, beam in result.model.beams.items()}
    assert acting == {"小梁#9": True, "L#100": True, "L#101": False, "L#102": False}
    assert set(result.model.supports) == {"1", "2", "3", "4"}
    assert "stand on beams, and not on the ground: C#200" in warnings


def test_a_beam_from_a_column_to_another_beam_acts_but_a_balcony_does_not(tmp_path):
    nodes = {11: (3000, 2500, 4000), 12: (0, -1500, 4000), 13: (6000, -1500, 4000)}
    beams = [line(5, 11), line(5, 12), line(12, 13), line(6, 13)]
    model = imported(tmp_path, with_more(STEEL, nodes, Beam=beams))[0].model
    assert [name for name, beam in model.beams.items() if beam.structural] == ["小梁#9", "L#100"]


def test_nodes_at_one_place_are_merged_and_a_loose_member_is_warned_of(tmp_path):
    nodes = {11: (6004, 0, 4000), 12: (20000, 0, 4000), 13: (24000, 0, 4000)}
    text = with_more(changed(STEEL, 'id_node_end="6"', 'id_node_end="11"'), nodes, Girder=[line(12, 13)])
    result, warnings = imported(tmp_path, text)
    assert result.model.girders["G1#5"].nodes == ("5", "6")
    assert "nothing joins to the ground: L#100" in warnings


def test_pins_rotations_and_offsets_across_a_member_are_kept(tmp_path):
    text = changed(STEEL, '<StbColumn id="1"', '<StbColumn rotate="30" condition_bottom="PIN" id="1"')
    text = changed(
        text, '<StbGirder id="5"', '<StbGirder offset_start_X="150" offset_start_Y="80" condition_end="PIN" id="5"'
    )
    text = changed(text, '<StbGirder id="6"', '<StbGirder offset="100" level="-50" id="6"')
    model = imported(tmp_path, changed(text, 'Direction="true"', 'Direction="false"'))[0].model
    assert (model.columns["C1#1"].rotation, model.columns["C1#1"].pinned) == (30, ["start"])
    assert (model.girders["G1#5"].offsets, model.girders["G1#5"].pinned) == (((0, 0.08, 0), (0, 0, 0)), ["end"])
    assert model.girders["G1#6"].offsets == ((-0.1, 0, -0.05), (-0.1, 0, -0.05))


def test_openings_weaken_a_wall_alike_in_each_version(tmp_path):
    listed = panel(4, 3, 7, 8, inside='<StbOpenIdList><StbOpenId id="200"/></StbOpenIdList>')
    text = with_more(
        RC,
        {13: (3000, 0, 3500)},
        sections='<StbSecOpen_RC id="5" length_X="1200" length_Y="600"/>',
        Wall=[listed, panel(5, 13, 6, 10, 9)],
        Open=['length_X="1200" length_Y="700">'],
        OpenArrangement=['kind_member="WALL" id_member="101" id_section="5">'],
    )
    walls = imported(tmp_path, text)[0].model.walls
    # Each has an opening of 4 % of its area, so r0 is 0.2.
    assert [wall.opening_factor for wall in walls.values()] == [0.75, 0.75, 0.75]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (changed(RC, 'depth="180"', 'depth="100"'), "under 120 mm thick: W18#41"),
        (changed(RC, 'slit_upper="0"', 'slit_upper="30"'), "with slits: W18#41"),
        (changed(RC, 'length_Y="700"', 'length_Y="2900"'), "r0 is over 0.4: W18#41"),
        (with_more(RC, Wall=[panel(2, 3, 7)]), "not four corners: P#100"),
        (with_more(RC, Wall=[panel(1, 2, 7, 8)]), "not plane and upright: P#100"),
        (with_more(RC, {13: (0, 0, 4400), 14: (6000, 0, 4400)}, Wall=[panel(5, 6, 14, 13)]), "floor to floor: P#100"),
    ],
    ids=["thin", "slit", "open", "triangle", "leaning", "spandrel"],
)
def test_a_wall_that_carries_no_shear_is_counted_and_warned_of(tmp_path, text, cause):
    result, warnings = imported(tmp_path, text)
    assert cause in warnings
    assert not result.model.walls[cause.rpartition(" ")[2]].structural
