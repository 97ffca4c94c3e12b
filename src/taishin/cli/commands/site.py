"""Carry a bedrock motion up through a soil profile."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from taishin.cli.options import add_output, add_record_options, record_from
from taishin.cli.output import check_plot_name, save_plot, save_result
from taishin.errors import located

if TYPE_CHECKING:
    import xarray as xr

    from taishin.motions.record import Record
    from taishin.motions.site.profile import Profile


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("profile", type=Path, metavar="PROFILE.yaml", help="the layers of soil, and the bedrock")
    parser.add_argument("--motion", required=True, metavar="FILE", help="of an outcrop of the bedrock")
    add_record_options(parser)
    parser.add_argument("--plot", type=Path, metavar="OUT.png", help="draw the soil's response and the waves")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.motions.site.profile import read_profile
    from taishin.motions.site.response import site_response

    if options.plot:
        check_plot_name(options.plot)
    profile = read_profile(options.profile)
    outcrop = record_from(options.motion, options)
    with located(options.profile):
        result = site_response(profile, outcrop)
    # A CSV file has room for one table, and is read as a record only if that is the motion.
    is_csv = options.output.suffix.lower() == ".csv"
    saved = result.drop_dims(["depth", "frequency"]).drop_vars("iterations") if is_csv else result
    save_result(saved, options, profile_content=profile.model_dump(mode="json", exclude_none=True))
    _print_summary(result, profile, outcrop)
    if is_csv:
        print(f"{options.output} has the surface motion alone; .nc and .xlsx have the soil's results too")
    if options.plot:
        from taishin.presentation.site import site_figure

        real = outcrop.notes.get("stand_in")
        stand_ins = {Path(options.motion).name: real} if real else None
        save_plot(lambda: site_figure(result, outcrop), options.plot, stand_ins)


def _print_summary(result: "xr.Dataset", profile: "Profile", outcrop: "Record") -> None:
    from taishin.motions.record import peak

    def highest(name: str) -> str:
        return f"{result[name].max():.3g} at {result[name].idxmax():.3g} Hz"

    lines = {}
    for label, name, below in zip(
        ("peak acceleration", "  transverse"),
        ("acceleration", "transverse_acceleration"),
        outcrop.components.T,
        strict=False,
    ):
        lines[label] = f"{peak(result[name].values):.4g} m/s2 at the surface, {peak(below):.4g} m/s2 at the outcrop"
    lines["peak amplification"] = f"{highest('amplification')}; {highest('initial_amplification')} at small strain"
    worst = result.sel(depth=result["peak_strain"].idxmax())
    lines["peak strain"] = f"{100 * worst['peak_strain']:.3g} % in {profile.layer_name(int(worst['layer']) - 1)}"
    lines["least modulus ratio"] = f"{result['modulus_ratio'].min():.3g}"
    lines["iterations"] = f"{int(result['iterations'])}, with {result.sizes['depth']} sublayers"
    for label, text in lines.items():
        print(f"{label:<22}{text}")
