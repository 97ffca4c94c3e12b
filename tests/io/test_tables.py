import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.errors import InputError
from taishin.io.numerals import split_number
from taishin.io.tables import FORCE, LENGTH, RATIO, Column, column_numbers, has_columns, read_table

COLUMNS = [
    Column("name", ["名称"]),
    Column("clear_length", ["内法長さ"], units=LENGTH),
    Column("axial_load", ["軸力"], units=FORCE),
    Column("web_ratio", required=False, units=RATIO),
]
PLAIN = "name,clear_length,axial_load\n壁1,5.25,1200000\nW2,0.5,-300\n"


def read(folder, text, encoding="utf-8"):
    path = folder / "table.csv"
    path.write_bytes(text.encode(encoding))
    rows = read_table(path, COLUMNS)
    return [(row.text("name"), row.number("clear_length"), row.number("axial_load")) for row in rows]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN.replace("\n", "\r\n"), "cp932"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        (PLAIN.replace(",", "，"), "utf-8"),
        (PLAIN.replace(",", " , "), "utf-8"),
        (PLAIN.replace("\n", ",,\n"), "utf-8"),
        ("sep=;\n" + PLAIN.replace(",", ";").replace(".", ","), "utf-8"),
        ('Walls of block "A, 2nd floor\n\n# name, clear_length\n' + PLAIN, "utf-8"),
        (PLAIN.replace("\nW2", '\n,,\n\n# a "note\n# W9,1,1\nW2'), "utf-8"),
        (PLAIN.replace("\nW2", "\nname,clear_length,axial_load\nW2"), "utf-8"),
        ("# " + PLAIN, "utf-8"),
        ("```csv\n" + PLAIN.replace("\nW2", "\n,-,---\nW2") + "```\n", "utf-8"),
        (PLAIN + "合計,5.75,1199700\n", "utf-8"),
        ("Axial Load,note,NAME,Clear-Length\n1.2E6,x,壁1,5.25\n−300,,W2,.5", "utf-8"),
        ("名称,内法長さ（ｍｍ）,軸力［ｋＮ］\n壁1,５２５０,１２００\nW2,５００,－０．３\n", "cp932"),
        ('name,"clear_length\n(cm)",axial_load_kN\n壁1,525,"1,200"\nW2,50,-0.3\n', "utf-8"),
        ("name,clear_length,axial_load\n-,mm,(kN)\n壁1,5250,1200\nW2,500,-0.3\n", "utf-8"),
        ("name;clear_length;axial_load\n壁1;5,250;1.200.000\nW2;500 mm;-300\n", "utf-8"),
        ("name;clear_length;axial_load\n壁1;5,25;1 200 000\nW2;0,5;-300\n", "utf-8"),
    ],
)
def test_a_table_reads_the_same_however_it_is_saved(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == [("壁1", 5.25, 1.2e6), ("W2", 0.5, -300)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n", r"table.csv: is empty"),
        ("1,2,3\n", r"table.csv: has no row of headings; expected name, clear_length, axial_load"),
        ("name,clear_length\nW,1\n", r"line 1: has no column axial_load"),
        ("title\nname,clear_length,axial_load\n", r"no rows below the headings on line 2"),
        ("name,clear_length,axial_load,web_rato\nW,1,1,1\n", r"did you mean web_ratio"),
        ("name,clear_length,axial_load,軸力\nW,1,1,1\n", r"columns 3 and 4 are both axial_load"),
        (PLAIN + "\nW3,five,1\n", r"table.csv, line 5, column 2 \(clear_length\): 'five' is not a number"),
        (PLAIN + '"W\n3",1,1\nW4,1\n', r"line 6, column 3 \(axial_load\): needs a number"),
        (PLAIN + "W3,5,25,100\n", r"line 4: has 4 cells under 3 headings"),
        (PLAIN + '"W3,5,100\nW4,5,100\n', r"line 4: a quote is opened and never closed"),
        (PLAIN + "W3,1e999,1\n", r"too large"),
        (PLAIN + "W3,4-5,1\n", r"'4-5' is not a number"),
        (PLAIN.replace("clear_length", "clear_length (yd)"), r"the unit 'yd' is not known; use m, cm, mm"),
        ("name;clear_length;axial_load\nW;5;1.200\n", r"line 2, column 3 .*may mean 1.2 or 1200"),
        ('name,clear_length,axial_load\nW,5,"1,200"\n', r"may mean 1200 or 1.2"),
    ],
)
def test_a_refusal_names_the_place_and_the_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_a_name_may_start_with_the_comment_sign(tmp_path):
    assert read(tmp_path, PLAIN + "#3,1,2\n")[-1] == ("#3", 1, 2)


def test_optional_cells_may_be_blank_and_ratios_may_be_percentages(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("name,clear_length,axial_load,web_ratio\na,1,1,0.25%\nb,1,1,N/A\nc,1,1\n")
    assert [row.optional_number("web_ratio") for row in read_table(path, COLUMNS)] == [0.0025, None, None]
    assert has_columns(path, COLUMNS)
    assert not has_columns(path, [*COLUMNS, Column("height")])


def test_a_whole_column_comes_in_si_with_the_unit_that_the_file_names(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("name,clear_length (cm),axial_load\na,50.0,1\nb,２００,2\nc,3 m,x\n", encoding="utf-8")
    rows = read_table(path, COLUMNS)
    assert column_numbers(rows, "clear_length") == ([0.5, 2, 3], "cm")
    assert column_numbers(rows[:2], "axial_load") == ([1, 2], "")
    with pytest.raises(InputError, match="line 4, column 3"):
        column_numbers(rows, "axial_load")


finite = st.floats(allow_nan=False, allow_infinity=False)
names = st.text(st.characters(categories=["L", "N", "P"]) | st.sampled_from(' ,;"\t\n'), max_size=12)


@given(st.lists(st.tuples(names, finite, finite), min_size=1, max_size=5), st.sampled_from(",\t"))
def test_what_the_csv_module_writes_is_read_back(tmp_path_factory, rows, separator):
    rows = [(f"w{name}".strip(), *numbers) for name, *numbers in rows]
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=separator).writerows([("name", "clear_length", "axial_load"), *rows])
    assert read(tmp_path_factory.mktemp("table"), buffer.getvalue()) == rows


@given(st.floats(-1e12, 1e12))
def test_grouped_digits_are_read_under_either_decimal_mark(value):
    english = f"{value:,.2f}"
    german = english.translate(str.maketrans(",.", ".,"))
    assert split_number(english, None) == split_number(german, None) == (round(value, 2), "")


@given(st.text('name,clear_length;axial_load"\n\t#0.5-e', max_size=60))
def test_any_text_below_the_headings_is_read_or_refused_with_the_file_named(tmp_path_factory, text):
    try:
        rows = read(tmp_path_factory.mktemp("table"), PLAIN + text)
    except InputError as error:
        assert "table.csv, line" in str(error)
    else:
        assert rows[0] == ("壁1", 5.25, 1.2e6)
