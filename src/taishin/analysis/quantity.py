"""One result of one case, before it has its place in a dataset."""

from typing import NamedTuple

from numpy.typing import ArrayLike


class Quantity(NamedTuple):
    dims: tuple[str, ...]
    values: ArrayLike
    units: str
    long_name: str
