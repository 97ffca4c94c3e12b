"""A `shear` or a `frame` model in OpenSees."""

from collections.abc import Mapping

from taishin.arrays import Floats
from taishin.exchange.opensees.devices import add_isolator
from taishin.exchange.opensees.domain import Domain, X
from taishin.exchange.opensees.floors import Floors, Plan
from taishin.exchange.opensees.materials import has_speed_dependent_friction
from taishin.exchange.opensees.members import Members
from taishin.exchange.opensees.plane_frames import PlaneFrameWriter
from taishin.exchange.opensees.springs import damper, spring
from taishin.hysteresis.law import Law
from taishin.models.dampers import damper_names
from taishin.models.frame import FrameModel
from taishin.models.isolation import acting_law
from taishin.models.sections.elastic import ElasticSection
from taishin.models.shear import ShearModel, clearances
from taishin.solver.structure import Structure


def write_shear_model(model: ShearModel, structure: Structure) -> Floors:
    domain = Domain(3 if _has_sliders(structure) else 1)
    floors = Floors(domain, model, model.storeys, "x", clearances(model.storeys))
    _add_storey_springs(floors, model)
    for entry, name in zip(model.dampers, damper_names(model.dampers), strict=True):
        domain.heading(f"Dampers: {name}")
        for storey in entry.numbers:
            damper(domain, floors.seats(storey), entry, storey, X, f"{name} storey {storey}", storey in floors.isolated)
    if model.p_delta:
        floors.add_p_delta()
    return floors


def write_frame_model(model: FrameModel, structure: Structure) -> Floors:
    domain = Domain(2 if model.axis and not _has_sliders(structure) else 3)
    # Hinges share motions with their joints. On diaphragms that takes stiff springs, and a far longer run.
    has_hinges = any(isinstance(section, ElasticSection) and section.hinge for section in model.sections.values())
    isolated = clearances(model.storeys)
    floors = Floors(domain, model, model.storeys, model.axis, isolated, stiff_links=has_hinges)
    members = Members(floors)
    writers = []
    for index, (frame, name) in enumerate(zip(model.frames, model.frame_names, strict=True)):
        writer = PlaneFrameWriter(floors, members, model, index, structure)
        writer.add_members()
        if any(frame.springs):
            domain.heading(f"The springs of frame {name}")
        for storey, laws in enumerate(frame.springs, 1):
            _add_springs(floors, storey, laws, writer.plan, writer.along)
        writers.append(writer)

    _add_storey_springs(floors, model)
    for entry, name in zip(model.dampers, damper_names(model.dampers), strict=True):
        domain.heading(f"Dampers: {name}")
        writers[model.frame_index(entry)].add_dampers(entry, name)
    for bearings, name in zip(model.bearings, damper_names(model.bearings), strict=True):
        domain.heading(f"Bearings: {name}")
        for number, place in enumerate(bearings.at, 1):
            add_isolator(floors, bearings.storey, place, bearings.device, f"{name} place {number}")
    if model.p_delta:
        floors.add_p_delta()
    return floors


def _has_sliders(structure: Structure) -> bool:
    """They are elements in 3D, even under a planar model."""
    return any(has_speed_dependent_friction(listed.law) for listed in structure.springs)


def _add_storey_springs(floors: Floors, model: ShearModel | FrameModel) -> None:
    if any(storey.springs for storey in model.storeys):
        floors.domain.heading("The storeys' springs")
    for number, storey in enumerate(model.storeys, 1):
        _add_springs(floors, number, storey.springs, (0.0, 0.0), X)


def _add_springs(floors: Floors, storey: int, laws: Mapping[str, Law], plan: Plan, along: Floats) -> None:
    for group, law in laws.items():
        note = f"{group} storey {storey}"
        if has_speed_dependent_friction(law):
            add_isolator(floors, storey, plan, law, note)
        else:
            spring(floors.domain, floors.seats(storey, plan), acting_law(law, storey in floors.isolated), along, note)
