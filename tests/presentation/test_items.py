import csv
import json

from taishin.presentation.items import save_items
from taishin.presentation.plot import Plot
from taishin.presentation.style import panels, plain
from taishin.presentation.table import Table, beside


def test_a_users_text_stays_text_in_csv_and_latex(tmp_path):
    rows = [{"Name": "=SUM(A1)", "Drift": -0.0125}, {"Name": r"50% of \input{x}_1", "Drift": float("nan")}]
    save_items([Table("drifts", "Drifts.", rows)], tmp_path / "tables", {})
    cells = list(csv.reader((tmp_path / "tables" / "drifts.csv").read_text().splitlines()))
    assert cells[1:] == [["'=SUM(A1)", "-0.0125"], [r"50% of \input{x}_1", ""]]
    assert r"50\% of \textbackslash{}input\{x\}\_1" in (tmp_path / "tables" / "drifts.tex").read_text()


def test_grouped_headings_span_their_columns_and_are_joined_in_csv(tmp_path):
    row = {"Mode": 1} | beside(("R&D", "X"), 0.6, 0.598) | beside(("R&D", "Y"), 0.17, 0.174) | {("Other", "Y"): 2}
    save_items([Table("periods", "Periods.", [row])], tmp_path / "tables", {})
    (entry,) = json.loads((tmp_path / "tables" / "index.json").read_text())
    assert entry["heading_rows"][:2] == [[["", 1], ["R&D", 4], ["", 1]], [["", 1], ["X", 2], ["Y", 2], ["Other", 1]]]
    latex = (tmp_path / "tables" / "periods.tex").read_text()
    assert r"\multicolumn{1}{c}{} & \multicolumn{4}{c}{R\&D} & \multicolumn{1}{c}{} \\ \cline{2-5}" in latex
    assert (
        (tmp_path / "tables" / "periods.csv").read_text().startswith("Mode,R&D: X: Ours,R&D: X: Printed,R&D: Y: Ours")
    )


def test_a_table_names_the_stand_ins_of_its_own_motions_alone(tmp_path):
    table = Table("drifts", "Drifts.", [{"Drift": 0.01}], motions=["first"])
    save_items([table], tmp_path / "tables", {"first": "Taft", "second": "Kobe"})
    assert (tmp_path / "tables" / "drifts.csv").read_text() == "Drift,Stand-ins\n0.01,first stands in for Taft\n"


def test_a_label_that_looks_like_broken_mathematics_is_drawn(tmp_path):
    figure, ((axes,),) = panels()
    axes.plot([0, 1], label=plain(r"_cost $\frac$"))
    assert len(axes.legend().get_texts()) == 1
    save_items([Plot("line", "A line.", figure)], tmp_path / "figures", {})
    assert (tmp_path / "figures" / "line.pdf").read_bytes().startswith(b"%PDF")
