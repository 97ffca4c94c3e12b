"""The base of a wall under rising curvature, by plane sections."""

import numpy as np
from scipy.optimize import brentq

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.members.wall import PEAK_STRAIN, WallSection

_STRIPS = 100


class PlaneSection:
    """Concrete follows a parabola to its strength, holds it, and takes no tension. Bars are bilinear.

    A column's bars are lumped at its centre, and the web's are smeared along it. Strain is positive in tension.
    """

    def __init__(self, section: WallSection, hardening: float = 0.0) -> None:
        if section.column_bar_area is None or section.web_vertical_ratio is None:
            raise InputError("a plane-section analysis needs column_bar_area and web_vertical_ratio")
        self._section, self._hardening = section, hardening
        across = (np.arange(_STRIPS) + 0.5) / _STRIPS - 0.5
        web, column = across * section.clear_length, section.length / 2 + across * section.column_depth
        web_strip = section.thickness * section.clear_length / _STRIPS
        self._concrete_places = np.concatenate([web, column, -column])
        self._concrete_areas = np.repeat([web_strip, section.column_area / _STRIPS], [_STRIPS, 2 * _STRIPS])
        self._bar_places = np.append(web, [section.length / 2, -section.length / 2])
        self._bar_areas = np.repeat([section.web_vertical_ratio * web_strip, section.column_bar_area], [_STRIPS, 2])
        self._bar_strengths = np.repeat([section.web_yield_strength, section.bar_yield_strength], [_STRIPS, 2])

    def bend(self, curvature: float) -> tuple[float, float]:
        """The moment, and the strain at the centroid that balances the axial load."""
        reach = curvature * (self._section.length + self._section.column_depth) + 0.1

        def unbalanced(strain: float) -> float:
            return self._resultants(strain, curvature)[0] + self._section.axial_load

        if unbalanced(reach) <= 0:
            raise InputError("axial_load: is more tension than the bars can carry")
        strain = brentq(unbalanced, -reach, reach, xtol=1e-14)
        return self._resultants(strain, curvature)[1], strain

    def _resultants(self, strain: float, curvature: float) -> tuple[float, float]:
        shortening = np.clip(-(strain + curvature * self._concrete_places) / PEAK_STRAIN, 0, 1)
        concrete = -self._section.concrete_strength * shortening * (2 - shortening) * self._concrete_areas
        elastic = STEEL_MODULUS * (strain + curvature * self._bar_places)
        plastic = np.clip(elastic, -self._bar_strengths, self._bar_strengths)
        bars = (plastic + self._hardening * (elastic - plastic)) * self._bar_areas
        return concrete.sum() + bars.sum(), concrete @ self._concrete_places + bars @ self._bar_places
