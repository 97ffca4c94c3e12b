"""Turn a table of storeys, in CSV or Excel, or a building in ST-Bridge into a model file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, add_sheet, number_within
from taishin.cli.output import RESULT_SUFFIXES, save_model, say_read
from taishin.errors import InputError, located
from taishin.io.files import write_text


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="one storey a row, or ST-Bridge (.stb)")
    group = parser.add_argument_group("what the table may leave open")
    group.add_argument(
        "--law",
        choices=["trilinear", "takeda", "muto", "origin_oriented"],
        help="the rule of the loops; trilinear, which does not degrade, by default",
    )
    group.add_argument(
        "--damping",
        type=number_within(0, 0.5),
        metavar="H",
        help="damping ratio; 0.02 by default, or 0.03 for RC in ST-Bridge",
    )
    group.add_argument("--axis", choices=["x", "y"], help="where it has both directions")
    group.add_argument("--order", choices=["top-first", "bottom-first"], help="where the storeys' names do not say")
    add_sheet(group)
    group = parser.add_argument_group("the weights of an ST-Bridge building; give one of these")
    group.add_argument("--floor-weight", metavar="N/m2", help="whole seismic weight per floor area, such as '8 kN/m2'")
    group.add_argument("--weights", type=Path, metavar="TABLE", help="the name and the weight of each floor")
    add_output(parser, "MODEL.yaml")


def execute(options: Namespace) -> None:
    from taishin.exchange.importing import check_options, is_st_bridge

    names = ("law", "axis", "order", "sheet", "floor_weight", "weights")
    check_options(options.file, **{name: getattr(options, name) for name in names})
    if is_st_bridge(options.file):
        _import_st_bridge(options)
    else:
        _import_table(options)


def _import_st_bridge(options: Namespace) -> None:
    from taishin.exchange.st_bridge.importer import read_st_bridge
    from taishin.exchange.st_bridge.notes import HEADINGS

    if options.output.suffix.lower() in RESULT_SUFFIXES:
        raise InputError(f"{options.output}: a general frame is no table; name a .yaml file")
    imported = read_st_bridge(options.file, options.floor_weight, options.weights, options.damping)
    write_text(options.output, imported.text)
    notes = [note for heading in HEADINGS for note in imported.notes.under(heading)]
    print("\n".join(f"{note.heading} {note.brief()}" for note in notes if not note.is_doubt))


def _import_table(options: Namespace) -> None:
    from taishin.analysis.plausibility import warn_of_units
    from taishin.exchange.storey_table import read_storey_table

    imported = read_storey_table(options.file, options.law, options.damping, options.axis, options.order, options.sheet)
    assumed = f"; assumed: {' and '.join(imported.assumed)}" if imported.assumed else ""
    say_read(imported.reading + assumed)
    with located(options.file):
        warn_of_units(imported.model.build())
    save_model(imported.model, options)
