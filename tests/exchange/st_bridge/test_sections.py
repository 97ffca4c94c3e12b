"""The sections of ST-Bridge, in each version's spelling."""

import math

import pytest
from st_bridge_files import RC, STEEL, changed, imported, line, with_inside, with_more

D10, D13, D22, D25 = 71.33e-6, 126.7e-6, 387.1e-6, 506.7e-6


def rc_sections(folder, kind, inside):
    result, warnings = imported(folder, with_inside(RC, kind, inside))
    return result.model.sections, warnings


def test_version_1_takes_grades_from_the_level_the_building_and_the_list_of_bars(tmp_path):
    model = imported(tmp_path, RC)[0].model
    lower, upper = (model.sections[model.columns[name].section] for name in ("C1#1", "C1#5"))
    assert (lower.concrete.strength, upper.concrete.strength) == (24e6, 21e6)
    assert (lower.depth, lower.width, lower.bars.count) == (0.7, 0.6, (3, 4))
    assert (lower.bars.yield_strength, lower.hoops.yield_strength) == (345e6, 295e6)
    assert (lower.bars.whole_area, lower.hoops.area) == pytest.approx((10 * D25, 3 * D10))
    girder = model.sections["G1"]
    assert (girder.bars.top_area, girder.hoops.spacing) == pytest.approx((4 * D25, 0.15))
    assert girder.bars.cover == pytest.approx(0.045 + 0.010 + 0.0125)
    assert model.sections["W18"].bars.ratio_in(0.18) == pytest.approx(2 * D10 / (0.18 * 0.2))


RECTANGLE = '<StbSecColumnRect width_X="700" width_Y="600"/>'
BAND = 'D_main="D25" D_band="UHD13" strength_band="SHD685" pitch_band="100"'
HOOP = 'D_main="D25" D_hoop="D13" pitch_hoop="100" N_hoop_X="2" N_hoop_Y="3"'
FACES = "".join(
    f'<StbSecBarColumnRectComplexMain pos="{face}"><StbSecBarColumnRectComplexMainLine step="1" D="D25">'
    f"{count * '<StbSecBarColumnRectComplexMainLoc/>'}"
    "</StbSecBarColumnRectComplexMainLine></StbSecBarColumnRectComplexMain>"
    for face, count in {"STARTX": 3, "ENDX": 3, "STARTY": 4, "ENDY": 4}.items()
)


@pytest.mark.parametrize(
    ("inside", "area", "count", "bars"),
    [
        (
            f'{RECTANGLE}<StbSecBarColumn_RC_RectNotSame pos="BASE" {BAND} N_main_X_1st="5" N_main_Y_1st="5"/>'
            f'<StbSecBarColumn_RC_RectNotSame pos="TOP" {BAND} N_main_X_1st="4" N_main_Y_1st="4"/>',
            0.42,
            (4, 4),
            12 * D25,
        ),
        (
            f'{RECTANGLE}<StbSecBarColumn_RC_RectSame {BAND} N_main_X_1st="4" N_main_Y_1st="4" N_main_total="16"/>',
            0.42,
            (4, 4),
            16 * D25,
        ),
        (
            f'{RECTANGLE}<StbSecBarColumnRectSameSimple {HOOP} N_X="4" N_Y="3" D_sub="D22"/>',
            0.42,
            (3, 4),
            8 * D25 + 2 * D22,
        ),
        (
            f'{RECTANGLE}<StbSecBarColumnRectSameComplex N_mainBar="10">{FACES}'
            '<StbSecBarColumnRectComplexHoop D="D13" pitch="100"/></StbSecBarColumnRectSameComplex>',
            0.42,
            (3, 4),
            10 * D25,
        ),
        (
            f'<StbSecColumn_RC_Circle D="800"/><StbSecBarColumn_RC_CircleSame {BAND} N_main="14"/>',
            math.pi * 0.16,
            (4, 4),
            14 * D25,
        ),
    ],
    ids=["ends that differ", "a second layer", "two sizes in 2.1", "each bar placed in 2.1", "round"],
)
def test_a_column_keeps_its_area_and_the_bars_of_its_weaker_end(tmp_path, inside, area, count, bars):
    column = rc_sections(tmp_path, "StbSecColumn_RC", inside)[0]["C1#1_FC24"]
    assert column.bars.count == count
    assert (column.width * column.depth, column.bars.whole_area) == pytest.approx((area, bars), rel=1e-3)
    assert column.hoops.area == pytest.approx(2 * D13)


def figures(*tags):
    return "".join(
        f'<StbSecFigureBeam_RC order="{order}">{tag}</StbSecFigureBeam_RC>' for order, tag in enumerate(tags, 1)
    )


def rows(order, top):
    return (
        f'<StbSecBarArrangementBeam_RC order="{order}">'
        '<StbSecBarBeamSimple D_stirrup="D13" N_stirrup="3" pitch_stirrup="100">'
        f'<StbSecBarBeamSimpleMain pos="TOP" step="1" D="D25" N="{top}"/>'
        '<StbSecBarBeamSimpleMain pos="TOP" step="2" D="D22" N="2"/>'
        '<StbSecBarBeamSimpleMain pos="BOTTOM" step="1" D="D25" N="3"/>'
        "</StbSecBarBeamSimple></StbSecBarArrangementBeam_RC>"
    )


LAYERS = (
    '<StbSecBarBeam_RC_Same D_main="D25" D_2nd_main="D22" N_main_top_1st="4" N_2nd_main_top_2nd="2" '
    'N_main_bottom_1st="3" D_stirrup="D13" N_stirrup="3" pitch_stirrup="100"/>'
)
HAUNCH = "".join(
    f'<StbSecBeam_RC_Haunch pos="{place}" width="400" depth="{depth}"/>'
    for place, depth in {"CENTER": 600, "START": 900, "END": 800}.items()
)


@pytest.mark.parametrize(
    "inside",
    [
        figures(HAUNCH) + LAYERS,
        figures('<StbSecTaper width_start="400" depth_start="900" width_end="400" depth_end="800"/>') + LAYERS,
        figures(
            '<StbSecBeamTaper start_width="400" start_depth="800" end_width="400" end_depth="600"/>',
            '<StbSecBeamTaper start_width="400" start_depth="600" end_width="400" end_depth="900"/>',
        )
        + rows(2, top=2)
        + rows(1, top=5)
        + rows(3, top=4),
    ],
    ids=["2.0", "1.4", "2.1"],
)
def test_a_haunched_beam_has_its_weaker_end_and_all_its_layers(tmp_path, inside):
    sections, warnings = rc_sections(tmp_path, "StbSecBeam_RC", inside)
    beam = sections["G1"]
    assert (beam.depth, beam.bars.top_area, beam.bars.bottom_area) == pytest.approx((0.8, 4 * D25 + 2 * D22, 3 * D25))
    assert beam.hoops.area == pytest.approx(3 * D13)
    # Two of the nine bars lie 2.5 diameters further in.
    assert beam.bars.cover == pytest.approx(0.045 + 0.013 + 0.0125 + 2 / 9 * 0.0625, abs=1e-4)
    assert "haunched or tapered member: G1" in warnings


@pytest.mark.parametrize(("old", "new"), [('"D25" D_stirrup', '"D6" D_stirrup'), ('top_1st="4"', 'top_1st="0"')])
def test_a_beam_without_usable_bars_gets_the_least_and_a_warning(tmp_path, old, new):
    result, warnings = imported(tmp_path, changed(RC, old, new))
    beam = result.model.sections["G1"]
    assert beam.bars.top_area == pytest.approx(0.004 * 0.4 * (0.7 - 0.066), rel=1e-3)
    assert "the least main bars" in warnings


@pytest.mark.parametrize(
    ("mesh", "area_per_metre"),
    [
        ('<StbSecBarWall_RC_Single pos="{}" D="D13" pitch="200"/>', 5 * D13),
        ('<StbSecBarWall_RC_DoubleNet pos="{}" D="D10D13" pitch="200"/>', 5 * (D10 + D13)),
        (
            '<StbSecBarWall_RC_InsideAndOutside pos="{0}_OUTSIDE" D="D13" pitch="100"/>'
            '<StbSecBarWall_RC_InsideAndOutside pos="{0}_INSIDE"><StbSecBarWall_RC_All D="D10" pitch="200"/>'
            "</StbSecBarWall_RC_InsideAndOutside>",
            10 * D13 + 5 * D10,
        ),
        ("", 0.0025 * 0.2),
    ],
)
def test_a_wall_has_the_bars_of_all_its_layers(tmp_path, mesh, area_per_metre):
    inside = '<StbSecWall_RC_Straight t="200"/>' + mesh.format("HORIZONTAL") + mesh.format("VERTICAL")
    wall = rc_sections(tmp_path, "StbSecWall_RC", inside)[0]["W18"]
    assert wall.bars.ratio_in(wall.thickness) == pytest.approx(area_per_metre / 0.2, rel=1e-3)


PLATES = 'A="200" B="100" t1="6" t2="9"'


def braced(shape, keys=""):
    figure = '<StbSecSteelBrace_S_Same shape="P-191*60" strength_main="HBL385"/>'
    section = f'<StbSecBrace_S id="1" name="V">{figure}</StbSecBrace_S>'
    return with_more(STEEL, sections=section, shapes=f'<StbSec{shape} name="P-191*60"/>', Brace=[line(1, 6, keys)])


@pytest.mark.parametrize(
    ("shape", "designation"),
    [
        (f'Roll-H {PLATES} r="8.000000000000002"', "H-200x100x6x9 R8"),
        ('Roll-BOX A="200" B="150" t="9" R="22.5"', "BOX-200x150x9 R22.5"),
        (f"Build-BOX {PLATES}", "BOX-200x100x6x9 R0"),
        ('Pipe D="216.3" t="8.2"', "P-216.3x8.2"),
        ('Pipe D="6" t="6"', "P-191x6"),
        (f'Roll-T {PLATES} r="8"', "T-200x100x6x9"),
        (f'Roll-C {PLATES} type="SINGLE"', "C-200x100x6x9"),
        (f'Roll-L {PLATES} type="BACKTOBACK"', "2L-200x100x6x9"),
        (f"Roll-2C {PLATES}", "2C-200x100x6x9"),
        ('LipC H="100" A="50" C="20" t="2.3"', "LC-100x50x20x2.3"),
        ('FlatBar B="100" t="9"', "FB-100x9"),
        ('RoundBar R="20"', "RB-20"),
    ],
)
def test_a_steel_shape_is_read_from_its_sizes(tmp_path, shape, designation):
    section = imported(tmp_path, braced(shape))[0].model.sections["V"]
    assert (section.shape, section.yield_strength) == (designation, 385e6)


@pytest.mark.parametrize(
    ("shape", "keys", "tension_only", "is_warned_of"),
    [
        ('RoundBar R="20"', "", True, False),
        ('Pipe D="216.3" t="8.2"', 'future_brace="TENSION"', True, True),
        ('Pipe D="216.3" t="8.2"', 'feature_brace="TENSIONANDCOMPRESSION"', False, False),
    ],
)
def test_a_brace_takes_compression_only_if_the_file_says_so(tmp_path, shape, keys, tension_only, is_warned_of):
    result, warnings = imported(tmp_path, braced(shape, keys))
    assert result.model.braces["L#100"].tension_only == tension_only
    assert ("stocky" in warnings) == is_warned_of


@pytest.mark.parametrize(
    "inside",
    [
        "".join(
            f'<StbSecSteelBeam_S_FiveTypes pos="{place}" shape="{shape}" strength_main="SN400"/>'
            for place, shape in {
                "START": "deep",
                "HAUNCH_S": "梁",
                "CENTER": "梁",
                "HAUNCH_E": "梁",
                "END": "thick",
            }.items()
        ),
        '<StbSecSteelBeam_S_Shape order="2"><StbSecSteelBeamStraight shape="thick" strength_main="SN400"/>'
        '</StbSecSteelBeam_S_Shape><StbSecSteelBeam_S_Shape order="1">'
        '<StbSecSteelBeamTaper start_shape="deep" end_shape="梁" strength_main="SN400"/></StbSecSteelBeam_S_Shape>',
    ],
    ids=["2.0", "2.1"],
)
def test_a_steel_beam_has_the_shape_of_its_weaker_end(tmp_path, inside):
    shapes = '<StbSecBuild-H name="deep" A="600" B="200" t1="9" t2="16"/>'
    shapes += '<StbSecBuild-H name="thick" A="400" B="200" t1="9" t2="16"/>'
    result, warnings = imported(
        tmp_path, with_inside(with_more(STEEL, shapes=shapes), "StbSecSteelFigureBeam_S", inside)
    )
    assert result.model.sections["G1"].shape == "H-400x200x9x16"
    assert "haunched" in warnings
