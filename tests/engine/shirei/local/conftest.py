from functools import partial

import pytest

from shirei_build._render.site.local import local_files
from shirei_build._render.site.screens import make_renderer
from support.tablets import Tablet


@pytest.fixture(scope="session")
def new_tablet(library):
    return partial(Tablet, make_renderer(library), local_files(library)["local/site.json"].decode())


@pytest.fixture
def tablet(new_tablet):
    return new_tablet()


@pytest.fixture(scope="session")
def hq_file(new_tablet):
    return new_tablet().equipped().file()
