# Snakemake's lint asks each rule for an environment. This one has no Python, so a job runs in Snakemake's own, which is
# where taishin is installed. requirements.lock holds the versions that are tested.
name: taishin-host
dependencies: []
