import statistics
from pathlib import Path

import pytest
import xarray as xr
from printing import flaws_at_every_size

from taishin.assessment.survey.buildings import read_buildings
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.prefectures import PREFECTURES, prefecture_of
from taishin.errors import InputError
from taishin.io.datasets import save_dataset
from taishin.io.origins import read_inputs
from taishin.papers.survey.claims import findings
from taishin.papers.survey.dataset import gather
from taishin.papers.survey.figures import figures
from taishin.papers.survey.tables import tables

ROOT = Path(__file__).parents[2]
PUBLISHED = ROOT / "data" / "published" / "survey.yaml"
BUILDINGS = ROOT / "tests" / "data" / "survey" / "made-up-buildings.csv"
GROUPING = Grouping(**read_inputs(ROOT / "config" / "studies" / "survey.yaml")[0]["grouping"])


def surveyed(folder, buildings):
    save_dataset(gather(PUBLISHED, buildings, GROUPING, 0.5), folder / "survey.nc")
    return folder / "survey.nc"


def one_building(folder, **cells):
    cells = {"name": "A", "date": "1985-06", "prefecture": "Tokyo"} | cells
    (folder / "one.csv").write_text("\t".join(cells) + "\n" + "\t".join(cells.values()), encoding="utf-8")
    return folder / "one.csv"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return surveyed(tmp_path_factory.mktemp("survey"), BUILDINGS)


def test_buildings_are_counted_by_era_and_region(results):
    data = xr.load_dataset(results)
    assert data["region"].values.tolist() == ["Nationwide", "Tokyo", "Osaka", "Nagoya"]
    assert data["buildings"].values.tolist() == [[3, 2, 4, 2, 11], [2, 1, 1, 1, 5], [1, 0, 1, 1, 3], [0, 1, 1, 0, 2]]
    assert data["site_welded"].sel(region="Nationwide").values.tolist() == [1, 2, 3, 0, 6]
    assert data["shop_welded"].sel(region="Nationwide", era="All") == 3


def test_a_strength_over_the_limit_is_left_out_of_its_own_statistics_only(results):
    tokyo = xr.load_dataset(results).sel(region="Tokyo", era="All")
    kept = [0.25, 0.3, 0.32, 0.27]
    assert tokyo["strength_period_mean"].values == pytest.approx([0.285, 0.28])
    assert tokyo["strength_period_std"][0] == pytest.approx(statistics.stdev(kept))
    assert tokyo["period_height_count"].values.tolist() == [5, 3]
    assert tokyo["period_height_mean"].values == pytest.approx([0.024, 0.025])


def test_a_table_of_buildings_draws_figures_1_to_9(results):
    plots = list(figures(results, PUBLISHED, GROUPING))
    assert [plot.caption[:7] for plot in plots] == [f"Fig. {number}." for number in range(1, 10)]
    site_welded = plots[2].figure.axes[0].containers[0]
    assert site_welded.datavalues == pytest.approx([100 / 3, 100, 75, 0, 600 / 11])
    # 0.25 and 0.30 count in the bins that start there.
    (whole_stock,) = [axes for axes in plots[4].figure.axes if axes.get_title() == "Nationwide, All eras"]
    counts, edges, _ = whole_stock.patches[0].get_data()
    assert (counts.tolist(), edges.tolist()) == ([2, 2, 5], [0.2, 0.25, 0.3, 0.35])


def test_the_figures_of_a_table_of_buildings_are_fit_to_print(results):
    assert not flaws_at_every_size(lambda: figures(results, PUBLISHED, GROUPING))


def test_wording_that_no_rule_covers_is_listed_with_its_line(results):
    rows = next(table for table in tables(results, PUBLISHED, GROUPING) if table.name == "unread").rows
    assert [(row["Line"], row["Wording"]) for row in rows] == [
        (9, "特殊断面"),
        (9, "特殊金物による"),
        (11, "L字コア"),
        (13, "2005-01"),
    ]


def test_a_table_of_the_required_columns_alone_is_enough(tmp_path):
    results = surveyed(tmp_path, one_building(tmp_path, prefecture="Atlantis"))
    assert len(list(figures(results, PUBLISHED, GROUPING))) == 9
    rows = {table.name: table.rows for table in tables(results, PUBLISHED, GROUPING)}
    assert rows["unread"][0]["Outcome"] == "counted nationwide only"


def test_without_a_table_no_stock_is_invented_and_the_printed_arithmetic_is_checked(tmp_path):
    results = surveyed(tmp_path, None)
    assert "building" not in xr.load_dataset(results).dims
    assert {finding.id.removeprefix("survey."): finding.computed for finding in findings(results)} == {
        "buildings": 781,
        "site_welded": 480 / 781,
        "site_welded_osaka": 85 / 148,
        "example_sheet": True,
        "strength_period": None,
        "period_height": None,
    }


def test_shift_jis_with_full_width_figures_reads_as_utf_8_does(tmp_path):
    wide = str.maketrans("0123456789.BHOX", "０１２３４５６７８９．ＢＨＯＸ")
    text = BUILDINGS.read_text(encoding="utf-8").translate(wide).replace("\n", "\r\n")
    (tmp_path / "wide.csv").write_bytes(text.encode("cp932"))
    ours, theirs = (read_buildings(path, GROUPING) for path in (BUILDINGS, tmp_path / "wide.csv"))
    xr.testing.assert_equal(ours.drop_vars(["name", "unread"]), theirs.drop_vars(["name", "unread"]))


@pytest.mark.parametrize(
    ("era", "dates"),
    [
        ("1", ["1981-05", "1981/5/31", "昭和56年5月", "S56.5.1", "May-81", "1970", "31/05/1981", "198105"]),
        ("2", ["1981-06-01 00:00:00", "１９８１年６月", "平成元年", "03/04/1985", "June 1, 1981", "1985.1"]),
        ("4", ["H7.1", "2001-05", "Jan-01"]),
    ],
)
def test_a_date_in_either_calendar_finds_its_era(tmp_path, era, dates):
    for date in dates:
        assert read_buildings(one_building(tmp_path, date=date), GROUPING)["building_era"].item() == era, date


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"date": "1981"}, r"line 2, column 2 \(date\): '1981' may lie on either side"),
        ({"date": "03/07/1981"}, "may lie on either side"),
        ({"date": "31199"}, "'31199' is not a date"),
        ({"date": "1985-13"}, "is not a date"),
        ({"date": "2010-01"}, "no building has a date from 1966-01 to 2001-05"),
        ({"height": "141000"}, r"column 4 \(height\): 141000 is outside"),
        ({"Cb": "8.4"}, r"column 4 \(Cb\): 8.4 is outside"),
        ({"weld": "X"}, "'X' is no code; choose from S, F"),
    ],
)
def test_a_bad_cell_is_refused_by_its_place(tmp_path, cells, message):
    with pytest.raises(InputError, match=message):
        read_buildings(one_building(tmp_path, **cells), GROUPING)


def test_a_code_in_the_table_takes_the_place_of_the_sheets_wording(tmp_path):
    table = one_building(tmp_path, sections="柱:特殊断面 梁:BH", column_shape="ｂｗ", weld="現場溶接")
    building = read_buildings(table, GROUPING).squeeze()
    assert [building[name].item() for name in ("column_shape", "beam_shape", "weld")] == ["Bw", "Hw", "S"]


def test_a_place_gives_its_prefecture_or_none():
    places = ["東京都港区", "京都府", "北海道札幌市", "名古屋地区", "Ōsaka", "HYOGO-KEN", "福島区", "Tokio"]
    expected = ["Tokyo", "Kyoto", "Hokkaido", "Aichi", "Osaka", "Hyogo", None, None]
    assert [prefecture_of(place) for place in places] == expected
    assert len(PREFECTURES) == 47
