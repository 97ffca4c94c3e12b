"""One module for each command.

Each imports the library inside its functions, so that `--help` answers at once.
"""
