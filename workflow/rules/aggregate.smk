rule datasets:
    input:
        study_folder.outputs("aggregate"),


rule figures:
    input:
        study_folder.outputs("figures"),


rule tables:
    input:
        study_folder.outputs("tables"),


rule workbooks:
    input:
        study_folder.outputs("workbook"),


dataset_jobs = study_folder.jobs("results/{study}/{study}.nc")


rule aggregate:
    """Join a study's runs, its `results`, into one dataset."""
    input:
        files=dataset_jobs.files,
        results=dataset_jobs.results,
    output:
        "results/{study}/{study}.nc",
    log:
        "results/logs/{study}/aggregate.log",
    params:
        settings=dataset_jobs.settings,
        code=dataset_jobs.code,
    priority: 1
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


figure_jobs = study_folder.jobs("results/{study}/figures")


rule draw_figures:
    """From the dataset and the motions. `files` are the published values to draw beside ours."""
    input:
        files=figure_jobs.files,
        results=figure_jobs.results,
    output:
        report(
            directory("results/{study}/figures"),
            patterns=["{{name}}.{}".format(config["figures"]["formats"][0])],
            category="{study}",
            subcategory="Figures",
        ),
    log:
        "results/logs/{study}/figures.log",
    params:
        settings=figure_jobs.settings,
        code=figure_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


table_jobs = study_folder.jobs("results/{study}/tables")


rule write_tables:
    """From the same inputs as the figures."""
    input:
        files=table_jobs.files,
        results=table_jobs.results,
    output:
        report(
            directory("results/{study}/tables"),
            patterns=["{name}.csv"],
            category="{study}",
            subcategory="Tables",
        ),
    log:
        "results/logs/{study}/tables.log",
    params:
        settings=table_jobs.settings,
        code=table_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


claim_jobs = study_folder.jobs("results/{study}/findings.json")


rule compute_claims:
    """Compute each claim of the paper from the dataset. The ledger gives the verdict."""
    input:
        files=claim_jobs.files,
        results=claim_jobs.results,
    output:
        "results/{study}/findings.json",
    log:
        "results/logs/{study}/findings.log",
    params:
        settings=claim_jobs.settings,
        code=claim_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


workbook_jobs = study_folder.jobs("results/{study}/{study}.xlsx")


rule write_workbook:
    """The study's tables, claims and dataset, for Excel."""
    input:
        files=workbook_jobs.files,
        results=workbook_jobs.results,
    output:
        "results/{study}/{study}.xlsx",
    log:
        "results/logs/{study}/workbook.log",
    params:
        settings=workbook_jobs.settings,
        code=workbook_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
