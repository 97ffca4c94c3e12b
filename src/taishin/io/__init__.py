"""Reading and writing: text, YAML, tables, datasets and their provenance."""
