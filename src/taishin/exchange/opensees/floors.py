"""Rigid floors, and the nodes that move with them."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from taishin.constants import GRAVITY, Axis
from taishin.exchange.opensees.domain import Argument, Domain
from taishin.exchange.opensees.materials import elastic
from taishin.exchange.opensees.springs import Ends, elastic_springs
from taishin.models.frame import FrameModel
from taishin.models.general_frame import GeneralFrame
from taishin.models.shear import ShearModel
from taishin.models.space_frame import SpaceFrame
from taishin.models.storeys import Storey
from taishin.models.tuned_masses import TunedMass

Building = ShearModel | FrameModel | GeneralFrame | SpaceFrame
Plan = tuple[float, float]
IN_PLAN = ("x", "y", "rz")
_LINK_FREQUENCY = 2e4
"""Of a floor's mass on one stiff link, in rad/s. It lengthens a period of 0.05 s by under 0.01 %."""
_SAME_PLACE = 1e-6


class Floors:
    """Floors count from 1, and 0 is the ground. A planar model lies along OpenSees' x, whatever its own `axis`.

    Attributes
    ----------
    centres
        The node that has the mass of each floor, by the floor's number.
    isolated
        The numbers of the isolation storeys.
    motions
        Those that a floor has.
    has_diaphragms
        Whether `rigidDiaphragm` ties nodes to the floors. Otherwise `equalDOF` does, in 3D through stiff links.
    """

    def __init__(
        self,
        domain: Domain,
        model: Building,
        storeys: Sequence[Storey],
        axis: Axis | None,
        isolated: Iterable[int] = (),
        base: float = 0.0,
        stiff_links: bool = False,
    ) -> None:
        self.domain = domain
        self.storeys = storeys
        self.axis = axis
        self.tuned_masses = model.tuned_masses
        self.isolated = sorted(isolated)
        self.motions = ("x",) if axis else IN_PLAN
        self.elevations = list(accumulate((storey.height for storey in storeys), initial=base))
        # OpenSees' modal damping misreads the mode shapes of nodes on a diaphragm.
        self.has_diaphragms = not axis and not stiff_links and model.damping.kind != "modal"
        self.centres: dict[int, int] = {}
        self._seats: dict[tuple[int, Plan], Ends] = {}
        self._tips: dict[tuple[int, Plan], int] = {}

        domain.heading("The floors' centres of mass")
        for number in range(1, len(storeys) + 1):
            place = (*self.centre(number), self.elevations[number])
            self.centres[number] = domain.node(place, f"floor {number}", self.motions)
            domain.mass(self.centres[number], **self.masses(number))

    def masses(self, number: int) -> dict[str, float]:
        """By motion. Across its stroke a tuned mass is carried along, and counts at its floor's centre."""
        storey = self.storeys[number - 1]
        if self.axis:
            return {"x": storey.mass}
        masses = {"x": storey.mass, "y": storey.mass, "rz": storey.inertia or 0.0}
        for tuned in self.tuned_masses:
            if tuned.direction and self.floor_under(tuned) == number:
                masses["y" if tuned.direction == "x" else "x"] += tuned.mass
        return masses

    def floor_under(self, tuned: TunedMass) -> int:
        return tuned.storey or len(self.storeys)

    def place_of(self, tuned: TunedMass) -> Plan:
        return self.in_plan(tuned.at or self.centre(self.floor_under(tuned)))

    def centre(self, number: int) -> Plan:
        return self.in_plan(self.storeys[number - 1].centre)

    def in_plan(self, place: Plan | None) -> Plan:
        return (0.0, 0.0) if self.axis or place is None else place

    def node(self, number: int, place: ArrayLike, note: str, free: Iterable[str] = ()) -> int:
        """A node that a floor moves in plan. Of its other motions, all but `free` are fixed."""
        domain = self.domain
        if not number:
            return domain.node(place, note, free)
        x, y, _ = np.asarray(place)
        if not self.has_diaphragms:
            return self._follower(number, (x, y), self.motions, place, note, free)
        # rigidDiaphragm ties only nodes at its own height.
        node = domain.node((x, y, self.elevations[number]), note, [*self.motions, *free])
        domain.diaphragm(self.centres[number], node)
        domain.move(node, place)
        return node

    def node_on_line(self, number: int, plan: Plan, sway: str, place: ArrayLike, note: str, free: Iterable[str]) -> int:
        """A node of a plane frame, which runs through `plan` and needs only the floor's motion `sway`."""
        if not number or self.has_diaphragms:
            return self.node(number, place, note, free)
        return self._follower(number, plan, [sway], place, note, free)

    def _follower(
        self, number: int, plan: Plan, motions: Sequence[str], place: ArrayLike, note: str, free: Iterable[str]
    ) -> int:
        leader = self._tip(number, plan)
        node = self.domain.node(place, note, [*motions, *free])
        self.domain.follow(leader, node, motions)
        return node

    def _tip(self, number: int, plan: Plan) -> int:
        """The end of a stiff link from a floor's centre to a place in plan."""
        domain = self.domain
        if self.axis or math.dist(plan, self.centre(number)) < _SAME_PLACE:
            return self.centres[number]
        if (number, plan) not in self._tips:
            tip = domain.node((*plan, self.elevations[number]), f"a point of floor {number}", IN_PLAN)
            masses = self.masses(number)
            sliding, turning = (elastic(domain, masses[motion] * _LINK_FREQUENCY**2) for motion in ("x", "rz"))
            parts: list[Argument] = ["-mat", sliding, sliding, turning, "-dir", 1, 3, 5, "-orient", 0.0, 0.0, 1.0]
            domain.new("element", "twoNodeLink", self.centres[number], tip, *parts, note="a stiff link")
            self._tips[number, plan] = tip
        return self._tips[number, plan]

    def seats(self, storey: int, plan: Plan = (0.0, 0.0)) -> Ends:
        """Two nodes at one place, which move with the floor below a storey and with that above it."""
        if (storey, plan) not in self._seats:
            self._seats[storey, plan] = (self.seat(storey - 1, storey, plan), self.seat(storey, storey, plan))
        return self._seats[storey, plan]

    def seat(self, number: int, level: int, plan: Plan) -> int:
        """A node that moves with the floor `number`, and lies at the height of the floor `level`."""
        if number and self.domain.dimensions == 1:
            return self.centres[number]
        note = f"moves with floor {number}" if number else "the ground"
        return self.node(number, (*plan, self.elevations[level]), note)

    def add_p_delta(self) -> None:
        """In each storey, the weight above it leans as a negative spring at that weight's centre."""
        self.domain.heading("P-delta: minus the weight over the storey's height")
        loads = [(number, storey.mass, storey.inertia or 0.0) for number, storey in enumerate(self.storeys, 1)]
        plans = [self.centre(number) for number in self.centres]
        for tuned in self.tuned_masses:
            loads.append((self.floor_under(tuned), tuned.mass, 0.0))
            plans.append(self.place_of(tuned))
        numbers, masses, inertias = np.transpose(loads)

        for number in sorted(set(self.centres) - set(self.isolated)):
            above = numbers >= number
            mass = masses[above].sum()
            places = np.array(plans)[above]
            centre = masses[above] @ places / mass
            inertia = inertias[above].sum() + masses[above] @ ((places - centre) ** 2).sum(axis=1)
            leaning = {"x": mass, "y": mass, "rz": inertia}
            height = self.storeys[number - 1].height
            stiffnesses = {motion: -leaning[motion] * GRAVITY / height for motion in self.motions}
            ends = self.seats(number, (centre[0], centre[1]))
            elastic_springs(self.domain, ends, stiffnesses, f"storey {number}", damped=False)
