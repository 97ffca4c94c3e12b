"""An imported model as text for a person to edit: one line for each section, node and member."""

import textwrap
from typing import Any

from taishin.exchange.st_bridge.notes import HEADINGS, Notes
from taishin.io.yaml_files import flow_text

_WIDTH = 120


def model_text(content: dict[str, Any], notes: Notes) -> str:
    lines = _head_comment(notes)
    for key, value in content.items():
        if key == "floors":
            lines += ["floors:", *(line for floor in value for line in _floor_lines(floor))]
        elif isinstance(value, dict) and key != "damping":
            lines += [f"{key}:", *(f"  {_pair(name, entry)}" for name, entry in value.items())]
        else:
            lines.append(_pair(key, value))
    return "\n".join(lines) + "\n"


def _pair(key: str | int, value: Any) -> str:
    return flow_text({key: value})[1:-1]


def _head_comment(notes: Notes) -> list[str]:
    lines = ["# Imported from ST-Bridge. Lengths are in m. A member's name ends in its id in that file, after #."]
    for heading in HEADINGS:
        if notes.under(heading):
            lines += ["#", f"# {heading.capitalize()}:"]
        for note in notes.under(heading):
            text = f"WARNING: {note.full()}" if note.is_doubt else note.full()
            lines += textwrap.wrap(text, _WIDTH, initial_indent="# - ", subsequent_indent="#   ")
    return lines


def _floor_lines(floor: dict[str, Any]) -> list[str]:
    lines: list[str] = []
    for key, value in floor.items():
        lead = "    " if lines else "  - "
        if isinstance(value, list):
            lines += _wrapped(f"{lead}{key}: [", [flow_text([item])[1:-1] for item in value])
        else:
            lines.append(lead + _pair(key, value))
    return lines


def _wrapped(start: str, items: list[str]) -> list[str]:
    """A list whose lines break only between its items."""
    lines = [start + items[0]]
    for item in items[1:]:
        if len(lines[-1]) + len(item) + 3 > _WIDTH:
            lines[-1] += ","
            lines.append(f"      {item}")
        else:
            lines[-1] += f", {item}"
    lines[-1] += "]"
    return lines
