"""Reads a language's catalogue: a YAML file that gives each English text in that language."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from taishin.errors import InputError
from taishin.io.yaml_files import line_of, read_yaml
from taishin.language import PLACEHOLDER, SYMBOL, Language, speaking

_SHIPPED = Path(__file__).parent / "languages"
SOURCE_LANGUAGE = "en"


def shipped_languages() -> list[str]:
    return [SOURCE_LANGUAGE, *sorted(path.stem for path in _SHIPPED.glob("*.yaml"))]


@contextmanager
def in_language(language: str = SOURCE_LANGUAGE, motion_titles: Mapping[str, str] | None = None) -> Iterator[None]:
    """`language` is a shipped one, or the path of a user's catalogue. A user's `ja.yaml` adds to the shipped one."""
    tag = Path(language).stem
    catalogue = shipped_catalogue(tag)
    if language not in shipped_languages():
        catalogue = catalogue | read_catalogue(Path(language))
    with speaking(Language(tag, catalogue, motion_titles or {})):
        yield


@cache
def shipped_catalogue(tag: str) -> dict[str, str]:
    path = _SHIPPED / f"{tag}.yaml"
    return read_catalogue(path) if path.is_file() else {}


def read_catalogue(path: Path) -> dict[str, str]:
    content = read_yaml(path) or {}
    if not isinstance(content, dict):
        raise InputError(f"{path}: should give each English text and its translation, as in `Storey: Étage`")
    for english, translation in content.items():
        problem = _problem_with(english, translation)
        if problem:
            raise InputError(f"{path}, line {line_of(path, [english])}: {problem}")
    return content


def _problem_with(english: object, translation: object) -> str:
    if not isinstance(english, str) or not isinstance(translation, str) or not translation:
        return "an entry needs a text on each side; put it in quotes"
    if _placeholders(english) != _placeholders(translation):
        return (
            f"the translation needs the same placeholders as the English: {' '.join(_placeholders(english)) or 'none'}"
        )
    if not set(SYMBOL.findall(translation)) <= set(SYMBOL.findall(english)):
        return "the translation has a symbol between dollar signs that the English lacks"
    return ""


def _placeholders(text: str) -> list[str]:
    return sorted({found[0] for found in PLACEHOLDER.finditer(SYMBOL.sub("", text))})
