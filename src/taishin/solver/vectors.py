"""Operations on whole vectors, for compiled code. Their lengths are padded to fill the lanes."""

from taishin.arrays import Floats
from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, add_product, load, spread, store, total


@inlined
def dot(a: Floats, b: Floats) -> float:
    products = spread(0.0)
    for at in range(0, len(a), WIDTH):
        products = add_product(products, load(a, at), load(b, at))
    return total(products)


@inlined
def add_scaled(vector: Floats, factor: float, other: Floats) -> None:
    """`vector += factor * other`."""
    for at in range(0, len(vector), WIDTH):
        store(vector, at, add_product(load(vector, at), spread(factor), load(other, at)))


@inlined
def copy(source: Floats, target: Floats) -> None:
    for at in range(0, len(source), WIDTH):
        store(target, at, load(source, at))
