"""The reference of the results' variables, from short runs of the example models."""

import warnings

import xarray as xr

import taishin
from docs.tools import ROOT
from docs.tools.markdown import page, plain, table
from taishin.analysis.damage import simulate_damage
from taishin.analysis.demand_kinds import DEMANDS
from taishin.analysis.incremental import incremental_analysis
from taishin.analysis.limits import Search

_INTRODUCTION = """\
Each is listed with its dimensions, its `units` and its `long_name`. A planar model has only those of its own axis. The
unit `1` is a ratio or a count. [Results](../lookup/results.md) explains the files."""


def variables_page() -> str:
    parts = ["# Result variables", _INTRODUCTION]
    # The runs are cut short, and only their names are wanted.
    with warnings.catch_warnings(action="ignore", category=taishin.TaishinWarning):
        motion = taishin.read_record("peer:elcentro-180").with_duration(3)
        parts += _time_histories(motion)
        parts += _other_results(motion)
    rows = [(f"`{name}`", kind.title, f"`{kind.result}`", kind.needs) for name, kind in DEMANDS.items()]
    parts += ["## Demands", "A criterion, or a limit of a fragility study, names one of these. `{axis}` is x or y."]
    parts.append(table(["Demand", "Is", "From the variable", "The model needs"], rows))
    return page(parts)


def _model(path: str) -> taishin.Model:
    return taishin.import_model(ROOT / path) if path.endswith(".csv") else taishin.read_model(ROOT / path)


def _time_histories(motion: taishin.Record) -> list[str]:
    def run(path: str, **options: object) -> xr.Dataset:
        return taishin.simulate(_model(path), motion, substeps=1, **options)

    frame = "examples/models/frame.yaml"
    usual = run(frame, residual=True)
    with_springs = run(frame, residual=True, springs=True)
    damage = simulate_damage(_model("data/models/eccentric-steel-frame.yaml"), motion, substeps=1)
    further = {
        "With `--floor-spectra`": (run(frame, floor_periods=[1.0]), usual),
        "With `--springs`": (with_springs, usual),
        "Of a general frame, with `--springs`": (run("examples/models/general.yaml", springs=True), with_springs),
        "With isolation or devices": (run("examples/models/isolated.csv", residual=True), usual),
        "Of a space frame": (run("data/models/rc-space-frame.yaml"), usual),
        "Of a column": (run("data/models/column.yaml"), usual),
        "Of `simulate_damage`; a sweep keeps those that are not by member end": (damage, usual),
    }
    parts = ["## `taishin simulate`, and sweeps", "Most run over `angle` and `scale` first.", _variables(usual)]
    for title, (result, known) in further.items():
        parts += [f"### {title}", _variables(result.drop_vars(list(known.data_vars), errors="ignore"))]
    return parts


def _other_results(motion: taishin.Record) -> list[str]:
    steel = _model("examples/models/steel.yaml")
    general = _model("examples/models/general.yaml")
    profile = taishin.read_profile(ROOT / "examples/sites/soft-clay.yaml")
    results = {
        "`taishin check`": taishin.natural_modes(general),
        "`taishin pushover`": taishin.pushover(general, drift=0.002, steps=2, springs=True),
        "`taishin limit`": taishin.limit_motion(_model("examples/models/rc-frame.yaml"), "kokuji:rare:soil2", steps=20),
        "`taishin energy`": taishin.energy_method(steel, motion),
        "`taishin spectrum`": taishin.response_spectrum(motion, [1.0]),
        "`taishin site`": taishin.site_response(profile, motion),
        "An incremental analysis": incremental_analysis(steel, motion, Search(limits={"drift": 0.002}), substeps=1),
    }
    return [part for title, result in results.items() for part in (f"## {title}", _variables(result))]


def _variables(result: xr.Dataset) -> str:
    rows = []
    for name, variable in result.data_vars.items():
        dimensions = ", ".join(f"`{one}`" for one in variable.dims if one not in ("angle", "scale"))
        rows.append((f"`{name}`", dimensions, variable.attrs["units"], plain(variable.attrs["long_name"])))
    return table(["Variable", "Over", "Unit", "Is"], rows)
