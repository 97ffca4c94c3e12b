"""The HTML report: an overview, and a page for each study. It has no script, and works offline."""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from taishin.language import Phrase, Piece, language_tag, listed, plain_text, tr, translated
from taishin.presentation.digits import number_pieces
from taishin.presentation.items import STAND_IN_MARK
from taishin.presentation.japanese_font import font_file, licence_file
from taishin.presentation.markup import as_html
from taishin.report import terms
from taishin.report.bands import SURE
from taishin.report.study_page import MOST_ROWS, study_content

_TEMPLATES = Path(__file__).parent / "templates"
_JAPANESE_LETTER = re.compile("[\u3000-\u9fff\uff00-\uffef]")
_LONGEST_VALUE = 120


def pages(summaries: list[Path], earlier: list[str], shown: list[Path]) -> dict[str, str | Path]:
    """By file name, the text of each page, and the files to copy beside them.

    `earlier` names the studies that this run did not bring up to date. `shown` are the folders of figures and tables,
    which lie beside the summaries.
    """
    studies = sorted((study_content(path, earlier) for path in summaries), key=_place)
    environment = _environment()
    texts = {study["page"]: environment.get_template("study.html").render(study=study) for study in studies}
    texts["index.html"] = environment.get_template("index.html").render(studies=studies)
    # Many computers outside Japan have no font for it.
    needs_font = any(_JAPANESE_LETTER.search(text) for text in texts.values())
    fonts = {f"fonts/{file.name}": file for file in (font_file(), licence_file()) if needs_font}
    return texts | fonts


def _place(study: dict[str, Any]) -> tuple[bool, bool, str]:
    """What this run made comes first, and of that the papers, by their authors."""
    abstract = study["abstract"]
    return study["earlier"], not abstract, abstract["heading"] if abstract else ""


def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: _set(value.pieces) if isinstance(value, Phrase) else value,
    )
    environment.filters |= {"set": _set, "cell": _cell, "plain": plain_text, "translated": translated, "listed": listed}
    environment.globals |= {
        "tr": tr,
        "language": language_tag(),
        "font": font_file().name,
        "mark": STAND_IN_MARK,
        "most_rows": MOST_ROWS,
        "sure": 100 * SURE,
        "verdicts": terms.verdict_names(),
        "bases": terms.basis_names(),
        "standings": terms.standing_names(),
        "origins": terms.origin_names(),
    }
    return environment


def _set(pieces: Iterable[Piece]) -> Markup:
    return Markup(as_html(pieces))


def _cell(value: Any) -> str:
    """An input or a computed value, as people read it."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, float):
        return _set(number_pieces(value))
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, dict | list) else str(value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[: _LONGEST_VALUE - 1]}…"
