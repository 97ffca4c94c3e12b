# taishin run -- --workflow-profile slurm
# Add your site's `slurm_account` and `slurm_partition` under default-resources. See docs/guides/cluster.md.
executor: slurm
jobs: 100
retries: 2
latency-wait: 60
# The plugin's default of 40 s is longer than most of these jobs.
slurm-init-seconds-before-status-checks: 10

# Megabytes and minutes. Each retry asks for twice as much.
default-resources:
  mem_mb: 1000 * 2 ** (attempt - 1)
  runtime: 5 * 2 ** (attempt - 1)
set-resources:
  solve:
    mem_mb: 1500 * 2 ** (attempt - 1)
    runtime: 45 * 2 ** (attempt - 1)
  solve_trial:
    mem_mb: 1500 * 2 ** (attempt - 1)
    runtime: 120 * 2 ** (attempt - 1)
  solve_sample:
    mem_mb: 1500 * 2 ** (attempt - 1)
    runtime: 120 * 2 ** (attempt - 1)

# As in profiles/default, which this one replaces.
keep-going: true
rerun-incomplete: true
max-checksum-file-size: 1GB
scheduler: greedy
scheduler-subsample: 300
