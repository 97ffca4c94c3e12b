"""The areas of a floor's slabs in plan, and the part of them that is nearest to each column."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats

Polygon = list[tuple[float, float]]


class PlanArea(NamedTuple):
    area: float
    centre: tuple[float, float]
    gyration_radius_squared: float


def plan_area(polygons: Sequence[Polygon]) -> PlanArea:
    """Of all the polygons together, by the shoelace formulas. Their area must not be zero."""
    origin = np.array(polygons[0][0])
    area = 0.0
    first_moments = np.zeros(2)
    polar_moment = 0.0
    for polygon in polygons:
        here = np.array(polygon) - origin
        following = np.roll(here, -1, axis=0)
        cross = here[:, 0] * following[:, 1] - following[:, 0] * here[:, 1]
        cross *= np.sign(cross.sum())
        area += cross.sum() / 2
        first_moments += cross @ (here + following) / 6
        polar_moment += cross @ (here**2 + here * following + following**2).sum(axis=1) / 12
    centre = first_moments / area
    # Rounding keeps a symmetric plan from twisting by round-off.
    x, y = (origin + centre).round(9).tolist()
    return PlanArea(float(area), (x, y), float(polar_moment / area - centre @ centre))


def area_of(polygon: Polygon) -> float:
    pairs = zip(polygon, polygon[1:] + polygon[:1], strict=True)
    return abs(sum(x * next_y - next_x * y for (x, y), (next_x, next_y) in pairs)) / 2


def holds(polygon: Polygon, x: float, y: float) -> bool:
    """Whether a point lies inside, where a ray from it crosses the outline an odd number of times."""
    crossings = 0
    for (x1, y1), (x2, y2) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        if (y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1):
            crossings += 1
    return crossings % 2 == 1


def tributary_shares(polygons: Sequence[Polygon], points: Floats) -> Floats:
    """The share of the polygons' area that is nearer to each point than to any other. Points at one place share it."""
    areas = np.zeros(len(points))
    for polygon in polygons:
        corners = np.array(polygon)
        distances = np.linalg.norm(corners[:, None] - points, axis=2)
        # No part of the polygon is further from its nearest point than this.
        reach = distances.max(axis=0).min()
        size = np.linalg.norm(corners - corners[0], axis=1).max()
        near = np.flatnonzero(distances[0] <= reach + size + 1e-9)
        for index in near:
            areas[index] += _nearest_area(polygon, points[index], points[near])
    return areas / areas.sum()


def _nearest_area(polygon: Polygon, point: Floats, points: Floats) -> float:
    steps = points - point
    lengths = np.linalg.norm(steps, axis=1)
    is_apart = lengths > 1e-6
    for other in np.argsort(lengths)[np.count_nonzero(~is_apart) :]:
        polygon = _clipped(polygon, steps[other].tolist(), float(steps[other] @ (point + steps[other] / 2)))
        if not polygon:
            return 0.0
    return area_of(polygon) / np.count_nonzero(~is_apart)


def _clipped(polygon: Polygon, normal: Sequence[float], limit: float) -> Polygon:
    """The part where `normal · point <= limit` (Sutherland and Hodgman)."""
    beyond = [normal[0] * x + normal[1] * y - limit for x, y in polygon]
    kept = []
    for index, (x, y) in enumerate(polygon):
        last_x, last_y = polygon[index - 1]
        if (beyond[index - 1] > 0) != (beyond[index] > 0):
            share = beyond[index - 1] / (beyond[index - 1] - beyond[index])
            kept.append((last_x + share * (x - last_x), last_y + share * (y - last_y)))
        if beyond[index] <= 0:
            kept.append((x, y))
    return kept
