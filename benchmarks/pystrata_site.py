"""Site response in pystrata. Run it to remake the reference numbers of the tests:

    python benchmarks/pystrata_site.py

It takes nothing from taishin. Darendeli's curves and the effective stress are pystrata's own. It has no Hardin-Drnevich
soil, which is given to it as a dense table.
"""

import json
import math
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pystrata
import yaml
from pystrata.site import DarendeliSoilType, Layer, NonlinearProperty, Profile, SoilType

DATA = Path(__file__).parent.parent / "tests" / "data"
GRAVITY = 9.80665
STEP = 0.01
PEAK = 2.5
DENSE_STRAINS = np.geomspace(1e-7, 0.1, 1000)
CURVE_STRAINS = [1e-6, 1e-5, 1e-4, 1e-3, 1e-2]


def tabulated(unit_weight, strains, modulus_ratio, damping):
    modulus = NonlinearProperty("", strains, modulus_ratio, "mod_reduc")
    return SoilType("", unit_weight, modulus, NonlinearProperty("", strains, damping, "damping"))


def soil_type(layer, mean_stress=101.3):
    unit_weight = layer["density"] * GRAVITY / 1000
    match layer.get("curves"):
        case {"kind": "darendeli", "plasticity_index": index, "ocr": ocr}:
            return DarendeliSoilType(unit_weight, index, ocr, mean_stress, strains=DENSE_STRAINS)
        case {"kind": "hardin_drnevich", "reference_strain": reference, "min_damping": least, "max_damping": most}:
            ratio = reference / (reference + DENSE_STRAINS)
            return tabulated(unit_weight, DENSE_STRAINS, ratio, least * ratio + most * (1 - ratio))
        case {"kind": "table", "strain": strains, "modulus_ratio": ratio, "damping": damping}:
            return tabulated(unit_weight, strains, ratio, damping)
    return SoilType("", unit_weight, None, layer["damping"])


def profile_of(content):
    """In taishin's own sublayers. It is built twice, since the curves need the stresses of the first."""
    pieces = []
    for layer in content["layers"]:
        count = math.ceil(200 * layer["thickness"] / layer["velocity"])
        pieces += [layer | {"thickness": layer["thickness"] / count}] * count
    pieces.append(content["bedrock"] | {"thickness": 0})

    def built(stresses):
        pairs = zip(pieces, stresses, strict=True)
        layers = [Layer(soil_type(piece, stress), piece["thickness"], piece["velocity"]) for piece, stress in pairs]
        return Profile(layers, wt_depth=content["water_table"])

    stresses = []
    for piece, layer in zip(pieces, built([101.3] * len(pieces)), strict=True):
        vertical = layer.stress_vert(layer.thickness / 2, effective=True)
        stresses.append(vertical * (1 + 2 * piece.get("curves", {}).get("k0", 0.5)) / 3)
    return built(stresses)


def response():
    content = yaml.safe_load((DATA / "site" / "profile.yaml").read_text())
    profile = profile_of(content)
    wave = np.loadtxt(DATA / "verification" / "motion.txt")[:, 1]
    motion = pystrata.motion.TimeSeriesMotion("", "", STEP, wave * PEAK / abs(wave).max() / GRAVITY, fa_length=16384)
    # It does not say whether it converged, so it is made to take many iterations.
    calculator = pystrata.propagation.EquivalentLinearCalculator(content["strain_ratio"], -np.inf, 100)
    outcrop = profile.location("outcrop", index=-1)
    calculator(motion, profile, outcrop)

    def acceleration(place):
        return GRAVITY * motion.calc_time_series(calculator.calc_accel_tf(outcrop, place))

    soil = profile[:-1]
    middles = [profile.location("within", depth=layer.depth_mid) for layer in soil]
    return {
        "surface_every_tenth_sample": acceleration(profile.location("outcrop", index=0))[: len(wave) : 10],
        "depth": [layer.depth_mid for layer in soil],
        "peak_strain": [layer.strain_max for layer in soil],
        "modulus_ratio": [layer.shear_mod / layer.initial_shear_mod for layer in soil],
        "damping_ratio": [layer.damping for layer in soil],
        "peak_acceleration": [abs(acceleration(place)).max() for place in middles],
    }


def darendeli(plasticity_index, ocr, mean_stress):
    soil = DarendeliSoilType(18.0, plasticity_index, ocr, mean_stress / 1000, strains=DENSE_STRAINS)
    return {
        "plasticity_index": plasticity_index,
        "ocr": ocr,
        "mean_stress": mean_stress,
        "strain": CURVE_STRAINS,
        "modulus_ratio": rounded(map(soil.mod_reduc, CURVE_STRAINS)),
        "damping": rounded(map(soil.damping, CURVE_STRAINS)),
    }


def rounded(values):
    return [float(f"{float(value):.6g}") for value in values]


def main():
    expected = {"program": f"pystrata {version('pystrata')}", "step": STEP, "peak": PEAK}
    expected |= {name: rounded(values) for name, values in response().items()}
    expected["darendeli"] = [darendeli(0, 1, 5e3), darendeli(15, 1, 100e3), darendeli(60, 4, 400e3)]
    lines = [f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in expected.items()]
    (DATA / "site" / "pystrata.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
