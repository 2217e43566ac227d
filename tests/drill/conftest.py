import pytest

from shirei_build._drills import load_drills
from support.drills import Trainee


@pytest.fixture(scope="session")
def books(library):
    return load_drills(library).books


@pytest.fixture
def trainee(library, books):
    return lambda drill, pack="aichi-2009", options=None: Trainee(library.packs[pack], books[pack], drill, options)
