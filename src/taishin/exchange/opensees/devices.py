"""Bearings and tuned masses."""

from taishin.errors import InputError
from taishin.exchange.opensees.domain import Argument, Domain, X, Y
from taishin.exchange.opensees.floors import Floors, Plan
from taishin.exchange.opensees.materials import elastic, has_speed_dependent_friction
from taishin.exchange.opensees.springs import Ends, elastic_springs, spring
from taishin.hysteresis.bearing import Bearing
from taishin.hysteresis.friction_pendulum import FrictionPendulum
from taishin.hysteresis.law import Law
from taishin.hysteresis.lead_rubber import LeadRubber

_UPRIGHT = ("-orient", 0.0, 0.0, 1.0, 1.0, 0.0, 0.0)
_SETTLEMENT = 1e-6
"""Of a slider under its weight, in m."""


def add_isolator(floors: Floors, storey: int, plan: Plan, law: Law, note: str) -> None:
    """A bearing in a storey, which acts in every direction that the floors move in."""
    _add_in_plan(floors.domain, floors.seats(storey, plan), _undamped(law), "x" if floors.axis else "xy", note)


def add_tuned_masses(floors: Floors) -> None:
    domain = floors.domain
    for index, tuned in enumerate(floors.tuned_masses, 1):
        name = f"tuned mass {index}"
        domain.heading(name.capitalize())
        number = floors.floor_under(tuned)
        seat = floors.seat(number, number, floors.place_of(tuned))
        axes = "x" if floors.axis else tuned.direction or "xy"
        node = domain.node(domain.places[seat], name, free=axes)
        domain.mass(node, **dict.fromkeys(axes, tuned.mass))
        for label, law in tuned.springs.items():
            _add_in_plan(domain, (seat, node), _undamped(law), axes, label)


def _undamped(law: Law) -> Law:
    return law.model_copy(update={"damped": False})


def _add_in_plan(domain: Domain, ends: Ends, law: Law, axes: str, note: str) -> None:
    if not has_speed_dependent_friction(law) and not (isinstance(law, Bearing) and axes == "xy"):
        for axis in axes:
            spring(domain, ends, law, X if axis == "x" else Y, note)
        return
    if type(law) not in (LeadRubber, FrictionPendulum):
        raise InputError(f"the law '{law.law}' cannot be exported: OpenSees has nothing to stand for it")
    assert isinstance(law, Bearing)
    if has_speed_dependent_friction(law):
        assert isinstance(law, FrictionPendulum)
        _add_slider(domain, ends, law, axes, note)
        return
    slider_stiffness, last_slope, strength, *_ = law.parameters()
    stiffness = slider_stiffness + last_slope
    no_stiffening = (0.0, 2.0)
    shear = (stiffness, strength, last_slope / stiffness, *no_stiffening)
    domain.new("element", "elastomericBearingPlasticity", *ends, *shear, *_other_ways(domain, 0.0), note=note)


def _add_slider(domain: Domain, ends: Ends, law: FrictionPendulum, axes: str, note: str) -> None:
    """A flat slider under the bearing's weight, beside the spring that the curved surface makes."""
    assert law.slow_friction
    assert law.friction_rate
    foot, top = ends
    # The weight rests on a node of its own, which follows the top in plan and is free to settle.
    # Across a guided stroke it has no mass, and the slider carries it along.
    loaded = domain.follower(top, f"the top of {note}", also_free="xyz")
    domain.weights[loaded] += law.weight
    slider_stiffness, last_slope, *_ = law.parameters()
    friction = domain.shared("frictionModel", "VelDependent", law.slow_friction, law.friction, law.friction_rate)
    others = _other_ways(domain, law.weight / _SETTLEMENT)
    domain.new("element", "flatSliderBearing", foot, loaded, friction, slider_stiffness, *others, note=note)
    elastic_springs(domain, ends, dict.fromkeys(axes, last_slope), f"the curvature of {note}", damped=False)


def _other_ways(domain: Domain, vertical_stiffness: float) -> list[Argument]:
    nothing = elastic(domain, 0.0)
    return ["-P", elastic(domain, vertical_stiffness), "-T", nothing, "-My", nothing, "-Mz", nothing, *_UPRIGHT]
