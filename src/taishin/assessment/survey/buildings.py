"""Reads a user's table of buildings, and codes each one's performance sheet.

It has one building a row. The first three columns are required, and a building without a value is left out of that
value's statistics.

- `name` (建物名).
- `date` (評定年月): `1985-06`, `1985/6/1`, `昭和60年6月`, `S60.6` or `Jun-85`. A date that may lie in two eras, such as
  `1981`, is refused.
- `prefecture` (都道府県, 所在地): a prefecture, a Japanese address that starts with one, or `その他`.
- `height` (建物高さ) in m, `period` (1次固有周期) in s, and the design `base_shear_coefficient` (ベースシア係数).
- `floor_area` (基準階面積), of a typical floor, in m².
- `use` (用途). Figs. 8 and 9 count those that include `事務所`, `オフィス` or `office`.
- `core` (コア形式): `センターコア` (`centre`), `片コア` (`side`), `両端コア` (`ends`) or `その他` (`other`).
- `sections` (柱・はり断面材料), `joints` (柱・はり接合部) and `frame` (骨組形式種別): those cells of the sheet, as
  written. The last matters only for cruciform columns.
- `column_shape` (柱断面形状), `beam_shape` (梁断面形状), `diaphragm` (通し形式) and `weld` (溶接形式): a code that
  takes the place of the one read from the sheet.
"""

import math
import re
from pathlib import Path
from typing import Annotated, Any

import xarray as xr

from taishin.assessment.survey.dates import possible_months
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.joints import DIAPHRAGM_CODES, WELD_CODES
from taishin.assessment.survey.prefectures import prefecture_of
from taishin.assessment.survey.sections import BEAM_CODES, COLUMN_CODES
from taishin.assessment.survey.sheet import Sheet, classify_sheet
from taishin.assessment.survey.wording import NOT_STATED, UNREAD
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.io.numerals import plain
from taishin.io.tables import AREA, LENGTH, RATIO, TIME, Column, Row, read_table
from taishin.settings import Plausible, Positive, Settings

CORES = {
    "centre": "センター|中央|CENT(?:RE|ER|RAL)",
    "side": "片側?|片寄せ|偏心|サイド|SIDE",
    "ends": "両端|両側|ダブル|ENDS|BOTH ?ENDS",
    "other": "その他|分散|分離|外|OTHER",
}
"""The words for each layout of the core, as patterns."""

_CORE_ENDING = re.compile(r"[\s-]*(?:コア|CORE)?(?:形式|型|形)?$")
_OFFICE = re.compile("事務所|オフィス|OFFICE")
_CODES = {"column_shape": COLUMN_CODES, "beam_shape": BEAM_CODES, "diaphragm": DIAPHRAGM_CODES, "weld": WELD_CODES}
"""The columns in which a user may give a code, in place of the one that is read from the sheet."""
_WELD_WORDS = {"現場溶接": "S", "現場": "S", "SITE": "S", "工場溶接": "F", "工場": "F", "SHOP": "F", "記載なし": "N"}
_COLUMNS = (
    Column("name", ["名称", "建物名", "建物名称", "建築物名称"]),
    Column("date", ["評定年月", "評定年月日", "評定日", "評定年"]),
    Column("prefecture", ["都道府県", "所在地", "建設地", "建築場所"]),
    Column("height", ["高さ", "建物高さ"], required=False, units=LENGTH),
    Column("period", ["T1", "周期", "固有周期", "1次固有周期", "一次固有周期"], required=False, units=TIME),
    Column("base_shear_coefficient", ["Cb", "ベースシア係数", "設計用ベースシア係数"], required=False, units=RATIO),
    Column("floor_area", ["基準階面積"], required=False, units=AREA),
    Column("use", ["用途", "主要用途"], required=False),
    Column("core", ["コア形式"], required=False),
    Column("frame", ["骨組形式種別", "骨組形式"], required=False),
    Column("sections", ["柱・はり断面材料", "柱・梁断面材料"], required=False),
    Column("joints", ["柱・はり接合部", "柱・梁接合部"], required=False),
    Column("column_shape", ["柱断面形状"], required=False),
    Column("beam_shape", ["梁断面形状"], required=False),
    Column("diaphragm", ["通し形式"], required=False),
    Column("weld", ["溶接形式"], required=False),
)
_DESCRIPTIONS = {
    "name": ("1", "name of the building"),
    "line": ("1", "its line in the table"),
    "building_era": ("1", "its era; empty outside them all"),
    "building_region": ("1", "its region; empty outside them all"),
    "height": ("m", "height"),
    "period": ("s", "first period"),
    "base_shear_coefficient": ("1", "design base shear coefficient"),
    "floor_area": ("m2", "area of a typical floor"),
    "office": ("1", "its uses include offices"),
    "core": ("1", "layout of the core"),
    "column_shape": ("1", "code of Table 1(a)"),
    "beam_shape": ("1", "code of Table 1(b)"),
    "diaphragm": ("1", "code of Table 2"),
    "weld": ("1", "code of Table 4 for the beam ends"),
    "joint_flange": ("1", "code of Table 3 for the flanges at the beam ends"),
    "joint_web": ("1", "code of Table 3 for the web at the beam ends"),
    "column_splice_flange": ("1", "code of Table 3 for the flanges at column splices"),
    "column_splice_web": ("1", "code of Table 3 for the web at column splices"),
    "beam_splice_flange": ("1", "code of Table 3 for the flanges at beam splices"),
    "beam_splice_web": ("1", "code of Table 3 for the web at beam splices"),
    "unread": ("1", "wording that no rule covers, one entry a line"),
}


class _Quantities(Settings):
    """The numbers of one row."""

    height: Annotated[Positive, Plausible("m", 5, 1000, "141000 mm as 141")] | None
    period: Annotated[Positive, Plausible("s", 0.05, 20, "seconds")] | None
    base_shear_coefficient: Annotated[Positive, Plausible("", 0.005, 1.5, "8.4% as 0.084")] | None
    floor_area: Annotated[Positive, Plausible("m2", 10, 1e5, "square metres")] | None


def read_buildings(path: Path | str, grouping: Grouping) -> xr.Dataset:
    """Every row of the table, over `building`. A number that is not given is NaN."""
    buildings = [_building(row, grouping) for row in read_table(Path(path), _COLUMNS)]
    if not any(building["building_era"] for building in buildings):
        first_month, _ = grouping.eras[0]
        _, last_month = grouping.eras[-1]
        raise InputError(f"{path}: no building has a date from {first_month} to {last_month}")
    data = {}
    for name, (units, long_name) in _DESCRIPTIONS.items():
        values = [building[name] for building in buildings]
        data[name] = variable("building", values, units, long_name)
    return xr.Dataset(data)


def _building(row: Row, grouping: Grouping) -> dict[str, Any]:
    """One building's value of each variable in `_DESCRIPTIONS`."""
    quantities = _quantities(row)
    sheet = classify_sheet(row.text("sections"), row.text("joints"), row.text("frame"))
    era = _era(row, grouping)
    prefecture = prefecture_of(row.text("prefecture"))
    core = _core(row)
    use = plain(row.text("use")).upper()
    return {
        **sheet.codes(),
        **quantities,
        "name": row.text("name"),
        "line": row.line,
        "building_era": era,
        "building_region": grouping.region_of(prefecture),
        "office": bool(_OFFICE.search(use)),
        "core": core,
        "column_shape": _given_code(row, "column_shape") or sheet.sections.column_shape,
        "beam_shape": _given_code(row, "beam_shape") or sheet.sections.beam_shape,
        "diaphragm": _given_code(row, "diaphragm") or sheet.joints.diaphragm,
        "weld": _given_code(row, "weld") or sheet.joints.weld,
        "unread": "\n".join(_unread_wording(row, sheet, era, prefecture, core)),
    }


def _quantities(row: Row) -> dict[str, float]:
    given = {name: row.optional_number(name) for name in _Quantities.model_fields}
    checked = row.validated(_Quantities, given)
    return {name: math.nan if value is None else value for name, value in checked}


def _unread_wording(row: Row, sheet: Sheet, era: str, prefecture: str | None, core: str) -> list[str]:
    """The wording that no rule covers, each entry after the name of its column."""
    unread = [f"sections: {text}" for text in sheet.sections.unread]
    unread += [f"joints: {text}" for text in sheet.joints.unread]

    unread_columns = []
    if not era:
        unread_columns.append("date")
    is_elsewhere = plain(row.text("prefecture")).casefold() in ("その他", "other")
    if not prefecture and not is_elsewhere:
        unread_columns.append("prefecture")
    if core == UNREAD:
        unread_columns.append("core")
    for name in unread_columns:
        on_one_line = " ".join(row.text(name).split())
        unread.append(f"{name}: {on_one_line}")
    return unread


def _era(row: Row, grouping: Grouping) -> str:
    """The era's number, as text. It is empty if there is no date, or if the date lies outside all eras."""
    if row.is_blank("date"):
        return ""
    date = row.text("date")
    eras = {grouping.era_of(month) for month in possible_months(date)}
    if len(eras) != 1:
        problem = "may lie on either side of an era's limit" if eras else "is not a date"
        raise row.error("date", f"{date!r:.40} {problem}; write the month as 1981-06 or 昭和56年6月")
    return eras.pop()


def _core(row: Row) -> str:
    """A key of `CORES`, or the code for a layout that is not stated or not understood."""
    if row.is_blank("core"):
        return NOT_STATED
    text = _CORE_ENDING.sub("", plain(row.text("core")).upper(), count=1)
    for layout, pattern in CORES.items():
        if re.fullmatch(pattern, text):
            return layout
    return UNREAD


def _given_code(row: Row, name: str) -> str | None:
    """The code that the user has written in the column `name`, if any."""
    if row.is_blank(name):
        return None
    codes = {code.upper(): code for code in _CODES[name]}
    if name == "weld":
        codes.update(_WELD_WORDS)
    text = plain(row.text(name)).upper()
    if text not in codes:
        raise row.error(name, f"{row.text(name)!r:.40} is no code; choose from {', '.join(_CODES[name])}")
    return codes[text]
