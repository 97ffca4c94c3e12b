"""A shear model from a table of storeys, as design programs print it."""

import re
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from taishin.errors import InputError, located
from taishin.exchange.storey_backbone import Backbone, read_backbone
from taishin.exchange.storey_columns import COLUMNS, floor_mass
from taishin.exchange.storey_devices import DEVICE_LAWS, device_count, device_law, isolation_of
from taishin.exchange.storey_order import Order, by_storey
from taishin.hysteresis.law import AnyLaw, Law
from taishin.io.numerals import plain
from taishin.io.tables import RATIO, Row, read_table
from taishin.models.model import Model, model_from
from taishin.models.shear import SprungStorey
from taishin.settings import Settings
from taishin.warning import some_of, warn

DAMPING = 0.02
"""Where neither the table nor the user gives it."""
LAWS = ("trilinear", "takeda", "muto", "origin_oriented")

# What a table may call each rule. With one corner, the normal rule is the law `bilinear`.
_RULES = (
    (
        {"law": "trilinear"},
        r"(normal)?(trilinear|bilinear|elastic)?|(標準|ノーマル)?型?(トリリニア|バイリニア|弾性)?型?",
    ),
    ({"law": "takeda"}, r"takeda(model)?|武田(モデル|型)?"),
    ({"law": "muto"}, r"muto(model)?|武藤(モデル|型)?"),
    ({"law": "origin_oriented"}, r"originoriented|原点指向(モデル|型)?"),
)
# A heading that may belong to a backbone: by its symbol, its words or its unit of force.
_BACKBONE_SYMBOL = re.compile(
    r"(?<![a-z])[kqδα]_?[\dxyuc]|剛性|耐力|折点|減衰|せん断|降伏|終局|stiffness|strength|damp|shear|yield"
    r"|(?<![a-z])(?:[km]?n|tf|tonf|kgf|kip)\s*[/)\]]",
    re.IGNORECASE,
)
_DAMPER_NAME = re.compile(r"damper|brb|ダンパ|制振|制震", re.IGNORECASE)
_FRAME_OR_DENIAL = re.compile(r"frame|without|except|excl|\bno[nt]?\b|架構|フレーム|なし|無|除|以外|非", re.IGNORECASE)
_DAMPED_STIFFNESSES = {"initial": r"initial|初期剛性(比例型?)?", "tangent": r"tangent|(瞬間|接線)剛性(比例型?)?"}


class _Spring(Settings):
    law: AnyLaw


class Imported(NamedTuple):
    model: Model
    reading: str
    """What was understood, on one line."""
    assumed: list[str]
    """What the table does not say."""


def import_storey_table(
    path: Path | str,
    law: str | None = None,
    damping: float | None = None,
    axis: str | None = None,
    order: Order | None = None,
    sheet: str | None = None,
) -> Model:
    """Read a table of storeys as a shear model. What it has to assume is warned of."""
    imported = read_storey_table(Path(path), law, damping, axis, order, sheet)
    if imported.assumed:
        advice = "a column 'law' gives the loops, and a column 'damping' the ratio"
        warn("assumed input", f"{path}: the model is assumed to have {' and '.join(imported.assumed)}; {advice}")
    return imported.model


def study_model(file: Path) -> Model:
    """A table that a study or a command names as its model. Neither has options for it."""
    try:
        return import_storey_table(file)
    except InputError as error:
        options = "; options are those of `taishin import`, whose model file can be named instead"
        advice = options if "--" in str(error) else ""
        raise InputError(f"{error}{advice}") from None


def read_storey_table(
    path: Path, law: str | None, damping: float | None, axis: str | None, order: Order | None, sheet: str | None
) -> Imported:
    rows = _along(read_table(path, COLUMNS, sheet), axis)
    _check_columns(rows)
    grouped = by_storey(rows, order)
    storeys = [_storey(own_rows, law) for own_rows in grouped]
    building = [storey for storey in storeys if not storey.isolation]
    _refuse_running_totals(rows[0], building)
    # An isolation storey has no viscous damping, so a table may well say 0 there.
    bearing_rows = [row for own, storey in zip(grouped, storeys, strict=True) if storey.isolation for row in own]
    ratio = _damping([row for row in rows if row not in bearing_rows or row.optional_number("damping")], damping)

    assumed = []
    # The column may be there for the devices alone.
    rules = [row for row in rows if not row.is_blank("law") and row not in bearing_rows and row.is_blank("exponent")]
    if not law and not rules and any(_yields(storey) for storey in building):
        assumed.append("loops that do not degrade")
    stiffness = _damped_stiffness(rows)
    if ratio is None:
        assumed.append(f"{DAMPING:.0%} damping on the {stiffness} stiffness")
    with located(rows[0].path):
        viscous = {"ratio": DAMPING if ratio is None else ratio, "stiffness": stiffness}
        model = model_from({"kind": "shear", "damping": viscous, "storeys": storeys})
    return Imported(model, _reading(rows[0], storeys), assumed)


def _along(rows: list[Row], axis: str | None) -> list[Row]:
    """The rows of one direction."""
    directions = [plain(row.text("direction")).lower().removesuffix("方向") for row in rows]
    found = list(dict.fromkeys(directions))
    if axis is None and len(found) > 1:
        raise InputError(f"{rows[0].path}: has the directions {some_of(map(repr, found))}; give --axis")
    if axis and not set(found) <= {"x", "y"}:
        raise InputError(f"{rows[0].path}: --axis needs a column 'direction', with x or y in every row")
    if axis and axis not in found:
        raise InputError(f"{rows[0].path}: has no row in the direction {axis}")
    return [row for row, direction in zip(rows, directions, strict=True) if axis in (None, direction)]


def _check_columns(rows: Sequence[Row]) -> None:
    row = rows[0]
    layout = row.layout
    if not row.has_column("height") or not (row.has_column("mass") or row.has_column("weight")):
        raise InputError(f"{row.path}: needs a column 'height' (階高), and a column 'weight' (重量) or 'mass' (質量)")
    unused = [heading for heading in layout.other_headings if _BACKBONE_SYMBOL.search(plain(heading))]
    if unused:
        warn("unused column", f"{row.path}: ignored the column {some_of(unused)}, since no such heading is known")

    # Bare numbers are in SI units. But no table means that if it names other units elsewhere.
    measured = [name for name, place in layout.places.items() if place.column.units not in ({}, RATIO)]
    # A device's columns are blank in most rows, so each column is judged by its first number.
    firsts = {name: next((other for other in rows if not other.is_blank(name)), None) for name in measured}
    filled = {name: first for name, first in firsts.items() if first}
    bare = [name for name, first in filled.items() if not first.unit(name)]
    in_other_units = any(first.factor(name) != 1 for name, first in filled.items())
    titles_name_units = any(re.search(r"単位|\bunits?\b|\bkN\b|\btf\b", plain(title), re.I) for title in layout.titles)
    if bare and (in_other_units or titles_name_units):
        example = f"{layout.places[bare[0]].heading} ({list(layout.places[bare[0]].column.units)[1]})"
        raise filled[bare[0]].error(
            bare[0], f"has no unit, though the table names some; put it in the heading, as in '{example}'"
        )


def _storey(rows: Sequence[Row], law: str | None) -> SprungStorey:
    isolation = isolation_of(rows)
    springs: dict[str, Law] = {}
    for row in rows:
        device = device_law(row, isolates=isolation is not None)
        is_damper = device is not None and device["law"] == "viscous_damper"
        name = row.text("spring") or ("damper" if is_damper else "bearing" if isolation else "frame")
        if _DAMPER_NAME.search(plain(name)) and _FRAME_OR_DENIAL.search(plain(name)):
            raise row.error("spring", f"{name[:40]!r} may or may not be a damper; call it `frame` or `damper`")
        if name in springs:
            advice = "tell the rows apart by a column 'spring' or 'direction'"
            raise row.error("storey", f"is the same storey as on line {rows[0].line}; {advice}")
        # The rule that is given for the whole table is that of the building, and not of its bearings.
        keys = device or _law(row, read_backbone(row), None if isolation else law)
        one = row.validated(_Spring, {"law": keys}).law
        one = one.model_copy(update=keys_by_name(name, one))
        count = device_count(row)
        springs[name] = one if count == 1 else one.scaled(count)

    first, *others = rows
    values = {"height": first.number("height"), "mass": floor_mass(first)}
    for row in others:
        for name in ("height", "mass", "weight"):
            if not row.is_blank(name) and row.number(name) != first.optional_number(name):
                raise row.error(name, f"differs from that of the same storey on line {first.line}")
    return first.validated(SprungStorey, values | {"springs": springs, "isolation": isolation})


def keys_by_name(name: str, law: Law) -> dict[str, Any]:
    """The keys that a table has no column for, and that a spring's name decides."""
    is_damper = bool(_DAMPER_NAME.search(plain(name)))
    # Viscous damping on a steel damper's first stiffness would add force after it has yielded.
    is_steel_damper = is_damper and law.law != "elastic" and not law.is_viscous
    # A spring that is called just `damper` is one without a role.
    return {"damped": not is_steel_damper, "role": "damper" if is_damper and name != "damper" else None}


def _law(row: Row, backbone: Backbone, given: str | None) -> dict[str, Any]:
    rule = _rule(row, given)
    if not backbone.corners:
        return {"law": "elastic", "stiffness": backbone.stiffness}
    if backbone.hardening is None:
        warn("assumed input", f"{row.path}: a storey gives no slope after its last corner, so that is taken as flat")
    hardening = backbone.hardening or 0.0
    if len(backbone.corners) == 2 or rule["law"] == "origin_oriented":
        return rule | {"points": backbone.corners, "hardening": hardening}
    if rule["law"] != "trilinear":
        raise row.error(None, f"has one corner, but the law {rule['law']} needs two")
    _, strength = backbone.corners[0]
    return {"law": "bilinear", "stiffness": backbone.stiffness, "strength": strength, "hardening": hardening}


def _rule(row: Row, given: str | None) -> dict[str, str]:
    name = row.text("law") or given or ""
    rules = [rule for rule, spellings in _RULES if re.fullmatch(spellings, re.sub(r"[\W_]", "", plain(name).lower()))]
    if not rules:
        raise row.error("law", f"{name[:40]!r} is not known; choose from {', '.join(LAWS + DEVICE_LAWS)}")
    if given and rules[0]["law"] != given:
        raise row.error("law", f"is {name}, but {given} was given; leave out --law")
    return rules[0]


def _damping(rows: Sequence[Row], given: float | None) -> float | None:
    stated = [row for row in rows if not row.is_blank("damping")]
    for row in stated:
        if row.number("damping") != stated[0].number("damping"):
            raise row.error("damping", f"differs from that on line {stated[0].line}; a model has one damping ratio")
        if given is not None and abs(row.number("damping") - given) > 1e-9:
            raise row.error("damping", f"differs from the {given:g} that was given; leave out --damping")
    return stated[0].number("damping") if stated else given


def _damped_stiffness(rows: Sequence[Row]) -> str:
    """`initial`, unless the table says `tangent`."""
    stated = [row for row in rows if not row.is_blank("damping stiffness")]
    for row in stated:
        if _stiffness_named(row) != _stiffness_named(stated[0]):
            cause = f"differs from that on line {stated[0].line}; a model has one kind of damping"
            raise row.error("damping stiffness", cause)
    return _stiffness_named(stated[0]) if stated else "initial"


def _stiffness_named(row: Row) -> str:
    text = plain(row.text("damping stiffness")).lower()
    for stiffness, spellings in _DAMPED_STIFFNESSES.items():
        if re.fullmatch(spellings, text):
            return stiffness
    raise row.error("damping stiffness", "should be initial (初期剛性比例) or tangent (瞬間剛性比例)")


def _refuse_running_totals(row: Row, storeys: Sequence[SprungStorey]) -> None:
    """Programs also print each floor's height above the ground, and the weight above each storey."""
    if len(storeys) < 3:
        return
    heights = [storey.height for storey in storeys]
    masses = [storey.mass for storey in reversed(storeys)]
    if all(above - below > 0.4 * heights[0] for below, above in pairwise(heights)):
        raise InputError(f"{row.path}: its heights rise as those above the ground do; give each storey's own")
    if all(below - above > 0.5 * masses[0] for above, below in pairwise(masses)):
        warn("units", f"{row.path}: its weights grow downwards as running totals do; each should be one floor's own")


def _yields(storey: SprungStorey) -> bool:
    return any(law.law != "elastic" and not law.is_viscous for law in storey.springs.values())


def _reading(row: Row, storeys: Sequence[SprungStorey]) -> str:
    laws = dict.fromkeys(law.law for storey in storeys for law in storey.springs.values())
    height = sum(storey.height for storey in storeys)
    mass = sum(storey.mass for storey in storeys)
    parts = [f"{len(storeys)} storeys", " and ".join(laws), f"{height:.4g} m high", f"{mass / 1000:.6g} t in all"]
    for number, storey in enumerate(storeys, 1):
        if storey.isolation:
            parts.append(f"isolated in storey {number} with a clearance of {storey.isolation.clearance:g} m")
    if not all(law.damped for storey in storeys for law in storey.springs.values()):
        parts.append("no viscous damping on the dampers")
    if row.layout.other_headings:
        parts.append(f"without the columns {some_of(' '.join(text.split()) for text in row.layout.other_headings)}")
    return f"{row.path.name}: {', '.join(parts)}"
