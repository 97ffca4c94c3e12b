"""What `taishin run` shows in place of Snakemake's log."""
