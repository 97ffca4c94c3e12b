rule motions:
    input:
        study_folder.outputs("motion"),


motion_jobs = study_folder.jobs("results/motions/{motion}.nc")


rule make_motion:
    """Read a record, or fit a wave to a spectrum. `files` are the records and the spectrum, if they are yours."""
    input:
        files=motion_jobs.files,
        results=motion_jobs.results,
    output:
        "results/motions/{motion}.nc",
    log:
        "results/logs/motions/{motion}.log",
    cache: True
    params:
        settings=motion_jobs.settings,
        code=motion_jobs.code,
    priority: 2
    conda:
        "../envs/host.yaml"
    script:
        "../scripts/job.py"
