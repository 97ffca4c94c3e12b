cores: all
keep-going: true
rerun-incomplete: true
# A rule only hands its job to a worker process, so it needs no Snakemake process of its own.
force-use-threads: true
# The workflow takes a lock of its own, which a crash cannot leave behind.
nolock: true
# Without a checksum, a large result that was only touched or copied would count as changed.
max-checksum-file-size: 1GB
scheduler: greedy
# A round of scheduling looks at every job that is ready, which is too slow for thousands.
scheduler-subsample: 300
