import gc
import os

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


def pytest_collection_modifyitems(items):
    """Put the tests that share the answered cases together, so that one worker solves those for all of them."""
    items.sort(key=lambda item: not vars(item.module).keys() & {"solved_case", "worksheet_of"})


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
