import pytest

from shirei_build.prove import prove


@pytest.fixture(scope="session")
def reports(library):
    """Each shipped pack's report."""
    return {name: prove(pack, {}) for name, pack in library.packs.items()}
