# Every file in config/studies/ is run, unless `studies` lists some or the command line names them.
preset: full
cases_per_job: 24
ensemble: {samples: 8, seed: 0, one_at_a_time: false}   # for `--preset ensemble`
