"""A `general_frame` in OpenSees."""

from collections import defaultdict

from taishin.exchange.opensees.domain import MOTIONS, Domain
from taishin.exchange.opensees.floors import IN_PLAN, Floors
from taishin.exchange.opensees.members import Members
from taishin.exchange.opensees.springs import damper, elastic_springs
from taishin.models.general.layout import Layout
from taishin.models.general_frame import GeneralFrame

_ROUND_OFF = 1e-11


def write_general_frame(model: GeneralFrame) -> Floors:
    layout = model.layout()
    domain = Domain(3)
    floors = Floors(domain, model, layout.floors.storeys, None, base=layout.floors.elevations[0])
    nodes = _add_nodes(floors, layout)
    for name, weight in layout.floors.weights.items():
        domain.weights[nodes[name]] += weight

    members = Members(floors)
    for storey in floors.centres:
        domain.heading(f"The members of storey {storey}")
        for element in layout.elements:
            if element.storey == storey and (element.mechanics.planes or element.mechanics.axial):
                start, end = element.nodes
                members.add(element, (nodes[start], nodes[end]))

    if layout.dampers:
        domain.heading("Dampers")
    for line in layout.dampers:
        start, end = line.entry.nodes
        entry = line.entry.in_storey(line.storey)
        damper(domain, (nodes[start], nodes[end]), entry, line.storey, line.along, f"damper {line.name}")
    if model.p_delta:
        _add_p_delta(domain, layout, nodes)
    return floors


def _resisted_motions(layout: Layout) -> dict[str, set[str]]:
    """The motions of each node that something resists. OpenSees needs the others fixed."""
    motions: dict[str, set[str]] = defaultdict(set)
    lines = [(line.entry.nodes, line.along) for line in layout.dampers]
    for element in layout.elements:
        if element.mechanics.planes:
            for node in element.nodes:
                motions[node].update(MOTIONS[3] if node in layout.turning else "xyz")
        elif element.mechanics.axial:
            lines.append((element.nodes, element.axes[0]))
    for ends, along in lines:
        for node in ends:
            motions[node].update(axis for axis, share in zip("xyz", along, strict=True) if abs(share) > _ROUND_OFF)
    return motions


def _add_nodes(floors: Floors, layout: Layout) -> dict[str, int]:
    """Return the number of each node, by its name."""
    domain = floors.domain
    domain.heading("Nodes")
    nodes = {}
    resisted = _resisted_motions(layout)
    for name, place in layout.places.items():
        if name not in resisted:
            continue
        support = layout.model.supports.get(name)
        stiffnesses = {motion: support.stiffness(motion) if support else 0.0 for motion in MOTIONS[3]}
        free = {motion for motion in resisted[name] if stiffnesses[motion] is not None}
        label = f"node {name}" if name in layout.model.nodes else name
        number = layout.floor_of.get(name, 0)
        nodes[name] = floors.node(number, place, label, free - set(IN_PLAN) if number else free)

        if springs := {motion: stiffness for motion, stiffness in stiffnesses.items() if stiffness}:
            ground = domain.node(place, f"the ground under {label}", free=())
            elastic_springs(domain, (ground, nodes[name]), springs, f"the support of {label}", damped=True)
    return nodes


def _add_p_delta(domain: Domain, layout: Layout, nodes: dict[str, int]) -> None:
    domain.heading("P-delta: minus the weight on each column over its height")
    for stack, load in zip(layout.floors.stacks, layout.floors.stack_loads, strict=True):
        if load:
            head = nodes[stack.head]
            foot = domain.follower(nodes[stack.foot], f"sways with node {stack.foot}", domain.places[head])
            stiffnesses = dict.fromkeys("xy", -load / stack.height)
            elastic_springs(domain, (foot, head), stiffnesses, f"from node {stack.foot} to {stack.head}", damped=False)
