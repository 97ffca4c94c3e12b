cores: all
keep-going: true
rerun-incomplete: true
# Without a checksum, a large result that was only touched or copied would count as changed.
max-checksum-file-size: 1GB
scheduler: greedy
# A round of scheduling looks at every job that is ready, which is too slow for thousands.
scheduler-subsample: 300
