"""Makes the pictures of the tutorial and the guides, by following those pages: `python -m docs.tools.pictures`.

It needs Chromium for the report. The pictures of laboratory tests need TAISHIN_REFERENCE_DATA, and are kept as they
are without it. `snapshot.py` makes those of the papers.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import taishin
from docs.tools import DOCS
from docs.tools.examples import follow, starting_folder
from docs.tools.images import save_picture

PICTURES = {
    "start/tutorial.md": {
        "tutorial-record": "office/site.png",
        "tutorial-model": "office/office.png",
        "tutorial-pushover": "office/pushover.png",
        "tutorial-waves": "office/results/office/figures/waves.png",
        "tutorial-drift": "office/results/office/figures/drift-profiles.png",
        "tutorial-strength": "office/results/office/figures/drift-against-strength.png",
        "tutorial-report": "office/results/report/study-office.html",
    },
    "start/japanese.md": {"japanese-drift": "jimusho/results/jimusho/figures/drift-profiles.png"},
    "guides/st-bridge.md": {"st-bridge": "steel-frame.png"},
    "guides/suite.md": {"fragility": "results/fragility/figures/fragility.png"},
}
"""By page, each picture's name and the file that the page's commands make."""
TEST_PICTURES = ("column-tests", "wall-tests", "wall-loops")

_WALL_TESTS = """
tests:
  file: {database}
  specimens: [B2, B5, B6, B7, B8, B9, M05C, M10C]
  loops: [{{specimen: B7, file: {loops}, displacement_unit: mm, force_unit: kN}}]
"""


def _screenshot(page: Path) -> Path:
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if not browser:
        sys.exit("error: the picture of the report needs Chromium")
    picture = page.with_suffix(".png")
    options = ["--headless", "--disable-gpu", "--disable-background-networking", "--hide-scrollbars"]
    options += ["--window-size=1200,900", f"--user-data-dir={page.parent / 'profile'}", f"--screenshot={picture}"]
    if os.geteuid() == 0:
        options.append("--no-sandbox")
    subprocess.run([browser, *options, page.as_uri()], check=True, capture_output=True)
    return picture


def _of_page(page: Path, pictures: dict[str, str], scratch: Path) -> None:
    folder = starting_folder(page, scratch)
    follow(page, folder)
    for name, path in pictures.items():
        made = folder / path
        save_picture(_screenshot(made) if made.suffix == ".html" else made, name)


def _of_laboratory_tests(experiments: Path, scratch: Path) -> None:
    folder = taishin.create_folder(scratch)
    command = Path(sys.executable).with_name("taishin")
    subprocess.run([command, "validate", experiments / "columns", "-o", "columns"], cwd=folder, check=True)
    walls = experiments / "walls"
    tests = _WALL_TESTS.format(database=walls / "ACI_445B_Shear_Wall_Database.csv", loops=walls / "Oesterle_B7.txt")
    with (folder / "config" / "studies" / "walls.yaml").open("a", encoding="utf-8") as study:
        study.write(tests)
    subprocess.run([command, "run", "walls"], cwd=folder, check=True)

    made = ("columns/ratios.png", "results/walls/figures/fig08-tests.png", "results/walls/figures/loops-1.png")
    for name, path in zip(TEST_PICTURES, made, strict=True):
        save_picture(folder / path, name)


def main() -> None:
    for page, pictures in PICTURES.items():
        with tempfile.TemporaryDirectory() as scratch:
            _of_page(DOCS / page, pictures, Path(scratch))
    reference_data = os.environ.get("TAISHIN_REFERENCE_DATA")
    if reference_data:
        with tempfile.TemporaryDirectory() as scratch:
            _of_laboratory_tests(Path(reference_data).resolve() / "experiments", Path(scratch))
    else:
        print(f"Kept {', '.join(TEST_PICTURES)}: TAISHIN_REFERENCE_DATA is not set", file=sys.stderr)


if __name__ == "__main__":
    main()
