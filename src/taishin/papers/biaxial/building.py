"""The two blocks as space frames, from the paper's tables. Those give sizes in mm and strengths in MPa."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from taishin.analysis.axis_periods import axis_periods
from taishin.constants import GRAVITY, MM, MPA
from taishin.errors import located
from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.models.space_frame import SpaceFrame
from taishin.papers.biaxial.settings import Block, Layout

Entry = Mapping[str, Any]


@dataclass(frozen=True)
class _Bars:
    """The reinforcing bars, in SI units. The strengths include the overstrength."""

    areas: Mapping[int, float]
    """Of one bar, by its nominal diameter in mm."""
    main_strength: float
    wall_strength: float
    """The slab's bars are taken to have it too."""


def block_model(tables: Path, storeys: int, block: Block, layout: Layout) -> SpaceFrame:
    """The block that has this number of storeys.

    Columns C2 stand at the four corners and beams G2 lie in the end bays. C1 and G1 are between them. G11 tops
    each wall, where it is part of the wall's rigid edge.
    """
    content, _ = read_inputs(tables)
    members = content["blocks"][storeys]
    bars = _Bars(
        areas={diameter: area * MM**2 for diameter, area in content["bar_areas"].items()},
        main_strength=layout.overstrength * content["main_bar_strength"] * MPA,
        wall_strength=layout.overstrength * content["wall_bar_strength"] * MPA,
    )
    model = {
        "title": f"The {storeys}-storey block of Ozawa, Itakura and Izumi",
        "damping": {"ratio": layout.damping, "stiffness": "tangent"},
        "grid": {"x": [line * layout.span for line in range(layout.bays + 1)], "y": [0.0, layout.depth]},
        "storeys": [_storey(members, level, block, layout) for level in range(1, storeys + 1)],
        "sections": _sections(members, storeys, bars, block, layout),
        "hysteresis": layout.hysteresis,
        "vertical_mass": layout.vertical_mass,
    }
    if layout.foundation_beams and "foundation_beam" in content:
        width, depth = content["foundation_beam"]
        concrete = {"strength": members["columns"]["rows"][0]["concrete"] * MPA}
        model["foundation"] = {"width": width * MM, "depth": depth * MM, "concrete": concrete}
    with located(f"the {storeys}-storey block"):
        frame: SpaceFrame = validated(SpaceFrame, model)
        return frame if layout.damping_direction == "x" else _damped_along_y(frame)


def _damped_along_y(frame: SpaceFrame) -> SpaceFrame:
    period = axis_periods(frame.build(), 1).sel(direction="y", mode=1).item()
    return frame.model_copy(update={"damping": frame.damping.model_copy(update={"period": period})})


def _row_for(rows: Sequence[Entry], level: int) -> Entry:
    """A row of the paper's tables holds from its own storey up to the next row."""
    started = [row for row in rows if row["storey"] <= level]
    return started[-1]


def _section_name(member: str, row: Entry) -> str:
    return f"{member}-{row['storey']}"


def _storey(members: Entry, level: int, block: Block, layout: Layout) -> Entry:
    column_row = _row_for(members["columns"]["rows"], level)
    beam_row = _row_for(members["beams"], level)
    corner_column = _section_name("C2", column_row)
    inner_columns = [_section_name("C1", column_row)] * (layout.bays - 1)
    end_beam = _section_name("G2", beam_row)
    inner_beams = [_section_name("G1", beam_row)] * (layout.bays - 2)
    return {
        "height": layout.storey_height,
        "mass": block.floor_weight * layout.bays * layout.span * layout.depth / GRAVITY,
        "columns": [corner_column, *inner_columns, corner_column],
        "beams_x": [end_beam, *inner_beams, end_beam],
        "beams_y": _section_name("G11", beam_row) if "G11" in beam_row else None,
        "walls_y": _section_name("W", column_row),
        "fibre_size": layout.fibre_size if level == 1 else layout.upper_fibre_size,
    }


def _sections(members: Entry, storeys: int, bars: _Bars, block: Block, layout: Layout) -> Entry:
    columns = {}
    beams = {}
    walls = {}
    for level in range(1, storeys + 1):
        row = _row_for(members["columns"]["rows"], level)
        for name in ("C1", "C2"):
            columns[_section_name(name, row)] = _column(name, members["columns"], row, bars, layout)
        walls[_section_name("W", row)] = _wall(members["wall"], row["concrete"], bars)

        row = _row_for(members["beams"], level)
        for name in ("G1", "G2"):
            beams[_section_name(name, row)] = _beam(name, row, row["layers"], bars, block, layout)
        if "G11" in row:
            beams[_section_name("G11", row)] = _beam("G11", row, [members["G11_bars"]], bars, block, layout)
    return columns | beams | walls


def _beam(name: str, row: Entry, layers: Sequence[Sequence[int]], bars: _Bars, block: Block, layout: Layout) -> Entry:
    width, depth = row[name]
    layer_areas = [count * bars.areas[diameter] for count, diameter in layers]
    bar_area = sum(layer_areas)
    # The centroid of the bars, counted in layers from the outermost.
    centroid_layer = sum(index * area for index, area in enumerate(layer_areas)) / bar_area
    # Half of the slab's bars go to each face, as the area of main bars that has the same strength.
    slab_area = layout.slab_bar_area / 2 * bars.wall_strength / bars.main_strength
    return {
        "kind": "rc_beam",
        "width": width * MM,
        "depth": depth * MM,
        "concrete": {"strength": row["concrete"] * MPA},
        "bars": {
            "top_area": bar_area + slab_area,
            "bottom_area": bar_area + slab_area,
            "yield_strength": bars.main_strength,
            "cover": layout.cover + centroid_layer * layout.layer_spacing,
        },
        "slab_factor": block.beam_stiffness,
    }


def _column(name: str, table: Entry, row: Entry, bars: _Bars, layout: Layout) -> Entry:
    hoops = table["hoops"]
    along_x, along_y = table[name]
    return {
        "kind": "rc_column",
        "width": along_y * MM,
        "depth": along_x * MM,
        "concrete": {"strength": row["concrete"] * MPA},
        "bars": {
            "count": table["bars"],
            "area": bars.areas[row["bar"]],
            "yield_strength": bars.main_strength,
            "cover": layout.cover,
        },
        "hoops": {
            "area": hoops["legs"] * bars.areas[row["hoop"]],
            "spacing": hoops["spacing"] * MM,
            "yield_strength": hoops["strength"] * MPA,
        },
    }


def _wall(table: Entry, concrete_strength: float, bars: _Bars) -> Entry:
    steel_area = table["layers"] * bars.areas[table["bar"]]
    concrete_area = table["thickness"] * table["spacing"] * MM**2
    return {
        "kind": "rc_wall",
        "thickness": table["thickness"] * MM,
        "concrete": {"strength": concrete_strength * MPA},
        "bars": {"ratio": steel_area / concrete_area, "yield_strength": bars.wall_strength},
    }
