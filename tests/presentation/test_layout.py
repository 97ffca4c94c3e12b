"""Layouts at a journal's widths, the field's axes, and the check that the other tests of figures rely on."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from printing import flaws_at, flaws_at_every_size

from taishin import Plot
from taishin.language import tr
from taishin.presentation.axes import drift_axis, tripartite
from taishin.presentation.fitting import fit
from taishin.presentation.layout import legend_above, panels
from taishin.presentation.style import plain, styled
from taishin.presentation.wrapping import text_width, wrapped

LONG_NAMES = [
    "長周期地震動対策用のオイルダンパー（東側の構面に増設したもの）",
    "The buckling-restrained braces of the core",
    "X" * 70,
]


@pytest.mark.parametrize(("width", "rows"), [(0.17, [3, 3, 1]), (0.12, [2, 2, 2, 1]), (0.084, [1] * 7)])
def test_panels_wrap_and_the_lowest_of_each_column_keeps_its_label(width, rows):
    with styled(width=width):
        figure, grid = panels(7, height=30, narrowest=50, sharex=True)
        for axes in grid:
            axes.set_xlabel("Time")
        fit(figure)
    row_of = [axes.get_subplotspec().rowspan.start for axes in grid]
    assert np.bincount(row_of).tolist() == rows
    assert [axes.get_xlabel() for axes in grid] == [""] * (7 - rows[0]) + ["Time"] * rows[0]


@pytest.mark.parametrize("place", ["title", "xlabel", "ylabel"])
def test_long_names_wrap_in_legends_titles_and_labels_beside_symbols_too(place):
    def draw():
        figure, grid = panels(3, height=70, narrowest=40)
        for axes, name in zip(grid, LONG_NAMES, strict=True):
            axes.plot([0, 1], label=plain(name))
            axes.set(**{place: tr("$V_E$, {name}", name=name)})
        legend_above(figure)
        yield Plot("names", "", figure)

    assert not flaws_at_every_size(draw, LONG_NAMES)


def test_wrapping_keeps_every_letter_and_every_symbol_whole():
    with styled():
        text = panels()[1][0].title

        @given(st.lists(st.sampled_from(["drift ", "層間", "の", "、", "$V_E$", r"\$", "(m/s)", "w" * 30]), min_size=1))
        def check(words):
            lines = wrapped(text, "".join(words), 200)
            assert "".join(lines.split()) == "".join("".join(words).split())
            assert text_width(text, lines) <= 200
            assert lines.count("$V_E$") == words.count("$V_E$")

        check()


def test_a_drift_is_marked_as_the_fraction_that_it_is():
    with styled():
        figure, (axes,) = panels()
        axes.set_xlim(-1.2, 2.2)
        drift_axis(axes, "x")
        fit(figure)
    marks = {label.get_text(): label.get_position()[0] for label in axes.child_axes[0].get_xticklabels()}
    assert {"−1/100": -1, "1/200": 0.5, "1/100": 1, "1/50": 2}.items() <= marks.items()


def test_the_diagonals_of_tripartite_axes_are_of_equal_acceleration_or_displacement():
    with styled():
        _, (axes,) = panels()
        tripartite(axes, (0.05, 10), (0.03, 5))
    assert {text.get_text().split()[1] for text in axes.texts} == {"m/s²", "m"}
    for text in axes.texts:
        period, velocity = (axes.transAxes - axes.transData).transform(text.get_position())
        value, unit = text.get_text().split()
        circular = 2 * np.pi / period
        assert (velocity * circular if unit == "m/s²" else velocity / circular) == pytest.approx(float(value))


FAULTS = {
    "missing from font": lambda axes: axes.set_title("댐퍼"),
    "does not have a glyph": lambda axes: axes.set_title("$V$ 댐퍼"),
    "under 6 pt": lambda axes: axes.text(0.5, 0.5, "$V_{E_x}$"),
    "cut off": lambda axes: axes.figure.text(0.99, 0.5, "1234567"),
    "a legend lies on a panel": lambda axes: axes.legend(["1"]),
    "overlaps": lambda axes: (axes.text(0.5, 0.5, "123"), axes.text(0.51, 0.5, "456")),
    "is English": lambda axes: axes.set_xlabel("Storey"),
}


@pytest.mark.filterwarnings("ignore:Glyph")
@pytest.mark.parametrize("fault", FAULTS)
def test_the_check_of_figures_finds_each_kind_of_fault(fault):
    def draw():
        figure, (axes,) = panels()
        axes.plot([0, 1])
        FAULTS[fault](axes)
        yield Plot("faulty", "", figure)

    found = flaws_at(draw, 84, "ja")
    assert found
    assert all(fault in flaw for flaw in found)


@pytest.mark.parametrize(
    "lines", [["梁の累積塑性", "変形倍率"], ["塑性履歴", "エネルギー"], ["最大せん断力", "(MN)"]], ids=str
)
def test_a_japanese_term_is_broken_between_its_words(lines):
    with styled(language="ja"):
        text = panels()[1][0].title
        room = 1.05 * text_width(text, "あ" * 6)
        assert wrapped(text, "".join(lines).replace("(", " ("), room).split() == lines


def test_many_rows_of_panels_are_lowered_to_fit_a_page():
    with styled(width=0.084):
        figure, _ = panels(10, height=70, narrowest=40)
    assert 25.4 * figure.get_figheight() < 245
