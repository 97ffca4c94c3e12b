cores: all
keep-going: true
rerun-incomplete: true
# Without a checksum, a large result that was only touched or copied would count as changed.
max-checksum-file-size: 1GB
scheduler: greedy
# Snakemake schedules once a second for each job that has finished, and each round looks at the files of this many jobs.
scheduler-subsample: 8
