"""The headings that design programs give the columns of a storey table."""

from collections.abc import Mapping, Sequence

from taishin.constants import GRAVITY
from taishin.io.tables import FORCE, LENGTH, RATIO, Column, Row
from taishin.quantities import factors

# Where a force is meant, older programs write t for tf.
_FORCE = FORCE | dict.fromkeys(("t", "ton"), 1000 * GRAVITY)
_MASS = factors("kg", "t", "ton", "tonne", "Mg", "kN s2/m", "kN s2/cm", "kN s2/mm", "N s2/mm", "tf s2/cm", "kip s2/in")
_STIFFNESS = {f"{force}/{length}": _FORCE[force] / LENGTH[length] for force in _FORCE for length in LENGTH}
VISCOSITY = {f"{force} s/{length}": FORCE[force] / LENGTH[length] for force in FORCE for length in LENGTH}


def _column(name: str, symbols: str, words: str, units: Mapping[str, float] | None = None) -> Column:
    """A heading may be a symbol, some words, or both in either order. Commas part the choices."""
    all_symbols = [symbol for symbol in symbols.split(",") if symbol]
    all_words = [word for word in words.split(",") if word]
    aliases = [*all_symbols, *all_words]
    for symbol in all_symbols:
        for word in all_words:
            aliases += [f"{word} {symbol}", f"{symbol} {word}"]
    return Column(name, aliases, required=False, units=units or {})


def _corner(number: int) -> list[Column]:
    """The shear and the drift of the first, second or third point of the backbone."""
    ordinal = ("first", "second", "third")[number - 1]
    kanji = "一二三"[number - 1]
    points = (
        f"第{number}折点",
        f"第{kanji}折点",
        f"第{number}折れ点",
        f"{ordinal} corner",
        f"corner {number}",
        f"point {number}",
    )
    shears = [f"{point} {word}" for point in points for word in ("耐力", "荷重", "せん断力", "shear", "force", "q")]
    drifts = [
        f"{point} {word}" for point in points for word in ("変位", "変形", "層間変位", "drift", "displacement", "δ")
    ]
    shears += [f"第{number}折点", f"shear {number}", f"force {number}"]
    drifts += [f"{word} {number}" for word in ("drift", "disp", "displacement")]
    return [
        _column(f"Q{number}", f"q{number},v{number}", ",".join(shears), _FORCE),
        _column(f"δ{number}", f"δ{number},d{number},delta{number}", ",".join(drifts), LENGTH),
    ]


COLUMNS: Sequence[Column] = (
    _column(
        "storey", "", "story,floor,level,storey no,story no,floor no,階,層,階名,層名,階数,階名称,層番号,質点,質点番号"
    ),
    _column(
        "height",
        "h,hi",
        "height,storey height,story height,floor height,階高,層高,構造階高,高さ",
        LENGTH,
    ),
    _column(
        "weight",
        "w,wi",
        "weight,floor weight,storey weight,story weight,seismic weight,"
        "重量,層重量,階重量,各階重量,各層重量,地震用重量,質点重量",
        _FORCE,
    ),
    _column("mass", "m,mi", "mass,floor mass,storey mass,story mass,質量,層質量,各階質量,質点質量", _MASS),
    _column(
        "K1",
        "k1,k,k0,ke",
        "stiffness,initial stiffness,elastic stiffness,storey stiffness,story stiffness,first stiffness,"
        "剛性,初期剛性,弾性剛性,第1剛性,第一剛性,1次剛性,層剛性,水平剛性,せん断剛性",
        _STIFFNESS,
    ),
    _column("K2", "k2,kd", "second stiffness,post-yield stiffness,第2剛性,第二剛性,2次剛性,降伏後剛性", _STIFFNESS),
    _column("K3", "k3", "third stiffness,第3剛性,第三剛性,3次剛性", _STIFFNESS),
    _column("K2/K1", "k2/k1", "second stiffness ratio,第2剛性比,第二剛性比,2次剛性比,第2剛性低下率,第2勾配比", RATIO),
    _column("K3/K1", "k3/k1", "third stiffness ratio,第3剛性比,第三剛性比,3次剛性比,第3剛性低下率,第3勾配比", RATIO),
    _column("K3/K2", "k3/k2", "", RATIO),
    _column(
        "hardening",
        "",
        "hardening ratio,post-yield ratio,post-yield stiffness ratio,降伏後剛性比,降伏後剛性低下率",
        RATIO,
    ),
    _column("αy", "αy,alpha y", "降伏点剛性低下率,降伏時剛性低下率", RATIO),
    *_corner(1),
    *_corner(2),
    *_corner(3),
    _column(
        "Qc", "qc,qcr,vc,vcr", "cracking shear,cracking strength,ひび割れ耐力,ひび割れ荷重,ひび割れせん断力", _FORCE
    ),
    _column("Qy", "qy,vy", "strength,yield shear,yield strength,降伏耐力,降伏荷重,降伏せん断力,降伏層せん断力", _FORCE),
    _column("δc", "δc,dc", "cracking displacement,ひび割れ変位,ひび割れ変形", LENGTH),
    _column("δy", "δy,dy", "yield displacement,降伏変位,降伏変形", LENGTH),
    _column("clearance", "", "クリアランス,免震クリアランス,水平クリアランス", LENGTH),
    _column("Qd", "qd", "characteristic strength,切片荷重,降伏荷重特性値", _FORCE),
    _column("Cd", "cd", "coefficient,damper coefficient,damping coefficient,減衰係数", _FORCE | VISCOSITY),
    _column("exponent", "", "velocity exponent,速度指数,指数", RATIO),
    _column("count", "", "基数,台数"),
    _column("spring", "", "ばね,バネ,ばね名"),
    _column("law", "", "hysteresis,復元力特性,履歴則,履歴特性"),
    _column("damping", "", "damping ratio,減衰定数,減衰比", RATIO),
    _column("damping stiffness", "", "damping type,減衰タイプ,減衰の種類,減衰形式"),
    _column("direction", "", "axis,方向"),
)


def floor_mass(row: Row) -> float:
    """In kg, from the weight or the mass."""
    if not row.has_column("weight"):
        return row.number("mass")
    by_weight = row.number("weight") / GRAVITY
    mass = row.optional_number("mass")
    if mass is not None and abs(mass - by_weight) > 0.01 * by_weight:
        raise row.error("mass", f"is {mass / 1000:g} t, but the weight gives {by_weight / 1000:g} t")
    return by_weight if mass is None else mass
