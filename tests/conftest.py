import gc
import os
from itertools import islice

# As `knick` does, before numpy loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# gmpy2 is installed for the tests' references only. sympy must work as it does for users, without it.
os.environ["SYMPY_GROUND_TYPES"] = "python"

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("tests.support")

from tests.support.serving import running  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


SLOW_FILES = "test_install.py", "test_robustness.py", "test_schemathesis.py", "test_teaching.py", "test_access.py"


def slow_group(item):
    if vars(item.module).keys() & {"solved_case", "worksheet_of"}:
        return 0  # they share the answered cases, which one worker then solves for all of them
    if item.path.name in SLOW_FILES:
        return 1
    return 2 if item.path.parent.name == "browser" else None


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Start each of the three workers' shares with a group of slow tests, so that the run ends on quick ones."""
    groups = [[item for item in items if slow_group(item) == group] for group in range(3)]
    quick, share = (item for item in items[:] if slow_group(item) is None), len(items) // 3
    items[:] = [item for group in groups for item in (*group, *islice(quick, max(share - len(group), 0)))] + [*quick]


def pytest_collection_finish():
    """Spare the garbage collector the thousands of collected tests, which live to the end anyway."""
    gc.freeze()


@pytest.fixture(scope="session")
def service():
    """Knick under real gunicorn, with its default settings."""
    with running() as server:
        yield server


@pytest.fixture(scope="session")
def client():
    from service.web.app import create_app
    from service.web.settings import Settings

    return create_app(Settings(access_log=False)).test_client()
