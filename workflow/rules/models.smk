rule models:
    input:
        study_folder.outputs("model"),


model_jobs = study_folder.jobs("results/{study}/models/{name}.yaml")


rule build_model:
    """Write out one variant of a building. `files` are the model file or the tables that it is built from."""
    input:
        files=model_jobs.files,
        results=model_jobs.results,
    output:
        "results/{study}/models/{name}.yaml",
    log:
        "results/logs/{study}/models/{name}.log",
    params:
        settings=model_jobs.settings,
        code=model_jobs.code,
    priority: 2
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
