"""Springs and dampers between two nodes."""

import numpy as np

from taishin.arrays import Floats
from taishin.exchange.opensees.domain import Argument, Domain, X, Y, Z
from taishin.exchange.opensees.materials import elastic, material
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import Law
from taishin.hysteresis.oil_damper import OilDamper
from taishin.hysteresis.viscous_damper import ViscousDamper
from taishin.models.dampers import Dampers
from taishin.models.isolation import acting_law

Ends = tuple[int, int]


def is_damped(law: Law) -> bool:
    return law.damped and not law.rate_dependent


def zero_length(
    domain: Domain, ends: Ends, materials: dict[int, int], note: str, damped: bool, *orientation: Argument
) -> None:
    """`materials` has a material for each of some directions, by OpenSees' numbers."""
    parts: list[Argument] = ["-mat", *materials.values(), "-dir", *materials]
    domain.new("element", "zeroLength", *ends, *parts, "-doRayleigh", int(damped), *orientation, note=note)


def elastic_springs(domain: Domain, ends: Ends, stiffnesses: dict[str, float], note: str, damped: bool) -> None:
    """`stiffnesses` are by motion. Those that the nodes do not have are left out."""
    materials = {}
    for motion, stiffness in stiffnesses.items():
        for number in domain.numbers([motion]):
            materials[number] = elastic(domain, stiffness)
    zero_length(domain, ends, materials, note, damped)


def spring(domain: Domain, ends: Ends, law: Law, along: Floats, note: str, lever: float = 1.0) -> None:
    """A spring in the direction `along`, whose law sees `lever` times the displacement between its nodes.

    Nodes that lie apart must lie along that direction.
    """
    if lever != 1:
        law = law.scaled(lever)
    start, end = (np.array(domain.components(domain.places[node])) for node in ends)
    if length := float(np.linalg.norm(end - start)):
        strained = material(domain, law, length * lever)
        domain.new("element", "Truss", *ends, 1.0, strained, "-doRayleigh", int(is_damped(law)), note=note)
        return

    direction = 1
    orientation: list[Argument] = []
    if np.array_equal(along, Y):
        direction = 2
    elif not np.array_equal(along, X):
        # A plane model's vectors have three components too, of which the last is 0.
        first = np.pad(domain.components(along), (0, 3 - domain.dimensions))
        second = np.cross(Z if abs(first[2]) < 0.9 else X, first)
        orientation = ["-orient", *first.tolist(), *second.tolist()]
    zero_length(domain, ends, {direction: material(domain, law, lever)}, note, is_damped(law), *orientation)


def damper(
    domain: Domain,
    ends: Ends,
    entry: Dampers,
    storey: int,
    along: Floats,
    note: str,
    isolated: bool = False,
    lever: float = 1.0,
) -> None:
    """The device that `entry` has in a storey, and its support."""
    size = entry.size(storey)
    sized = entry if size == 1 else entry.scaled(size)
    device = acting_law(sized.device, isolated)
    support = sized.support_stiffness
    start, end = ends
    if support and isinstance(device, OilDamper | ViscousDamper):
        # OpenSees gives these no tangent, so a node between them and their support would not converge.
        device = device.model_copy(update={"stiffness": 1 / (1 / device.stiffness + 1 / support)})
    elif support:
        # Only its motion along the damper counts, so one axis is enough.
        axis = "xyz"[abs(along).argmax()]
        between = domain.node(domain.places[start], f"between {note} and its support", free=[axis])
        law = Elastic(stiffness=support, damped=is_damped(device))
        spring(domain, (start, between), law, along, f"support of {note}", lever)
        start = between
    spring(domain, (start, end), device, along, note, lever)
