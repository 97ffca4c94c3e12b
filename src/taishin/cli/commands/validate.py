"""Run a folder of PEER column tests through their measured displacements, and compare the loops."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from taishin.cli.output import RESULT_SUFFIXES, folder_style, progress
from taishin.errors import InputError
from taishin.io.files import atomic_write
from taishin.warning import warn

if TYPE_CHECKING:
    import xarray as xr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="one JSON file a test")
    parser.add_argument(
        "--formulation",
        choices=["lattice", "fibre"],
        default="lattice",
        help="lattice by default",
    )
    parser.add_argument(
        "-o",
        "--output",
        dest="results",
        type=Path,
        required=True,
        metavar="OUT_FOLDER",
        help="or one file of the results alone, if it ends in .nc, .csv or .xlsx",
    )


def execute(options: Namespace) -> None:
    from taishin.assessment.column_validation import statistics, validate_columns
    from taishin.io.provenance import checksums, provenance
    from taishin.presentation.cells import cell_text
    from taishin.presentation.tidy import write_result

    is_one_file = options.results.suffix.lower() in RESULT_SUFFIXES and not options.results.is_dir()
    if options.results.is_file() and not is_one_file:
        raise InputError(f"{options.results}: is a file; the output is a folder")
    results = validate_columns(options.folder, options.formulation, progress)
    for line in results.attrs["skipped"].splitlines():
        warn("skipped test", f"skipped {line}")

    inputs = checksums(sorted(options.folder.iterdir()))
    attributes = provenance(__name__, {"formulation": options.formulation}, inputs)
    write_result(
        results.assign_attrs(attributes), options.results if is_one_file else options.results / "validation.nc"
    )
    if not is_one_file:
        _save_figures_and_tables(results, options.results)

    for row in statistics(results):
        cells = [f"{heading}: {cell_text(value, 3) or '-'}" for heading, value in row.items()]
        print("; ".join(cells))


def _save_figures_and_tables(results: "xr.Dataset", folder: Path) -> None:
    """The files are replaced one by one, because the folder may hold the user's own files too."""
    import tempfile

    from taishin.language import translated
    from taishin.presentation.column_validation import validation_items

    with folder_style(), tempfile.TemporaryDirectory() as temporary:
        for item in validation_items(results):
            item.save(Path(temporary) / item.name, translated(item.caption), translated(""))
        # Hidden files and previews serve only the report of a study.
        for path in filter(Path.is_file, Path(temporary).glob("[!.]*")):
            with atomic_write(folder / path.name) as scratch:
                scratch.write_bytes(path.read_bytes())
