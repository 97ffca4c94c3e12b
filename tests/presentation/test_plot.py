"""The files that a figure is saved as."""

import csv
import json
import shutil
import subprocess
from xml.etree import ElementTree

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image

from taishin import InputError, Plot, TaishinWarning
from taishin.presentation.axes import drift_axis, storey_axis, tripartite
from taishin.presentation.items import save_items
from taishin.presentation.layout import legend_above, panels
from taishin.presentation.numbers import figure_numbers
from taishin.presentation.style import plain, styled, unlisted

HOSTILE = r"_cost $\frac$ <b>&amp; 制振壁"


def profile(label="Bare"):
    figure, (axes,) = panels()
    axes.plot([0.5, 1.25], [1, 2], label=plain(label))
    drift_axis(axes, "x")
    storey_axis(axes)
    legend_above(figure)
    return figure


def saved(folder, draw=profile, stand_ins=None, **settings):
    with styled(**settings):
        save_items([Plot("drift", "Peak drift.", draw())], folder / "figures", stand_ins or {})
    return folder / "figures"


def svg_texts(folder):
    root = ElementTree.parse(folder / "drift.svg").getroot()
    return ["".join(text.itertext()).strip() for text in root.iterfind(".//{*}text")]


def numbers(folder):
    return list(csv.reader((folder / "drift.csv").read_text(encoding="utf-8-sig").splitlines()))


def poppler(program, *arguments):
    if not shutil.which(program):
        pytest.skip(f"needs {program}")
    return subprocess.run([program, *arguments], capture_output=True, check=True).stdout.decode()


def test_every_format_has_the_width_that_was_asked_for_whatever_the_style_says(tmp_path):
    (tmp_path / "my.mplstyle").write_text("savefig.bbox: tight\nfigure.figsize: 9, 9\nsavefig.dpi: 254\n")
    folder = saved(tmp_path, width=0.084, formats=["png", "svg", "pdf"], style=str(tmp_path / "my.mplstyle"))
    assert Image.open(folder / "drift.png").width == pytest.approx(840, abs=1)
    points = ElementTree.parse(folder / "drift.svg").getroot().get("width")
    assert float(points.removesuffix("pt")) == pytest.approx(84 / 25.4 * 72)
    assert "238.11 x" in poppler("pdfinfo", folder / "drift.pdf")


def test_a_plugins_own_figure_is_brought_to_the_width_in_its_proportions(tmp_path):
    def draw():
        figure = Figure(figsize=(10, 5))
        figure.subplots().plot([0, 1])
        return figure

    assert Image.open(saved(tmp_path, draw, width=0.1016) / "drift.png").size == pytest.approx((1200, 600), abs=1)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("language", "label"), [("en", "Storey drift ratio (%)"), ("ja", "層間変形角 (%)")])
def test_text_stays_text_in_svg_and_in_pdf_whose_fonts_are_embedded(tmp_path, language, label):
    folder = saved(tmp_path, lambda: profile(HOSTILE), language=language, formats=["svg", "pdf"])
    assert {label, HOSTILE, "1/100"} <= set(svg_texts(folder))
    text = poppler("pdftotext", "-raw", folder / "drift.pdf", "-")
    assert all(word in text for word in (*label.split(), *HOSTILE.split()))
    fonts = poppler("pdffonts", folder / "drift.pdf").splitlines()[2:]
    assert any("IPAexGothic" in font for font in fonts)
    assert all("TrueType" in font and "yes yes yes" in font for font in fonts)


def test_a_stand_in_is_marked_on_the_figure_and_named_in_its_caption_its_metadata_and_its_numbers(tmp_path):
    settings = {"formats": ["png", "svg", "pdf"], "motion_titles": {"k-1": "Kobe-like"}}
    folder = saved(tmp_path, stand_ins={"k-1": "JMA Kobe"}, **settings)
    note = "“Kobe-like” stands in for JMA Kobe."
    assert json.loads((folder / "index.json").read_bytes())[0]["caption"] == f"Peak drift. † {note}"
    assert "† Stand-in motion" in svg_texts(folder)
    assert not [text for text in svg_texts(folder) if "Kobe" in text or "k-1" in text]
    assert note in (folder / "drift.svg").read_text(encoding="utf-8")
    assert Image.open(folder / "drift.png").text["Description"] == note
    assert [row[-1] for row in numbers(folder)[:2]] == ["Stand-ins", note]
    assert note in poppler("pdfinfo", folder / "drift.pdf")


def test_a_figure_without_a_stand_in_has_no_mark_and_is_the_same_file_each_time(tmp_path):
    first, second = (saved(tmp_path / name, formats=["png", "svg", "pdf"]) for name in "ab")
    assert not [text for text in svg_texts(first) if "†" in text]
    assert all(path.read_bytes() == (second / path.name).read_bytes() for path in first.iterdir())


def test_pdf_alone_still_gives_the_report_a_picture(tmp_path):
    folder = saved(tmp_path, formats=["pdf"])
    assert sorted(path.name for path in folder.glob("drift.*")) == ["drift.csv", "drift.pdf"]
    assert Image.open(folder / json.loads((folder / "index.json").read_bytes())[0]["picture"]).format == "PNG"


def test_the_numbers_of_lines_are_those_that_were_drawn_without_the_grid(tmp_path):
    def draw():
        figure, (axes,) = panels()
        tripartite(axes, (0.1, 10), (0.1, 10))
        axes.plot([0.2, 2, 4], [0.3, 0.8, 0.7], label=plain("=A1 $5"))
        axes.axvline(1.5, label=unlisted("First mode"))
        return figure

    assert numbers(saved(tmp_path, draw)) == [
        ["'=A1 $5: Period (s)", "'=A1 $5: pS_V (m/s)", "First mode: Period (s)"],
        ["0.2", "0.3", "1.5"],
        ["2", "0.8", ""],
        ["4", "0.7", ""],
    ]


def test_the_numbers_of_a_stacked_bar_are_its_own_and_an_angle_is_in_degrees(tmp_path):
    def draw():
        figure = Figure()
        bars = figure.add_subplot(121, title="Shares", xlabel="Case", ylabel="Share")
        bars.bar(["bare", "damped"], [70, 20], bottom=[30, 80], label="Frame")
        polar = figure.add_subplot(122, projection="polar")
        polar.set(title="Drift", xlabel="R")
        polar.plot([0, np.pi / 2], [1, 2])
        return figure

    assert numbers(saved(tmp_path, draw)) == [
        ["Shares: Frame: Case", "Shares: Frame: Share", "Drift: Angle (deg)", "Drift: R"],
        ["bare", "70", "0", "1"],
        ["damped", "20", "90", "2"],
    ]


@pytest.mark.parametrize(
    ("names", "places", "expected"),
    [
        (["0.0", "1.0", "2.0"], [0.25, 1.25], [0.25, 1.25]),
        (["GL", "2F", "3F"], [0, 0.3, 1.2], [0, 0.3, 1.2]),
        (["GL", "2F", "3F"], [0.25, 1.25], ["GL", "2F"]),
    ],
)
def test_only_points_that_stand_at_the_names_of_an_axis_take_those_names(names, places, expected):
    figure = Figure()
    axes = figure.subplots()
    axes.plot(places, places)
    axes.set_xticks([0, 1, 2], names)
    assert [row[0] for row in figure_numbers(figure)[1:]] == expected


def test_a_users_style_gives_the_colours_and_the_font_and_japanese_is_still_drawn(tmp_path):
    style = "axes.prop_cycle: cycler('color', ['123456'])\nfont.family: DejaVu Sans\ntext.usetex: True  # 注記\n"
    (tmp_path / "my.mplstyle").write_text(style, encoding="utf-8")
    before = dict(mpl.rcParams)
    folder = saved(tmp_path, lambda: profile("制振壁"), formats=["svg"], style=str(tmp_path / "my.mplstyle"))
    drawing = (folder / "drift.svg").read_text(encoding="utf-8")
    assert "stroke: #123456" in drawing
    assert "font-family: 'DejaVu Sans', 'IPAexGothic'" in drawing
    assert dict(mpl.rcParams) == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_style_is_read_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "my.mplstyle").write_bytes("font.size: 11  # 学会の書式\r\n".encode(encoding))
    with styled(style=str(tmp_path / "my.mplstyle")):
        assert mpl.rcParams["font.size"] == 11


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("font.sise: 9", "bad key font.sise"),
        ("font.size: big", "bad value"),
        ("font.size 9", "missing colon"),
        ("axes.grid: True", "duplicate key"),
    ],
)
def test_a_wrong_line_of_a_style_is_refused_and_nothing_is_written(tmp_path, line, cause):
    (tmp_path / "my.mplstyle").write_text(f"axes.grid: False\n{line}\n")
    with pytest.raises(InputError, match=f"my.mplstyle, line 2: {cause}"):
        saved(tmp_path, style=str(tmp_path / "my.mplstyle"))
    assert not (tmp_path / "figures").exists()


def test_a_font_that_is_not_installed_gives_a_warning(tmp_path):
    (tmp_path / "my.mplstyle").write_text("font.family: No Such Font\n")
    with pytest.warns(TaishinWarning, match="not installed.*No Such Font"):
        saved(tmp_path, style=str(tmp_path / "my.mplstyle"))


def test_a_letter_that_no_font_has_gives_a_warning(tmp_path):
    with pytest.warns(TaishinWarning, match="drift: no font has 댐, 퍼"):
        saved(tmp_path, lambda: profile("댐퍼"))


def test_a_text_that_is_cut_off_gives_a_warning(tmp_path):
    def draw():
        figure = profile()
        figure.text(0.99, 0.5, "Beyond the edge")
        return figure

    with pytest.warns(TaishinWarning, match="'Beyond the edge' is cut off"):
        saved(tmp_path, draw)
