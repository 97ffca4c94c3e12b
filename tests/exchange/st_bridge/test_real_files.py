"""Buildings that design programs exported."""

import csv

import pytest
from small_models import shaking

from taishin import InputError, import_model, natural_modes, pushover, simulate

pytestmark = pytest.mark.filterwarnings("ignore::taishin.TaishinWarning")

# A usual weight in N/m2, the number of floors, the height in m, and the design period over that height.
BUILDINGS = {
    "v13-asin-rc-3storey.stb": (12000, 3, 10.7, 0.02),
    "v13-asin-rc-wall-building.stb": (12000, 4, 11.75, 0.02),
    "v13-asin-steel-carpark-braced.stb": (5000, 3, 9.2, 0.03),
    "v13-asin-steel-skewed.stb": (1000, 1, 5.9, 0.03),
    "v13-asin-steel-sloped-roof.stb": (1000, 1, 7.2, 0.03),
    "v201-ss7-rc-2storey.stb": (12000, 2, 9.2, 0.02),
    "v201-ss7-steel-sjis.stb": (7000, 4, 16.3, 0.03),
    "v202-ss7-steel-sjis.stb": (7000, 4, 16.3, 0.03),
}


@pytest.mark.parametrize("name", BUILDINGS)
def test_a_real_building_keeps_its_members_has_a_usual_period_and_can_be_pushed_and_shaken(reference_data, name):
    weight, floors, height, period_per_height = BUILDINGS[name]
    with (reference_data / "st-bridge" / "index.csv").open(encoding="utf-8") as file:
        (listed,) = (row for row in csv.DictReader(file) if row["file"] == name)
    model = import_model(reference_data / "st-bridge" / name, floor_weight=weight)
    assert model.member_counts() == {
        key: int(listed[key]) for key in ("columns", "girders", "beams", "braces", "walls")
    }
    assert len(model.floors) == floors

    structure = model.build()
    assert 0.5 < natural_modes(structure)["period"][0] / (period_per_height * height) < 2
    assert pushover(structure, 45, 0.002, steps=2)["base_shear"].max() > 0.1 * structure.weight
    assert abs(simulate(structure, shaking(2.0), [45], substeps=2)["energy_error"]) < 0.01


def test_one_girder_is_no_building(reference_data):
    with pytest.raises(InputError, match="has 1 girder and no column or wall"):
        import_model(reference_data / "st-bridge" / "v210-toy-one-girder.stb", floor_weight=8000)
