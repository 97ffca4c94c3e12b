"""Compute the yield drift, ultimate drift and ductility of each RC wall in a table."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, add_sheet
from taishin.cli.output import save_result
from taishin.warning import some_of, warn


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "walls",
        type=Path,
        metavar="WALLS.csv",
        help="one wall a row, or the ACI 445B database",
    )
    add_sheet(parser)
    add_output(parser, "OUT.csv")


def execute(options: Namespace) -> None:
    from taishin.assessment.walls.table import assess_walls, read_walls
    from taishin.presentation.cells import write_csv

    rows = assess_walls(read_walls(options.walls, sheet=options.sheet))
    warned = [row["name"] for row in rows if row["warning"]]
    if warned:
        warn("formula range", f"{options.output}: the column `warning` says what is in doubt for {some_of(warned)}")
    if options.output.suffix.lower() in (".nc", ".xlsx"):
        from taishin.assessment.walls.dataset import walls_dataset

        save_result(walls_dataset(rows), options)
    else:
        write_csv(options.output, [list(rows[0]), *(list(row.values()) for row in rows)])
    print(f"{options.output}: {len(rows)} walls, {len(warned)} with a warning")
