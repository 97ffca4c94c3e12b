"""Fits a study's calibrated inputs. It is shown the calibrated claims and no others."""

import csv
import importlib
import io
from collections.abc import Callable
from functools import cache
from typing import Any

from taishin.errors import InputError
from taishin.io.files import read_text
from taishin.motions.make import make_motion
from taishin.motions.record import Record
from taishin.workflow.config import CLAIMS, STUDIES, read_motions, read_study
from taishin.workflow.study import Study


def fitted_values(name: str, study: Study, motion: Callable[[str], Record]) -> dict[str, Any]:
    claims = csv.DictReader(io.StringIO(read_text(CLAIMS / f"{name}.csv")))
    targets = {claim["id"]: float(claim["published"]) for claim in claims if claim["basis"] == "calibrated"}
    module, _, function = study.calibration.partition(":")
    return getattr(importlib.import_module(module), function)(study, targets, motion)


def calibrate(name: str) -> dict[str, Any]:
    """The fitted values, by their dotted keys in the study's file, which is left as it is."""
    study, recipes = read_study(name), read_motions()
    if not study.calibration:
        raise InputError(f"{STUDIES / name}.yaml: this study has no calibrated inputs")
    return fitted_values(name, study, cache(lambda motion: make_motion(recipes[motion])))
