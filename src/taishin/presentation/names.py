"""What figures and tables call the things that a study names: its motions, groups of springs and panels."""

import re
from collections import Counter
from collections.abc import Iterable
from string import ascii_lowercase

from taishin.language import Phrase, language_tag, listed, motion_title, tr
from taishin.presentation.catalogues import SOURCE_LANGUAGE


def motion_titles(names: Iterable[str]) -> dict[str, Phrase]:
    """The title of each motion. Motions that have the same title are numbered."""
    titles = {name: motion_title(name) for name in names}
    counts = Counter(titles.values())
    seen: Counter[str] = Counter()
    for name, title in titles.items():
        if counts[title] > 1:
            seen[title] += 1
            titles[name] = tr("{title} ({number})", title=title, number=seen[title])
    return titles


def group_title(group: str) -> Phrase:
    """The groups that taishin names itself are put in words. A user's name stays as it is."""
    own = {
        "beam": tr("Beams"),
        "brace": tr("Braces"),
        "column": tr("Columns"),
        "column_shear": tr("Column shear springs"),
        "damper": tr("Dampers"),
        "frame": tr("Main frame"),
        "wall": tr("Walls"),
        "wall_shear": tr("Wall shear springs"),
    }
    return own.get(group) or tr("{name}", name=str(group))


def device_title(name: str) -> str:
    """The words of a device's name that are taishin's own are translated. A user's stay as they are."""
    own = {"damper": tr("Damper"), "tuned mass": tr("Tuned mass")}
    words = []
    for part in re.split(r"\b(damper|tuned mass|storey \d+)\b", name):
        if re.fullmatch(r"storey \d+", part):
            words.append(tr("Storey {number}", number=int(part.removeprefix("storey "))))
        elif part.strip():
            words.append(own.get(part) or tr("{name}", name=part.strip()))
    return name_or_words(name, listed(words))


def lettered(index: int, title: str) -> Phrase:
    """A panel's title, after (a), (b) and so on."""
    return tr("({letter}) {title}", letter=ascii_lowercase[index], title=title)


def name_or_words(name: str, words: Phrase) -> str:
    """A cell that programs read. In English it keeps the name that the config or the dataset has."""
    return name if language_tag() == SOURCE_LANGUAGE else words
