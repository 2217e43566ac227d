import pytest


@pytest.fixture(scope="session")
def pack(library):
    return library.packs["aichi-2009"]
