sample_jobs = study_folder.jobs("results/{study}/ensemble/{name}.json")


rule solve_sample:
    """Run a whole study with its assumed inputs drawn anew. It reuses the nominal `results` that they do not reach."""
    input:
        files=sample_jobs.files,
        results=sample_jobs.results,
    output:
        "results/{study}/ensemble/{name}.json",
    log:
        "results/logs/{study}/ensemble/{name}.log",
    benchmark:
        "results/logs/{study}/ensemble/{name}.tsv"
    params:
        settings=sample_jobs.settings,
        code=sample_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


band_jobs = study_folder.jobs("results/{study}/ensemble/{shown}")


rule show_ensemble:
    """The tables or the figures of the samples."""
    input:
        files=band_jobs.files,
        results=band_jobs.results,
    output:
        directory("results/{study}/ensemble/{shown,tables|figures}"),
    log:
        "results/logs/{study}/ensemble/{shown}.log",
    params:
        settings=band_jobs.settings,
        code=band_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
