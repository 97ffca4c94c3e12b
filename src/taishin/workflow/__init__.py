"""What a study declares, the plan of a study folder, and what Snakemake's rules and jobs call."""
