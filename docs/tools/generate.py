"""Writes `docs/reference/`, and the marked blocks of the other pages: `python -m docs.tools.generate`.

A block stands between `<!-- generated: FUNCTION [STUDY] -->` and `<!-- end -->`, with a function of `papers.py`.
"""

import re
from pathlib import Path
from typing import Any

from docs.tools import DOCS, ROOT
from docs.tools.commands import commands_page
from docs.tools.ledgers import ledger_page
from docs.tools.markdown import anchor
from docs.tools.methods import methods_page
from docs.tools.papers import BLOCKS
from docs.tools.python import python_page
from docs.tools.snapshot import SNAPSHOT
from docs.tools.variables import variables_page
from taishin.io.files import read_json
from taishin.workflow import reference

REFERENCE = DOCS / "reference"
_NOTICE = "<!-- `make docs` writes this page. Edit its source, which docs/contributing.md names. -->\n"
_BLOCK = re.compile(r"(<!-- generated: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)
_LINKED_PAGES = ("commands.md", "studies.md", "models.md", "sections.md", "laws.md")


def written_pages() -> list[Path]:
    """Those that a person writes."""
    pages = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
    return [page for page in pages if page.parent != REFERENCE]


def generated() -> dict[Path, str]:
    """The whole text that each generated file should have."""
    studies = read_json(SNAPSHOT)["studies"]
    pages = reference.pages()
    pages["commands.md"] = commands_page()
    pages["python.md"] = python_page()
    pages["methods.md"] = methods_page()
    pages["variables.md"] = variables_page()
    pages = _cross_linked(pages)
    pages |= {f"{name}.md": ledger_page(name, study) for name, study in studies.items()}

    texts = {REFERENCE / name: _NOTICE + text for name, text in pages.items()}
    for page in written_pages():
        text = page.read_text(encoding="utf-8")
        if _BLOCK.search(text):
            texts[page] = _BLOCK.sub(lambda block: _filled(block, studies), text)
    return texts


def _filled(block: re.Match[str], studies: dict[str, Any]) -> str:
    function, *arguments = block[2].split()
    return f"{block[1]}\n{BLOCKS[function](studies, *arguments).strip()}\n\n{block[3]}"


def _cross_linked(pages: dict[str, str]) -> dict[str, str]:
    """A docstring has no links. So `law: muto` or `taishin limit` becomes one to the heading of that name."""
    targets = {}
    for name in _LINKED_PAGES:
        for heading in re.findall(r"^## (`.*`)$", pages[name], re.MULTILINE):
            targets[heading] = f"[{heading}]({name}#{anchor(heading)})"

    def linked(line: str) -> str:
        if line.startswith("#"):
            return line
        return re.sub(r"`[^`]+`", lambda code: targets.get(code[0], code[0]), line)

    return {name: "\n".join(map(linked, text.split("\n"))) for name, text in pages.items()}


def main() -> None:
    texts = generated()
    for page in set(REFERENCE.glob("*.md")) - texts.keys():
        page.unlink()
    for page, text in texts.items():
        page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
