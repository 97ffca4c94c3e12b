"""The commands of an OpenSees model, as lines of Python."""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from taishin.arrays import Floats
from taishin.errors import InputError

Argument = str | int | float

MOTIONS = {1: ("x",), 2: ("x", "z", "ry"), 3: ("x", "y", "z", "rx", "ry", "rz")}
"""A node's degrees of freedom, by the number of dimensions. z is up, and a plane model lies along x."""
_COORDINATES = {1: [0], 2: [0, 2], 3: [0, 1, 2]}
_MOST_LETTERS = 200

X, Y, Z = np.eye(3)


def literal(value: Argument) -> str:
    """Python's spelling of an argument. Twelve digits hide round-off, so that equal things get equal lines."""
    if isinstance(value, str):
        return json.dumps(value)
    if isinstance(value, int | np.integer):
        return str(int(value))
    if not math.isfinite(value):
        raise InputError(f"a number of the script would be {value}")
    text = f"{value + 0.0:.12g}"
    return text if "." in text or "e" in text else f"{text}.0"


def remark(text: str) -> str:
    """A comment of one line. A user's text cannot end it, nor change how the line is shown."""
    letters = "".join(letter if letter.isprintable() else " " for letter in text[:_MOST_LETTERS])
    return f"# {letters}".rstrip()


def call(command: str, *arguments: Argument, note: str = "") -> str:
    line = f"ops.{command}({', '.join(map(literal, arguments))})"
    return f"{line}  {remark(note)}" if note else line


class Domain:
    """Numbers the nodes, elements and materials, and keeps the lines that make them.

    Attributes
    ----------
    lines
        Of the function that is being written.
    weights
        The downward load on each node, in N.
    substitutes
        Sentences on what stands in for something that OpenSees does not have.
    has_whole_members
        Whether an element holds parts that yield in series with elastic ones.
    """

    def __init__(self, dimensions: int) -> None:
        self.dimensions = dimensions
        self.motions = MOTIONS[dimensions]
        self.lines: list[str] = []
        self.places: dict[int, Floats] = {}
        self.weights: dict[int, float] = defaultdict(float)
        self.substitutes: list[str] = []
        self.has_whole_members = False
        self.mass_count = 0
        self.unknown_count = 0
        self._counts: Counter[str] = Counter()
        self._shared: dict[str, int] = {}
        self._leaders: dict[tuple[int, str], int] = {}
        self._diaphragms: dict[int, int] = {}
        self._fixed: set[tuple[int, str]] = set()

    def write(self, command: str, *arguments: Argument, note: str = "") -> None:
        self.lines.append(call(command, *arguments, note=note))

    def heading(self, text: str) -> None:
        self.lines += ["", remark(text)]

    def take_lines(self) -> list[str]:
        """End a function of the script."""
        lines = self.lines
        self.lines = []
        return lines

    def substitute(self, sentence: str) -> None:
        if sentence not in self.substitutes:
            self.substitutes.append(sentence)

    def next_tag(self, command: str) -> int:
        self._counts[command] += 1
        return self._counts[command]

    def new(self, command: str, kind: str, *arguments: Argument, note: str = "") -> int:
        tag = self.next_tag(command)
        self.write(command, kind, tag, *arguments, note=note)
        return tag

    def shared(self, command: str, kind: str, *arguments: Argument, note: str = "") -> int:
        """Elements copy their materials, sections and transformations, so equal ones are written once."""
        key = call(command, kind, *arguments)
        if key not in self._shared:
            self._shared[key] = self.new(command, kind, *arguments, note=note)
        return self._shared[key]

    def components(self, vector: ArrayLike) -> list[float]:
        """Those of a place or a direction that the model has."""
        return np.asarray(vector, float)[_COORDINATES[self.dimensions]].round(12).tolist()

    def numbers(self, motions: Iterable[str]) -> list[int]:
        """OpenSees' numbers for those of these motions that a node has."""
        return [self.motions.index(motion) + 1 for motion in motions if motion in self.motions]

    def node(self, place: ArrayLike, note: str, free: Iterable[str] = MOTIONS[3]) -> int:
        """A node that is fixed in all but the motions `free`."""
        node = self.next_tag("node")
        self.places[node] = np.array(place, float)
        self.write("node", node, *self.components(place), note=note)
        fixed = set(self.motions) - set(free)
        if fixed:
            self.write("fix", node, *(int(motion in fixed) for motion in self.motions))
        self._fixed.update((node, motion) for motion in fixed)
        self.unknown_count += len(self.motions) - len(fixed)
        return node

    def free_motions(self, node: int) -> list[str]:
        return [motion for motion in self.motions if (node, motion) not in self._fixed]

    def move(self, node: int, place: ArrayLike) -> None:
        """A constraint keeps the places that its nodes had when it was made."""
        before = self.components(self.places[node])
        for number, (old, new) in enumerate(zip(before, self.components(place), strict=True), 1):
            if old != new:
                self.write("setNodeCoord", node, number, new)
        self.places[node] = np.array(place, float)

    def mass(self, node: int, **masses: float) -> None:
        values = [float(masses.get(motion, 0.0)) for motion in self.motions]
        self.write("mass", node, *values)
        self.mass_count += sum(value > 0 for value in values)

    def follow(self, leader: int, node: int, motions: Sequence[str]) -> None:
        """Give `node` these motions of `leader`. OpenSees takes no chain of constraints, so each goes to its head."""
        by_leader = defaultdict(list)
        for motion in motions:
            self._leaders[node, motion] = self._leaders.get((leader, motion), leader)
            by_leader[self._leaders[node, motion]].append(motion)
        for head, shared in by_leader.items():
            self.write("equalDOF", head, node, *self.numbers(shared))
        self.unknown_count -= len(motions)

    def diaphragm(self, centre: int, node: int) -> None:
        self.write("rigidDiaphragm", 3, centre, node)
        self._diaphragms[node] = centre
        self.unknown_count -= 3

    def follower(self, leader: int, note: str, place: ArrayLike | None = None, also_free: Iterable[str] = ()) -> int:
        """A node that sways as `leader` does, and lies at `place` or else where that does."""
        x, y, _ = self.places[leader]
        if centre := self._diaphragms.get(leader):
            node = self.node((x, y, self.places[centre][2]), note, ["x", "y", "rz", *also_free])
            self.diaphragm(centre, node)
            self.move(node, self.places[leader] if place is None else place)
            return node
        sways = [motion for motion in self.free_motions(leader) if motion in ("x", "y")]
        node = self.node(self.places[leader] if place is None else place, note, [*sways, *also_free])
        self.follow(leader, node, sways)
        return node
