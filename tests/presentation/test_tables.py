import csv
import json
import math
import re
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.language import tr
from taishin.presentation.catalogues import in_language
from taishin.presentation.digits import column_roundings, number_pieces, rounded_pieces
from taishin.presentation.items import save_items
from taishin.presentation.markup import as_html
from taishin.presentation.stored_tables import shown_table
from taishin.presentation.table import Table, beside
from taishin.presentation.workbook import write_workbook
from taishin.report.workbook import workbook

HOSTILE = [
    r"50% of \input{x}_1",
    r"$x^2$ & #1 ~ } { \end{tabular}",
    "[2cm] first\n\nsecond\x00",
    '*"a" <b> | ?` --- é ≤ α²',
    "=SUM(A1)",
    "<r><f>1+1</f></r>",
    "unbroken" * 30,
    "[a long text] " * 20,
]


def saved(folder, *tables, stand_ins=None):
    save_items(tables, folder / "tables", stand_ins or {})
    return json.loads((folder / "tables" / "index.json").read_text(encoding="utf-8"))


def text_of(folder, name):
    return (folder / "tables" / name).read_text(encoding="utf-8-sig")


def as_shown(folder, rows):
    """The column's own headings, and then the rows."""
    (entry,) = saved(folder, Table("table", "A table.", rows))
    shown = shown_table(folder / "tables", entry, 100)
    return [[as_html(text) for text, _ in shown.heading_rows[-1]], *([*map(as_html, row)] for row in shown.rows)]


def rounded(values):
    return [as_html(rounded_pieces(*pair)) for pair in zip(values, column_roundings(values), strict=True)]


def as_workbook(folder):
    write_workbook(folder / "book.xlsx", workbook(None, folder / "tables", None, None, {}, []))
    return folder / "book.xlsx"


def long_table():
    return Table("long", "Long.", [{"Case": f"case {number}", "Drift": number / 7} for number in range(1, 3001)])


def wide_table():
    rows = []
    for name in ("first", "second"):
        rows.append({"Case": name})
        for group in range(30):
            rows[-1] |= beside(f"Largest response in direction {group}", 1000.5 + group, 2000 + group)
    return Table("wide", "Wide.", rows)


def has_luatexja():
    if not shutil.which("lualatex"):
        return False
    return subprocess.run(["kpsewhich", "luatexja.sty", "xkeyval.sty"], capture_output=True).returncode == 0


def compiled(folder, names, engine="pdflatex", package=""):
    """LaTeX's log, for a page 170 mm wide."""
    inputs = "".join(rf"\input{{tables/{name}.tex}}" for name in names)
    page = r"\setlength{\textwidth}{170mm}\setlength{\textheight}{230mm}"
    (folder / "paper.tex").write_text(
        rf"\documentclass{{article}}{package}{page}\begin{{document}}Text.{inputs}\end{{document}}"
    )
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    return (folder / "paper.log").read_text(errors="replace")


def test_a_users_text_stays_text_in_csv_and_latex(tmp_path):
    rows = [{"Name": "=SUM(A1)", "Drift": -0.0125}, {"Name": r"50% of \input{x}_1", "Drift": float("nan")}]
    saved(tmp_path, Table("drifts", "Drifts.", rows))
    cells = list(csv.reader(text_of(tmp_path, "drifts.csv").splitlines()))
    assert cells[1:] == [["'=SUM(A1)", "-0.0125"], [r"50% of \input{x}_1", ""]]
    assert r"50\% of \textbackslash{}input\{x\}\_1" in text_of(tmp_path, "drifts.tex")
    assert "$-$0.0125" in text_of(tmp_path, "drifts.tex")


def test_grouped_headings_span_their_columns_and_are_joined_in_csv(tmp_path):
    row = {"Mode": 1} | beside(("R&D", "X"), 0.6, 0.598) | beside(("R&D", "Y"), 0.17, 0.174) | {("Other", "Y"): 2}
    (entry,) = saved(tmp_path, Table("periods", "Periods.", [row]))
    assert entry["heading_rows"][:2] == [[["", 1], ["R&D", 4], ["", 1]], [["", 1], ["X", 2], ["Y", 2], ["Other", 1]]]
    assert r"\multicolumn{1}{c}{} & \multicolumn{4}{c}{R\&D} &" in text_of(tmp_path, "periods.tex")
    assert text_of(tmp_path, "periods.csv").startswith("Mode,R&D: X: Ours,R&D: X: Printed,R&D: Y: Ours")


def test_a_table_names_the_stand_ins_of_its_own_motions_alone(tmp_path):
    table = Table("drifts", "Drifts.", [{"Drift": 0.01}], motions=["first"])
    saved(tmp_path, table, stand_ins={"first": "Taft", "second": "Kobe"})
    assert text_of(tmp_path, "drifts.csv") == "Drift,Stand-ins\n0.01,“first” stands in for Taft.\n"
    assert "“first” stands in for Taft." in text_of(tmp_path, "drifts.tex")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([0.05, 0.1], "0.05 0.10"),
        ([2.0, 30.0], "2 30"),
        ([1981, 2000, 123456789], "1981 2000 123456789"),
        ([1.23456, 4.5, -2], "1.23 4.50 −2.00"),
        ([2.414, 1.5], "2.414 1.500"),
        ([58.0, 6.5, 0.47], "58 6.5 0.47"),
        ([0.59812, 1.23456, 0.0], "0.598 1.235 0.000"),
        ([12345.678, 987.6], "12346 988"),
        ([0.1 + 0.2, 9.999999999999], "0.3 10.0"),
        ([1234.5678, 5.6789, 0.012345], "1235 5.68 0.0123"),
        ([85.123, 12.345, 1.234e-17], "85.12 12.35 1.2×10<sup>−17</sup>"),
        ([1e-5, 2.05e11], "1×10<sup>−5</sup> 2.05×10<sup>11</sup>"),
        ([math.inf, -math.inf, -0.0, 1.5], "∞ −∞ 0.0 1.5"),
    ],
)
def test_a_column_is_rounded_as_a_paper_would_print_it(values, expected):
    assert rounded(values) == expected.split()


@given(st.lists(st.floats(-1e300, 1e300, allow_subnormal=False), min_size=1, max_size=6))
def test_no_number_is_shown_more_than_five_per_cent_off_and_so_none_as_zero(values):
    texts = [*rounded(values), *(as_html(number_pieces(value)) for value in values)]
    read = [float(text.replace("−", "-").replace("×10<sup>", "e").removesuffix("</sup>")) for text in texts]
    assert read == pytest.approx(2 * values, rel=0.051, abs=0)


def test_rows_of_unlike_quantities_are_rounded_each_by_itself(tmp_path):
    rows = [{"": tr("Period (s)"), "A": 0.59812}, {"": tr("Acceleration (m/s²)"), "A": 12.3456}, {"": "Bars", "A": 8}]
    assert [row[1] for row in as_shown(tmp_path, rows)[1:]] == ["0.598", "12.3", "8"]


def test_rows_of_one_quantity_share_their_decimals(tmp_path):
    rows = [{tr("Quantity"): name, "A": value} for name, value in (("a", 0.3), ("b", 0.0245), ("a", 0.31))]
    assert [row[1] for row in as_shown(tmp_path, rows)[1:]] == ["0.30", "0.0245", "0.31"]


def test_our_own_headings_get_symbols_and_powers_and_a_users_do_not(tmp_path):
    row = {tr("$I_x$ of m2 (cm4)"): 1, "$I$ (cm4)": 2, tr("{name}", name="Wall (m2)"): 3}
    assert as_shown(tmp_path, [row])[0] == ["<i>I</i><sub><i>x</i></sub> of m2 (cm⁴)", "$I$ (cm4)", "Wall (m2)"]
    assert text_of(tmp_path, "table.csv").startswith("I_x of m2 (cm4),$I$ (cm4),")


def test_people_read_yes_and_no_in_their_language_and_programs_in_english(tmp_path):
    with in_language("ja"):
        assert as_shown(tmp_path, [{"a": True, "b": np.False_}])[1] == ["はい", "いいえ"]
    assert text_of(tmp_path, "table.csv") == "a,b\nyes,no\n"
    assert "luatexja" in text_of(tmp_path, "table.tex").splitlines()[0]


@pytest.mark.parametrize(
    ("language", "caption", "expected"),
    [
        ("en", "Table 10. Periods.", "Periods. (Table 10 of the source paper)"),
        ("en", "Tables 1 to 4. Codes.", "Codes. (Tables 1 to 4 of the source paper)"),
        ("en", "Table 7 and Fig. 3, of our buildings.", "Table 7 and Fig. 3, of our buildings."),
        ("ja", "表10\u3000固有周期", "固有周期（原論文の表10）"),
    ],
)
def test_latex_numbers_the_table_and_the_papers_number_follows_the_caption(tmp_path, language, caption, expected):
    with in_language(language):
        saved(tmp_path, Table("my_periods", caption, [{"a": 1}]))
    assert f"\\caption{{{expected}}}\n\\label{{tab:my+5fperiods}}" in text_of(tmp_path, "my_periods.tex")


def test_a_long_or_a_wide_table_goes_on_in_parts_that_lose_no_cell(tmp_path):
    saved(tmp_path, long_table(), wide_table())
    long, wide = text_of(tmp_path, "long.tex"), text_of(tmp_path, "wide.tex")
    assert re.findall(r"case (\d+)", long) == [str(number) for number in range(1, 3001)]
    assert long.count("Case & Drift") == 1 + long.count("(continued)") > 50
    assert re.findall(r"\b20\d\d\b", wide).count("2029") == 2
    assert len(set(re.findall(r"\b20\d\d\b", wide))) == 30
    assert wide.count("second &") == wide.count("Case &") > 1


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdfLaTeX")
def test_any_text_and_any_size_compile_and_stay_on_the_page(tmp_path):
    rows = [{"Name": text, (text, text): -1e-9, "Last": text} for text in HOSTILE]
    tables = [Table("a%b", " ".join(HOSTILE[:6]), rows), Table("empty", "Empty.", []), wide_table(), long_table()]
    saved(tmp_path, *tables, stand_ins={HOSTILE[0]: HOSTILE[1]})
    (tmp_path / "tables" / "a%b.tex").rename(tmp_path / "tables" / "hostile.tex")
    assert text_of(tmp_path, "hostile.tex").startswith("% Needs no package.")
    log = compiled(tmp_path, ["hostile", "empty", "wide", "long"])
    assert not re.findall("Overfull.*|Float too large.*|Missing character.*", log)


@pytest.mark.skipif(not has_luatexja(), reason="needs LuaLaTeX with luatexja")
def test_a_japanese_table_compiles(tmp_path):
    with in_language("ja"):
        rows = [{"名前": f"柱の{text}"} | beside(tr("Acceleration (m/s²)"), 1e-9, True) for text in HOSTILE]
        saved(tmp_path, Table("names", "表3\u3000名前", rows), stand_ins={"波": "Taft"})
    log = compiled(tmp_path, ["names"], "lualatex", r"\usepackage{luatexja}")
    assert not re.findall("Overfull.*|Missing character.*", log)


def test_a_sheet_has_merged_groups_subscripts_and_full_numbers_under_a_format(tmp_path):
    rows = [{"Mode": 1} | beside(tr("$T_1$ (s)"), 1 / 3, 0.33), {"Mode": 2} | beside(tr("$T_1$ (s)"), math.inf, None)]
    saved(tmp_path, Table("periods", "Periods.", rows))
    sheet = openpyxl.load_workbook(as_workbook(tmp_path), rich_text=True)["periods"]
    assert ([str(cells) for cells in sheet.merged_cells.ranges], sheet.freeze_panes) == (["B1:C1"], "A3")
    assert [(run.text, run.font.vertAlign) for run in sheet["B1"].value[:2]] == [("T", None), ("1", "subscript")]
    assert (sheet["B3"].value, sheet["B3"].number_format) == (pytest.approx(1 / 3, rel=1e-15), "0.000")
    assert sheet["B4"].value == "∞"


def test_a_program_reads_a_sheet_from_its_first_row_and_finds_no_formula(tmp_path):
    rows = [{"=A1": text, tr("$V_E$ {name}", name="</t><f>1</f>"): 1.5} for text in HOSTILE[3:]]
    saved(tmp_path, Table("names", "=Names & <b>.", rows), stand_ins={"first": "Taft"})
    path = as_workbook(tmp_path)
    read = pd.read_excel(path, sheet_name="names")
    assert list(read.columns) == ["=A1", "VE </t><f>1</f>"]
    assert [text.strip() for text in read["=A1"]] == [text.strip() for text in HOSTILE[3:]]
    with zipfile.ZipFile(path) as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet2.xml")
        assert "=Names &amp; &lt;b&gt;. † “first” stands in" in book.read("xl/drawings/drawing1.xml").decode()


def test_the_tables_of_the_first_release_are_still_read(tmp_path):
    entry = {"name": "old", "caption": "Old.", "stand_ins": "a stands in for b"}
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "index.json").write_text(json.dumps([entry]))
    (tmp_path / "tables" / "old.csv").write_text("Name,X: Ours,Stand-ins\n'=a,1.23456,note\n007,inf,note\n")
    shown = shown_table(tmp_path / "tables", entry, 1)
    assert ([*map(as_html, shown.rows[0])], shown.is_numeric, shown.count) == (["=a", "1.23"], [False, True], 2)
    sheet = openpyxl.load_workbook(as_workbook(tmp_path))["old"]
    assert list(sheet.values) == [("Name", "X: Ours"), ("=a", 1.23456), ("007", "∞")]


def test_tables_are_read_without_matplotlib():
    code = "import sys, taishin.presentation.stored_tables; sys.exit('matplotlib' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
