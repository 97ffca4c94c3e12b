"""The base of a wall under rising curvature, by plane sections."""

import numpy as np
from scipy.optimize import brentq

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.members.wall import PEAK_STRAIN, WallSection

_STRIPS = 100
"""The number of strips in the web, and in each column."""


class PlaneSection:
    """A wall's section, cut into strips. Strain is positive in tension.

    Concrete follows a parabola to its strength, holds that strength, and takes no tension. Bars are
    bilinear. A column's bars are lumped at its centre, and the web's are smeared along the web.
    """

    def __init__(self, section: WallSection, hardening: float = 0.0) -> None:
        if section.column_bar_area is None or section.web_vertical_ratio is None:
            raise InputError("a plane-section analysis needs column_bar_area and web_vertical_ratio")
        self._section = section
        self._hardening = hardening

        # Positions are measured along the wall from its centroid.
        strip_centres = (np.arange(_STRIPS) + 0.5) / _STRIPS - 0.5
        column_centre = section.length / 2
        web = strip_centres * section.clear_length
        column = column_centre + strip_centres * section.column_depth

        web_strip_area = section.thickness * section.clear_length / _STRIPS
        column_strip_area = section.column_area / _STRIPS
        self._concrete_positions = np.concatenate([web, column, -column])
        self._concrete_areas = np.repeat([web_strip_area, column_strip_area], [_STRIPS, 2 * _STRIPS])

        # One bar stands in each strip of the web, and one in each column.
        bar_counts = [_STRIPS, 2]
        areas = [section.web_vertical_ratio * web_strip_area, section.column_bar_area]
        strengths = [section.web_yield_strength, section.bar_yield_strength]
        self._bar_positions = np.append(web, [column_centre, -column_centre])
        self._bar_areas = np.repeat(areas, bar_counts)
        self._bar_strengths = np.repeat(strengths, bar_counts)

    def bend(self, curvature: float) -> tuple[float, float]:
        """The moment (N m), and the strain at the centroid that balances the axial load."""
        section = self._section

        def unbalanced_force(strain: float) -> float:
            tension, _ = self._force_and_moment(strain, curvature)
            return tension + section.axial_load

        # At this strain, in tension or in compression, the whole section has yielded.
        strain_limit = curvature * (section.length + section.column_depth) + 0.1
        if unbalanced_force(strain_limit) <= 0:
            raise InputError("axial_load: is more tension than the bars can carry")
        strain = brentq(unbalanced_force, -strain_limit, strain_limit, xtol=1e-14)
        _, moment = self._force_and_moment(strain, curvature)
        return moment, strain

    def _force_and_moment(self, strain: float, curvature: float) -> tuple[float, float]:
        """The axial tension and the moment, for this strain at the centroid."""
        concrete_strains = strain + curvature * self._concrete_positions
        shortening = np.clip(-concrete_strains / PEAK_STRAIN, 0, 1)
        concrete_stresses = -self._section.concrete_strength * shortening * (2 - shortening)
        concrete_forces = concrete_stresses * self._concrete_areas

        elastic = STEEL_MODULUS * (strain + curvature * self._bar_positions)
        plastic = np.clip(elastic, -self._bar_strengths, self._bar_strengths)
        bar_stresses = plastic + self._hardening * (elastic - plastic)
        bar_forces = bar_stresses * self._bar_areas

        force = concrete_forces.sum() + bar_forces.sum()
        moment = concrete_forces @ self._concrete_positions + bar_forces @ self._bar_positions
        return force, moment
