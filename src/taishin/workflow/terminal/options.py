"""Tells a plain run from a command line that asks Snakemake to print something, or to do something else."""

from argparse import Namespace
from dataclasses import MISSING

# By their names after parsing, so abbreviations, joined flags and profiles need no thought.
_INSTEAD_OF_A_RUN = """
    archive cleanup_metadata cleanup_shadow conda_cleanup_envs conda_create_envs_only container_cleanup_images
    containerize d3dag dag delete_all_output delete_temp_output deploy_sources detailed_summary draft_notebook dryrun
    edit_notebook export_cwl filegraph generate_unit_tests immediate_submit lint list_changes list_conda_envs
    list_input_changes list_params_changes list_rules list_target_rules list_untracked print_compilation report
    reporter rulegraph summary touch unlock
"""
_SHAPING_THE_LOG = "debug debug_dag logger printshellcmds quiet show_failed_logs slurm_efficiency_report verbose"


def is_plain_run(options: Namespace) -> bool:
    """`options` are Snakemake's, as it parsed them."""
    if options.executor in ("dryrun", "touch"):
        return False
    names = (_INSTEAD_OF_A_RUN + _SHAPING_THE_LOG).split()
    return not any(_is_given(getattr(options, name, None)) for name in names)


def _is_given(value: object) -> bool:
    """The option of a plugin is `MISSING` by default."""
    return value not in (None, False, [], MISSING)
