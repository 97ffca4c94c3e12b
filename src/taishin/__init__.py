"""Nonlinear seismic response studies. These names are the public interface, which docs/reference/python.md describes.

Each is imported at its first use, so that commands and jobs start without what they do not need.
"""

import importlib
from typing import Any

from taishin._moved import forward_moved_modules

PUBLIC_MODULES = {
    "ConvergenceError": "errors",
    "InputError": "errors",
    "TaishinError": "errors",
    "TaishinWarning": "errors",
    "read_dataset": "io.datasets",
    "write_result": "presentation.tidy",
    "Record": "motions.record",
    "read_record": "motions.read",
    "response_spectrum": "motions.spectra",
    "design_spectrum": "motions.targets",
    "synthesize": "motions.synthesis",
    "read_profile": "motions.site.profile",
    "site_response": "motions.site.response",
    "model_from": "models.model",
    "read_model": "models.model",
    "import_model": "exchange.importing",
    "export_opensees": "exchange.opensees.script",
    "natural_modes": "analysis.modal",
    "simulate": "analysis.simulate",
    "pushover": "analysis.pushover",
    "read_protocol": "analysis.protocol",
    "shear_model": "assessment.reduction",
    "limit_motion": "assessment.limit",
    "energy_method": "assessment.energy_method",
    "read_walls": "assessment.walls.table",
    "assess_walls": "assessment.walls.table",
    "create_folder": "workflow.init",
    "run": "workflow.run",
    # For plugins.
    "load_plugins": "registry",
    "warn": "warning",
    "inlined": "compiled.functions",
    "Law": "hysteresis.law",
    "Section": "models.sections.section",
    "Model": "models.model",
    "RecordFormat": "motions.formats.base",
    "Channel": "motions.formats.reading",
    "Study": "workflow.study",
    "Finding": "workflow.findings",
    "Plot": "presentation.plot",
    "Table": "presentation.table",
}
__all__ = list(PUBLIC_MODULES)

forward_moved_modules()


def __getattr__(name: str) -> Any:
    if name not in PUBLIC_MODULES:
        raise AttributeError(f"module 'taishin' has no attribute {name!r}")
    return getattr(importlib.import_module(f"taishin.{PUBLIC_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
