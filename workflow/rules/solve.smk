rule runs:
    input:
        study_folder.outputs("solve"),


solve_jobs = study_folder.jobs("results/{study}/runs/{name}.nc")


rule solve:
    """Run a batch of cases. `results` are its model and motions, and any run that it follows on from."""
    input:
        files=solve_jobs.files,
        results=solve_jobs.results,
    output:
        "results/{study}/runs/{name}.nc",
    log:
        "results/logs/{study}/runs/{name}.log",
    benchmark:
        "results/logs/{study}/runs/{name}.tsv"
    params:
        settings=solve_jobs.settings,
        code=solve_jobs.code,
    priority: 1
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
