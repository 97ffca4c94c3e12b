"""Run a folder of PEER column tests through their measured displacements, and compare the loops."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import progress


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="one JSON file a test")
    parser.add_argument("--formulation", choices=["lattice", "fibre"], default="lattice", help="lattice by default")
    parser.add_argument("-o", "--output", dest="results", type=Path, required=True, metavar="OUT_FOLDER")


def execute(options: Namespace) -> None:
    import tempfile

    from taishin.assessment.column_validation import statistics, validate_columns
    from taishin.errors import InputError
    from taishin.io.datasets import save_dataset
    from taishin.io.files import atomic_write
    from taishin.io.provenance import checksums, provenance
    from taishin.presentation.column_validation import validation_items
    from taishin.presentation.table import cell_text

    if options.results.is_file():
        raise InputError(f"{options.results}: is a file; the output is a folder")
    results = validate_columns(options.folder, options.formulation, progress)
    for line in results.attrs["skipped"].splitlines():
        print(f"skipped {line}", file=sys.stderr)
    read = checksums(sorted(options.folder.iterdir()))
    save_dataset(
        results.assign_attrs(provenance(__name__, {"formulation": options.formulation}, read)),
        options.results / "validation.nc",
    )
    # File by file, because the folder may hold the user's own files too.
    with tempfile.TemporaryDirectory() as made:
        for item in validation_items(results):
            item.save(Path(made) / item.name, "")
        for path in Path(made).iterdir():
            with atomic_write(options.results / path.name) as scratch:
                scratch.write_bytes(path.read_bytes())
    for row in statistics(results):
        print("; ".join(f"{heading}: {cell_text(value, 3) or '-'}" for heading, value in row.items()))
