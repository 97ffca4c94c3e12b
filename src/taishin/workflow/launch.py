"""Snakemake's command line, as `taishin run` starts it. A word of ours, `brief` or `verbose`, comes first.

A brief run has our logger in place of Snakemake's log. A local run has no limit on the jobs started in a second.
That limit is there to spare a cluster's queue. Snakemake's API leaves it off, but its command line cannot say "none".
With any limit, each finished job adds a round of scheduling to every later second, which costs a tenth of a long run.
"""

import gc
import sys
from argparse import Namespace

from taishin.workflow.process import collect_garbage_rarely
from taishin.workflow.terminal.options import is_plain_run


def main() -> int:
    collect_garbage_rarely()
    from snakemake.cli import args_to_api, parse_args
    from snakemake.exceptions import print_exception

    is_brief = sys.argv.pop(1) == "brief"
    try:
        parser, options = parse_args(sys.argv[1:])
        limit = options.max_jobs_per_timespan
        is_default = f"{limit.max_jobs}/{limit.timespan:g}s" == parser.get_default("max_jobs_per_timespan")
        if is_default and options.executor in (None, "local"):
            options.max_jobs_per_timespan = None
        if is_brief and is_plain_run(options):
            _use_our_logger(options)
        succeeded = args_to_api(options, parser)
    except Exception as error:
        print_exception(error)
        return 1
    # As at the end of a job, this saves a search for cycles at the exit.
    gc.freeze()
    return 0 if succeeded else 1


def _use_our_logger(options: Namespace) -> None:
    """Snakemake would find a plugin only as a package of its own, and then import it in every job of a cluster."""
    from snakemake_interface_logger_plugins.registry import LoggerPluginRegistry

    from taishin.workflow.terminal import logger

    LoggerPluginRegistry().register_plugin("taishin", logger)
    options.logger = ["taishin"]


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        # Snakemake catches it only once its jobs have started.
        sys.exit(130)
