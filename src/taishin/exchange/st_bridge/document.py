"""The XML of an ST-Bridge file, with the spellings of its versions made alike."""

import math
import re
from functools import cached_property
from pathlib import Path
from xml.etree.ElementTree import Element

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import ParseError, fromstring

from taishin.errors import InputError
from taishin.io.files import read_text

MOST_BYTES = 50_000_000
MM = 1e-3
_VERSIONS = re.compile(r"(1\.[34]|2\.[01])(\.\d+)*")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_LONGEST_TEXT = 60
_LARGEST_NUMBER = 1e12


class Tag:
    """An element. Case and underscores do not count in an attribute's name: `idNode_top` is `id_node_top`."""

    def __init__(self, element: Element) -> None:
        self._element = element
        self.kind = element.tag.rpartition("}")[2]

    @cached_property
    def _attributes(self) -> dict[str, str]:
        return {_key(name): value for name, value in self._element.attrib.items()}

    def __str__(self) -> str:
        """For messages, such as `StbColumn C1 (id 12)`."""
        number = f"(id {self.text('id')})" if self.text("id") else ""
        return " ".join(word for word in (one_line(self.kind), self.text("name"), number) if word)

    def error(self, cause: str) -> InputError:
        return InputError(f"{self}: {cause}")

    @property
    def children(self) -> list["Tag"]:
        return [Tag(child) for child in self._element]

    @property
    def words(self) -> list[str]:
        """Those between its start and its end."""
        return (self._element.text or "").split()

    def inside(self, *kinds: str) -> list["Tag"]:
        """The children of the elements that are reached along these kinds."""
        found = self.children
        for kind in kinds:
            found = [child for tag in found if tag.kind == kind for child in tag.children]
        return found

    def find(self, pattern: str) -> list["Tag"]:
        """The elements at any depth below it whose whole kind matches."""
        matches = re.compile(pattern).fullmatch
        below = (Tag(element) for child in self._element for element in child.iter())
        return [tag for tag in below if matches(tag.kind)]

    def text(self, *names: str) -> str:
        """The first of these attributes that is not blank, or else an empty text."""
        values = (one_line(self._attributes.get(_key(name), "")) for name in names)
        return next((value for value in values if value), "")

    def flag(self, *names: str, default: bool = False) -> bool:
        text = self.text(*names).lower()
        if text not in ("true", "1", "false", "0", ""):
            raise self.error(f"{names[0]} is {text!r}, and should be true or false")
        return text in ("true", "1") if text else default

    def number(self, *names: str, default: float | None = 0.0) -> float:
        """With `default=None`, it must be there."""
        text = self.text(*names)
        if not text:
            if default is None:
                raise self.error(f"has no {names[0]}")
            return default
        value = float(text) if _NUMBER.fullmatch(text) else math.inf
        if abs(value) > _LARGEST_NUMBER:
            raise self.error(f"{names[0]} is {text!r}, which is no usable number")
        return value

    def count(self, *names: str) -> int:
        value = self.number(*names)
        if value < 0 or not value.is_integer():
            raise self.error(f"{names[0]} is {value:g}, which is no count")
        return int(value)

    def size(self, *names: str) -> float:
        """A length that must be there, in mm."""
        value = round(self.number(*names, default=None), 2)
        if value <= 0:
            raise self.error(f"{names[0]} is {value:g}, and should be a size in mm")
        return value


def _key(name: str) -> str:
    return name.replace("_", "").lower()


def one_line(text: str) -> str:
    """Short, and without what could end a line of a message or of a comment."""
    line = " ".join(text.split())[:_LONGEST_TEXT]
    return line if line.isprintable() else "".join(letter for letter in line if letter.isprintable())


def read_document(path: Path) -> Tag:
    """The root. The bytes decide the encoding, since a file that was saved again keeps its old declaration."""
    text = read_text(path, MOST_BYTES).rstrip("\x1a \n")
    text = re.sub(r"\A(\s*)<\?xml[^>]*\?>", r"\1", text)
    try:
        root = Tag(fromstring(text, forbid_dtd=True))
    except DefusedXmlException:
        raise InputError(f"{path}: has a DOCTYPE or entities, which ST-Bridge does not use; remove them") from None
    except ParseError as error:
        raise InputError(_syntax_message(path, text, error)) from None
    if root.kind != "ST_BRIDGE":
        raise InputError(f"{path}: is XML of {one_line(root.kind)}, and not of ST_BRIDGE")
    if not _VERSIONS.fullmatch(root.text("version")):
        raise InputError(f"{path}: has the version {root.text('version')!r}; ST-Bridge 1.3, 1.4, 2.0 and 2.1 are read")
    return root


def _syntax_message(path: Path, text: str, error: ParseError) -> str:
    line, _ = error.position
    if not text.lstrip().startswith("<"):
        return f"{path}: is not XML, so it is no ST-Bridge file"
    if "<ST_BRIDGE" in text and "</ST_BRIDGE>" not in text:
        return f"{path}, line {line}: is cut off before </ST_BRIDGE>; export or copy it again"
    return f"{path}, line {line}: is not well-formed XML: {str(error).partition(':')[0]}"
