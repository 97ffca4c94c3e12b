import atexit
import os
import sys

from taishin.errors import TaishinError
from taishin.workflow.explain import explain
from taishin.workflow.folder import claim_folder
from taishin.workflow.pool import Pool
from taishin.workflow.schedule import FIRST, TRIGGER, Schedule


def refuse(error):
    """Snakemake would wrap any exception in a traceback."""
    print(f"error: {error}", file=sys.stderr, flush=True)
    os._exit(1)


try:
    schedule = Schedule.planned(config) if workflow.is_main_process else Schedule.inherited(config)
except TaishinError as error:
    refuse(error)

pool, failures = Pool(), {}


wildcard_constraints:
    study="(?!motions/)[^/]+",


def inputs_of(pattern):
    def inputs(wildcards):
        entry = schedule[pattern.format(**wildcards)]
        return [*entry.inputs, TRIGGER if entry.stale else ancient(TRIGGER)]

    return inputs


def recipe_of(pattern):
    """One string, because Snakemake compares params as a set without their names, and skips those of most types."""
    return lambda wildcards: schedule[pattern.format(**wildcards)].digest


def priority_of(pattern):
    return lambda wildcards: schedule[pattern.format(**wildcards)].priority


def work(output, log, threads):
    """Hand the job to a worker. The profiles set `force-use-threads`, so this runs in Snakemake's own process."""
    path = str(output)
    failures.pop(path, None)
    try:
        pool.run(schedule.entries.get(path), path, str(log), threads)
    except TaishinError as error:
        failures[path] = error
        raise


def start():
    try:
        if not workflow.local_exec:
            schedule.check_names_for_cluster()
        claim_folder()
    except TaishinError as error:
        refuse(error)
    # With its default limit of 100 jobs a second, Snakemake 9.27 gains one more idle round of scheduling a second for
    # each job that ends, until those fill a core. No option lifts the limit. One that the user chose is kept.
    limit = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limit and (limit.max_jobs, limit.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


def list_failures():
    for error in failures.values():
        print(f"error: {error}", file=sys.stderr)


@atexit.register
def finish():
    pool.close()
    if workflow.dryrun and workflow.dag:
        jobs = [(job.rule.name, str(job.output)) for job in workflow.dag.needrun_jobs(exclude_finished=False)]
        print(explain(schedule, jobs), end="")
