"""Bring studies up to date. Options after -- go to Snakemake."""

from argparse import ArgumentParser, Namespace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("studies", nargs="*", metavar="STUDY", help="all of them by default")
    parser.add_argument("--preset", choices=["quick", "full", "ensemble"], help="full by default")
    parser.add_argument("--trials", action="store_true", help="also run the trials that the studies declare")
    parser.add_argument("--cores", type=int, metavar="N", help="all of them by default")
    parser.add_argument("--verbose", action="store_true", help="print Snakemake's whole log, in place of the progress")


def execute(options: Namespace) -> int:
    from taishin.workflow.run import run

    return run(
        options.studies,
        options.preset,
        options.cores,
        options.passed_on,
        trials=options.trials,
        verbose=options.verbose,
    )
