"""The workflow, settings, data and examples that come with the package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]


def shipped(name: str) -> Path:
    """A file or folder by its name in the checkout. A wheel carries it inside the package."""
    carried = _PACKAGE / "shipped"
    checkout = _PACKAGE.parents[1]
    return (carried if carried.is_dir() else checkout) / name
