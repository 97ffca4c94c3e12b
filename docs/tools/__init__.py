"""The programs that write the manual's generated parts, and run its examples. docs/contributing.md says when."""

from pathlib import Path

DOCS = Path(__file__).resolve().parents[1]
ROOT = DOCS.parent
