import shutil

import pytest
from quick.running import run_quick

from taishin.workflow.init import create_folder


@pytest.fixture(scope="session")
def results(tmp_path_factory):
    folder = create_folder(tmp_path_factory.mktemp("quick") / "study")
    run_quick(folder)
    return folder / "results"


@pytest.fixture(scope="session")
def japanese_results(results, tmp_path_factory):
    """The same results, shown again in Japanese at the width of a column."""
    folder = shutil.copytree(results.parent, tmp_path_factory.mktemp("japanese") / "study")
    (folder / "config" / "config.yaml").write_text("figures: {language: ja, width: 0.084, formats: [svg]}\n")
    run_quick(folder)
    return folder / "results"
