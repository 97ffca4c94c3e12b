"""The models and the motions whose speed is measured."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from measure import VERIFICATION

from taishin import Model, Record, model_from, read_record
from taishin.io.origins import with_values
from taishin.io.yaml_files import read_yaml
from taishin.papers.biaxial.building import block_model
from taishin.workflow.config import read_study

# It is in the spelling of the first release, which is timed on it too.
TOWER = Path(__file__).parent / "models" / "tower-30.yaml"
FIRST_STRONG_SAMPLE = 1500


class Case(NamedTuple):
    angle: float
    scale: float


BY_SCALE = (Case(0, 0.7), Case(0, 1.0), Case(0, 1.3))
BY_ANGLE = (Case(60, 1.0), Case(180, 1.0), Case(300, 1.0))
STRONG = (Case(45, 1.5), Case(15, 1.5), Case(75, 1.5))


def motion(steps: int | None = None) -> Record:
    """That of the verification models: all of it, or so many steps of 0.01 s from its strongest part."""
    record = read_record(VERIFICATION / "motion.txt", unit="m/s2")
    if steps is None:
        return record
    return Record(np.append(0, record.acceleration[FIRST_STRONG_SAMPLE:][:steps]), record.dt)


def tower(storeys: int) -> dict:
    content = read_yaml(TOWER)
    return content | {"storeys": content["storeys"][:storeys]}


def fibre_frame() -> Model:
    """The ten-storey block's grid, columns and masses, with beams in place of its walls, and laws that OpenSees has.

    Fibres of 50 mm in the first storey and 100 mm above give it about as many as the block has.
    """
    study = read_study("biaxial")
    layout = study.layout.model_copy(update={"upper_fibre_size": 0.1})
    content = block_model(Path(study.tables), 10, study.blocks["10F"], layout).content()
    rows = [row | {"walls_y": None, "beams_y": row["beams_x"][0][0]} for row in content["storeys"]]
    rules = {"hysteresis.beams": "trilinear", "hysteresis.steel_degradation": 0, "hysteresis.steel_hardening": 0.01}
    return model_from(with_values(content, {"storeys": rows, **rules}))
