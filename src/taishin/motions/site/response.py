"""Carries a bedrock motion up through a soil profile, and says where the result is in doubt.

- The analysis is equivalent linear, by SHAKE's recursion with the modulus `G (√(1 − 4h²) + 2ih)`.
- Neighbouring layers of one soil are joined, and then cut into sublayers that a wave crosses within 5 ms.
- Iteration ends when strains change by under 0.01 %. Failure after 500 rounds is an error.
- Zeros are added until the ground rests. The result outlasts the record while it rings above 1 % of its peak.
- Two components share one soil, softened by their resultant strain.

A peak strain over 1 % gives a warning. Nonlinear analyses start to differ at 0.04 to 1 % (doi:10.1193/021215EQS029MR1).
Pore pressure and liquefaction are not modelled.
"""

import re

import numpy as np
import xarray as xr

from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.motions.record import Record
from taishin.motions.site.curves import Tabulated
from taishin.motions.site.iteration import Solution, solve
from taishin.motions.site.profile import Profile
from taishin.motions.site.sublayers import Sublayers, split
from taishin.warning import keeps_warnings, warn

STRAIN_LIMIT = 0.01
"""The peak shear strain beyond which an equivalent linear analysis is not relied on."""
_SOIL_SPECTRUM = re.compile(r"kokuji:[\w-]+:soil|ec8:[^:]+: *[CDE]", re.IGNORECASE)
"""Ground B of Eurocode 8 is left out: it is as stiff as the engineering bedrock of Japanese practice."""
_FREQUENCIES = np.geomspace(0.05, 50, 2001)


@keeps_warnings
def site_response(profile: Profile, motion: Record) -> xr.Dataset:
    """The motion of the ground's surface, by equivalent linear analysis.

    Parameters
    ----------
    profile
        The soil, from `read_profile`.
    motion
        That of an outcrop of the bedrock, at its full strength. Two components pass through one soil, which is
        softened by the resultant of their strains.

    Returns
    -------
    xarray.Dataset
        The surface's `acceleration` and any `transverse_acceleration` (m/s2) over `time`, which go on after the motion
        while the ground rings. `Record.from_dataset` makes a record of them. Over `depth` (m), for each sublayer:
        `peak_strain`, `modulus_ratio`, `damping_ratio`, `peak_acceleration` (m/s2), `thickness` (m) and `layer`.
        Over `frequency` (Hz), the surface over the outcrop: `amplification`, `phase` (rad), and
        `initial_amplification` at small strain.
    """
    if not np.isfinite(motion.components).all():
        raise InputError("the motion has samples that are not finite")
    _warn_of_surface_target(motion)
    sublayers = split(profile)
    solution = solve(sublayers, motion)
    _warn_of_strains(sublayers, solution)
    dataset = _surface_record(solution, motion, profile).to_dataset()
    dataset.update(_by_depth(sublayers, solution))
    dataset.update(_by_frequency(sublayers, solution))
    dataset["iterations"] = variable((), solution.iterations, "1", "iterations on the strains")
    return dataset


def _warn_of_surface_target(motion: Record) -> None:
    target = motion.notes.get("target", "")
    if _SOIL_SPECTRUM.match(target):
        cause = f"the motion is fitted to {target}, which has the soil's amplification in it already"
        warn("site response", f"{cause}; fit it to a spectrum of the bedrock")


def _warn_of_strains(sublayers: Sublayers, solution: Solution) -> None:
    profile = sublayers.profile
    for index, layer in enumerate(profile.layers):
        peak = solution.peak_strain[sublayers.layer == index].max(initial=0)
        effective = profile.strain_ratio * peak
        if peak > STRAIN_LIMIT:
            cause = f"its peak shear strain of {100 * peak:.3g} % is over {100 * STRAIN_LIMIT:g} %"
            advice = "an equivalent linear analysis does not hold there, so check the motion with a nonlinear one"
            warn("site response", f"{profile.layer_name(index)}: {cause}; {advice}")
        if isinstance(layer.curves, Tabulated) and effective > layer.curves.last_strain:
            cause = f"its effective strain of {100 * effective:.3g} % is past the end of its table"
            advice = f"the values at {100 * layer.curves.last_strain:g} % were used, so extend the table"
            warn("site response", f"{profile.layer_name(index)}: {cause}; {advice}")


def _surface_record(solution: Solution, motion: Record, profile: Profile) -> Record:
    """What the notes say of a fit to a target is not true of the surface, so they are renamed."""
    notes = {key if key == "stand_in" else f"bedrock_{key}": note for key, note in motion.notes.items()}
    soil = profile.title or "the soil"
    notes["source"] = f"{motion.notes.get('source', 'a motion')}, carried up through {soil}"
    notes["site"] = soil
    transverse = None if motion.transverse is None else solution.surface[:, 1]
    return Record(solution.surface[:, 0], motion.dt, notes=notes, transverse=transverse)


def _by_depth(sublayers: Sublayers, solution: Solution) -> xr.Dataset:
    modulus_ratio, damping = sublayers.properties(solution.effective_strain)
    data = {
        "layer": variable("depth", sublayers.layer + 1, "1", "layer of the profile, counted from the surface"),
        "thickness": variable("depth", sublayers.thickness, "m", "thickness of the sublayer"),
        "peak_strain": variable("depth", solution.peak_strain, "1", "peak shear strain"),
        "modulus_ratio": variable("depth", modulus_ratio, "1", "secant shear modulus over that at small strain"),
        "damping_ratio": variable("depth", damping, "1", "damping ratio of the soil"),
        "peak_acceleration": variable("depth", solution.peak_acceleration, "m/s2", "peak absolute acceleration"),
    }
    return xr.Dataset(data, {"depth": variable("depth", sublayers.depth, "m", "depth of the middle of the sublayer")})


def _by_frequency(sublayers: Sublayers, solution: Solution) -> xr.Dataset:
    transfer = sublayers.column(solution.effective_strain).to_surface(_FREQUENCIES)
    initial = sublayers.column(np.zeros(len(sublayers.depth))).to_surface(_FREQUENCIES)
    data = {
        "amplification": variable("frequency", np.abs(transfer), "1", "surface over outcrop"),
        "phase": variable("frequency", np.angle(transfer), "rad", "phase of the surface less that of the outcrop"),
        "initial_amplification": variable("frequency", np.abs(initial), "1", "surface over outcrop at small strain"),
    }
    return xr.Dataset(data, {"frequency": variable("frequency", _FREQUENCIES, "Hz", "frequency")})
