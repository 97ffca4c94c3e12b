trial_jobs = study_folder.jobs("results/{study}/trials/{name}.json")


rule solve_trial:
    """Run a whole study with some inputs changed. It reuses the nominal `results` that they do not reach."""
    input:
        files=trial_jobs.files,
        results=trial_jobs.results,
    output:
        "results/{study}/trials/{name}.json",
    log:
        "results/logs/{study}/trials/{name}.log",
    benchmark:
        "results/logs/{study}/trials/{name}.tsv"
    params:
        settings=trial_jobs.settings,
        code=trial_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


trial_table_jobs = study_folder.jobs("results/{study}/trials/tables")


rule show_trials:
    """What each trial changes in the claims."""
    input:
        files=trial_table_jobs.files,
        results=trial_table_jobs.results,
    output:
        directory("results/{study}/trials/tables"),
    log:
        "results/logs/{study}/trial-tables.log",
    params:
        settings=trial_table_jobs.settings,
        code=trial_table_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
