"""Sphinx's settings for `make docs`. The pages are plain Markdown, and index.md gives their order."""

from importlib.metadata import version as installed_version

from taishin.presentation.japanese_font import font_file, licence_file

project = "taishin"
copyright = "The taishin developers"
release = installed_version("taishin")

extensions = ["myst_parser"]
myst_heading_anchors = 3
# They would turn `--dt` and quotes into other characters.
smartquotes = False

html_theme = "furo"
html_title = "taishin"
html_copy_source = False
html_use_index = False
# Many computers outside Japan have no font for Japanese.
html_static_path = ["static", str(font_file()), str(licence_file())]
html_css_files = ["manual.css"]
