"""What the study computes for each of the paper's claims."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import get_args

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.papers.piers.published import claim_id
from taishin.papers.piers.settings import Code
from taishin.workflow.findings import Finding

CASES = "ABCD"
_LEFT_OUT = "These settings leave out a case that it needs."
_NOT_BLIND = "The code's edition and factors were chosen with Table 3 in view, so this is no blind prediction."
_MARGINAL = "It agrees with the settings that are shipped, so look for the cause in what was changed."
# docs/studies/piers.md has the runs behind these.
_CAUSES = {
    "piers.a.nz.capacity": (
        "Of the 7 m piers this one has the fewest bars, so the axial load gives much of its capacity. Neither the mesh "
        "nor the shaft's weight explains it. The paper's lost concrete law is the likely cause, which the text cannot "
        "confirm."
    ),
    "piers.c.nz.capacity": (
        "This pier has the fewest bars of all, so the axial load gives much of its capacity. Without the shaft's "
        "weight it agrees, and the paper does not say whether it counted that."
    ),
}


def findings(dataset: Path) -> Iterator[Finding]:
    data = read_dataset(dataset)
    for case, code in product(CASES, get_args(Code)):
        if case in data["case"]:
            yield from _table_3(data.sel(case=case, code=code), case, code)
        else:
            yield from (_finding(claim_id(case, code, name), None, _LEFT_OUT) for name in ("capacity", "code_shear"))
    if set(CASES) <= set(data["case"].values):
        yield from _overall(data.sel(case=list(CASES), variant="lattice"))
    else:
        for name in ("flexural_failures", "ec8_strongest", "displacement_order"):
            yield _finding(f"piers.{name}", None, _LEFT_OUT)


def _finding(claim: str, computed: float | None, note: str, uses_waves: bool = False) -> Finding:
    cause = _CAUSES.get(claim, _MARGINAL)
    return Finding(claim, computed, note, cause, None if uses_waves else [])


def _table_3(pier: xr.Dataset, case: str, code: str) -> Iterator[Finding]:
    mesh, beam, leaning = (pier["capacity"].sel(variant=["lattice", "fibre", "p_delta"]) / 1e3).values.tolist()
    note = f"The fibre beam gives {beam:.0f} kN, and the mesh with P-delta {leaning:.0f} kN."
    yield _finding(claim_id(case, code, "capacity"), mesh, note)
    total, concrete, hoops = (pier[f"code_shear{part}"].item() / 1e3 for part in ("", "_concrete", "_hoops"))
    note = f"The design value in the plastic hinge: {concrete:.0f} kN from the concrete and {hoops:.0f} kN from hoops."
    yield _finding(claim_id(case, code, "code_shear"), total, f"{note} {_NOT_BLIND}")


def _overall(data: xr.Dataset) -> Iterator[Finding]:
    note = "The mesh reaches 90 % of the fibre beam's capacity, and ends the push with 80 % of its force."
    yield _finding("piers.flexural_failures", int(data["flexural"].sum()), note)
    strongest = data["capacity"].idxmax("code").values.tolist()
    yield _finding("piers.ec8_strongest", strongest.count("EC8"), f"The strongest by case: {', '.join(strongest)}.")
    relative = (data["peak_displacement"] / data["peak_displacement"].mean("code")).mean("case")
    ductile, strong = (relative.sel(code=codes).mean().item() for codes in (["JSCE", "NZ"], ["Caltrans", "EC8"]))
    note = f"{ductile:.2f} for JSCE and NZ, and {strong:.2f} for Caltrans and EC8."
    yield _finding("piers.displacement_order", ductile > strong, note, uses_waves=True)
