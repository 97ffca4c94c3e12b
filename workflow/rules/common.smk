from taishin.workflow.hooks import check_cluster_names, list_failures, open_study_folder

study_folder = open_study_folder(workflow, config)

# The script is named through the param `code`, as the rest of a job's code is. Snakemake would judge a plain path by
# its file time, and every reinstall of taishin would then rerun every job.
SCRIPT = "../scripts/{params.code[script]}"


wildcard_constraints:
    study=study_folder.study_pattern(),
    motion=study_folder.motion_pattern(),
