"""Every rule's script. The job's params name the function of the library that does the work."""

import sys

from taishin.workflow.process import run_script

sys.exit(run_script(snakemake))  # noqa: F821 (Snakemake defines it)
