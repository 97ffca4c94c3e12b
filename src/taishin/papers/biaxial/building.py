"""The two blocks as space frames, from the paper's tables."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from taishin.constants import GRAVITY, MM, MPA
from taishin.errors import located
from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.models.space_frame import SpaceFrame
from taishin.papers.biaxial.settings import Block, Layout

Entry = Mapping[str, Any]


def block_model(tables: Path, storeys: int, block: Block, layout: Layout) -> SpaceFrame:
    """C2 stands at the four corners and G2 in the end bays, with C1 and G1 between."""
    content, _ = read_inputs(tables)
    own, levels = content["blocks"][storeys], range(1, storeys + 1)
    areas = {diameter: area * MM**2 for diameter, area in content["bar_areas"].items()}
    main, web = (layout.overstrength * content[f"{bars}_bar_strength"] * MPA for bars in ("main", "wall"))
    sections: dict[str, dict[str, Any]] = {"columns": {}, "beams": {}, "walls": {}}
    rows = []
    for level in levels:
        beams, columns = _row_for(own["beams"], level), _row_for(own["columns"]["rows"], level)
        c1, c2, wall = (f"{name}-{columns['storey']}" for name in ("C1", "C2", "W"))
        g1, g2 = (f"{name}-{beams['storey']}" for name in ("G1", "G2"))
        for name in (c1, c2):
            sections["columns"][name] = _column(name[:2], own["columns"], columns, areas, main, layout)
        for name in (g1, g2):
            sections["beams"][name] = _beam(name[:2], beams, areas, main, web, layout)
            sections["beams"][name]["stiffness_factor"] = block.beam_stiffness
        sections["walls"][wall] = _wall(own["wall"], columns["concrete"], areas, web)
        rows.append(
            {
                "height": layout.storey_height,
                "mass": block.floor_weight * layout.bays * layout.span * layout.depth / GRAVITY,
                "columns": [c2, *[c1] * (layout.bays - 1), c2],
                "beams_x": [g2, *[g1] * (layout.bays - 2), g2],
                "walls_y": wall,
                "fibre_size": layout.fibre_size if level == 1 else layout.upper_fibre_size,
            }
        )
    model = {
        "title": f"The {storeys}-storey block of Ozawa, Itakura and Izumi",
        "damping": {"ratio": layout.damping, "stiffness": "tangent"},
        "grid": {"x": [line * layout.span for line in range(layout.bays + 1)], "y": [0.0, layout.depth]},
        "storeys": rows,
        "sections": sections,
        "hysteresis": layout.hysteresis,
        "vertical_mass": layout.vertical_mass,
    }
    with located(f"the {storeys}-storey block"):
        return validated(SpaceFrame, model)


def _row_for(rows: Sequence[Entry], level: int) -> Entry:
    return [row for row in rows if row["storey"] <= level][-1]


def _beam(
    name: str, row: Entry, areas: Mapping[int, float], strength: float, slab: float, layout: Layout
) -> dict[str, Any]:
    """`slab` is the strength of the slab's bars, taken as that of the walls'."""
    layers = [count * areas[diameter] for count, diameter in row["layers"]]
    inset = sum(index * area for index, area in enumerate(layers)) / sum(layers)
    return {
        "width": row[name][0] * MM,
        "depth": row[name][1] * MM,
        "concrete": {"strength": row["concrete"] * MPA},
        "bar_area": sum(layers) + layout.slab_bar_area / 2 * slab / strength,
        "bar_strength": strength,
        "cover": layout.cover + inset * layout.layer_spacing,
    }


def _column(name: str, table: Entry, row: Entry, areas: Mapping[int, float], strength: float, layout: Layout) -> Entry:
    hoops = table["hoops"]
    return {
        "size": [side * MM for side in table[name]],
        "concrete": {"strength": row["concrete"] * MPA},
        "bars": table["bars"],
        "bar_area": areas[row["bar"]],
        "bar_strength": strength,
        "cover": layout.cover,
        "hoop_area": hoops["legs"] * areas[row["hoop"]],
        "hoop_spacing": hoops["spacing"] * MM,
        "hoop_strength": hoops["strength"] * MPA,
    }


def _wall(table: Entry, concrete: float, areas: Mapping[int, float], strength: float) -> Entry:
    return {
        "thickness": table["thickness"] * MM,
        "concrete": {"strength": concrete * MPA},
        "bar_ratio": table["layers"] * areas[table["bar"]] / (table["thickness"] * table["spacing"] * MM**2),
        "bar_strength": strength,
    }
