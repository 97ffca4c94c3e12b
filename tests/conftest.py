import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")

TESTS = Path(__file__).parent
SHARE_A_RUN = ("workflow", "quick", "report")
"""The folders whose tests start from one finished study, which only one of the processes should have to run."""


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep the tests of a file in one process. The longest groups go first, so that all end together."""
    items.sort(key=lambda item: item.path.parent.name not in SHARE_A_RUN[:2])
    for item in items:
        folder = item.path.parent.name
        item.add_marker(pytest.mark.xdist_group(folder if folder in SHARE_A_RUN else f"{folder}.{item.path.stem}"))


@pytest.fixture(scope="session")
def reference_data():
    """The folder of third-party records and laboratory tests."""
    if not os.environ.get("TAISHIN_REFERENCE_DATA"):
        pytest.skip("needs third-party files: set TAISHIN_REFERENCE_DATA")
    return Path(os.environ["TAISHIN_REFERENCE_DATA"])
