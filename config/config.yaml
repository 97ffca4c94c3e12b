# Every file in config/studies/ is run, unless `studies` lists some or the command line names them.
preset: full
trials: false   # true, or `--trials`, also runs those that the studies declare
cases_per_job: 48
ensemble: {samples: 8, seed: 0, one_at_a_time: false}   # for `--preset ensemble`
figures: {width: 170 mm, formats: [png, pdf], language: en}   # also `style: my.mplstyle`; see docs/guides/figures.md
plugins: []   # modules of this folder with laws or kinds of study of your own
user: {}      # free for rules of your own
