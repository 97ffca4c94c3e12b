rule claims:
    input:
        study_folder.outputs("ledger"),


index_jobs = study_folder.jobs("results/{study}/index.csv")


rule write_index:
    """The paper's figures and tables in its own order, each with our counterpart or why there is none."""
    input:
        files=index_jobs.files,
        results=index_jobs.results,
    output:
        "results/{study}/index.csv",
    log:
        "results/logs/{study}/index.log",
    localrule: True
    params:
        settings=index_jobs.settings,
        code=index_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


summary_jobs = study_folder.jobs("results/{study}/summary.json")


rule summarise:
    """Judge a study's claims, and list the origins of its inputs. `files` are the published claims and its YAML files."""
    input:
        files=summary_jobs.files,
        results=summary_jobs.results,
    output:
        "results/{study}/summary.json",
    log:
        "results/logs/{study}/summary.log",
    localrule: True
    params:
        settings=summary_jobs.settings,
        code=summary_jobs.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


ledger_job = study_folder.jobs("results/claims.csv")


rule write_ledger:
    """The claims of all the summaries, in one table."""
    input:
        files=ledger_job.files,
        results=ledger_job.results,
    output:
        report("results/claims.csv", category="Claims"),
    log:
        "results/logs/ledger.log",
    localrule: True
    params:
        settings=ledger_job.settings,
        code=ledger_job.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"


report_job = study_folder.jobs("results/report")


rule write_report:
    """The HTML pages, from the summaries, figures and tables."""
    input:
        files=report_job.files,
        results=report_job.results,
    output:
        directory("results/report"),
    log:
        "results/logs/report.log",
    localrule: True
    params:
        settings=report_job.settings,
        code=report_job.code,
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
