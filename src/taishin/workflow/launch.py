"""Snakemake's command line, as `taishin run` starts it: a local run has no limit on the jobs started in a second.

That limit is there to spare a cluster's queue. Snakemake's API leaves it off, but its command line cannot say "none".
With any limit, each finished job adds a round of scheduling to every later second, which costs a tenth of a long run.
"""

import gc
import sys

from taishin.workflow.process import collect_garbage_rarely


def main() -> int:
    collect_garbage_rarely()
    from snakemake.cli import args_to_api, parse_args
    from snakemake.exceptions import print_exception

    try:
        parser, options = parse_args(sys.argv[1:])
        limit = options.max_jobs_per_timespan
        is_default = f"{limit.max_jobs}/{limit.timespan:g}s" == parser.get_default("max_jobs_per_timespan")
        if is_default and options.executor in (None, "local"):
            options.max_jobs_per_timespan = None
        succeeded = args_to_api(options, parser)
    except Exception as error:
        print_exception(error)
        return 1
    # As at the end of a job, this saves a search for cycles at the exit.
    gc.freeze()
    return 0 if succeeded else 1


if __name__ == "__main__":
    sys.exit(main())
