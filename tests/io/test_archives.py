"""Records and tables inside zip archives and workbooks, and files that unpack to too much."""

import struct
import tracemalloc
import zipfile

import openpyxl
import pytest
import record_writers as writers
import xlsxwriter

from taishin.analysis.protocol import read_protocol
from taishin.errors import InputError
from taishin.io.tables import LENGTH, RATIO, Column, read_table
from taishin.motions.read import read_record
from taishin.motions.targets import design_spectrum

GAL = writers.wave()
ROWS = [["時刻 (s)", "加速度 (gal)"], *([index / 100, value] for index, value in enumerate(GAL.tolist()))]
COLUMNS = [Column("name"), Column("span", units=LENGTH), Column("ratio", units=RATIO)]


@pytest.fixture
def zipped(tmp_path):
    def zipped(files, method=zipfile.ZIP_DEFLATED):
        with zipfile.ZipFile(tmp_path / "file.zip", "w", method) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return tmp_path / "file.zip"

    return zipped


@pytest.fixture
def book(tmp_path):
    def book(edit=None, **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, rows in sheets.items():
            sheet = workbook.create_sheet(name)
            for row in rows:
                sheet.append(row)
        if edit:
            edit(workbook.worksheets[0])
        workbook.save(tmp_path / "file.xlsx")
        return tmp_path / "file.xlsx"

    return book


def test_the_one_record_of_an_archive_is_found_among_other_files(zipped):
    velocity = writers.peer(GAL, 0.01, what="VELOCITY TIME SERIES IN UNITS OF CM/S")
    files = {
        "README": "Made up.",
        "a.VT2": velocity,
        "d/a.AT2": writers.peer(GAL, 0.01),
        "._a": "1\n2\n",
        "p": bytes(99),
    }
    record = read_record(zipped(files))
    assert record.pga == pytest.approx(3)
    assert record.notes["source"].startswith("file.zip [d/a.AT2]")


def test_among_several_records_a_channel_or_a_name_decides(zipped):
    file = zipped({"x.NS": writers.knet(GAL, 0.01), "東西.txt": writers.knet(GAL / 2, 0.01, "E-W")})
    with pytest.raises(InputError, match=r"both x\.NS and 東西\.txt could be meant; give --member"):
        read_record(file)
    assert read_record(file, component="NS").pga == pytest.approx(3, rel=0.01)
    assert read_record(file, member="東西.TXT").pga == pytest.approx(1.5, rel=0.01)
    with pytest.raises(InputError, match="has no part 'y'"):
        read_record(file, member="y")


def test_a_damaged_record_does_not_make_another_the_choice(zipped):
    file = zipped({"a": writers.peer(GAL, 0.01)[:-99], "b": writers.peer(GAL, 0.01)})
    with pytest.raises(InputError, match="both a and b"):
        read_record(file)
    with pytest.raises(InputError, match=r"file\.zip \[a\]: line"):
        read_record(file, member="a")


def test_a_name_that_leads_out_of_the_folder_is_only_a_name(zipped, tmp_path):
    assert read_record(zipped({"../../outside": writers.peer(GAL, 0.01)})).pga == pytest.approx(3)
    assert [path.name for path in tmp_path.iterdir()] == ["file.zip"]


def test_a_record_a_target_and_a_protocol_in_a_workbook(book):
    notes = [["Made up"], ["for a test"]]
    assert 100 * read_record(book(notes=notes, wave=ROWS, empty=[])).acceleration == pytest.approx(GAL)
    assert design_spectrum(book(notes=notes, s=[["T", "Sa (gal)"], [0.1, 400], [2, 400]]))([1]) == pytest.approx(4)
    assert read_protocol(book(a=[["mm"], [1], [2]], b=[["mm"], [5], [-5]]), sheet="b") == [0.005, -0.005]


def test_a_sheet_may_be_named_as_the_channel(book):
    halved = [ROWS[0], *([time, value / 2] for time, value in ROWS[1:])]
    assert read_record(book(NS=ROWS, EW=halved), component="ew").pga == pytest.approx(1.5)


def test_a_cell_is_read_as_it_is_shown_and_a_fault_names_its_sheet_and_row(book):
    def edit(sheet):
        sheet["B3"].number_format = '0.0"cm"'
        sheet["C3"].number_format = "0.0%"

    rows = [["A title"], ["name", "span", "ratio (%)"], ["=1+1", 1.234, 0.005], ["two\nlines", "=B3*2", "0,5"]]
    first, second = read_table(book(edit, table=rows, other=[["name"]]), COLUMNS)
    assert (first.text("name"), first.number("span"), first.number("ratio")) == ("=1+1", 0.01234, 0.005)
    with pytest.raises(InputError, match=r"xlsx \[table\], line 4, column 2 \(span\): '=B3\*2' is not a number"):
        second.number("span")


def test_a_formula_gives_the_result_that_is_stored_with_it(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "file.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["name", "span", "ratio"])
        sheet.write_row(1, 0, ["a", 2, 0.5])
        sheet.write_row(3, 0, ["b", None, 0.5])
        sheet.write_formula(3, 1, "=B2*3", value=6)
    assert [row.number("span") for row in read_table(tmp_path / "file.xlsx", COLUMNS)] == [2, 6]


def refusal_and_memory(read):
    tracemalloc.start()
    try:
        with pytest.raises(InputError) as refusal:
            read()
        return str(refusal.value), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def with_large_part(path, name, megabytes):
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open(name, "w") as part:
        for _ in range(megabytes):
            part.write(b"0\n" * 500_000)
    return path


def test_an_archive_that_unpacks_past_the_limit_is_refused_unread_even_if_it_lies(zipped):
    file = with_large_part(zipped({}), "record", 260)
    message, memory = refusal_and_memory(lambda: read_record(file))
    assert "unpacks to 260 MB, and the limit is 256 MB" in message and memory < 5e6
    file.write_bytes(file.read_bytes().replace(struct.pack("<I", 260_000_000), struct.pack("<I", 1000)))
    message, memory = refusal_and_memory(lambda: read_record(file))
    assert "damaged" in message and memory < 5e6


def test_a_workbook_that_unpacks_past_the_limit_is_refused_unread(book):
    file = with_large_part(book(wave=ROWS), "xl/more.xml", 101)
    message, memory = refusal_and_memory(lambda: read_table(file, COLUMNS))
    assert "the limit is 100 MB" in message and memory < 5e6


def test_a_workbook_with_one_endless_row_is_refused_unread(book):
    file = with_large_part(book(wave=ROWS), "xl/worksheets/sheet2.xml", 10)
    with pytest.raises(InputError, match="a row or styles of over 8 MB"):
        read_record(file)


def test_a_sheet_that_is_mostly_empty_is_refused_at_the_limit_on_cells(book, monkeypatch):
    def edit(sheet):
        for row in range(1, 400):
            sheet.cell(row, 16_000, 1)

    monkeypatch.setattr("taishin.io.workbooks.MOST_CELLS", 100_000)
    with pytest.raises(InputError, match="limit of 100,000 cells"):
        read_record(book(edit, wave=[]))


def test_a_workbook_whose_entities_expand_is_refused(book, zipped):
    with zipfile.ZipFile(book(wave=ROWS)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    entities = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
    files["xl/worksheets/sheet1.xml"] = f'<!DOCTYPE w [<!ENTITY e0 "0123456789">{entities}]><w>&e9;</w>'
    with pytest.raises(InputError, match="damaged workbook"):
        read_record(zipped(files))


def test_too_many_files_or_a_method_without_bounds_are_refused(zipped):
    with pytest.raises(InputError, match="over 1,000 files"):
        read_record(zipped(dict.fromkeys(map(str, range(1100)), "")))
    with pytest.raises(InputError, match="another method than deflate"):
        read_record(zipped({"a": writers.peer(GAL, 0.01)}, zipfile.ZIP_BZIP2))


@pytest.mark.parametrize("kind", ["archive", "workbook"])
def test_any_damaged_byte_gives_the_right_record_or_a_refusal(zipped, book, kind):
    file = zipped({"a": writers.peer(GAL[:40], 0.01)}) if kind == "archive" else book(wave=ROWS[:41])
    content = file.read_bytes()
    refusals = 0
    for place in range(0, len(content), len(content) // 150 + 1):
        file.write_bytes(content[:place] + bytes([content[place] ^ 0x81]) + content[place + 1 :])
        try:
            assert 100 * read_record(file).acceleration == pytest.approx(GAL[:40], abs=1e-4)
        except InputError:
            refusals += 1
    assert refusals > 20
