"""What the study computes for each of the paper's claims."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import get_args

import xarray as xr

from taishin.constants import KN
from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr, translated
from taishin.papers.piers.published import claim_id
from taishin.papers.piers.settings import Code
from taishin.workflow.findings import Finding

CASES = ["A", "B", "C", "D"]
_NOT_BLIND = "The code's edition and factors were chosen with Table 3 in view, so this is no blind prediction."


def findings(dataset: Path) -> Iterator[Finding]:
    data = read_dataset(dataset)
    for case, code in product(CASES, get_args(Code)):
        if case in data["case"]:
            pier = data.sel(case=case, code=code)
            yield _capacity(claim_id(case, code, "capacity"), pier)
            yield _code_shear(claim_id(case, code, "code_shear"), pier)
        else:
            yield _not_run(claim_id(case, code, "capacity"))
            yield _not_run(claim_id(case, code, "code_shear"))

    if all(case in data["case"] for case in CASES):
        yield from _conclusions(data.sel(case=CASES, variant="lattice"))
    else:
        yield _not_run("piers.flexural_failures")
        yield _not_run("piers.ec8_strongest")
        yield _not_run("piers.displacement_order")
        yield _not_run("piers.shear_margin")


def _not_run(claim: str) -> Finding:
    return Finding(claim, None, "These settings leave out a case that it needs.", motions=[])


def _capacity(claim: str, pier: xr.Dataset) -> Finding:
    """Va of Table 3."""
    capacity = pier["capacity"] / KN
    fibre_beam = capacity.sel(variant="fibre").item()
    with_p_delta = capacity.sel(variant="p_delta").item()
    note = tr(
        "The fibre beam gives {beam:.0f} kN, and the mesh with P-delta {mesh:.0f} kN.",
        beam=fibre_beam,
        mesh=with_p_delta,
    )
    return Finding(claim, capacity.sel(variant="lattice").item(), note, motions=[])


def _code_shear(claim: str, pier: xr.Dataset) -> Finding:
    """Vd of Table 3."""
    concrete = pier["code_shear_concrete"].item() / KN
    hoops = pier["code_shear_hoops"].item() / KN
    note = tr(
        "The design value in the plastic hinge: {concrete:.0f} kN from the concrete and {hoops:.0f} kN from hoops.",
        concrete=concrete,
        hoops=hoops,
    )
    return Finding(claim, pier["code_shear"].item() / KN, sentences(note, translated(_NOT_BLIND)), motions=[])


def _conclusions(piers: xr.Dataset) -> Iterator[Finding]:
    """The claims on all sixteen piers together."""
    note = "The mesh reaches 90 % of the fibre beam's capacity, and ends the push with 80 % of its force."
    yield Finding("piers.flexural_failures", int(piers["flexural"].sum()), note, motions=[])

    strongest = piers["capacity"].idxmax("code").values.tolist()
    note = tr("The strongest by case: {codes}.", codes=listed(strongest))
    yield Finding("piers.ec8_strongest", strongest.count("EC8"), note, motions=[])

    peaks = piers["peak_displacement"]
    relative_peaks = (peaks / peaks.mean("code")).mean("case")
    ductile = relative_peaks.sel(code=["JSCE", "NZ"]).mean().item()
    strong = relative_peaks.sel(code=["Caltrans", "EC8"]).mean().item()
    note = tr("{ductile:.2f} for JSCE and NZ, and {strong:.2f} for Caltrans and EC8.", ductile=ductile, strong=strong)
    yield Finding("piers.displacement_order", ductile > strong, note)

    margins = (piers["code_shear"] / piers["capacity"]).stack(pier=("case", "code"))
    case, code = margins["pier"].values[margins.values.argmin()]
    note = tr(
        "The least Vd / Va is {least:.3f}, in the {code} pier of Case {case}.",
        least=margins.min().item(),
        code=code,
        case=case,
    )
    yield Finding("piers.shear_margin", int((margins > 1).sum()), note, motions=[])
