"""Fits a study's calibrated inputs. It is shown the calibrated claims and no others."""

import csv
import io
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import Any

from taishin.errors import InputError
from taishin.io.files import read_text
from taishin.motions.make import make_motion
from taishin.motions.record import Record
from taishin.workflow.config import CLAIMS, read_motions, read_study, study_file
from taishin.workflow.study import Study


def fitted_values(name: str, study: Study, motion: Callable[[str], Record]) -> dict[str, Any]:
    claims = csv.DictReader(io.StringIO(read_text(CLAIMS / f"{name}.csv")))
    targets = {claim["id"]: float(claim["published"]) for claim in claims if claim["basis"] == "calibrated"}
    fit = pkgutil.resolve_name(study.calibration)
    return fit(study, targets, motion)


def calibrate(name: str) -> dict[str, Any]:
    """The fitted values, by their dotted keys in the study's file, which is left as it is."""
    study = read_study(name)
    if not study.calibration:
        raise InputError(f"{study_file(name)}: this study has no calibrated inputs")
    recipes = read_motions()

    @cache
    def motion(motion_name: str) -> Record:
        return make_motion(recipes[motion_name])

    return fitted_values(name, study, motion)
