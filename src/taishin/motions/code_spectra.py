"""The elastic spectra of Eurocode 8 and ASCE 7, in m/s2 at 5 % damping.

Those of EN 1998-1:2004 are horizontal, with the recommended values. Its formulas end at 4 s. Here the last branch goes
on, at constant displacement, and Annex A is not applied. That of ASCE 7-16 and 7-22 is the two-period spectrum.

Both agree with independent programs, `streng` and `asce7-16`, and have not been compared with the standards' own text.
"""

from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.motions.target_names import Asce7, Eurocode8


class _Shape(NamedTuple):
    """`S`, and then `T_B`, `T_C` and `T_D` in s."""

    soil_factor: float
    plateau_start: float
    plateau_end: float
    displacement_start: float


# The recommended values of EN 1998-1:2004, Tables 3.2 and 3.3, by type and ground. A national annex may differ.
_EUROCODE_SHAPES = {
    (1, "A"): _Shape(1.00, 0.15, 0.40, 2.0),
    (1, "B"): _Shape(1.20, 0.15, 0.50, 2.0),
    (1, "C"): _Shape(1.15, 0.20, 0.60, 2.0),
    (1, "D"): _Shape(1.35, 0.20, 0.80, 2.0),
    (1, "E"): _Shape(1.40, 0.15, 0.50, 2.0),
    (2, "A"): _Shape(1.00, 0.05, 0.25, 1.2),
    (2, "B"): _Shape(1.35, 0.05, 0.25, 1.2),
    (2, "C"): _Shape(1.50, 0.10, 0.25, 1.2),
    (2, "D"): _Shape(1.80, 0.10, 0.30, 1.2),
    (2, "E"): _Shape(1.60, 0.05, 0.25, 1.2),
}


def eurocode_spectrum(site: Eurocode8, period: Floats) -> Floats:
    """The horizontal elastic spectrum. Beyond 4 s, where the standard's ends, its last branch goes on."""
    soil_factor, t_b, t_c, t_d = _EUROCODE_SHAPES[site.spectrum_type, site.ground]
    amplification = np.select(
        [period <= t_b, period <= t_c, period <= t_d],
        [1 + period / t_b * (2.5 - 1), 2.5, 2.5 * t_c / period],
        2.5 * t_c * t_d / period**2,
    )
    return site.ground_acceleration * soil_factor * amplification


def asce_spectrum(site: Asce7, period: Floats) -> Floats:
    """The two-period design spectrum, which ASCE 7-16 and 7-22 share."""
    s_ds, s_d1, t_l = site
    t_s = s_d1 / s_ds
    t_0 = 0.2 * t_s
    return np.select(
        [period < t_0, period <= t_s, period <= t_l],
        [s_ds * (0.4 + 0.6 * period / t_0), s_ds, s_d1 / period],
        s_d1 * t_l / period**2,
    )
