"""`taishin site`, its figure, and the step `site` of a motion's recipe."""

from pathlib import Path

import numpy as np
import pytest
from printing import english_in_table, flaws_at_every_size

import taishin
from taishin.cli.main import main
from taishin.io.validation import validated
from taishin.language import tr
from taishin.motions.make import make_motion
from taishin.motions.recipe import MotionRecipe
from taishin.presentation.motions import waves_table
from taishin.presentation.plot import Plot
from taishin.presentation.site import site_figure
from taishin.presentation.style import styled

PROFILE = Path(__file__).parents[1] / "data" / "site" / "profile.yaml"
RECORD = {"record": {"file": "peer:elcentro-180"}, "duration": 8}


@pytest.fixture(scope="module")
def outcrop():
    return taishin.read_record("peer:elcentro-180").with_duration(8)


@pytest.fixture
def command(outcrop, tmp_path):
    taishin.write_result(outcrop.noted(stand_in="a real wave").to_dataset(), tmp_path / "rock.nc")
    return ["site", str(PROFILE), "--motion", str(tmp_path / "rock.nc"), "-o"]


@pytest.mark.parametrize(("name", "options"), [("out.nc", {}), ("out.csv", {}), ("out.xlsx", {"member": "time"})])
def test_each_format_is_read_back_as_the_surface_motion(command, outcrop, tmp_path, capsys, name, options):
    assert main([*command, str(tmp_path / name)]) == 0
    assert "at the surface" in capsys.readouterr().out
    expected = taishin.site_response(taishin.read_profile(PROFILE), outcrop)["acceleration"].values
    surface = taishin.read_record(tmp_path / name, **options)
    np.testing.assert_allclose(surface.acceleration, expected, atol=1e-9)
    assert surface.dt == pytest.approx(outcrop.dt)


def test_a_warning_is_printed_and_kept_and_a_stand_in_stays_one(command, tmp_path, capsys):
    assert main([*command, str(tmp_path / "out.nc"), "--factor", "3", "--plot", str(tmp_path / "site.svg")]) == 0
    assert f"warning: {PROFILE}: layer " in capsys.readouterr().err
    result = taishin.read_dataset(tmp_path / "out.nc")
    assert "is over 1 %" in result.attrs["warnings"]
    assert result.attrs["stand_in"] == "a real wave"
    assert "†" in (tmp_path / "site.svg").read_text(encoding="utf-8")


def test_a_time_history_keeps_the_stand_in_and_warns_of_a_scaled_surface_motion(command, tmp_path, capsys):
    assert main([*command, str(tmp_path / "surface.nc")]) == 0
    model = Path(__file__).parents[2] / "examples" / "models" / "shear.yaml"
    shake = ["simulate", str(model), "--motion", str(tmp_path / "surface.nc"), "-o", str(tmp_path / "peaks.csv")]
    assert main(shake) == 0
    assert "surface motion is scaled" not in capsys.readouterr().err
    assert "a real wave" in (tmp_path / "peaks.csv").read_text(encoding="utf-8-sig")
    assert main([*shake, "--scale", "2"]) == 0
    assert "surface motion is scaled" in capsys.readouterr().err


def test_nothing_is_written_when_the_plot_has_a_wrong_name(command, tmp_path):
    assert main([*command, str(tmp_path / "out.nc"), "--plot", "site.jpg"]) == 1
    assert not (tmp_path / "out.nc").exists()


def test_the_figure_is_fit_to_print(outcrop):
    result = taishin.site_response(taishin.read_profile(PROFILE), outcrop)
    assert not flaws_at_every_size(lambda: [Plot("site", tr("Surface"), site_figure(result, outcrop))])


def test_a_recipe_scales_the_wave_at_the_bedrock_and_then_carries_it_up(outcrop):
    surface = make_motion(validated(MotionRecipe, RECORD | {"pga": 1.0, "scale": 2.0, "site": str(PROFILE)}))
    expected = taishin.site_response(taishin.read_profile(PROFILE), outcrop.scaled(2.0 / outcrop.pga))
    np.testing.assert_allclose(surface.acceleration, expected["acceleration"], atol=1e-9)


def test_the_surface_motion_is_not_said_to_fit_the_bedrocks_target():
    recipe = {"seed": 1, "target": "kokuji:rare:bedrock", "duration": 20, "site": str(PROFILE)}
    surface = make_motion(validated(MotionRecipe, recipe))
    assert "target" not in surface.notes
    assert surface.notes["source"] == "a random phase, seed 1, carried up through profile.yaml"
    with styled(language="ja"):
        assert not english_in_table(waves_table({"w": surface}))


def test_a_recipes_files_are_its_profile_and_no_built_in_spectrum():
    recipe = validated(MotionRecipe, {"seed": 1, "target": "ec8:type1:A:0.3g", "site": "data/soil.yaml"})
    assert recipe.files == ["data/soil.yaml"]


def test_a_site_must_be_a_yaml_file():
    with pytest.raises(taishin.InputError, match="site: should name the file of a soil profile"):
        validated(MotionRecipe, RECORD | {"site": "soil2"})
