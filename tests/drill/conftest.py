import pytest

from drills import Trainee
from shirei_build.drills import load_drills


@pytest.fixture(scope="session")
def books(library):
    return load_drills(library).books


@pytest.fixture
def trainee(library, books):
    return lambda drill, pack="aichi-2009", options=None: Trainee(library.packs[pack], books[pack], drill, options)
