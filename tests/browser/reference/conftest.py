import pytest

from shirei_build._render.common.runtime import build_runtime
from support.desk import Desk
from support.reference_editions import PHONE


@pytest.fixture(scope="session")
def runtime():
    return build_runtime()


@pytest.fixture
def open_phone(open_desk):
    """Opens a page at phone size. A script error or a breach of the CSP fails the test."""

    def open_one(url, **options) -> Desk:
        return open_desk(url, ready=False, **PHONE, **options)

    return open_one
