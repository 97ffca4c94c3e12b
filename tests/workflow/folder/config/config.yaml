cases_per_job: 2
plugins: [probe]
