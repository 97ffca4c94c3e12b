"""The reference of formulas and rules, from the docstrings of the modules that hold them."""

import importlib
import inspect

from docs.tools.markdown import page

_MODULES = {
    "Motions": {
        "Japanese design spectra": ["motions.targets"],
        "Eurocode 8 and ASCE 7": ["motions.code_spectra"],
        "Synthesis": ["motions.matching"],
        "Site response": ["motions.site.response"],
    },
    "Members": {
        "RC formulas": ["members.rc_strengths"],
        "RC members in a plane frame": ["members.rc_backbones"],
        "Fibre sections": ["members.fibres"],
        "The lattice model": ["members.lattice_part", "members.column_section"],
        "Column tests": ["assessment.column_validation"],
        "Shear capacity of piers": ["members.code_shear"],
    },
    "Assessments": {
        "Damage of member ends": ["analysis.damage"],
        "Reduction to a shear model": ["assessment.reduction"],
        "The limit ground motion": ["assessment.limit"],
        "The energy method": ["assessment.energy_method"],
        "Measured floors": ["assessment.floor_records", "assessment.floor_energy"],
        "Interaction of the two axes": ["assessment.interaction"],
        "A table of walls": ["assessment.walls.table", "assessment.walls.aci445b"],
        "Drift of walls": ["assessment.walls.drift", "assessment.walls.curve"],
        "A table of buildings": ["assessment.survey.buildings", "assessment.survey.statistics"],
        "Coding a performance sheet": ["assessment.survey.sheet"],
    },
    "Other programs": {
        "From ST-Bridge": ["exchange.st_bridge"],
        "To OpenSees": ["exchange.opensees"],
    },
}


def methods_page() -> str:
    parts = ["# Formulas and rules", "Each part names the source that carries it out, under `src/taishin/`."]
    for chapter, topics in _MODULES.items():
        parts.append(f"## {chapter}")
        for topic, names in topics.items():
            parts.append(f"### {topic}")
            parts += [_docstring(name) for name in names]
    return page(parts)


def _docstring(name: str) -> str:
    module = importlib.import_module(f"taishin.{name}")
    source = name.replace(".", "/") + ("/" if hasattr(module, "__path__") else ".py")
    return f"`{source}`: {inspect.getdoc(module)}"
