"""How commands save their results and show their progress."""

import os
from argparse import Namespace
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from taishin.errors import InputError, located
from taishin.io.files import atomic_write
from taishin.warning import as_attributes

if TYPE_CHECKING:
    import xarray as xr
    from matplotlib.figure import Figure

    from taishin.models.model import Model

RESULT_SUFFIXES = (".nc", ".csv", ".xlsx")
_NOT_SETTINGS = ("execute", "passed_on", "output", "doubts")


def save_result(dataset: "xr.Dataset", options: Namespace, **further_settings: Any) -> None:
    """Save a dataset as the command's output, with its warnings and its provenance.

    The provenance is the options, any further settings, and the checksums of the files that the options name.
    """
    from taishin.io.provenance import checksums, provenance
    from taishin.presentation.tidy import write_result

    settings = {key: value for key, value in vars(options).items() if key not in _NOT_SETTINGS}
    files = [value for value in settings.values() if _names_a_file(value)]
    settings.update(further_settings)
    attributes = provenance(options.execute.__module__, settings, checksums(files))
    attributes |= as_attributes(options.doubts)
    write_result(dataset.assign_attrs(attributes), options.output)


def save_model(model: "Model", options: Namespace) -> None:
    """Save a shear model as a model file, or as a table of its storeys if the extension asks for one."""
    from taishin.io.yaml_files import write_yaml

    if options.output.suffix.lower() not in RESULT_SUFFIXES:
        write_yaml(options.output, model.content())
        return
    from taishin.exchange.storey_export import storey_dataset

    with located(options.output):
        dataset = storey_dataset(model)
    save_result(dataset, options)


def say_read(reading: str) -> None:
    """One line on what was understood of a file."""
    print(f"read {reading}")


def _names_a_file(value: object) -> bool:
    return isinstance(value, str | Path) and os.path.isfile(value)  # noqa: PTH113 (never raises)


def check_plot_name(path: Path) -> None:
    if path.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise InputError(f"{path}: a plot's name must end in .png, .pdf or .svg")


def save_plot(draw: Callable[[], "Figure"], path: Path, stand_ins: Mapping[str, str] | None = None) -> None:
    """Draw a figure and save it. Nothing is drawn if the file's name is refused.

    `stand_ins` says what each motion stands in for, by its name. The figure is then marked.
    """
    check_plot_name(path)
    from taishin.presentation.items import stand_in_note
    from taishin.presentation.plot import save_figure

    with folder_style(), atomic_write(path) as scratch:
        save_figure(draw(), [scratch], str(path), stand_ins=stand_in_note(stand_ins or {}))


def folder_style() -> AbstractContextManager[None]:
    """In a study folder, a command's figures and tables look like those of the studies."""
    from taishin.presentation.style import styled
    from taishin.workflow.appearance import check_appearance
    from taishin.workflow.config import CONFIG, folder_config

    figures = folder_config().figures
    with located(CONFIG):
        check_appearance(figures)
    return styled(**figures.model_dump())


def progress(items: list[Any]) -> Iterable[Any]:
    """Show a bar on the terminal, once the work has lasted two seconds."""
    from tqdm import tqdm

    return tqdm(items, delay=2, leave=False, disable=None)
