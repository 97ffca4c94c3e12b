"""The kinds of study that a user configures."""
