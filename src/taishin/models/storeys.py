"""Rigid floors, and the gauges that every building has."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from taishin.constants import GRAVITY, Axis
from taishin.settings import Coordinate, Length, Mass, Positive, Settings
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear, Signal, Total
from taishin.solver.structure import Floor


class Storey(Settings):
    height: Length
    """From floor to floor."""
    mass: Mass
    """Of the floor above the storey."""
    inertia: Positive | None = None
    """Of that floor about its centre of mass in kg m2, in 3D."""
    centre: tuple[Coordinate, Coordinate] | None = None
    """Of mass in plan, in 3D."""

    def motion_at(self, floor: Floor, axis: Axis, offset: float) -> Linear:
        """The floor's motion along `axis`, on the line that lies at `offset` across that axis."""
        x, y = self.centre or (0.0, 0.0)
        return floor.x - (offset - y) * floor.rz if axis == "x" else floor.y + (offset - x) * floor.rz


def add_floors(builder: Builder, storeys: Sequence[Storey], axis: Axis | None) -> None:
    """Floors that move along `axis` alone or, without one, along both axes and about the vertical."""
    elevations = accumulate(storey.height for storey in storeys)
    for number, (storey, elevation) in enumerate(zip(storeys, elevations, strict=True), 1):
        x, y, rz = Linear(), Linear(), Linear()
        if axis != "y":
            x = builder.unknown(f"the sway of storey {number} along x", storey.mass, "x")
        if axis != "x":
            y = builder.unknown(f"the sway of storey {number} along y", storey.mass, "y")
        if axis is None:
            rz = builder.unknown(f"the twist of storey {number}", storey.inertia or 0.0)
        builder.floors.append(Floor(elevation, storey.mass, x, y, rz))


def drifts(motions: Sequence[Linear]) -> list[Linear]:
    """Each storey's share of the motions of the floors."""
    return [above - below for below, above in pairwise([Linear(), *motions])]


def add_p_delta(builder: Builder, storeys: Sequence[Storey]) -> None:
    """Each floor's weight leans on every storey below it, spread in plan as its mass is."""
    floors = builder.floors
    for index, storey in enumerate(storeys):
        carried = storeys[index:]
        mass = sum(above.mass for above in carried)
        x, y = (sum(above.mass * (above.centre or (0, 0))[axis] for above in carried) / mass for axis in (0, 1))
        inertia = sum(
            (above.inertia or 0) + above.mass * ((above.centre[0] - x) ** 2 + (above.centre[1] - y) ** 2)
            for above in carried
            if above.centre
        )
        pairs = list(zip(storeys, floors, strict=True))
        leaning = {
            "x": ([own.motion_at(floor, "x", y) for own, floor in pairs], mass),
            "y": ([own.motion_at(floor, "y", x) for own, floor in pairs], mass),
            "rz": ([floor.rz for floor in floors], inertia),
        }
        for name, (motions, amount) in leaning.items():
            if drift := drifts(motions)[index]:
                stiffness = -amount * GRAVITY / storey.height
                builder.geometric(drift, stiffness, name=f"P-delta {name} storey {index + 1}", storey=index + 1)


def add_floor_gauges(builder: Builder, frames: Mapping[str, Sequence[Linear]]) -> None:
    """Floor motions, storey shears, and the drift of each frame, given as its motion at each floor."""
    floors = builder.floors
    by_storey = {"storey": range(1, len(floors) + 1)}
    for axis, ground in (("x", Total.GROUND_X), ("y", Total.GROUND_Y)):
        motions = [getattr(floor, axis) for floor in floors]
        if not any(motions):
            continue
        absolute = [motion.as_signal(Signal.ACCELERATION) for motion in motions]
        relative = [acceleration - Linear.of(Signal.TOTAL, ground) for acceleration in absolute]
        shears = list(accumulate(motion.as_signal(Signal.RESISTANCE) for motion in reversed(motions)))[::-1]
        for name, expressions, units, long_name in (
            ("displacement", motions, "m", "displacement of the centre of mass relative to the ground"),
            ("absolute_acceleration", absolute, "m/s2", "absolute acceleration of the centre of mass"),
            ("relative_acceleration", relative, "m/s2", "acceleration of the centre of mass relative to the ground"),
            ("storey_shear", shears, "N", "restoring storey shear"),
        ):
            builder.gauge(f"{name}_{axis}", expressions, by_storey, units, f"{long_name}, along {axis}")
    if any(floor.rz for floor in floors):
        builder.gauge("displacement_rz", [floor.rz for floor in floors], by_storey, "rad", "rotation of the floor")

    heights = [above - below for below, above in pairwise([0.0, *(floor.elevation for floor in floors)])]
    ratios = [drift / h for motions in frames.values() for drift, h in zip(drifts(motions), heights, strict=True)]
    by_frame = {"frame": list(frames)}
    builder.gauge("frame_drift", ratios, by_frame | by_storey, "rad", "storey drift ratio along the frame")
    roofs = [motions[-1] for motions in frames.values()]
    builder.gauge("frame_roof_displacement", roofs, by_frame, "m", "displacement of the top along the frame")
